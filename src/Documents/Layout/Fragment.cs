namespace Notf.Documents.Layout;

/// <summary>What stands between two pieces of text, from the closest to the farthest.</summary>
internal enum Gap : byte
{
    None,
    Space,

    /// <summary>The next cell of the same row.</summary>
    Beside,
    Line,
    Paragraph,

    /// <summary>Another column, page or document.</summary>
    Column,
}

/// <summary>Text from one line of the file. Every format is reduced to fragments in reading order. Page is 0 outside PDF.</summary>
internal readonly record struct Fragment(string Text, Gap Before, int Line, int Page = 0);

/// <summary>Text that stands apart in its row. Left and Right are in any unit that the rows of one table share.</summary>
internal sealed record LayoutCell(List<Fragment> Fragments, double Left, double Right)
{
    /// <summary>The text, or enough of its beginning to tell what the cell holds.</summary>
    public string Opening => field ??= Fragments is [{ Text.Length: <= 200 } only]
        ? only.Text
        : string.Join(' ', Fragments.Take(8).Select(fragment => fragment.Text[..Math.Min(fragment.Text.Length, 200)]));
}

/// <summary>Cells side by side, from left to right.</summary>
internal sealed record LayoutRow(List<LayoutCell> Cells, Gap Before);
