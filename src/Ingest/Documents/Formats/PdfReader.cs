using Notf.Ingest.Documents.Layout;
using UglyToad.PdfPig;
using UglyToad.PdfPig.Exceptions;

namespace Notf.Ingest.Documents.Formats;

/// <summary>Reads the text layer of a PDF.</summary>
internal static class PdfReader
{
    // PdfPig recurses on nested objects, and a stack overflow would end the process.
    private const int StackBytes = 16 * 1024 * 1024;

    /// <summary>PdfPig cannot be cancelled, so it runs on a thread of its own, which the caller can leave behind.</summary>
    public static List<Fragment> Read(byte[] content, Budget budget)
    {
        var result = new TaskCompletionSource<List<Fragment>>();
        new Thread(Run, StackBytes) { IsBackground = true, Name = "PDF reader" }.Start();
        return result.Task.WaitAsync(budget.Cancellation).GetAwaiter().GetResult();

        void Run()
        {
            var guard = new PdfGuard(budget);
            try
            {
                result.SetResult(ReadPages(content, guard));
            }
            catch (Exception error)
            {
                result.SetException(Explain(error, guard, budget));
            }
        }
    }

    private static List<Fragment> ReadPages(byte[] content, PdfGuard guard)
    {
        var options = new ParsingOptions { FilterProvider = guard, SkipMissingFonts = true, UseLenientParsing = true };
        guard.CheckReferences(content);
        using var pdf = PdfDocument.Open(guard.Watch(content), options);
        if (pdf.NumberOfPages == 0)
            throw new InvalidDataException("it has no pages");
        pdf.AddPageFactory<List<PdfLetter>, PdfLetters>();
        var fragments = new List<Fragment>();
        for (var number = 1; number <= pdf.NumberOfPages; number++)
        {
            fragments.AddRange(ReadingOrder.Of(PdfPageRows.Of(pdf.GetPage<List<PdfLetter>>(number), number)));
            guard.CheckWords(fragments.Count);
        }

        if (!fragments.Exists(fragment => fragment.Text.Any(char.IsLetter)))
            guard.Check(() => throw new InvalidDataException("the PDF has no text layer; if it is a scan, run OCR on it first"));
        return fragments;
    }

    /// <summary>A damaged file makes PdfPig throw exceptions of any type, and it wraps or swallows ours.</summary>
    private static Exception Explain(Exception error, PdfGuard guard, Budget budget) => error switch
    {
        _ when budget.Cancellation.IsCancellationRequested => new OperationCanceledException(budget.Cancellation),
        _ when guard.Refusal is { } refusal => refusal,
        InsufficientExecutionStackException => new InvalidDataException("the PDF is damaged: its objects nest without end", error),
        PdfDocumentEncryptedException => new InvalidDataException("the PDF is encrypted; save a copy without its password", error),
        _ => new InvalidDataException($"the PDF is damaged: {error.Message.Split('\n')[0].Trim()}", error),
    };
}
