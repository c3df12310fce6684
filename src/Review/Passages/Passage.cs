namespace Notf.Review;

/// <summary>What a source says, with what stands before and after it.</summary>
internal sealed record Passage(string Source, int? Line, int? Page, string Before, string Text, string After, IReadOnlyList<Mark> Marks)
{
    /// <summary>A table's row, of which the text is then the cells joined.</summary>
    public IReadOnlyList<WrittenCell> Cells { get; init; } = [];

    /// <summary>The words that a table's row cites from its document, and the page that it gives for them.</summary>
    public string? Quote { get; init; }

    public int? QuotePage { get; init; }
}

/// <summary>A stretch of a passage's text. Its kind is `name`, `role` or `match`.</summary>
internal sealed record Mark(int Start, int Length, string Kind);

internal sealed record WrittenCell(string Header, string Value);
