using System.Text;
using static Notf.Documents.Tests.Reading;

namespace Notf.Documents.Tests;

public class EvidenceTests
{
    private const string Issuer = "Alder Auto Trust 2031-1\nIssuing Entity\n\nRead on.\n\n";

    private static readonly string Filler = string.Concat(
        Enumerable.Repeat("The notes are paid from what the loans bring in each month.\n\n", 1200));

    [Theory]
    [InlineData("The notes settle through Birch Clearing Corporation, as custodian.")]
    [InlineData("Birch Bank S.A. acts as custodian for the Euroclear system.")]
    [InlineData("The index is published by Birch Rates Limited, the benchmark administrator.")]
    [InlineData("Birch Data Ltd. is the administrator of the overnight rate.")]
    [InlineData("Contents\n\nThe Sponsor      12\nBirch Bank, N.A.      14\nThe Servicer      15\nCedar Finance LLC      16")]
    [InlineData("See \"Birch Finance LLC - Servicer\" for more.")]
    [InlineData("He joined the company from Birch Bank, N.A., as trustee of its staff plan.")]
    [InlineData("Birch Bank, N.A. was the servicer until March 2028.")]
    [InlineData("Until 2028, Birch Bank, N.A. served as trustee.")]
    [InlineData("The former servicer, Birch Finance LLC, has no duties.")]
    [InlineData("Birch Bank, N.A. resigned as indenture trustee last year.")]
    [InlineData("Birch Bank, N.A., as predecessor trustee, kept the books.")]
    [InlineData("Birch Holdings Inc. is the parent of the servicer.")]
    [InlineData("Birch Holdings Inc., the parent of the sponsor, is not liable.")]
    [InlineData("Birch Holdings Inc. is the sponsor's parent.")]
    [InlineData("Trustee\nWilmington, Delaware")]
    [InlineData("Servicer: New York, New York")]
    [InlineData("Executive Vice President\nServicer")]
    [InlineData("Birch Bank will act as trustee for the 2026 notes of an affiliate.")]
    public void Boilerplate_other_times_and_places_give_no_party(string passage) =>
        Assert.Equal("issuer: Alder Auto Trust 2031-1", Read(Issuer + passage).Parties());

    [Theory]
    [InlineData("Birch Partnership d/b/a Cedar Mobile\nServicer\n\nCedar Mobile will service the loans.", "servicer: Birch Partnership")]
    [InlineData("Birch Inc., doing business as Cedar Credit, is the servicer. Cedar Credit, as servicer, is paid monthly.",
        "servicer: Birch Inc.")]
    [InlineData("Birch Capital Markets, a division of Cedar Bank, N.A., is the underwriter.", "underwriter: Birch Capital Markets")]
    [InlineData("Birch Finance LLC, a wholly owned subsidiary of Cedar Holdings Inc., will act as servicer.",
        "servicer: Birch Finance LLC")]
    [InlineData("The servicer is Birch Finance LLC, whose parent is Cedar Holdings Inc.", "servicer: Birch Finance LLC")]
    [InlineData("Birch Bank, N.A. (formerly known as Cedar Bank, N.A.) is the trustee.", "trustee: Birch Bank, N.A.")]
    [InlineData("Birch Bank, N.A. replaced Cedar Bank, N.A. as trustee.", "trustee: Birch Bank, N.A.")]
    [InlineData("The Bank of Birch is the trustee. Its parent is The Bank of Birch Corporation.", "trustee: The Bank of Birch")]
    [InlineData(
        "Birch Bank is the custodian. Birch Bank Trust Company, N.A. is the trustee.",
        "custodian: Birch Bank | trustee: Birch Bank Trust Company, N.A.")]
    [InlineData("Underwriters: Birch Bank, Birch Bank Securities Inc.",
        "underwriter: Birch Bank | underwriter: Birch Bank Securities Inc.")]
    [InlineData("Originator and Titling Trust     Birch Vehicle Leasing Trust\n\nCutoff Date     soon",
        "originator: Birch Vehicle Leasing Trust")]
    [InlineData("Owner Trustee and Grantor Trust Trustee\n\nBirch Trust Company is in Ohio.", "owner trustee: Birch Trust Company")]
    [InlineData(
        "Joint Bookrunners\nBirchwood     CD Securities\n\nEach firm has agreed to buy the notes that stand beside its name here.\n\n"
        + "                              Class A     Class B\nBirchwood Markets Inc.        $           $\nCedar, Dale Elm, "
        + "Incorporated $           $",
        "underwriter: Birchwood Markets Inc. | underwriter: Cedar, Dale Elm, Incorporated")]
    [InlineData("Lead Structuring Agent and Bookrunner\nBirch Securities LLC\n\nGreen Coordinator\nCedar Advisors LLC",
        "underwriter: Birch Securities LLC")]
    [InlineData("The underwriter is Birchwood, Cedarholm Elmhurst, Incorporated.",
        "underwriter: Birchwood, Cedarholm Elmhurst, Incorporated")]
    [InlineData("Each underwriter has agreed to buy this much:\n\nBirch Bank, N.A.      $40,000", "underwriter: Birch Bank, N.A.")]
    public void A_firm_counts_once_and_under_its_own_name(string passage, string parties) =>
        Assert.Equal($"issuer: Alder Auto Trust 2031-1 | {parties}", Read(Issuer + passage).Parties());

