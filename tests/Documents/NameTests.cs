using static Notf.Documents.Tests.Reading;

namespace Notf.Documents.Tests;

public class NameTests
{
    private const string Loan = "CREDIT AGREEMENT\n\nThis agreement is among Alder Tools Inc., as Borrower, and Birch Bank, as Agent.\n\n"
        + "NOW, THEREFORE, they agree.\n\n";

    private const string Signed = "\n\nBy: /s/ Ann Roe\nTitle: Director\n\n";

    [Theory]
    [InlineData("Alder & Co. International plc will act as custodian. Alder & Co. is large.", "Alder & Co. International plc")]
    [InlineData("Alder Securities Japan Ltd. will act as custodian. Alder Securities is large.", "Alder Securities Japan Ltd.")]
    [InlineData("Alder Trustees Consolidated Limited ABN 11 222 333 444, as custodian, agrees.", "Alder Trustees Consolidated Limited")]
    [InlineData("Alder GmbH & Co. KG will act as custodian.", "Alder GmbH & Co. KG")]
    [InlineData("Alder Birch, S.C., Madison, Wisconsin, will act as custodian.", "Alder Birch, S.C.")]
    [InlineData("Alder Term Funding LLC will act as custodian.", "Alder Term Funding LLC")]
    [InlineData("Custodian: Alder Services (India) Pvt. Ltd.", "Alder Services (India) Pvt. Ltd.")]
    [InlineData("It goes to Alder & Company, Inc., Denver, CO (the \"Custodian\").", "Alder & Company, Inc.")]
    [InlineData("Ask for Alder Brothers Birch & Co. first.\n\nCustodian:\nALDER BROTHERS\n\nBIRCH & CO.", "ALDER BROTHERS BIRCH & CO.")]
    [InlineData("Ask for Alder Bank, N.A. first.\n\nWexford\nAlder Bank, N.A.\nCustodian", "Alder Bank, N.A.")]
    public void A_name_is_read_whole_and_no_further(string text, string firm) => Assert.Equal($"custodian: {firm}", Read(text).Parties());

    [Theory]
    [InlineData("Alder Corp., through its subsidiary Birch LLC, will act as servicer.")]
    [InlineData("Alder Corp. is the parent of Birch LLC (the \"Servicer\").")]
    [InlineData("Alder Corp., the parent of Birch LLC (the \"Servicer\"), is large.")]
    [InlineData("Birch LLC, whose ultimate parent company is Alder Corp., will act as servicer.")]
    [InlineData("Birch LLC, a subsidiary of the Dutch bank Alder N.V., will act as servicer.")]
    [InlineData("Alder Corp.'s wholly owned subsidiary, Birch LLC, will act as servicer.")]
    [InlineData("Birch LLC, a subsidiary of Alder Corp. (\"Birch\"), is large. Birch will act as servicer.")]
    [InlineData("Alder Corp., whose subsidiary Birch LLC will act as servicer, is large.")]
    [InlineData("Birch LLC, which is wholly owned by Alder Corp., will act as servicer.")]
    [InlineData("The servicer is a subsidiary of Alder Corp. Birch LLC is the servicer.")]
    [InlineData("Birch LLC, a wholly owned, indirect subsidiary of the Japanese carmaker Alder Corp., is the servicer.")]
    [InlineData("Birch LLC, a joint venture between Cedar Inc. and Alder Corp., will act as servicer.")]
    [InlineData("Birch LLC, 100% of whose equity is held by Alder Corp., is the servicer.")]
    [InlineData("Alder Corp. is the parent of Birch LLC, which will act as servicer.")]
    [InlineData("The servicer is the Alder Corp. subsidiary Birch LLC.")]
    [InlineData("The servicer, an affiliate of Alder Corp., is Birch LLC.")]
    public void A_parent_is_not_the_party_that_its_subsidiary_is(string text) => Assert.Equal("servicer: Birch LLC", Read(text).Parties());

    [Theory]
    [InlineData("Alder Inc. Mortgage Services LLC")]
    [InlineData("Alder Trust Fiduciary Services")]
    [InlineData("Alder Trust Company of the West")]
    [InlineData("First Class Auto Finance LLC")]
    [InlineData("May & Birch Servicing Corp.")]
    [InlineData("Alder Bank for Savings")]
    [InlineData("Alder Kapital AB (publ)")]
    [InlineData("Alder Clearing, Inc.")]
    [InlineData("Alder (Beijing) Technology Co., Ltd.")]
    public void A_name_is_not_cut_short(string name) =>
        Assert.Equal($"servicer: {name}", Read($"Pooling terms. S-12 {name} will act as servicer.").Parties());

    [Theory]
    [InlineData("ALDER MIDWEST, INC." + Signed + "ROWAN STAMPING CO." + Signed + "CEDAR BANK" + Signed)]
    [InlineData("CEDAR BANK" + Signed + "The undersigned Subsidiaries consent.\n\nWREN CAPITAL LEASING, INC." + Signed)]
    [InlineData("CEDAR BANK" + Signed + "ROWAN STAMPING WORKS, INC." + Signed + "ELM BANK, as a Departing Lender" + Signed)]
    [InlineData("CEDAR BANK" + Signed + "Acknowledged and agreed:\n\nWREN LEASING LLC" + Signed)]
    public void A_borrowers_subsidiaries_do_not_sign_as_lenders(string signers) => Assert.Equal(
        "borrower: Alder Tools Inc. | administrative agent: Birch Bank | lender: CEDAR BANK",
        Read($"{Loan}ALDER TOOLS INC.{Signed}BIRCH BANK, as Agent{Signed}{signers}").Parties());

    [Theory]
    [InlineData("WREN TOOLS MIDWEST, INC., as Lender" + Signed + "ROWAN STAMPING & DIE, INC." + Signed, "ROWAN",
        "such a firm seldom lends")]
    [InlineData("Alder Tools Inc. agrees. Alder Tools Inc. pays.\n\nALDER TOOLZ INC., as Guarantor" + Signed, "TOOLZ",
        "spells this name differently")]
    [InlineData("Alder Tools Inc., as Guarantor" + Signed, "guarantor", "the borrower or the issuer")]
    [InlineData("Ask for Wren Cedar Bank, N.A. and pay Wren Cedar Bank, N.A. first.\n\nCEDAR BANK, N.A., as Lender" + Signed, "CEDAR",
        "a piece of a longer one")]
    [InlineData("ALDER MIDWEST, INC., as Borrower" + Signed, "MIDWEST", "gives this role to another firm")]
    public void A_second_look_lowers_the_confidence_and_says_why(string text, string suspect, string reason)
    {
        var mentions = Read(Loan + text).Mentions.ToLookup(
            mention => $"{mention.Role} {mention.Institution}".Contains(suspect, StringComparison.Ordinal));

        Assert.Contains(reason, mentions[true].First().Doubt);
        Assert.All(mentions[false], other => Assert.True(other.Doubt is null && other.Confidence > mentions[true].First().Confidence));
    }
}
