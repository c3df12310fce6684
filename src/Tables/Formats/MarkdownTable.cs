using System.Buffers;
using System.Text.RegularExpressions;
using Notf.Tables.Headers;
using Notf.Tables.Values;

namespace Notf.Tables.Formats;

/// <summary>The tables of a Markdown text, as language models write them amid their prose.</summary>
internal static partial class MarkdownTable
{
    public const string Format = "markdown";

    /// <summary>A text with more prose than this, and more prose than table, is a document.</summary>
    private const int MaxProse = 3000;

    private const int LinesExamined = 300;

    private static readonly SearchValues<char> Marks = SearchValues.Create("*_`([<\\【†‡¹²³⁴⁵⁶⁷⁸⁹");

    /// <summary>Null unless the text has a table with a ruled line under its header, and is not mostly something else.</summary>
    public static Table? Read(IEnumerable<string> lines)
    {
        var first = lines.Take(LinesExamined).ToList();
        if (!first.Zip(first.Skip(1)).Any(pair => IsHeader(pair.First, pair.Second)))
            return null;
        var prose = first.Where(line => !line.Contains('|')).Sum(line => line.Length);
        return prose > MaxProse && prose * 2 > first.Sum(line => line.Length) ? null : new Table(Format, Rows(lines)) { Delimiter = '|' };
    }

    public static IEnumerable<Row> Rows(IEnumerable<string> lines)
    {
        var (number, isInTable, held, waiting) = (0, false, "", new List<Row>());
        foreach (var next in lines.Append(""))
        {
            var line = held;
            held = next;
            if (number++ == 0 || (isInTable && Rule().IsMatch(line)))
                continue;
            var isHeader = IsHeader(line, next);
            isInTable = isHeader || (isInTable && line.Contains('|'));
            var row = isInTable ? Cells(line, number - 1, isHeader) : Prose(line, number - 1);
            if (isHeader)
                LabelByTitle(waiting, row);
            if (isInTable || waiting.Count == Table.SampleRows)
            {
                foreach (var above in waiting)
                    yield return above;
                waiting.Clear();
            }

            if (isInTable)
                yield return row;
            else
                waiting.Add(row);
        }

        foreach (var row in waiting)
            yield return row;
    }

    private static bool IsHeader(string line, string next) => line.Contains('|') && next.Contains('|') && Rule().IsMatch(next);

    private static Row Prose(string line, int number) =>
        new(number, TextLines.IsFence(line) ? [] : [Plain(line.TrimStart('#', '>', ' '))], line) { Part = RowPart.Prose };

    /// <summary>A title such as "## Alder 2025-1" names the deal of a table that has no column for it.</summary>
    private static void LabelByTitle(List<Row> above, Row header)
    {
        var title = above.FindLastIndex(row => row.Text is ['#', ..] or ['*', '*', .., '*', '*']);
        if (title >= 0 && above[title][0] is var name && name.Any(char.IsDigit) && !name.Contains(':') && !Numbered().IsMatch(name)
            && !header.Cells.Any(cell => HeaderNames.Rank(Field.Contract, cell) is not null))
        {
            above[title] = above[title] with { Cells = [$"Deal: {name}"] };
        }
    }

    private static Row Cells(string line, int number, bool isHeader)
    {
        var text = line.Trim();
        var written = Bar().Split(text[(text.StartsWith('|') ? 1 : 0)..^(text is [_, .., not '\\', '|'] ? 1 : 0)]);
        var struck = new List<(int, string)>();
        var cells = written.Select((cell, column) => Lines(
            Plain(Struck().Replace(cell, words =>
            {
                struck.Add((column, words.Groups[1].Value));
                return "";
            })),
            isHeader)).ToArray();
        return new Row(number, cells, line)
        { Part = isHeader ? RowPart.Header : RowPart.Unknown, Struck = struck.Count > 0 ? struck : null };
    }

    /// <summary>Lines are the items of a list, unless a name runs on.</summary>
    private static string Lines(string cell, bool isHeader) =>
        Break().Split(cell).Select(line => line.Trim()).Where(line => line.Length > 0)
        .DefaultIfEmpty("").Aggregate((above, line) => above
            + (isHeader || (FirmWords.RunOn(above, line) && !NameTrimmings.IsHistory(line) && !Gazetteer.IsPlace(line))
                ? ' ' : Row.ListSeparator)
            + line);

    private static string Plain(string text) => text.AsSpan().ContainsAny(Marks)
        ? Escape().Replace(Footnote().Replace(Emphasis().Replace(Link().Replace(text, "$1"), "$2"), ""), "$1").Trim()
        : text.Trim();

    [GeneratedRegex(@"^\s*\|?\s*:?-+:?\s*(\|\s*:?-+:?\s*)*\|?\s*$")]
    private static partial Regex Rule();

    [GeneratedRegex(@"(?<!\\)\|")]
    private static partial Regex Bar();

    [GeneratedRegex(@"<br\s?/?>", RegexOptions.IgnoreCase)]
    private static partial Regex Break();

    [GeneratedRegex("~~([^~]+)~~")]
    private static partial Regex Struck();

    [GeneratedRegex(@"\[([^\[\]]+)\]\([^()\s]+\)")]
    private static partial Regex Link();

    [GeneratedRegex(@"(?<![\w\\])(\*{1,3}|_{1,3}|`)(?=\S)([^`]{1,500}?)(?<=[^\s\\])\1(?!\w)|</?(?:b|i|strong|em)>")]
    private static partial Regex Emphasis();

    [GeneratedRegex("""
        (?<=\S)\s?( \[\^\w{1,10}\] | \[[0-9]{1,2}(,\s?[0-9]{1,2})*\] | \[cite:[^\]]{1,30}\] | 【[^】]{0,40}†[^】]{0,60}】
                  | [(\[](pp?\.|pages?)\s?[0-9][-–0-9, ]*[)\]]
                  | <sup>[^<]{1,10}</sup> | [†‡¹²³⁴⁵⁶⁷⁸⁹]+(?=\s*(<|$)) | (\\?\*){1,2}(?=\s*(<|$)) )
        """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Footnote();

    [GeneratedRegex(@"\\([|*_`\[\]#$&.()-])")]
    private static partial Regex Escape();

    [GeneratedRegex(@"^([0-9]{1,2}[.)]\s\D*|(table|section|part|step)\s[0-9].*)$", RegexOptions.IgnoreCase)]
    private static partial Regex Numbered();
}
