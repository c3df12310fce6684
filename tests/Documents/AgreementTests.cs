using System.Text;
using static Notf.Documents.Tests.Reading;

namespace Notf.Documents.Tests;

public class AgreementTests
{
    private const string Opening = "SERVICES AGREEMENT\n\nThis Services Agreement is made as of March 3, 2031, between ";
    private const string Terms = "\n\nNOW, THEREFORE, the parties agree to what stands below.\n\n";
    private const string Master =
        "ISDA\nInternational Swaps and Derivatives Association, Inc.\n\nMASTER AGREEMENT\ndated as of March 3, 2031\n\n";
    private const string Sides = "counterparty: Alder Bank plc | counterparty: Birch Funding LLC";

    [Theory]
    [InlineData("Alder Inc. (the \"Company\") and Birch Bank (the \"Servicing Agent\").", "servicing agent: Birch Bank")]
    [InlineData("Alder Inc. (\"Franchisor\") and Birch LLC, a Utah company (\"Franchisee\").",
        "franchisor: Alder Inc. | franchisee: Birch LLC")]
    [InlineData("Baker Tools Inc. (\"Baker\") and Birch Bank, as Agent.", "agent: Birch Bank")]
    [InlineData("Alder Fund (the \"Fund\") and Birch Distributors, Inc. (the \"Distributor\").", "distributor: Birch Distributors, Inc.")]
    [InlineData("Alder Inc. (the \"Company\") and Birch LLC and Cedar LLC (the \"Dealers\").", "dealer: Birch LLC | dealer: Cedar LLC")]
    [InlineData("Alder Trust, an investment company, and Birch LLC (the \"Advisor\").", "investment adviser: Birch LLC")]
    [InlineData("Alder Inc. and Birch Bank, as warrant agent.", "warrant agent: Birch Bank")]
    [InlineData("Alder Inc. and Birch LLC (hereinafter called the Consultant).", "consultant: Birch LLC")]
    [InlineData("Alder Inc. and Birch LLC, hereinafter referred to as \"Consultant\".", "consultant: Birch LLC")]
    [InlineData("Alder Trust (the \"Trust\") and Birch Advisers LLC (the \"Adviser\"), a Utah company.", "adviser: Birch Advisers LLC")]
    [InlineData("Alder Inc. and Birch Bank (\"Birch\")." + Terms + "The Company appoints Birch as Exchange Agent.",
        "exchange agent: Birch Bank")]
    [InlineData("Alder Inc. and Birch Bank." + Terms + "If to the Custodian:\n\nBirch Bank\n1 Elm Street", "custodian: Birch Bank")]
    [InlineData("Alder Inc. and Birch LLC." + Terms + "MANAGER:\n\nBirch LLC\n\nBy: /s/ Ann Roe", "manager: Birch LLC")]
    [InlineData("Alder Inc. and Birch LLC." + Terms + "BIRCH LLC,\nas Tender Agent\n\nBy: /s/ Ann Roe", "tender agent: BIRCH LLC")]
    [InlineData(
        "Alder Inc. and Birch LLC, as Servicer." + Terms
            + "Fees are paid under the Note Agreement between Cedar LLC and Elm Bank, as trustee.",
        "servicer: Birch LLC")]
    [InlineData("Alder Inc., with offices at 5 Elm Street, Dayton, OH 45402 (\"Licensor\") and Birch LLC.", "licensor: Alder Inc.")]
    [InlineData("Alder Inc. and Birch Bank, of 5 Elm Street, Dayton, Ohio, 45402, hereinafter called the \"Custodian\".",
        "custodian: Birch Bank")]
    [InlineData("the Servicer, Alder Inc., and the Subservicer, Birch LLC.", "servicer: Alder Inc. | subservicer: Birch LLC")]
    [InlineData("Alder Trust (the \"Fund\") and Birch Inc., the investment adviser to the Fund (the \"Adviser\").",
        "investment adviser: Birch Inc.")]
    [InlineData("Alder Inc. (\"Buyer\") and Birch LP, for the stockholders (collectively, the \"Sellers\").", "buyer: Alder Inc.")]
    [InlineData("Alder Corp. Employee Stock Ownership Trust, a trust (the \"Buyer\"), and Alder Corp. (the \"Seller\").",
        "buyer: Alder Corp. Employee Stock Ownership Trust | seller: Alder Corp.")]
    public void A_party_has_the_title_that_the_agreement_gives_it(string text, string parties) =>
        Assert.Equal(parties, Read(Opening + text).Parties());

