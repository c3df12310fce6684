using System.Buffers;
using System.Text;
using System.Text.RegularExpressions;
using Notf.Documents.Layout;

namespace Notf.Documents.Formats;

/// <summary>Reads fixed-width text, where runs of spaces, tabs, bars and dot leaders make the columns.</summary>
internal static partial class PlainTextReader
{
    /// <summary>Starts a new row on the same line of the file.</summary>
    public const char BreakWithinLine = '\v';

    private const int TabWidth = 8;
    private const int MaxCellsInRow = 200;

    private static readonly SearchValues<char> Ruling = SearchValues.Create("-_=+*~ \f─━═│┌┐└┘├┤┬┴┼");

    /// <summary>Lines of the text end with a line feed alone.</summary>
    public static IEnumerable<Fragment> Read(ReadOnlyMemory<char> text, int firstLine, Budget budget) =>
        ReadingOrder.Of(Rows(text, firstLine, budget));

    private static IEnumerable<LayoutRow> Rows(ReadOnlyMemory<char> text, int number, Budget budget)
    {
        var gap = Gap.Paragraph;
        for (var cellCount = 0; !text.IsEmpty;)
        {
            var length = text.Span.IndexOfAny('\n', BreakWithinLine) is >= 0 and var end ? end : text.Length;
            var line = text[..length].ToString();
            var cells = Cells(line, number);
            number += text.Span[length..].StartsWith('\n') ? 1 : 0;
            text = text[Math.Min(length + 1, text.Length)..];
            if (line.Contains('\f') || line.Contains("<PAGE>", StringComparison.OrdinalIgnoreCase))
                gap = Gap.Column;
            budget.CheckWords(cellCount += cells.Count);
            if (cells.Count == 0)
            {
                gap = gap > Gap.Paragraph ? gap : Gap.Paragraph;
                continue;
            }

            // Text saved from a web page marks the start of each table cell with a bar.
            var opensCell = line[0] == '|' && line.LastIndexOf('|') == 0 && gap == Gap.Line;
            yield return new LayoutRow(cells, opensCell ? Gap.Paragraph : gap);
            gap = Gap.Line;
        }
    }

    private static List<LayoutCell> Cells(string line, int number)
    {
        line = LayoutTag().Replace(ExpandTabs(line.Replace('\u00a0', ' ')), tag => new string(' ', tag.Length));
        var cells = new List<LayoutCell>();
        var start = 0;
        var isJustified = PaddedWords().Count(line) >= 2;
        foreach (var separator in Separator().EnumerateMatches(line))
        {
            if (cells.Count == MaxCellsInRow)
                break;
            var isLeader = line[separator.Index] is '.' or '…';
            if (isJustified && separator.Length < 5 && line[separator.Index] == ' ')
                continue;
            Add(isLeader ? separator.Index + separator.Length : separator.Index, isLeader ? 1 : 0);
            start = separator.Index + separator.Length;
        }

        Add(line.Length, 0);
        return cells;

        // A leader may touch the next cell, so it gives up its last column to the gutter.
        void Add(int end, int givenUp)
        {
            var text = line.AsSpan(start..end).TrimStart();
            var left = end - text.Length;
            text = text.TrimEnd();
            if (text.ContainsAnyExcept(Ruling))
                cells.Add(new LayoutCell([new Fragment(text.ToString(), Gap.Line, number)], left, left + text.Length - givenUp));
        }
    }

    /// <summary>A tab between words always parts two cells, so it is never narrower than three spaces.</summary>
    private static string ExpandTabs(string line)
    {
        if (!line.Contains('\t'))
            return line;
        var expanded = new StringBuilder();
        foreach (var letter in line)
        {
            if (letter == '\t')
                expanded.Append(' ', 3).Append(' ', (TabWidth - expanded.Length % TabWidth) % TabWidth);
            else
                expanded.Append(letter);
        }

        return expanded.ToString();
    }

    [GeneratedRegex("</?(?:PAGE|TABLE|CAPTION|S|C|FN|R)>", RegexOptions.IgnoreCase)]
    private static partial Regex LayoutTag();

    [GeneratedRegex(@"   +|[|│]|\.(?: ?\.){2,}|…+")]
    private static partial Regex Separator();

    [GeneratedRegex("[a-z,] {2,4}[a-z]")]
    private static partial Regex PaddedWords();
}
