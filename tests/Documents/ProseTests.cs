using Notf.Documents.Patterns;
using static Notf.Documents.Tests.Reading;

namespace Notf.Documents.Tests;

public class ProseTests
{
    public static TheoryData<string, string, string> Examples { get; } = new()
    {
        {
            "capacity",
            "This agreement is among Alder Corp., a Delaware corporation, as depositor, Birch Bank, N.A., "
                + "as seller and as master servicer, "
            + "and Cedar Trust Company, not in its individual capacity but solely as trustee.",
            "depositor: Alder Corp. | seller: Birch Bank, N.A. | master servicer: Birch Bank, N.A. | trustee: Cedar Trust Company"
        },
        { "capacity", "It is between Alder Corp. and Birch Bank, as trustee, and the Depositor, as seller.", "trustee: Birch Bank" },
        { "capacity", "Alder Inc. and Birch LLC, each as a servicer, consent.", "servicer: Alder Inc. | servicer: Birch LLC" },
        { "capacity", "Alder Inc. d/b/a Birch Servicing, a subsidiary of Cedar Bank PLC, as servicer, consents.", "servicer: Alder Inc." },
        { "capacity", "Alder Bank, N.A., as successor by merger to Birch Bank, N.A., as trustee, consents.", "trustee: Alder Bank, N.A." },
        { "capacity", "Alder Bank, as calculation agent, paying agent and registrar, consents.",
            "calculation agent: Alder Bank | paying agent: Alder Bank | registrar: Alder Bank" },
        { "capacity", "THIS DEED IS AMONG ALDER CORP., A DELAWARE CORPORATION, AS ISSUER, AND OTHERS.", "issuer: ALDER CORP." },
        {
            "capacity",
            "Alder Bank, as master servicer (in such capacity, the \"Master Servicer\") and securities administrator, consents.",
            "master servicer: Alder Bank | securities administrator: Alder Bank"
        },
        {
            "defined-role",
            "It binds Alder Corp., an Ohio corporation (the “Depositor”), "
                + "Birch LLC (“Birch” or the “Seller”) and Cedar Bank (the “Trustee”).",
            "depositor: Alder Corp. | seller: Birch LLC | trustee: Cedar Bank"
        },
        {
            "defined-role",
            "We sell to Alder Inc. and Birch LLC (together, the \"Underwriters\").",
            "underwriter: Alder Inc. | underwriter: Birch LLC"
        },
        {
            "form-caption",
            "Alder Funding Corp.\n--------\n(Exact name of depositor as specified in its charter)",
            "depositor: Alder Funding Corp."
        },
        {
            "form-caption",
            "Alder Bank\n(Central Index Key: 0000000001)\nBirch Realty LLC\n(Exact names of sponsors as specified in their charters)",
            "sponsor: Alder Bank | sponsor: Birch Realty LLC"
        },
        { "definition", "\"Owner Trustee\" means Alder Trust Company and its successors.", "owner trustee: Alder Trust Company" },
        { "definition", "\"Rating Agency\" means Alder & Birch's and Cedarwood.",
            "rating agency: Alder & Birch's | rating agency: Cedarwood" },
        {
            "acts-as",
            "Alder Bank will act as indenture trustee for the notes and will also act as back-up servicer.",
            "indenture trustee: Alder Bank | backup servicer: Alder Bank"
        },
        { "acts-as", "Alder Corp., a unit of Birch Inc., is the sponsor and the seller.", "sponsor: Alder Corp. | seller: Alder Corp." },
        { "acts-as", "Alder Bank and Birch Bank will each act as a custodian.", "custodian: Alder Bank | custodian: Birch Bank" },
        { "acts-as", "Alder Corp. has been engaged by the trust as its administrator.", "administrator: Alder Corp." },
        { "role-is", "The swap counterparty for the notes will be Alder Bank AG.", "swap counterparty: Alder Bank AG" },
        { "role-is", "The depositor, Alder Corp., will sell the loans.", "depositor: Alder Corp." },
        { "role-is", "The servicers are Alder Bank and Birch LLC.", "servicer: Alder Bank | servicer: Birch LLC" },
        {
            "role-is",
            "The sponsors are:\n\n• Alder LLC, an Ohio company;\n\n• Birch LLC; and\n\n• Cedar Bank.",
            "sponsor: Alder LLC | sponsor: Birch LLC | sponsor: Cedar Bank"
        },
        { "role-of", "Alder Bank fills the role of custodian.", "custodian: Alder Bank" },
        {
            "label-sentence",
            "Custodians..... For the first pool, Alder Bank, a unit of Cedar Inc., and for the second, Birch Bank.",
            "custodian: Alder Bank | custodian: Birch Bank"
        },
        { "capacity", "Alder Bank, having its office at 1 Main Street, Dayton, Ohio 45402, as custodian, agrees.",
            "custodian: Alder Bank" },
        { "apposition", "Alder Corp., the depositor, bought the loans.", "depositor: Alder Corp." },
        { "issues", "Alder Trust 2006-1 will issue five classes of notes.", "issuer: Alder Trust 2006-1" },
        { "master-serviced-by", "The loans will be master serviced by Alder Bank.", "master servicer: Alder Bank" },
        { "subserviced-by", "Some loans are sub-serviced by Alder Inc.", "subservicer: Alder Inc." },
        { "serviced-by", "The loans will be serviced by Alder Inc., Birch LLC and others.", "servicer: Alder Inc. | servicer: Birch LLC" },
        { "serviced-by", "Alder Inc. will service the loans.", "servicer: Alder Inc." },
        {
            "originated-by",
            "About 60% of the loans were originated or acquired by Alder Bank, and the rest by Birch LLC.",
            "originator: Alder Bank | originator: Birch LLC"
        },
        {
            "insured-by",
            "The notes benefit from a note insurance policy (the \"Policy\") issued by Alder Assurance Inc.",
            "insurer: Alder Assurance Inc."
        },
        { "guaranteed-by", "The notes will be fully guaranteed by Alder Holdings Inc.", "guarantor: Alder Holdings Inc." },
        { "swap-with", "The trust will enter into an interest rate swap agreement with Alder Bank PLC.",
            "swap counterparty: Alder Bank PLC" },
        { "cap-with", "The trust holds two cap contracts provided by Alder Products Inc.", "cap counterparty: Alder Products Inc." },
        { "offered-by", "The certificates are being offered by Alder Securities LLC.", "underwriter: Alder Securities LLC" },
        { "counsel-for", "Tax matters will be passed upon for the underwriters by Alder LLP.", "underwriter's counsel: Alder LLP" },
        { "bought-by", "This official statement offers bonds that were sold by auction to Alder & Co.", "underwriter: Alder & Co." },
        { "rates", "As this official statement says, Alder Ratings, Inc. has assigned a rating.", "rating agency: Alder Ratings, Inc." },
        { "notices", "If to the Trustee, to Alder Bank, 1 Elm Street.", "trustee: Alder Bank" },
        { "passed-by", "PROSPECTUS\n\nThe shares will be passed upon for us by Alder LLP.", "issuer's counsel: Alder LLP" },
        { "audited-by", "PROSPECTUS\n\nOur accounts were audited by Alder LLP.", "auditor: Alder LLP" },
        { "sold-through", "PROSPECTUS\n\nWe have entered into a sales agreement with Alder LLC.", "sales agent: Alder LLC" },
        {
            "rated-by",
            "It is a condition of issuance that the notes be rated \"AAA\" by Alder Ratings, Inc. and \"Aaa\" by Birch's.",
            "rating agency: Alder Ratings, Inc. | rating agency: Birch's"
        },
    };

