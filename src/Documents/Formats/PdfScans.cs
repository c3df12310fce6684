using System.Diagnostics;
using System.Text.RegularExpressions;
using Notf.Common;
using Notf.Documents.Layout;
using Notf.Documents.Scans;

namespace Notf.Documents.Formats;

/// <summary>Reads the pages of a PDF that are pictures, through Tesseract.</summary>
internal sealed partial class PdfScans(byte[] content, Budget budget)
{
    private const int CoverPages = 2;
    private const int FrontPages = 30;
    private const int FragmentsOfCover = 150;

    // Dots along the longer side of a page.
    private const int FewestDots = 1000;
    private const int UsualDots = 3300;
    private const int MostDots = 4400;

    // Shared by all the documents that are being read.
    private static readonly SemaphoreSlim Processors = new(Environment.ProcessorCount);

    private readonly SortedDictionary<int, ScannedWords> read = [];
    private readonly Stopwatch clock = new();

    /// <summary>Why pages that should have been read were not, and what to do about it.</summary>
    public string? Obstacle { get; private set; }

    /// <summary>
    /// Of an agreement, all, for its signature pages are often scans. The pictures inside a prospectus or an official statement that
    /// begins as text are maps and reprinted accounts, which take minutes and name no party.
    /// </summary>
    public static List<int> WorthReading(List<int> pictures, List<Fragment> text, int pages) =>
        pictures.Count(page => page <= FrontPages) * 2 <= Math.Min(pages, FrontPages)
            && OfferingDocument().IsMatch(string.Join(' ', text.Take(FragmentsOfCover).Select(fragment => fragment.Text)))
            ? pictures.FindAll(page => page <= CoverPages)
            : pictures;

    public static List<PdfLetter> Letters(ScannedWords page) =>
    [
        .. from row in page.Rows
           from word in row.Words
           from text in new[] { " ", word.Text }
           select new PdfLetter(text, word.Left, word.Right, -row.Middle, page.Size, 0),
    ];

    /// <returns>The words of each page that was read.</returns>
    public SortedDictionary<int, ScannedWords> Read(List<int> pages, Func<int, PdfPage> load)
    {
        var limits = budget.Limits;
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
            Read(pages, load, new Tesseract(limits.Tesseract, time.Token), time.Token);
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

    private void Read(List<int> pages, Func<int, PdfPage> load, Tesseract tesseract, CancellationToken cancellation)
    {
        if (!tesseract.IsInstalled())
            throw new InvalidDataException("install Tesseract (the package tesseract-ocr) to read scans");
        var canRender = ExternalProgram.Run("pdftoppm", ["-v"], default, cancellation) is not null;
        var running = new List<Task>();
        clock.Start();
        Report(pages.Count);
        try
        {
            foreach (var number in pages.OrderBy(page => Math.Min(page - pages[0], pages[^1] - page)))
            {
                if (Recognizer(load(number), number, canRender, tesseract, cancellation) is not { } recognize)
                {
                    Obstacle = "install pdftoppm (the package poppler-utils) to read scans of this kind";
                    continue;
                }

                Processors.Wait(cancellation);
                running.Add(Task.Factory.StartNew(
                    () => Keep(number, recognize, pages.Count), CancellationToken.None, TaskCreationOptions.LongRunning,
                    TaskScheduler.Default));
            }
        }
        finally
        {
            Task.WhenAll(running).GetAwaiter().GetResult();
        }
    }

    /// <summary>What is returned may run on any thread, as it needs PdfPig no more.</summary>
    private Func<ScannedWords>? Recognizer(PdfPage page, int number, bool canRender, Tesseract tesseract, CancellationToken cancellation)
    {
        var isBare = page is { IsCovered: true, Letters: [], Curves: 0 };
        var only = page.Pictures is [var first] && (!canRender || isBare && first.IsDrawnAsStored) ? first : null;
        if (only?.Unpack() is { } picture)
            return () => tesseract.Read(picture);
        if (!canRender)
            return only?.Jpeg is { } jpeg ? () => tesseract.Read(jpeg) : null;

        // A scan is drawn just under its own resolution, for pdftoppm spoils it by enlarging it even by a dot.
        var own = page.IsCovered ? page.Pictures.Max(part => part.Density) * page.LongerSide : 0;
        var dots = (int)Math.Round(own < FewestDots ? UsualDots : Math.Min(own - 1, MostDots));
        string[] arguments = ["-f", $"{number}", "-l", $"{number}", "-scale-to", $"{dots}", "-gray", "-"];
        return () => tesseract.Read(GreyPicture.FromPgm(ExternalProgram.Run("pdftoppm", arguments, content, cancellation) ?? []));
    }

    private void Keep(int number, Func<ScannedWords> recognize, int pages)
    {
        try
        {
            var words = recognize();
            lock (read)
            {
                read[number] = words;
                Report(pages);
            }
        }
        catch (InvalidDataException failure)
        {
            Obstacle = failure.Message;
        }
        finally
        {
            Processors.Release();
        }
    }

    /// <summary>The first pages end together, so the pace is known only once each processor has read one.</summary>
    private void Report(int pages)
    {
        var left = read.Count >= Environment.ProcessorCount ? TimeLeft.Of(clock.Elapsed, read.Count, pages - read.Count) : "";
        budget.Progress?.Invoke($"read {read.Count} of {Plural.Of(pages, "scanned page")}{left}");
    }

    [GeneratedRegex(@"official\s+statement|prospectus|offering\s+(?:memorandum|circular)|bond\s+counsel", RegexOptions.IgnoreCase)]
    private static partial Regex OfferingDocument();
}