    [Theory]
    [InlineData("Alder Inc. and Birch Bank (the \"Collateral Administrator\").")]
    [InlineData("Alder Inc. and Birch Bank." + Terms + "If to the Collateral Administrator, to Birch Bank, 1 Elm Street.")]
    [InlineData("Alder Inc. and Birch Bank." + Terms + "\"Collateral Administrator\" means Birch Bank.")]
    [InlineData("Alder Inc. and Birch Bank." + Terms + "COLLATERAL ADMINISTRATOR:\n\nBirch Bank\n\nBy: /s/ Ann Roe")]
    public void A_users_role_is_found_in_each_of_these_places(string text)
    {
        var extractor = new DocumentExtractor(new DocumentLimits(), [], new() { ["portfolio keeper"] = ["collateral administrator"] });
        Assert.Equal("portfolio keeper: Birch Bank", extractor.Extract(Encoding.UTF8.GetBytes(Opening + text), "a", default).Parties());
    }

    [Fact]
    public void An_agreement_and_its_amendment_are_one_contract_with_one_date()
    {
        const string Parties = "Alder Inc. and Birch Bank, as Agent.";
        var first = Read(Opening + Parties);
        var amendment = Read(
            "AMENDMENT NO. 1 TO SERVICES AGREEMENT\n\nThis Amendment, dated as of May 5, 2033, amends the Services Agreement "
            + $"dated as of March 3, 2031, between {Parties}");

        Assert.Equal(("agreement", "Alder Inc. and Birch Bank, services agreement of 2031-03-03"), (first.Kind, first.Contract));
        Assert.Equal((first.Contract, new DateOnly(2031, 3, 3)), (amendment.Contract, amendment.Date));
    }

    [Theory]
    [InlineData("Alder Bank plc and Birch Funding LLC have entered and/or anticipate entering into transactions.", Sides)]
    [InlineData("Alder Bank plc        and        Birch Funding LLC\n(\"Party A\")                     (\"Party B\")", Sides)]
    [InlineData("between\n\nAlder Bank plc (\"Party A\")\nand\nBirch Funding LLC (\"Party B\")\nand\nCedar Pty Limited (\"Manager\")",
        Sides + " | manager: Cedar Pty Limited")]
    [InlineData(
        "between\n\nAlder Bank plc (\"Party A\")\nand\nBirch Funding LLC (\"Party B\")\n\nPart 4. Terms\n\n"
            + "(e) The Calculation Agent is Party A.\n\n"
        + "(g) Credit Support Provider means in relation to Party A: none; in relation to Party B: Cedar Holdings Inc.\n\n(h) Law. "
        + "Elm Bank agrees.",
        Sides + " | calculation agent: Alder Bank plc | guarantor: Cedar Holdings Inc.")]
    [InlineData(
        "between Alder Bank plc and Birch Funding LLC.\n\n(f) Credit Support Document: the Guaranty by Cedar Inc. in favor of Elm Bank.",
        Sides + " | guarantor: Cedar Inc.")]
    [InlineData("______ and ______\n\nIN WITNESS WHEREOF they sign.\n\nAlder Bank plc\n\nBy: /s/ Ann Roe\n\nBirch Funding LLC\n\nBy:",
        Sides)]
    [InlineData("between Alder Bank plc and Birch Funding LLC.\n\n(g) Credit Support Provider means in relation to Party B: Birch & Co.",
        Sides + " | guarantor: Birch & Co.")]
    public void Each_side_of_a_master_agreement_is_a_counterparty(string text, string parties)
    {
        var document = Read(Master + text);
        Assert.Equal(("swap", parties), (document.Kind, document.Parties()));
        Assert.StartsWith("Alder Bank plc and Birch Funding LLC", document.Contract);
    }

