using static Notf.Documents.Tests.Reading;

namespace Notf.Documents.Tests;

public class MunicipalTests
{
    private const string Opening = "OFFICIAL STATEMENT DATED MAY 6, 2031\n\n";
    private const string Cover = Opening + "$4,200,000\nTOWN OF ALDER, OHIO\nGeneral Obligation Bonds, Series 2031A\n\n";

    [Theory]
    [InlineData("CITY OF ALDER FALLS, OHIO\nGENERAL OBLIGATION BONDS, SERIES 2031A", "CITY OF ALDER FALLS",
        "City of Alder Falls, Ohio, General Obligation Bonds, Series 2031A")]
    [InlineData(
        "Alder Independent School District\n(A political subdivision of the State of Texas)\nUnlimited Tax Refunding Bonds\nSeries 2031",
        "Alder Independent School District", "Alder Independent School District, Unlimited Tax Refunding Bonds Series 2031")]
    [InlineData(
        "Alder County Municipal Utility District No. 26\n(Alder County, Texas)\nUnlimited Tax Bonds, Series 2031",
        "Alder County Municipal Utility District No. 26",
        "Alder County Municipal Utility District No. 26, Alder County, Texas, Unlimited Tax Bonds, Series 2031")]
    [InlineData(
        "The Board of Education of the Township of Alder\nin the County of Birch, New Jersey\nSchool Bonds, Series 2031",
        "Board of Education of the Township of Alder",
        "Board of Education of the Township of Alder, in the County of Birch, New Jersey, School Bonds, Series 2031")]
    [InlineData("Alder County, Maryland\nPublic Improvement Bonds of 2031", "Alder County",
        "Alder County, Maryland, Public Improvement Bonds of 2031")]
    [InlineData("STATE OF OHIO\nHighway Bonds, Series 2031B", "STATE OF OHIO", "State of Ohio, Highway Bonds, Series 2031B")]
    [InlineData(
        "Alder Health and Educational Facilities Authority\nRevenue Bonds\n(Birch College Project)\nSeries 2031",
        "Alder Health and Educational Facilities Authority",
        "Alder Health and Educational Facilities Authority, Revenue Bonds (Birch College Project) Series 2031")]
    [InlineData(
        "Alder School Building Corporation\nFirst Mortgage Bonds, Series 2031", "Alder School Building Corporation",
        "Alder School Building Corporation, First Mortgage Bonds, Series 2031")]
    [InlineData(
        "Alder Public Schools\nCounty of Birch, State of Michigan\n2031 School Building and Site Bonds", "Alder Public Schools",
        "Alder Public Schools, County of Birch, State of Michigan, 2031 School Building and Site Bonds")]
    [InlineData(
        "Village of Alder\nBond Anticipation Notes\n\nAid for 2030-31 is paid.", "Village of Alder",
        "Village of Alder, Bond Anticipation Notes of 2031-05-06")]
    public void The_title_names_the_issuer_and_the_contract(string title, string issuer, string contract)
    {
        var statement = Read($"{Opening}$4,200,000\n{title}");
        Assert.Equal(($"issuer: {issuer}", contract), (statement.Parties(), statement.Contract));
    }

