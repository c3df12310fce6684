using System.IO.Compression;
using System.Text;
using Notf.Db;
using Notf.Db.Documents;
using Notf.Db.Sources;
using Notf.Documents;
using Notf.Ingest.Evidence;

namespace Notf.Ingest.Tests;

public sealed class EvidenceTests : IDisposable
{
    private const string Rows =
        """
        contract,institution,role,document,page,quote
        D1,Alder Bank,trustee,pdfs/one.txt,3,Alder Bank will act as trustee
        two,Birch Bank,trustee,,,
        D3,Cedar Bank,trustee,three.pdf,,
        """;

    private readonly Store store = new();

    private string[] Pairs => store.Rows("select contract, matched_by from evidence_documents order by source, member");

    public void Dispose() => store.Dispose();

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Documents_add_no_rows_and_find_theirs_whichever_comes_first(bool rowsFirst)
    {
        WriteDocuments();
        if (rowsFirst)
            store.Add(Rows);
        Keep("filings");
        if (!rowsFirst)
            store.Add(Rows);

        Assert.Equal(["D1|Alder Bank|trustee|1", "D3|Cedar Bank|trustee|1", "two|Birch Bank|trustee|1"], store.Occurrences);
        Assert.Equal(3, store.Database.Number("select count(*) from notf_contract"));
        Assert.Equal(["|", "D1|document", "two|contract"], Pairs);
        Assert.Equal(["document||", "row|4|three.pdf"], store.Rows("select kind, line, document from unpaired order by 1"));
        Assert.Equal(new PairingCounts(3, 1, 3, 1), Pairings.Counts(store.Database));
        Assert.Equal(["3|Alder Bank will act as trustee"],
            store.Rows("select page, snippet from mentions where document is not null and page is not null"));
        Assert.Contains("Zelkova Trust Company|trustee", store.Rows("select institution, role from evidence_parties"));
    }

    [Theory]
    [InlineData("a.pdf", "x", "/f/2023/a.pdf")]
    [InlineData("A", "x", "/f/2023/a.pdf")]
    [InlineData(@"C:\scans\a.txt.gz", "x", "/f/2023/a.pdf")]
    [InlineData("https://example.org/files/Series%202005.1.htm?page=2", "x", "/f/Series 2005.1.htm.gz")]
    [InlineData("Series 2005.1", "x", "/f/Series 2005.1.htm.gz")]
    [InlineData("Series 2005.2", "x", "")]
    [InlineData("north/prospectus.pdf", "x", "/f/north/prospectus.pdf")]
    [InlineData("prospectus.pdf", "South", "/f/south/prospectus.pdf")]
    [InlineData("prospectus.pdf", "x", "")]
    [InlineData("west/terms.pdf", "x", "")]
    [InlineData("/", "x", "")]
    [InlineData(null, "series_2005.1", "/f/Series 2005.1.htm.gz")]
    [InlineData(null, "a.pdf", "/f/2023/a.pdf")]
    [InlineData(null, "The Alder Trust 2023-A", "/f/2023/a.pdf")]
    [InlineData(null, "north", "/f/north/prospectus.pdf /f/north/terms.pdf")]
    [InlineData(null, "7/a", "")]
    public void A_row_finds_the_document_that_it_means_or_none(string? cited, string contract, string expected)
    {
        string[] paths = ["/f/2023/a.pdf", "/f/Series 2005.1.htm.gz", "/f/north/prospectus.pdf", "/f/south/prospectus.pdf",
            "/f/north/terms.pdf"];
        var index = new DocumentIndex(
            paths.Select((path, id) => new NamedDocument(id, path, null, id == 0 ? "Alder Trust 2023-A" : null, $"{id}")),
            ["north/terms.pdf", "west/terms.pdf"]);

        var found = cited is null ? index.Of(contract) : index.Cited(cited, contract);

        Assert.Equal(expected, string.Join(' ', found.Select(document => document.Path)));
    }

    [Fact]
    public void An_unreadable_document_is_named_every_night_and_an_idle_night_writes_nothing()
    {
        WriteDocuments();
        store.Folder.Write("filings/three.pdf", "%PDF-1.7 cut short");
        store.Folder.Write("filings/labels.csv", Store.Header + "D9,Elm Bank,trustee");
        foreach (var file in Directory.GetFiles(store.Folder["filings"]))
            File.SetLastWriteTimeUtc(file, DateTime.UtcNow.AddHours(-1));
        store.Add(Rows);
        Keep("filings");
        var writes = WriteCount.Of(store.Database);

        var again = Keep("filings");

        Assert.Equal(writes, WriteCount.Of(store.Database));
        Assert.Equal(store.Folder["filings/three.pdf"], Assert.Single(again, file => file.Outcome == IngestOutcome.Failed).Path);
        Assert.Equal(["not_stored"], store.Causes);
        Assert.Equal(["D3"], store.Rows("select contract from unpaired where kind = 'row'"));
        Assert.Equal(3, store.Occurrences.Length);
    }

