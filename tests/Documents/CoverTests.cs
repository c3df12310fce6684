using static Notf.Documents.Tests.Reading;

namespace Notf.Documents.Tests;

public class CoverTests
{
    [Theory]
    [InlineData("Alder Funding Corp.\nDepositor\nBirch Bank, N.A.\nSeller and Master Servicer",
        "depositor: Alder Funding Corp. | seller: Birch Bank, N.A. | master servicer: Birch Bank, N.A.")]
    [InlineData("ALDER FUNDING CORP.,\n\nas Depositor,\n\nand\n\nBIRCH TRUST CO.\n\n(Trustee)",
        "depositor: ALDER FUNDING CORP. | trustee: BIRCH TRUST CO.")]
    [InlineData("ALDER LOAN SERVICES LLC, MASTER SERVICER\nBIRCH BANK, NA, TRUSTEE",
        "master servicer: ALDER LOAN SERVICES LLC | trustee: BIRCH BANK, NA")]
    [InlineData("Alder Funding Corp.      Depositor\nBirch Bank, N.A.         Trustee",
        "depositor: Alder Funding Corp. | trustee: Birch Bank, N.A.")]
    [InlineData("Alder Funding Corp.\nBirch Bank, N.A. and Cedar Mortgage Co.\nServicers",
        "servicer: Alder Funding Corp. | servicer: Birch Bank, N.A. | servicer: Cedar Mortgage Co.")]
    [InlineData("Alder Capital Inc.\n(Central Index Key 0000000001)\n\nBirch Realty LLC\n(formerly known as Cedar Realty LLC)\n\nSponsors",
        "sponsor: Alder Capital Inc. | sponsor: Birch Realty LLC")]
    [InlineData("Alder Funding LLC,\na Delaware limited liability company,\nDepositor", "depositor: Alder Funding LLC")]
    [InlineData("Alder Motor Credit Company\nSponsor, Servicer/Administrator",
        "sponsor: Alder Motor Credit Company | servicer: Alder Motor Credit Company | administrator: Alder Motor Credit Company")]
    [InlineData("Alder Auto Trust 2011-A\nIssuing Entity or Trust", "issuer: Alder Auto Trust 2011-A")]
    [InlineData("Alder Asset-Backed Certificates Trust 2005-3\nIssuer", "issuer: Alder Asset-Backed Certificates Trust 2005-3")]
    [InlineData("Alder LLC\n|\nBirch Corp.\n|\nServicer\n|\nDepositor", "servicer: Alder LLC | depositor: Birch Corp.")]
    [InlineData("Alder Mort gage Corp.\nSeller", "seller: Alder Mortgage Corp.")]
    [InlineData("[Birch Bank, N.A.]\nTrustee", "trustee: Birch Bank, N.A.")]
    [InlineData("Alder Savings & Loan\nSeller", "seller: Alder Savings & Loan")]
    public void A_name_before_its_role(string text, string parties) => AssertFinds("cover", text, parties);

    [Fact]
    public void A_cover_run_together_on_one_line() => AssertFinds(
        "cover",
        "$90,000,000 Asset-Backed Notes Alder Home Trust 2006-1 Issuing Entity Mortgage Notes, "
            + "Series 2006-1 Alder Funding II Inc. Depositor "
        + "Birch Bank, National Association Sponsor and Servicer Consider the risks on page 9.",
        "issuer: Alder Home Trust 2006-1 | depositor: Alder Funding II Inc. | sponsor: Birch Bank, National Association | "
        + "servicer: Birch Bank, National Association");

    [Fact]
    public void Captions_that_touch_their_names() => AssertFinds(
        "cover", "ALDER FUNDING CORP.Depositor\n\nBIRCH MORTGAGE COMPANYMaster Servicer",
        "depositor: ALDER FUNDING CORP. | master servicer: BIRCH MORTGAGE COMPANY");