    [Fact]
    public void Blocks_under_a_cover_may_put_the_role_first() => Assert.Equal(
        "issuer: Alder Trust 2031-1 | transferor: Birch LLC | account bank: Cedar Bank",
        Read("Alder Trust 2031-1\nIssuer\n\nTransferor\nBirch LLC\n\nAccount Bank\nCedar Bank").Parties());

    [Fact]
    public void One_weak_statement_deep_in_a_long_document_needs_bearing_out()
    {
        const string Weak = "Some accounts are serviced by Birch Bank, N.A. under the plan.\n\n";
        Assert.Contains("Birch", Read(Issuer + Weak + Filler).Parties());
        Assert.DoesNotContain("Birch", Read(Issuer + Filler + Weak).Parties());
        Assert.Contains("Birch", Read(Issuer + Filler + Weak + "Birch Bank, N.A. will act as servicer.").Parties());
    }

    [Fact]
    public void Confidence_grows_with_another_way_of_saying_it()
    {
        string[] statements = ["Birch Inc. will service the loans. ", "Birch Inc., the servicer, keeps the files. "];
        var confidences = Enumerable.Range(1, 2)
            .Select(count => Read("Pooling terms. " + string.Concat(statements[..count])).Mentions.Select(mention => mention.Confidence)
                .Distinct().Single()).ToList();
        Assert.True(confidences[0] < confidences[1], string.Join(", ", confidences));
    }

    [Theory]
    [InlineData("Birch Bank will act as verification agent.", "verification agent")]
    [InlineData("Back-up Checker: Birch Bank", "verification agent")]
    [InlineData("Birch Bank\nNotary", "notary")]
    [InlineData("It binds Birch Bank (the \"Fiduciary\").", "trustee")]
    [InlineData("Birch Bank and Cedar Bank, as Notaries, agree.", "notary")]
    public void The_users_roles_and_synonyms_are_found(string text, string role)
    {
        Dictionary<string, string[]> own = new()
        { ["verification agent"] = ["backup checker"], ["notary"] = [], ["Trustee"] = ["fiduciary"] };
        var mentions = new DocumentExtractor(new DocumentLimits(), [], own)
            .Extract(Encoding.UTF8.GetBytes(text), "a", CancellationToken.None).Mentions;
        Assert.Equal(("Birch Bank", role), (mentions[0].Institution, mentions[0].Role));
        Assert.Empty(Read(text).Mentions);
    }
}
