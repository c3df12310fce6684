using System.Text;
using System.Text.RegularExpressions;
using Notf.Documents.Layout;
using Notf.Documents.Scans;

namespace Notf.Documents.Formats;

/// <summary>Reads the pages of a PDF that are pictures, through Tesseract.</summary>
internal sealed partial class PdfScans(byte[] content, Budget budget)
{
    private const int CoverPages = 2;
    private const int FragmentsOfCover = 150;

    /// <summary>Why pages that should have been read were not, and what to do about it.</summary>
    public string? Obstacle { get; private set; }

    /// <summary>
    /// Of an agreement, all, for its signature pages are often scans. The pictures inside a prospectus or an official statement are maps
    /// and reprinted accounts, which take minutes and name no party.
    /// </summary>
    public static List<int> WorthReading(List<int> pictures, List<Fragment> text, int pages) =>
        pictures.Count * 2 <= pages
            && OfferingDocument().IsMatch(string.Join(' ', text.Take(FragmentsOfCover).Select(fragment => fragment.Text)))
            ? pictures.FindAll(page => page <= CoverPages)
            : pictures;

    /// <returns>The words of each page that was read.</returns>
    public Dictionary<int, List<PdfLetter>> Read(List<int> pages, Func<int, PdfPage> load)
    {
        var (read, limits) = (new Dictionary<int, List<PdfLetter>>(), budget.Limits);
        if (pages.Count > limits.MaxScannedPages)
        {
            // Parties are named at the beginning and sign at the end.
            Obstacle = "raise documents.maxScannedPages to read them";
            pages = [.. pages.Take(limits.MaxScannedPages - limits.MaxScannedPages / 2), .. pages.TakeLast(limits.MaxScannedPages / 2)];
        }

        if (pages.Count == 0)
            return read;
        budget.AllowScanning();
        using var time = CancellationTokenSource.CreateLinkedTokenSource(budget.Cancellation);
        time.CancelAfter(TimeSpan.FromSeconds(limits.MaxScanSeconds));
        try
        {
            if (ExternalProgram.Run(limits.Tesseract, ["--version"], default, time.Token) is null)
            {
                Obstacle = "install Tesseract (the package tesseract-ocr) to read scans";
                return read;
            }

            foreach (var page in pages.OrderBy(page => Math.Min(page - pages[0], pages[^1] - page)).Index())
            {
                budget.Progress?.Invoke($"reading scanned page {page.Index + 1} of {pages.Count}");
                if (Recognize(load(page.Item), page.Item, time.Token) is { } letters)
                    read[page.Item] = letters;
            }
        }
        catch (OperationCanceledException) when (!budget.Cancellation.IsCancellationRequested)
        {
            Obstacle = "raise documents.maxScanSeconds to read them";
        }
        catch (InvalidDataException failure)
        {
            Obstacle = failure.Message;
        }

        return read;
    }

    private List<PdfLetter>? Recognize(PdfPage page, int number, CancellationToken cancellation)
    {
        try
        {
            if ((page.Scan?.Invoke() ?? Render(number, cancellation)) is not { } picture)
            {
                Obstacle = "install pdftoppm (the package poppler-utils) to read scans of this kind";
                return null;
            }

            // Mode 4 keeps the words of a line together, which tables and signatures side by side need.
            var table = ExternalProgram.Run(
                budget.Limits.Tesseract, ["stdin", "stdout", "-l", "eng", "--psm", "4", "tsv"], picture, cancellation);
            var (rows, size) = ScannedWords.Read(Encoding.UTF8.GetString(table ?? []));
            return
            [
                .. from row in rows
                   from word in row.Words
                   from text in new[] { " ", word.Text }
                   select new PdfLetter(text, word.Left, word.Right, -row.Middle, size, 0),
            ];
        }
        catch (InvalidDataException failure)
        {
            Obstacle = failure.Message;
            return null;
        }
    }

    /// <summary>For a page that is turned, pieced together from several pictures, or packed in a way that PdfPig cannot undo.</summary>
    private byte[]? Render(int page, CancellationToken cancellation) =>
        ExternalProgram.Run("pdftoppm", ["-f", $"{page}", "-l", $"{page}", "-scale-to", "3000", "-gray", "-"], content, cancellation);

    [GeneratedRegex(@"official\s+statement|prospectus|offering\s+(?:memorandum|circular)|bond\s+counsel", RegexOptions.IgnoreCase)]
    private static partial Regex OfferingDocument();
}
