using System.Diagnostics;
using System.Runtime.InteropServices;
using Notf.Common;
using Notf.Common.Inputs;
using Notf.Documents.Layout;
using UglyToad.PdfPig;
using UglyToad.PdfPig.Exceptions;
using UglyToad.PdfPig.Tokens;

namespace Notf.Documents.Formats;

/// <summary>Reads the text layer of a PDF, and the pictures of pages that have none.</summary>
internal static class PdfReader
{
    // PdfPig recurses on nested objects, and a stack overflow would end the process.
    private const int StackBytes = 16 * 1024 * 1024;

    // A scanned page may bear a page number in type, or the stamp of a signing service or a court.
    private const int LettersOfPageNumber = 8;
    private const int LettersOfStamp = 120;
    private const int CurvesOfWords = 2000;

    // In a font that does not say what its letters are, most codes pass for letters, but that of the space does not.
    private const int LettersOfLongWord = 10;

    // Most files take less, and the count of files is progress enough.
    private const int QuietSeconds = 2;
    private const int PagesOfStep = 10;

    /// <summary>PdfPig cannot be cancelled, so it runs on a thread of its own, which the caller can leave behind.</summary>
    public static LaidOutDocument Read(byte[] content, Budget budget)
    {
        var result = new TaskCompletionSource<LaidOutDocument>();
        new Thread(Run, StackBytes) { IsBackground = true, Name = "PDF reader" }.Start();
        return result.Task.WaitAsync(budget.Cancellation).GetAwaiter().GetResult();

        void Run()
        {
            var guard = new PdfGuard(budget);
            try
            {
                result.SetResult(ReadPages(content, guard, budget));
            }
            catch (Exception error)
            {
                result.SetException(Explain(error, content, guard, budget));
            }
        }
    }

    private static LaidOutDocument ReadPages(byte[] content, PdfGuard guard, Budget budget)
    {
        var options = new ParsingOptions { FilterProvider = guard, UseLenientParsing = true };
        guard.CheckReferences(content);
        using var pdf = PdfDocument.Open(guard.Watch(content), options);
        if (pdf.NumberOfPages == 0)
            throw new InvalidDataException("it has no pages");
        pdf.AddPageFactory<PdfPage, PdfPages>();
        var (fragments, gaps) = (new List<Fragment>(), new PdfGaps());
        Exception? firstDamage = null;
        var clock = Stopwatch.StartNew();
        for (var number = 1; number <= pdf.NumberOfPages; number++)
        {
            var brokenBefore = guard.BrokenStreams;
            try
            {
                var page = pdf.GetPage<PdfPage>(number);
                fragments.AddRange(ReadingOrder.Of(PdfPageRows.Of(page.Letters, number)));
                if (guard.BrokenStreams > brokenBefore)
                    gaps.Damaged.Add(number);
                else if (LacksText(page))
                    gaps.WithoutText.Add(number);
            }
            catch (Exception damage) when (damage is not OperationCanceledException)
            {
                firstDamage ??= damage;
                gaps.Damaged.Add(number);
            }

            guard.CheckWords(fragments.Count);
            if (number % PagesOfStep == 0 && clock.Elapsed.TotalSeconds > QuietSeconds)
            {
                budget.Progress?.Invoke(
                    $"read {number:N0} of {pdf.NumberOfPages:N0} pages{TimeLeft.Of(clock.Elapsed, number, pdf.NumberOfPages - number)}");
            }
        }

        if (gaps.WithoutText.Count > 0)
            fragments = WithScans(fragments, gaps, pdf, new PdfScans(content, budget));
        if (fragments.Exists(fragment => fragment.Text.Any(char.IsLetter)))
        {
            return new LaidOutDocument("pdf", fragments, FilingHeader.None)
            {
                Notes = [.. gaps.Notes(pdf.NumberOfPages), .. UnreadParts(pdf, content)],
                Scans = new ScannedPages(gaps.Scanned.ToHashSet(), IsComplete: gaps.Remedy is null),
            };
        }

        var remedy = gaps.Remedy
            ?? (gaps.Scanned.Count > 0 ? "no words were recognized in its pictures" : "if it is a scan, run OCR on it first");
        if (gaps.Damaged.Count == 0 && !IsCutShort(content))
            guard.Check(() => throw new InvalidDataException($"the PDF has no text layer; {remedy}"));
        throw firstDamage ?? new InvalidDataException("its pages cannot be unpacked");
    }