    [Fact]
    public void A_changed_document_replaces_the_old_and_a_moved_one_is_followed()
    {
        WriteDocuments();
        store.Add(Rows);
        Keep("filings");

        store.Folder.Write("filings/one.txt", Naming("Yew Trust Company"));
        Keep("filings");
        Directory.Move(store.Folder["filings"], store.Folder["archive"]);
        File.Move(store.Folder["archive/notes.txt"], store.Folder["archive/three.txt"]);

        Assert.All(Keep("archive"), file => Assert.Equal(IngestOutcome.Unchanged, file.Outcome));
        Assert.Equal(["D1|document", "D3|document", "two|contract"], Pairs);
        Assert.Equal(["Yew Trust Company"],
            store.Rows("select distinct institution from evidence_parties where source like '%archive/one.txt'"));
    }

    [Fact]
    public void Withdrawn_evidence_stays_out_until_it_is_restored()
    {
        WriteDocuments();
        store.Add(Rows);
        Keep("filings");
        var id = store.Database.Number("select source_id from sources where source like '%one.txt'");

        store.Withdraw(id);
        Assert.Contains(Keep("filings"), file => file.Outcome == IngestOutcome.Withdrawn);
        Assert.Equal(["|", "two|contract"], Pairs);

        store.Restore(id);
        Keep("filings");
        Assert.Equal(["|", "D1|document", "two|contract"], Pairs);
    }

    [Fact]
    public void Inside_the_inbox_evidence_gives_no_rows_unless_it_is_also_named_as_an_input()
    {
        WriteDocuments();
        store.Folder.Write("filings/rows.csv", Rows);
        store.Settings = new() { DocumentPaths = [store.Folder["filings"]] };

        store.Ingest("filings");
        Assert.Equal(3, store.Occurrences.Length);

        store.Ingest("filings/one.txt");
        Assert.Contains("Zelkova Trust Company", store.Institutions);
        Assert.Equal(["|", "D1|document", "two|contract"], Pairs);
    }

    [Fact]
    public void A_zip_is_evidence_member_by_member()
    {
        using (var zip = ZipFile.Open(store.Folder["filings.zip"], ZipArchiveMode.Create))
        {
            foreach (var (name, text) in new[]
            { ("pdfs/one.txt", Naming("Yew Bank")), ("three.pdf", "%PDF-1.7 cut"), ("two.txt", "Nobody.") })
            {
                using var member = zip.CreateEntry(name).Open();
                member.Write(Encoding.UTF8.GetBytes(text));
            }
        }

        store.Add(Rows);

        Assert.StartsWith("three.pdf: ", Keep("filings.zip").Single().FirstBadRows.Single().Reason);
        Assert.Equal(["D1|document", "two|contract"], Pairs);
    }

    [Fact]
    public void Evidence_is_read_again_from_its_kept_text_with_todays_roles()
    {
        store.Folder.Write("filings/one.txt", "Zelkova Trust Company will act as keeper of seals.");
        WriteDocument("two.txt", "Birch Bank");
        store.Add(Rows);
        Keep("filings");
        Directory.Delete(store.Folder["filings"], recursive: true);
        var settings = new IngestSettings { Roles = new() { ["keeper of seals"] = [] } };

        var results = new Ingestor(store.Database, settings, new DocumentLimits(), TimeProvider.System)
            .Reread(new SourceStore(store.Database, TimeProvider.System).Documents(), _ => { }, null, default);

        Assert.Equal(IngestOutcome.Unchanged, results[1].Outcome);
        Assert.Contains("Zelkova Trust Company|keeper of seals", store.Rows("select institution, role from evidence_parties"));
        Assert.Equal(3, store.Occurrences.Length);
    }

    [Fact]
    public void A_repeated_row_is_checked_by_what_its_newest_version_cites()
    {
        store.Add(Rows);
        store.Add(Rows.Replace("pdfs/one.txt,3,Alder", "two.txt,4,The Alder"));

        Assert.Equal(["two.txt|4|The Alder Bank will act as trustee"],
            store.Rows("select document, page, snippet from mentions where contract = 'D1'"));
    }

    private static string Naming(string trustee) => $"The notes are issued under an indenture. {trustee} will act as trustee.";

    private void WriteDocument(string name, string trustee) => store.Folder.Write($"filings/{name}", Naming(trustee));

    private void WriteDocuments()
    {
        WriteDocument("one.txt", "Zelkova Trust Company");
        WriteDocument("two.txt", "Birch Bank");
        store.Folder.Write("filings/notes.txt", "Nobody is named in these notes.");
    }

    private IReadOnlyList<FileResult> Keep(string name) =>
        new Ingestor(store.Database, new() { DocumentPaths = [store.Folder[name]] }, new DocumentLimits(), TimeProvider.System)
            .Ingest([], TimeSpan.Zero, null, default);
}
