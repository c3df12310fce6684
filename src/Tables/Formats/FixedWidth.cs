using System.Text.RegularExpressions;
using Notf.Tables.Headers;

namespace Notf.Tables.Formats;

/// <summary>Text whose columns are lined up with spaces, as reports and SQL shells print it.</summary>
internal static partial class FixedWidth
{
    /// <summary>A table further down than this is part of a document.</summary>
    private const int MaxTitleLines = 10;

    /// <summary>No table unless a line near the top has known headers, and nearly all the lines below keep to its columns.</summary>
    public static IEnumerable<Table> Read(IEnumerable<string> text, HeaderWords words)
    {
        var lines = text.Select(line => ExpandTabs(line.Replace('\u00A0', ' ')));
        var sample = lines.Index().Where(line => line.Item.Trim().Length > 0).Take(Table.SampleRows).ToList();
        foreach (var (position, (index, header)) in sample.Take(MaxTitleLines).Index())
        {
            var below = sample[(position + 1)..].ConvertAll(line => line.Item);
            if (Cuts(header, below, words) is not { } cuts)
                continue;
            var rows = below.FindAll(line => !IsRule(line) && Piece().Count(line) > 1);
            if (rows.Count > 0 && rows.Count * 2 >= below.Count(line => !IsRule(line))
                && rows.Count(line => Split(line, cuts) is not null) * 5 >= rows.Count * 4)
            {
                yield return new Table("fixed", lines.Select((line, number) => RowOf(line, number + 1, number < index ? null : cuts)));
                yield break;
            }
        }
    }

    private static Row RowOf(string line, int number, int[]? cuts) =>
        cuts is null || IsRule(line) ? new Row(number, [line])
        : Split(line, cuts) is { } cells ? new Row(number, cells, line)
        : Piece().Count(line) == 1 && OtherRows.IsText(line.Trim()) ? new Row(number, [line])
        : new Row(number, [], line, "the line does not keep to the columns of the header");

    /// <summary>
    /// Where each column but the first starts: by the dashes under the header, or else by the gaps that the rows share with it.
    /// </summary>
    private static int[]? Cuts(string header, List<string> below, HeaderWords words)
    {
        int[] cuts = below is [var rule, ..] && IsRule(rule) && Word().Matches(rule) is { Count: > 1 } dashes
            ? [.. dashes.Skip(1).Select(run => run.Index)]
            : Piece().Matches(header) is { Count: > 1 and < Row.MaxColumns } && Word().Matches(header) is var labels
                ? [.. labels.Zip(labels.Skip(1), Cut).OfType<int>()]
                : [];

        // A data frame prints its index first, under no header.
        var index = below.Select(line => Index().Match(line)).ToList();
        if (cuts.Length > 0 && index.Count > 0 && index.TrueForAll(number => number.Success)
            && index.Max(number => number.Length) is var end && end <= header.Length - header.TrimStart().Length)
        {
            cuts = [end, .. cuts];
        }

        return cuts.Length > 0 && Split(header, cuts) is { } names && names.Count(name => words.IsKnown(name.Trim())) > 1 ? cuts : null;

        // One space parts two headers only if both are known, and together they are not.
        int? Cut(Match left, Match right)
        {
            var end = left.Index + left.Length;
            var best = Enumerable.Range(end + 1, right.Index - end).Reverse().MinBy(cut => below.Count(line => Crosses(line, cut)));
            return right.Index - end > 1 || (words.IsKnown(left.Value) && words.IsKnown(right.Value) && !words.IsKnown($"{left} {right}")
                && below.Count(line => Crosses(line, best)) * 5 <= below.Count) ? best : null;
        }
    }

    /// <summary>By position, unless a long value has pushed the others along and the wide gaps tell the columns as well.</summary>
    private static string[]? Split(string line, int[] cuts)
    {
        var pieces = Piece().Matches(line);
        if (pieces.Count == cuts.Length + 1
            && Array.Exists(cuts, cut => cut < line.Length && line.AsSpan(Math.Max(0, cut - 2)..cut).ContainsAnyExcept(' ')))
        {
            return [.. pieces.Select(piece => piece.Value)];
        }

        return Array.Exists(cuts, cut => Crosses(line, cut)) || (pieces.Count == 1 && OtherRows.IsText(line.Trim())) ? null
            : [.. cuts.Prepend(0)
                .Zip(cuts.Append(int.MaxValue), (start, end) => line[Math.Min(start, line.Length)..Math.Min(end, line.Length)])];
    }

    private static bool Crosses(string line, int cut) => cut < line.Length && line[cut - 1] != ' ' && line[cut] != ' ';

    private static bool IsRule(string line) => line.Trim().Length > 2 && !line.AsSpan().ContainsAnyExcept("-=_ ");

    private static string ExpandTabs(string line)
    {
        const int tabStop = 8;
        var (parts, length) = (line.Split('\t'), 0);
        return parts.Length == 1 ? line : string.Concat(parts.Select(part =>
        {
            var padded = part.PadRight(part.Length + tabStop - ((length + part.Length) % tabStop));
            length += padded.Length;
            return padded;
        }));
    }

    [GeneratedRegex(@"[^ ]+(?: [^ ]+)*")]
    private static partial Regex Piece();

    [GeneratedRegex("^[0-9]+ ")]
    private static partial Regex Index();

    [GeneratedRegex("[^ ]+")]
    private static partial Regex Word();
}
