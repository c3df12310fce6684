using Notf.Ingest.Documents;
using Notf.Ingest.Documents.Language;
using static Notf.Ingest.Tests.Documents.Reading;

namespace Notf.Ingest.Tests.Documents;

[Trait("Category", "Acceptance")]
public class AcceptanceTests
{
    private const string Chromium = "/usr/bin/chromium";

    [Theory]
    [InlineData("specimens", 0.95, 0.90)]
    [InlineData("edgar", 1.0, 0.85)]
    public void Labelled_documents_are_read_well_enough(string set, double precision, double recall)
    {
        Assert.SkipUnless(Checkout.HasSharedData, Checkout.NoSharedData);
        var labels = File.ReadLines(Checkout.Shared($"data/{set}/labels.tsv")).Skip(1)
            .Select(line => line.Split('\t')).Select(cells => (cells[0], Fold(cells[1]), cells[2])).ToHashSet();

        var found = Directory.GetFiles(Checkout.Shared($"data/{set}/docs"))
            .SelectMany(path => Occurrences(path).Select(party => (Path.GetFileNameWithoutExtension(path), party.Institution, party.Role)))
            .ToList();

        double right = found.Count(labels.Contains);
        Assert.InRange(right / found.Count, precision, 1);
        Assert.InRange(right / labels.Count, recall, 1);
    }

    [Fact]
    public void A_filing_printed_to_pdf_has_the_same_parties()
    {
        Assert.SkipUnless(Checkout.HasSharedData, Checkout.NoSharedData);
        Assert.SkipUnless(File.Exists(Chromium), "Needs Chromium to print the filing.");
        using var folder = new TempFolder();
        var filing = Directory.GetFiles(Checkout.Shared("data/edgar/docs")).Single();
        folder.Write("filing.html", File.ReadAllText(filing).Split(["<TEXT>", "</TEXT>"], StringSplitOptions.None)[1]);

        ChildProcess.Run(ChildProcess.Command(
            folder.Path, Chromium, "--headless", "--no-sandbox", "--disable-background-networking", "--no-pdf-header-footer",
            $"--user-data-dir={folder["profile"]}", "--print-to-pdf=filing.pdf", "filing.html")).Succeeded();

        Assert.Equal(Occurrences(filing), Occurrences(folder["filing.pdf"]));
    }

    private static List<(string Institution, string Role)> Occurrences(string path) =>
    [
        .. Read(File.ReadAllBytes(path), new DocumentLimits { MaxSeconds = 600 }).Mentions
            .Select(mention => (Fold(mention.Institution), mention.Role)).Distinct().Order(),
    ];

    private static string Fold(string name) => Word.Fold(name) is var key && key.StartsWith("the", StringComparison.Ordinal) ? key[3..] : key;
}