    private static List<Fragment> WithScans(List<Fragment> text, PdfGaps gaps, PdfDocument pdf, PdfScans scans)
    {
        var read = scans.Read(PdfScans.WorthReading(gaps.WithoutText, text, pdf.NumberOfPages), pdf.GetPage<PdfPage>);
        gaps.Scanned.AddRange(read.Keys);
        gaps.Illegible.AddRange(read.Keys.Where(page => !read[page].IsLegible));
        gaps.WithoutText.RemoveAll(read.ContainsKey);
        gaps.Remedy = scans.Obstacle;
        return [.. text.Where(fragment => !read.ContainsKey(fragment.Page))
            .Concat(read.SelectMany(page => ReadingOrder.Of(PdfPageRows.Of(PdfScans.Letters(page.Value), page.Key))))
            .OrderBy(fragment => fragment.Page)];
    }

    private static IEnumerable<string> UnreadParts(PdfDocument pdf, byte[] content)
    {
        if (IsCutShort(content))
            yield return "only part of the PDF was read: its end is missing; fetch the file again";
        var catalog = pdf.Structure.Catalog.CatalogDictionary.Data;
        if (catalog.ContainsKey("Collection"))
            yield return "only part of the PDF was read: it is a portfolio; save the files in it one by one";
        if (catalog.GetValueOrDefault("NeedsRendering") is BooleanToken { Data: true })
            yield return "only part of the PDF was read: it is an XFA form; print it to a new PDF";
    }

    /// <summary>A PDF that was added to, or is made for viewing while it loads, has an end mark after each of its parts.</summary>
    private static bool IsCutShort(ReadOnlySpan<byte> content) =>
        content.LastIndexOf("startxref"u8) is var end && (end < 0 || content[end..].IndexOf("endobj"u8) >= 0);

    private static bool LacksText(PdfPage page)
    {
        var (legible, unmapped) = (0, 0);
        foreach (ref var letter in CollectionsMarshal.AsSpan(page.Letters))
        {
            legible += letter.Text is [var first, ..] && char.IsLetterOrDigit(first) ? 1 : 0;
            unmapped += letter.Text is [] or [< '\t' or (> '\r' and < ' ') or '\ufffd', ..] ? 1 : 0;
        }

        return (page.Pictures.Count > 0 || page.Curves > CurvesOfWords)
            && legible <= (page.IsCovered ? LettersOfStamp : LettersOfPageNumber)
            || unmapped > LettersOfPageNumber && unmapped * LettersOfLongWord > legible;
    }

    /// <summary>A damaged file makes PdfPig throw exceptions of any type, and it wraps or swallows ours.</summary>
    private static Exception Explain(Exception error, byte[] content, PdfGuard guard, Budget budget) => error switch
    {
        _ when budget.Cancellation.IsCancellationRequested => new OperationCanceledException(budget.Cancellation),
        _ when guard.Refusal is { } refusal => refusal,
        _ when IsCutShort(content) => Damaged("its end is missing", error),
        InsufficientExecutionStackException => Damaged("its objects nest without end", error),
        PdfDocumentEncryptedException => new InvalidDataException("the PDF is encrypted; save a copy without its password", error),
        InvalidDataException => Damaged(error.Message, error),
        _ => Damaged("its objects cannot be read", error),
    };

    private static InvalidDataException Damaged(string cause, Exception error) =>
        new($"the PDF is damaged: {cause}; fetch the file again, or print it to a new PDF", error);
}
