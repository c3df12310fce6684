using Notf.Db.Documents;
using Notf.Db.Sources;
using Notf.Documents;

namespace Notf.Ingest.Tests;

public sealed class RereadTests : IDisposable
{
    private const string Name = "inbox/deal.txt";
    private const string Text =
        "Alder Home Loan Trust 2006-1\nProspectus supplement dated March 3, 2006\n\nTrustee: Birch Bank, N.A.\nServicer: "
            + "Cedar Servicing LLC\n";

    private readonly Store store = new();
    private readonly List<(int From, int To)> moves = [];
    private readonly string[] asReadToday;

    public RereadTests()
    {
        File.SetLastWriteTimeUtc(store.Folder.Write(Name, Text), new DateTime(2020, 1, 1, 0, 0, 0, DateTimeKind.Utc));
        store.Ingest("inbox");
        asReadToday = store.Occurrences;
    }

    public void Dispose() => store.Dispose();

    [Fact]
    public void The_text_is_kept_with_the_document() =>
        Assert.Contains("Cedar Servicing LLC", DocumentTexts.OfContract(store.Database, 1).Single().Expand());

    [Fact]
    public void A_reading_that_comes_out_the_same_adds_no_version_but_keeps_the_text()
    {
        store.Database.Execute("delete from notf_document_text");

        Assert.Equal(IngestOutcome.Unchanged, Reread().Outcome);

        Assert.Equal(["stored"], store.Statuses);
        Assert.Single(DocumentTexts.OfContract(store.Database, 1));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void An_old_reading_stays_until_asked_and_is_then_replaced_from_the_file_or_the_kept_text(bool fileIsThere)
    {
        MakeOld();
        Assert.Equal(IngestOutcome.Unchanged, store.Ingest("inbox").Single().Outcome);
        if (fileIsThere)
            store.Database.Execute("delete from notf_document_text");
        else
            store.Folder.Write(Name, Text.Replace("Birch", "Hazel"));

        var result = Reread();

        Assert.Equal(asReadToday, store.Occurrences);
        Assert.Equal([(99, 1)], moves);
        Assert.Equal(["withdrawn", "stored"], store.Statuses);
        Assert.Equal(!fileIsThere, result.Notes.Contains(DocumentRereading.FromKeptText));
    }

    [Fact]
    public void With_neither_file_nor_text_the_old_reading_stays()
    {
        MakeOld();
        store.Database.Execute("delete from notf_document_text");
        File.Delete(store.Folder[Name]);

        Assert.Contains("no text of it was kept", Reread().Problem);
        Assert.Equal(["deal|Birch Bank, N.A.|trustee|1"], store.Occurrences);
    }

    [Fact]
    public void A_document_that_named_no_party_gains_its_parties_only_when_asked_and_once_for_all_its_copies()
    {
        store.Database.Execute("delete from notf_mention");
        store.Database.Execute("delete from notf_stated_facts");
        store.Database.Execute("delete from notf_feed_path");
        store.Database.Execute(
            "update notf_source set feed_id = null, problem = 'no parties', names_no_party = 1, settings = 'older', digest = null");
        Assert.Equal(IngestOutcome.Empty, store.Ingest("inbox").Single().Outcome);
        var sources = new SourceStore(store.Database, TimeProvider.System);
        var empty = sources.Find(1)!;
        sources.AddFailure(new SourceKey(store.Folder.Write("copy.txt", Text), empty.Sha256, empty.Bytes, "", null), "text", "no parties",
            namesNoParty: true);

        Reread();

        Assert.Equal(asReadToday, store.Occurrences);
        Assert.Equal(["stored"], store.Statuses);
    }

    [Fact]
    public void An_idle_document_is_passed_over_and_an_edited_one_is_not()
    {
        Assert.Equal([store.Folder[Name]], new SeenFiles(store.Database).StampsOfStoredDocuments().Keys);
        store.Folder.Write(Name, Text.Replace("Birch", "Hazel"));

        Assert.Equal(IngestOutcome.Stored, store.Ingest("inbox").Single().Outcome);
    }

    /// <summary>As a weaker extractor left it: named after the file, and short of a party.</summary>
    private void MakeOld()
    {
        store.Database.Execute("insert into notf_contract (id, key, name) values (99, 'deal', 'deal')");
        store.Database.Execute("insert into notf_contract_spelling (id, text, contract_id) values (99, 'deal', 99)");
        store.Database.Execute("delete from notf_mention where line <> 4");
        store.Database.Execute("update notf_mention set contract_spelling_id = 99");
        store.Database.Execute("update notf_source set digest = 1");
    }

    private FileResult Reread() => new Ingestor(store.Database, store.Settings, new DocumentLimits(), TimeProvider.System)
        .Reread(new SourceStore(store.Database, TimeProvider.System).Documents(), moves.AddRange, null, default)[0];
}