    [Theory]
    [InlineData("MASTER REPURCHASE AGREEMENT\n\nDated as of March 3, 2031\n\nBetween: Alder Bank plc, as Buyer\n\nand: Birch Funding LLC, "
        + "as Seller\n\n1. Terms")]
    [InlineData("SCHEDULE\nto the\nMASTER AGREEMENT\ndated as of March 3, 2031\nbetween\nAlder Bank plc (\"Dealer\")\nand\n"
        + "Birch Funding LLC (\"Counterparty\")")]
    [InlineData("Master Repurchase Agreement\nSeptember 1996 Version\n\nDated as of March 3, 2031\nBetween: Alder Bank plc\n"
        + "and Birch Funding LLC\n\n1. Terms")]
    [InlineData("ISDA\n\nSCHEDULE\n\ndated as of March 3, 2031\n\nbetween\n\n(1) Alder Bank plc (\"Party A\"); and\n\n"
        + "(2) Birch Funding LLC (\"Party B\").")]
    [InlineData("CREDIT SUPPORT ANNEX\ndated as of March 3, 2031\n"
        + "between Alder Bank plc (\"Party A\") and Birch Funding LLC (\"Party B\")")]
    public void Repos_and_schedules_have_sides_too(string text) => Assert.Equal(
        ["Alder Bank plc", "Birch Funding LLC"],
        Read(text).Mentions.Where(mention => mention.Role == "counterparty").Select(mention => mention.Institution).Distinct());

    [Fact]
    public void Sides_that_columns_tear_are_taken_from_the_schedule() => Assert.Equal(
        "counterparty: ALDER CAPITAL SERVICES, INC. | counterparty: BIRCH AUTO TRUST 2031-A",
        Read(Master + "ALDER CAPITAL \t and \t BIRCH AUTO SERVICES, INC. \t \t TRUST 2031-A\n\nhave entered into it, as follows.\n\n"
            + "SCHEDULE to the MASTER AGREEMENT dated as of March 3, 2031 between ALDER CAPITAL SERVICES, INC. (\"Party A\") and "
            + "BIRCH AUTO TRUST 2031-A (\"Party B\")").Parties());

    [Fact]
    public void A_letter_gives_its_addressee_a_role_as_you() => Assert.Equal(
        "placement agent: Birch & Co., LLC",
        Read("PLACEMENT AGENCY AGREEMENT\n\nBirch & Co., LLC\n\nLadies and Gentlemen:\n\nAlder Inc. (the \"Company\") needs money. "
            + "The Company hereby engages you to act as its exclusive placement agent.").Parties());

    [Fact]
    public void An_indentures_company_is_its_issuer() => Assert.Equal(
        "issuer: Alder Inc. | trustee: Birch Bank | registrar: Birch Bank",
        Read("INDENTURE\n\nThis Indenture is between Alder Inc. (the \"Company\") and Birch Bank, as Trustee." + Terms
            + "The Company appoints the Trustee as Registrar.").Parties());

    [Fact]
    public void An_agreement_does_not_take_the_date_of_its_filing() => Assert.Null(Read(
        "ACCESSION NUMBER: 0009000001-35-000012\nFILED AS OF DATE: 20350304\n<DOCUMENT>\n<TEXT>\nLOAN AGREEMENT\n\nBorrower: "
            + "Alder Inc.\n</TEXT>").Date);
}