    [Theory]
    [InlineData("In the opinion of Birch, Cedar & Elm L.L.P., Dayton, Ohio, Bond Counsel, the interest is exempt.",
        "bond counsel: Birch, Cedar & Elm L.L.P.")]
    [InlineData("The sale awaits the opinion of Birch, Cedar, Elm and Fir, P.L.C., Bond Counsel.",
        "bond counsel: Birch, Cedar, Elm and Fir, P.L.C.")]
    [InlineData("It awaits the opinion of Birch Hall, A Professional Law Corporation, St. Paul, Minnesota, as Bond Counsel.",
        "bond counsel: Birch Hall")]
    [InlineData("Birch & Elm, P.C., Dayton, OH, is serving as Bond and Disclosure Counsel.",
        "bond counsel: Birch & Elm, P.C. | disclosure counsel: Birch & Elm, P.C.")]
    [InlineData("Some matters will be passed upon for the Underwriters by their counsel, Birch Elm LLP, Dayton, Ohio.",
        "underwriter's counsel: Birch Elm LLP")]
    [InlineData(
        "Some matters will be passed on for the Town by Birch LLP, as Disclosure Counsel, and for the Underwriter by Cedar and Elm LLP.",
        "disclosure counsel: Birch LLP | underwriter's counsel: Cedar and Elm LLP")]
    [InlineData("Birch Advisors, LLC, Dayton, Ohio has served as Municipal Advisor to the Town for this sale.",
        "municipal advisor: Birch Advisors, LLC")]
    [InlineData("Birch and Associates, Inc. is employed as Financial Advisor to the Town.",
        "municipal advisor: Birch and Associates, Inc.")]
    [InlineData("The Town has retained Birch Municipal Advisors, LLC to serve as its municipal advisor.",
        "municipal advisor: Birch Municipal Advisors, LLC")]
    [InlineData("The initial Paying Agent/Registrar is Birch Bank, N.A., Dallas, Texas.",
        "paying agent: Birch Bank, N.A. | registrar: Birch Bank, N.A.")]
    [InlineData("Interest is paid by the Paying Agent, initially Birch Bank, N.A., Dallas, Texas.", "paying agent: Birch Bank, N.A.")]
    [InlineData("The Town accepted the bid of Birch & Co., Inc. (the \"Initial Purchaser\").", "underwriter: Birch & Co., Inc.")]
    [InlineData("The Bonds were awarded at a public sale to Birch Capital Markets, Dayton, Ohio.", "underwriter: Birch Capital Markets")]
    [InlineData("Birch, Cedar & Company, Incorporated has agreed, on some conditions, to purchase the Bonds.",
        "underwriter: Birch, Cedar & Company, Incorporated")]
    [InlineData(
        "The Bonds are rated \"Aa2\" by Birch Ratings, Inc. (\"Birch\") and \"AA\" by Cedar Global Ratings, a division of Cedar Inc. "
            + "(\"Cedar\").",
        "rating agency: Birch Ratings, Inc. | rating agency: Cedar Global Ratings")]
    [InlineData("The Town received a rating of \"AA\" on the Bonds from Birch Ratings, Inc.", "rating agency: Birch Ratings, Inc.")]
    [InlineData("Payment is guaranteed under an insurance policy to be issued with the Bonds by BIRCH MUTUAL ASSURANCE COMPANY.",
        "insurer: BIRCH MUTUAL ASSURANCE COMPANY")]
    [InlineData("The proceeds go to Birch Bank, Dayton, Ohio (the \"Escrow Agent\").", "escrow agent: Birch Bank")]
    [InlineData(
        "BOND COUNSEL\nBirch & Elm LLP\n12 Mill Street, Suite 4\nDayton, Ohio 45402\n\nAUDITOR\nCedar & Co.\nDayton, Ohio\n\n"
            + "MUNICIPAL ADVISOR\nFir Advisors LLC\nAkron, Ohio",
        "bond counsel: Birch & Elm LLP | auditor: Cedar & Co. | municipal advisor: Fir Advisors LLC")]
    [InlineData(
        "CEDAR & ELM LLP\nTown Attorneys\n\nFIR ADVISORS, INC.\nAkron, Ohio\nFinancial Advisor\n\nBIRCH & ELM LLP\nBond Counsel",
        "municipal advisor: FIR ADVISORS, INC. | bond counsel: BIRCH & ELM LLP")]
    [InlineData(
        "Bond Counsel..........Birch & Elm LLP\n                      Dayton, Ohio\nFinancial Advisor.....Fir Securities Inc.\n"
            + "                      Akron, Ohio",
        "bond counsel: Birch & Elm LLP | municipal advisor: Fir Securities Inc.")]
    [InlineData(
        "We expect delivery on June 3, 2031.\n\nBirchwood          Cedar Capital Markets\n\nThe Bonds are being purchased by Robin W. "
            + "Birchwood & Co. (the \"Underwriter\").",
        "underwriter: Robin W. Birchwood & Co. | underwriter: Cedar Capital Markets")]
    [InlineData("The sale awaits the opinion of Birchwood & Elmhurst, Bond Counsel, Dayton, Ohio.", "bond counsel: Birchwood & Elmhurst")]
    [InlineData(
        "A.B. Birchwood, C.D. Elmhurst, LLC is employed as Financial Advisor. Ask A.B. Birchwood, C.D. Elmhurst, LLC for copies.",
        "municipal advisor: A.B. Birchwood, C.D. Elmhurst, LLC")]
    [InlineData(
        "ESCROW/PAYING AGENT     BIRCH BANK\n                        Dayton, Ohio\n\nTOWN ATTORNEY           CEDAR LLP\n"
            + "                        Akron, Ohio\n\n"
        + "BOND COUNSEL            ELM & FIR LLP\n                        Akron, Ohio\n\nMUNICIPAL ADVISOR",
        "escrow agent: BIRCH BANK | paying agent: BIRCH BANK | bond counsel: ELM & FIR LLP")]
    public void A_party_is_found(string passage, string parties) =>
        Assert.Equal($"issuer: TOWN OF ALDER | {parties}", Read(Cover + passage).Parties());

    [Theory]
    [InlineData("The bonds are held by The Elm Depository Company, as custodian for its participants.")]
    [InlineData(
        "The insurer's financial strength is rated \"AA\" by Birch Ratings, Inc., and Birch Ratings, Inc. has affirmed that strength.")]
    [InlineData("The Town has not asked Birch Ratings, Inc. to assign a rating.")]
    [InlineData("Birch Bank is the trustee for the pension funds.")]
    [InlineData("Before she joined the Town she worked for Birch & Co., Senior Manager, in Dayton.")]
    [InlineData("Birch Bank, as paying agent for the Refunded Bonds, will send the notices.")]
    [InlineData("Bond Counsel\nDayton, Ohio")]
    [InlineData("Trustee\nEbba Lindqvist\n\nAdministrator: Ingrid Oduya")]
    [InlineData("The Bonds are not rated. Birch Ratings, Inc. assigned a rating to older debt.")]
    [InlineData("We expect delivery in June.\n\n2032     $5,000     PA0     2033     $5,000     PBX")]
    public void No_party_is_found(string passage) => Assert.Equal("issuer: TOWN OF ALDER", Read(Cover + passage).Parties());

    [Fact]
    public void An_agency_on_the_cover_takes_its_full_name_from_the_text() => Assert.Equal(
        "rating agency: Moody's Investors Service, Inc. | issuer: TOWN OF ALDER",
        Read("Rating: Moody's: Aa2\n\n" + Cover + "Moody's Investors Service, Inc. has assigned its rating.").Parties());

    [Fact]
    public void Two_districts_with_one_insurer_and_one_fiscal_year_stay_apart()
    {
        static string Contract(string town) =>
            Read($"{Opening}{town} School District\nSchool Bonds\n\nBond Insurer: Birch Assurance Corp.\n\n"
                + $"The budget for 2030-31 is balanced.").Contract;
        Assert.NotEqual(Contract("Alder"), Contract("Cedar"));
    }
}