    [Fact]
    public void Names_and_roles_broken_over_lines() => AssertFinds(
        "cover",
        "Alder\nHome Loans Servicing LP\nMaster\nServicer\nBirch\nBank\nUSA, National\nAssociation\nTrustee\nCedar,\nInc.\nDepositor",
        "master servicer: Alder Home Loans Servicing LP | trustee: Birch Bank USA, National Association | depositor: Cedar, Inc.");

    [Fact]
    public void Columns_are_read_one_after_another() => AssertFinds(
        "cover",
        """
        ALDER LENDING, INC.     BIRCH MORTGAGE INVESTORS      CEDAR BANK, N.A.
              SPONSOR             TRUST, SERIES 2007-1            TRUSTEE
                                     ISSUING ENTITY
        """,
        "sponsor: ALDER LENDING, INC. | issuer: BIRCH MORTGAGE INVESTORS TRUST, SERIES 2007-1 | trustee: CEDAR BANK, N.A.");

    [Fact]
    public void A_sidebar_does_not_part_a_name_from_its_role() => AssertFinds(
        "cover",
        """
        You should consider the risks        Alder Mortgage Securities
        that begin on page S-9 of this             Corporation
        supplement before you invest.               Depositor
        The notes are owed only by the
        trust and by no one else at all.         Birch Bank, FSB
        They are not deposits of a bank.            Servicer
        """,
        "depositor: Alder Mortgage Securities Corporation | servicer: Birch Bank, FSB");

    [Theory]
    [InlineData("")]
    [InlineData("[ALDER LOGO]\n")]
    public void A_role_whose_name_was_a_logo_takes_no_neighbour(string logo) => AssertFinds(
        "cover", $"Alder Trust 2006-1\nIssuer\n{logo}Sponsor\nAlder Funding Corp.\nDepositor\n{logo}Seller\nBirch Servicing LP\nServicer\n"
            + $"{logo}Insurer\nCedar Securities Inc.",
        "issuer: Alder Trust 2006-1 | depositor: Alder Funding Corp. | servicer: Birch Servicing LP");

    [Fact]
    public void A_title_above_a_name_is_not_part_of_it() => AssertFinds(
        "cover", "ALDER BROTHERS\nStructured Birch Securities Corporation\nDepositor\nMortgage Certificates, Group II\nCedar Bank\nTrustee",
        "depositor: Structured Birch Securities Corporation | trustee: Cedar Bank");

    [Fact]
    public void Underwriters_stand_under_their_caption_on_a_cover() => Assert.Equal(
        "depositor: Alder Funding LLC | underwriter: Birchwood | underwriter: Cedar Capital | underwriter: Elm, Fir & Co. "
            + "| underwriter: Hazel Rowan",
        Read("""
            Alder Funding LLC
            Depositor

            Joint Bookrunners of the Class A Notes
            Birchwood        Cedar Capital

            Co-Managers
            Elm, Fir & Co.
            Hazel Rowan
            """).Parties());

    [Theory]
    [InlineData("Alder, Birch, Cedar & Dogwood Incorporated")]
    [InlineData("Alder Street Bank and Trust Company")]
    [InlineData("The Bank of Alder Trust Company, N.A.")]
    [InlineData("Alder Bank Trust Company Americas")]
    [InlineData("Alder Bank AG, New York Branch")]
    [InlineData("Alderbank (South Dakota), National Association")]
    [InlineData("Alder Trust of Delaware")]
    [InlineData("A.B. Alder Acceptance Corporation I")]
    [InlineData("Alder Depositor LLC")]
    [InlineData("Alder Asset Servicing and Funding LLC")]
    [InlineData("Alder Gas and Electric Company")]
    [InlineData("Alder Bank, fsb")]
    [InlineData("Alder Bank of Scotland plc")]
    [InlineData("21st Alder Mortgage Corporation")]
    [InlineData("Société Aulne S.A.")]
    public void A_name_is_taken_whole(string name)
    {
        Assert.Equal($"servicer: {name}", Read($"{name}\nServicer").Parties());
        Assert.Equal($"servicer: {name}", Read($"After closing, {name} will act as servicer.").Parties());
    }
}
