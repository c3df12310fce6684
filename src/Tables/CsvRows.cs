using System.Text.RegularExpressions;
using Notf.Common;

namespace Notf.Tables;

/// <summary>
/// Splits lines into rows by RFC 4180. CSV libraries either stop at a stray quote or read on to the next one;
/// here it costs its own line and no other, and every row knows its line in the file.
/// </summary>
internal sealed partial class CsvRows
{
    private const int MaxLinesInRow = 1000;
    private const string StrayQuote = "a quote is opened and not closed in its field";

    private static readonly char[] Delimiters = [',', ';', '\t', '|'];

    private readonly IEnumerator<string> lines;
    private readonly char delimiter;
    private readonly Stack<string> putBack = [];

    // The usual number of fields so far, by a running majority vote.
    private int width;
    private int widthLead;

    private CsvRows(IEnumerator<string> lines, char delimiter) => (this.lines, this.delimiter) = (lines, delimiter);

    private enum Split
    {
        Whole,
        OpenQuote,
        Broken,
    }

    /// <summary>The ways to read the lines as a table, the most regular first.</summary>
    public static IEnumerable<Table> Candidates(IEnumerable<string> lines, string? chosen)
    {
        char[] delimiters = chosen is not null ? [chosen == "tab" ? '\t' : chosen[0]]
            : Declared(lines.FirstOrDefault() ?? "") is { } declared ? [declared]
            : Delimiters;
        return delimiters
            .Select(delimiter => new Table(delimiter == '\t' ? "tsv" : "csv", Read(lines, delimiter)) { Delimiter = delimiter })
            .OrderByDescending(table => table.Shape.Width > 1 ? table.Shape.Share : 0).ThenByDescending(table => table.Shape.Width);
    }

    public static IEnumerable<Row> Read(IEnumerable<string> lines, char delimiter)
    {
        using var enumerator = lines.GetEnumerator();
        var rows = new CsvRows(enumerator, delimiter);
        for (var number = 1; rows.NextLine() is { } line;)
        {
            var (row, linesUsed) = rows.RowFrom(line, number);
            if (!TextLines.IsFence(line) && !(number == 1 && Declared(line) is not null))
                yield return row;
            number += linesUsed;
        }
    }

    private static char? Declared(string line) =>
        line.Trim('"', ' ') is [_, _, _, '=', var delimiter, ..] text && text.StartsWith("sep", StringComparison.OrdinalIgnoreCase)
            ? delimiter
            : null;

    /// <summary>A field as MySQL and Spark quote it. It is tried only where RFC 4180 has no reading.</summary>
    [GeneratedRegex("""\G"(?>[^"\\]+|\\.)*["]""", RegexOptions.Singleline)]
    private static partial Regex Backslashed();

    [GeneratedRegex("""\\(["\\])""")]
    private static partial Regex Escape();

    private string? NextLine() => putBack.TryPop(out var line) ? line : lines.MoveNext() ? lines.Current : null;

    private (Row Row, int Lines) RowFrom(string line, int number)
    {
        var split = SplitEitherWay(line, out var cells);
        if (split == Split.Whole)
        {
            if (cells.Length > 1)
                (width, widthLead) = widthLead == 0 || cells.Length == width ? (cells.Length, widthLead + 1) : (width, widthLead - 1);
            return (new Row(number, cells, line), 1);
        }

        List<string> taken = [line];
        var size = line.Length;
        while (split == Split.OpenQuote && taken.Count < MaxLinesInRow && size <= Row.MaxCharacters && NextLine() is { } next)
        {
            taken.Add(next);
            size += next.Length;
            if (next.Replace("\"\"", "", StringComparison.Ordinal).Contains('"'))
                split = SplitEitherWay(string.Join('\n', taken), out cells);
        }

        if (split == Split.Whole && !LookLikeRows(taken))
            return (new Row(number, cells, string.Join('\n', taken)), taken.Count);

        for (var index = taken.Count - 1; index > 0; index--)
            putBack.Push(taken[index]);
        return (new Row(number, [], line, StrayQuote), 1);
    }

    /// <summary>Two stray quotes make valid CSV of the rows between them. Prose differs from rows by a space after each comma.</summary>
    private bool LookLikeRows(List<string> taken)
    {
        var padded = taken[0].IndexOf(delimiter) is >= 0 and var first && taken[0].AsSpan(first + 1).StartsWith(' ');
        var later = taken.Skip(1).Where(line => line.Length > 0).ToList();
        var rows = later.Count(line => SplitFields(line, out var cells) == Split.Whole && cells.Length == width
            && (padded || !cells[1].StartsWith(' ')));
        return width > 1 && taken[0].Count(letter => letter == delimiter) >= width - 1 && rows * 2 >= later.Count;
    }

    /// <summary>Backslashes escape quotes only in text that RFC 4180 has no reading for, whatever lines may follow.</summary>
    private Split SplitEitherWay(string text, out string[] cells) =>
        SplitFields(text, out cells) is var split && split == Split.Broken && text.Contains("\\\"", StringComparison.Ordinal)
            ? SplitFields(text, out cells, mayEscape: true)
            : split;

    private Split SplitFields(string text, out string[] cells, bool mayEscape = false)
    {
        cells = [];
        if (!text.Contains('"'))
        {
            cells = text.Split(delimiter);
        }
        else
        {
            var fields = new List<string>(width);
            for (var position = 0; position <= text.Length; position++)
            {
                if (ReadField(text, ref position, out var field, mayEscape) is not Split.Whole and var failure)
                    return failure;
                fields.Add(field);
            }

            cells = [.. fields];
        }

        for (var index = 0; index < cells.Length; index++)
            cells[index] = SpreadsheetText.Restore(cells[index]);
        return Split.Whole;
    }

    /// <summary>Leaves the position on the delimiter after the field.</summary>
    private Split ReadField(string text, ref int position, out string field, bool mayEscape)
    {
        field = "";
        var open = SkipSpaces(text, position);
        if (open < text.Length && text[open] == '"')
        {
            var close = text.IndexOf('"', open + 1);
            if (mayEscape && close > 0 && text[close - 1] == '\\'
                && Backslashed().Match(text, open) is { Success: true } escaped && EndsField(text, open + escaped.Length - 1))
            {
                (field, position) = (Escape().Replace(escaped.Value[1..^1], "$1"), SkipSpaces(text, open + escaped.Length));
                return Split.Whole;
            }

            while (close >= 0 && close + 1 < text.Length && text[close + 1] == '"')
                close = text.IndexOf('"', close + 2);
            if (close < 0)
                return Split.OpenQuote;

            if (EndsField(text, close))
            {
                (field, position) = (text[(open + 1)..close].Replace("\"\"", "\"", StringComparison.Ordinal), SkipSpaces(text, close + 1));
                return Split.Whole;
            }

            // Otherwise the quotes are part of the text, as in: "Best" Bank.
            if (text.AsSpan(open..close).ContainsAny(delimiter, '\n') || (!mayEscape && text[close - 1] == '\\'))
                return Split.Broken;
        }

        var end = text.IndexOf(delimiter, position) is >= 0 and var next ? next : text.Length;
        (field, position) = (text[position..end], end);
        return Split.Whole;
    }

    private bool EndsField(string text, int quote) =>
        SkipSpaces(text, quote + 1) is var after && (after == text.Length || text[after] == delimiter);

    private int SkipSpaces(string text, int position)
    {
        while (position < text.Length && text[position] == ' ' && delimiter != ' ')
            position++;
        return position;
    }
}
