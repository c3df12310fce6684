namespace Notf.Documents.Formats;

/// <summary>The pages of a PDF that could not be read, by cause.</summary>
internal sealed class PdfGaps
{
    private const int MaxRanges = 8;

    public List<int> Damaged { get; } = [];

    /// <summary>Pages that show a picture and no words, or letters in a font that does not say what they are.</summary>
    public List<int> WithoutText { get; } = [];

    /// <summary>Pages whose words were recognized in their pictures.</summary>
    public List<int> Scanned { get; } = [];

    /// <summary>Of those, the pages where most words are in doubt.</summary>
    public List<int> Illegible { get; } = [];

    /// <summary>What would let the pages without text be read.</summary>
    public string? Remedy { get; set; }

    public IEnumerable<string> Notes(int pages)
    {
        if (Scanned.Count > 0)
            yield return $"{Count(Scanned, pages)} scanned ({Ranges(Scanned)}), so names there may be misread";
        if (Illegible.Count > 0)
            yield return $"only part of the PDF was read: {Count(Illegible, pages)} barely legible ({Ranges(Illegible)}); check by eye";
        if (Damaged.Count > 0)
            yield return $"only part of the PDF was read: {Count(Damaged, pages)} damaged ({Ranges(Damaged)}); fetch the file again";
        if (WithoutText.Count > 0)
        {
            yield return $"only part of the PDF was read: {Count(WithoutText, pages)} without a text layer ({Ranges(WithoutText)}); "
                + (Remedy ?? "run OCR to read them");
        }
    }

    private static string Count(List<int> some, int pages) => $"{some.Count} of {pages} pages {(some.Count == 1 ? "is" : "are")}";

    private static string Ranges(List<int> pages)
    {
        var ranges = pages.Index().GroupBy(page => page.Item - page.Index, page => page.Item)
            .Select(run => run.Count() == 1 ? $"{run.First()}" : $"{run.First()}-{run.Last()}").ToList();
        return string.Join(", ", ranges.Take(MaxRanges)) + (ranges.Count > MaxRanges ? ", ..." : "");
    }
}