    [Theory]
    [MemberData(nameof(Examples))]
    public void A_pattern_finds_its_example(string pattern, string text, string parties) => AssertFinds(pattern, text, parties);

    [Fact]
    public void Every_pattern_has_an_example() =>
        Assert.Empty(ProsePatterns.All.Cast<ProseFinder>().Select(finder => finder.Pattern.Name)
            .Except(Examples.Select(example => example.Data.Item1)));

    [Theory]
    [InlineData("Alder Bank, N.A. (\"Alder\") is large. Alder will act as custodian.")]
    [InlineData("Alder Bank, N.A., a national bank (referred to here as “ABN”), is large. ABN will act as custodian.")]
    [InlineData("Alder Bank, N.A., or Alder, is large. Alder will act as custodian.")]
    [InlineData("Alder Bank, N.A., which we refer to as Alder, is large. Alder will act as custodian.")]
    [InlineData("Alder Bank, N.A. (the \"Bank\") is large. The Bank will act as custodian.")]
    [InlineData("AB will act as custodian.\n\n\"AB\" means Alder Bank, N.A.")]
    [InlineData("Alder Bank, N.A. is large. Alder Bank will act as custodian.")]
    [InlineData("Birch Inc. (the \"Company\") signs. Alder Bank, N.A. (the \"Company\") signs too. The Company, as custodian, agrees.")]
    public void A_short_name_stands_for_the_full_one(string text) => Assert.Equal("custodian: Alder Bank, N.A.", Read(text).Parties());

    [Theory]
    [InlineData("The loans  will be  held  for  the  trust  by  Alder   Street  Bank,   N.A.,  as custodian.")]
    [InlineData("The loans will be held for the trust by Alder Street\n\n    S-12\n<PAGE>\nBank, N.A., as custodian.")]
    [InlineData("The loans will be held for the trust by Alder Street\n\nBank, N.A., as cus-\ntodian.")]
    [InlineData("From May 2006 Alder Street Bank, N.A. will act as custodian.")]
    public void Typesetting_does_not_cut_a_sentence(string text) =>
        Assert.Equal("custodian: Alder Street Bank, N.A.", Read(text).Parties());

    [Fact]
    public void A_name_in_the_database_is_recognized_against_the_grammar()
    {
        const string Text = "Alder and Birch for Homes will act as servicer. Zephyr will act as trustee.";
        Assert.Empty(Read(Text).Mentions);
        Assert.Equal("servicer: Alder and Birch for Homes | trustee: Zephyr", Read(Text, "ALDER AND BIRCH FOR HOMES", "Zephyr").Parties());
    }

    [Fact]
    public void Junk_in_the_database_makes_no_party() =>
        Assert.Empty(Read("Trustee: None\nThe Bank will act as custodian.", "None", "Bank", "Trustee", "").Mentions);

    [Fact]
    public void Each_statement_is_one_mention_with_its_place()
    {
        var mentions = Read(
            "Alder Bank\nTrustee\n\n\nIt is agreed that\nAlder Bank, as Trustee (the \"Trustee\"), holds the loans.").Mentions;
        Assert.Equal([(1, "cover"), (6, "capacity")], mentions.Select(mention => (mention.Line, mention.Pattern)));
        Assert.Equal("It is agreed that Alder Bank, as Trustee (the \"Trustee\"), holds the loans.", mentions[1].Snippet);
        Assert.All(mentions, mention => Assert.Equal(("Trustee", null), (mention.RoleAsWritten, mention.Page)));
    }
}
