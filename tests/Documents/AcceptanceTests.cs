using System.IO.Compression;
using Notf.Documents.Vocabulary;
using Notf.Names;
using static Notf.Documents.Tests.Reading;

namespace Notf.Documents.Tests;

[Trait("Category", "Acceptance")]
public class AcceptanceTests
{
    [Theory]
    [InlineData("specimens", 1.0, 0.985)]
    [InlineData("edgar", 1.0, 1.0)]
    public void Labelled_documents_are_read_well_enough(string set, double precision, double recall)
    {
        Assert.SkipUnless(Checkout.HasSharedData, Checkout.NoSharedData);
        var labels = Rows($"data/{set}/labels.tsv").Select(cells => (cells[0], Fold(cells[1]), cells[2])).ToHashSet();

        // These labels are older than the roles that only documents have.
        var found = Directory.GetFiles(Checkout.Shared($"data/{set}/docs"))
            .SelectMany(path => Occurrences(path).Select(party => (Path.GetFileNameWithoutExtension(path), party.Institution, party.Role)))
            .Where(party => BuiltInRoles.All.Any(titles => titles[0] == party.Role))
            .ToList();

        double right = found.Count(labels.Contains);
        Assert.InRange(right / found.Count, precision, 1);
        Assert.InRange(right / labels.Count, recall, 1);
    }

    /// <summary>Prospectuses of one sponsor are much alike, and statements are slow to read, so a share of each will do.</summary>
    [Theory]
    [InlineData("abs", 5, 0.97, 0.97)]
    [InlineData("loans", 1, 0.92, 0.90)]
    [InlineData("municipal", 3, 0.90, 0.85)]
    [InlineData("swaps", 2, 0.90, 0.85)]
    [InlineData("offerings", 2, 0.90, 0.85)]
    [InlineData("agreements", 1, 0.85, 0.70)]
    public void Real_filings_are_read_and_named(string kind, int every, double precision, double recall)
    {
        Assert.SkipUnless(Checkout.HasSharedData, Checkout.NoSharedData);
        var labels = Rows($"data/filings/{kind}/labels.tsv").Where(row => row[3] != "none").ToList();
        var deals = Rows($"data/filings/{kind}/contracts.tsv").Where(row => row[1] != "").OrderBy(row => row[0], StringComparer.Ordinal)
            .Where((_, index) => index % every == 0).ToList();
        double found = 0, right = 0, required = 0, recalled = 0, named = 0;
        foreach (var deal in deals)
        {
            var document = ReadFile(Directory.GetFiles(Checkout.Shared($"data/filings/{kind}/docs"), deal[0] + "*").Single());
            var parties = Occurrences(document).FindAll(party => labels.Exists(label => label[2] == party.Role));
            var own = labels.FindAll(label => label[0] == deal[0]);
            var matched = own.FindAll(label => label[1].Split(" | ").Any(form => parties.Contains((Fold(form), label[2]))));
            (found, right) = (found + parties.Count, right + matched.Count);
            (required, recalled) = (required + own.Count(IsRequired), recalled + matched.Count(IsRequired));
            named += deal[1].Split(" | ").Any(name => Fold(document.Contract).Contains(Fold(name), StringComparison.Ordinal)) ? 1 : 0;
        }

        Assert.InRange(right / found, precision, 1);
        Assert.InRange(recalled / required, recall, 1);
        Assert.InRange(named / deals.Count, 0.9, 1);

        static bool IsRequired(string[] label) => label[3] == "required";
    }

    [Fact]
    public void Each_known_fault_gives_its_expected_rows()
    {
        Assert.SkipUnless(Checkout.HasSharedData, Checkout.NoSharedData);
        Assert.All(Directory.GetFiles(Checkout.Shared("data/faults/documents")).Where(path => Path.GetExtension(path) != ".tsv"),
            path => Assert.Equal(
            Rows($"data/faults/documents/{Path.GetFileNameWithoutExtension(path)}.expected.tsv")
                .Select(row => (Fold(row[0]), row[1])).Order(),
            Occurrences(path)));
    }

    [Fact]
    public void Each_once_misread_document_gives_its_expected_rows()
    {
        Assert.SkipUnless(Checkout.HasSharedData, Checkout.NoSharedData);
        Assert.All(Directory.GetFiles(Checkout.Shared("data/misread/documents")).Where(path => Path.GetExtension(path) != ".csv"), path =>
            Assert.Equal(
                File.ReadLines(Path.ChangeExtension(path, "expected.csv")).Skip(1)
                    .Select(row => (Fold(row[..row.LastIndexOf(',')]), row[(row.LastIndexOf(',') + 1)..])).Order(),
                Occurrences(path)));
    }

    [Fact]
    public void A_filing_printed_to_pdf_has_the_same_parties()
    {
        Assert.SkipUnless(Checkout.HasSharedData, Checkout.NoSharedData);
        var browser = Chromium.Find();
        Assert.SkipWhen(browser is null, Chromium.Absent);
        using var folder = new TempFolder();
        var filing = Directory.GetFiles(Checkout.Shared("data/edgar/docs")).Single();
        folder.Write("filing.html", File.ReadAllText(filing).Split(["<TEXT>", "</TEXT>"], StringSplitOptions.None)[1]);

        ChildProcess.Run(ChildProcess.Command(
            folder.Path, browser!,
            [
                .. Chromium.Arguments, "--headless", "--no-sandbox", "--no-pdf-header-footer", $"--user-data-dir={folder["profile"]}",
                "--print-to-pdf=filing.pdf", "filing.html",
            ])).Succeeded();

        Assert.Equal(Occurrences(filing), Occurrences(folder["filing.pdf"]));
    }

    private static IEnumerable<string[]> Rows(string path) =>
        File.ReadLines(Checkout.Shared(path)).Skip(1).Select(line => line.Split('\t'));

    private static ExtractedDocument ReadFile(string path)
    {
        using var file = File.OpenRead(path);
        using Stream plain = path.EndsWith(".gz", StringComparison.Ordinal) ? new GZipStream(file, CompressionMode.Decompress) : file;
        var content = new MemoryStream();
        plain.CopyTo(content);
        return Read(content.ToArray(), new DocumentLimits { MaxSeconds = 600 });
    }

    private static List<(string Institution, string Role)> Occurrences(string path) => Occurrences(ReadFile(path));

    private static List<(string Institution, string Role)> Occurrences(ExtractedDocument document) =>
        [.. document.Mentions.Select(mention => (Fold(mention.Institution), mention.Role)).Distinct().Order()];

    private static string Fold(string name) => Word.Fold(NameKeys.Institution(name));
}
