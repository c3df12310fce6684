using System.Globalization;
using System.IO.Compression;
using System.Text.RegularExpressions;
using System.Xml;
using System.Xml.Linq;
using Notf.Common.Inputs;
using Notf.Tables.Values;

namespace Notf.Tables.Formats;

/// <summary>
/// Streams the sheets of an .xlsx file. Elements go by their local names, so Strict and Transitional Open XML read alike.
/// The libraries that stream hide a formula without a value and an error, and those that show them hold the whole sheet in memory.
/// </summary>
internal sealed partial class XlsxWorkbook
{
    private const int DaysFrom1900To1904 = 1462;

    private readonly Content content;
    private readonly List<string> strings = [];
    private readonly List<(bool IsDate, string? Code, bool IsStruck)> styles = [];
    private readonly Dictionary<int, List<TextRun>> richStrings = [];
    private readonly bool startsIn1904;

    public XlsxWorkbook(Content content)
    {
        this.content = content;
        using var zip = new ZipArchive(content.Open());
        var path = Links(zip, "").Find(link => link.Type == "officeDocument").Target ?? "xl/workbook.xml";
        var (book, links) = (Load(zip, path), Links(zip, path));
        startsIn1904 = Named(book, "workbookPr").Any(options => Value(options, "date1904") is "1" or "true" or "on");
        if (links.Find(link => link.Type == "sharedStrings").Target is { } shared)
            ReadStrings(zip, shared);
        if (links.Find(link => link.Type == "styles").Target is { } styled)
            ReadStyles(Load(zip, styled));

        foreach (var sheet in Named(book, "sheet"))
        {
            var part = links.Find(link => link.Id == Value(sheet, "id")).Target ?? throw new InvalidDataException("a sheet is missing");
            Sheets.Add(
                (Value(sheet, "name") ?? "", Value(sheet, "state") is "hidden" or "veryHidden", Rows(part, new(() => Merges(part)))));
        }
    }

    public List<(string Name, bool IsHidden, IEnumerable<Row> Rows)> Sheets { get; } = [];

    private static XmlReader Open(ZipArchive zip, string path) => XmlReader.Create(
        (Entry(zip, path) ?? throw new InvalidDataException($"{path} is missing")).Open(),
        new() { CloseInput = true, CheckCharacters = false });

    private static ZipArchiveEntry? Entry(ZipArchive zip, string path) =>
        zip.GetEntry(path)
            ?? zip.Entries.FirstOrDefault(entry => entry.FullName.Replace('\\', '/').Equals(path, StringComparison.OrdinalIgnoreCase));

    private static XElement Load(ZipArchive zip, string path)
    {
        using var xml = Open(zip, path);
        return XElement.Load(xml);
    }

    private static IEnumerable<XElement> Named(XElement parent, string name) =>
        parent.Descendants().Where(element => element.Name.LocalName == name);

    private static string? Value(XElement element, string name) =>
        element.Attributes().FirstOrDefault(attribute => attribute.Name.LocalName == name)?.Value;

    /// <summary>The parts that a part refers to, by their paths in the package.</summary>
    private static List<(string? Id, string Type, string Target)> Links(ZipArchive zip, string part)
    {
        var folder = part[..(part.LastIndexOf('/') + 1)];
        var path = $"{folder}_rels/{part[folder.Length..]}.rels";
        return Entry(zip, path) is null ? [] : [.. Named(Load(zip, path), "Relationship").Select(link => (
            Value(link, "Id"), Value(link, "Type")?.Split('/')[^1] ?? "",
            Value(link, "Target") is ['/', .. var rooted] ? rooted : folder + Value(link, "Target")))];
    }

    /// <summary>
    /// The text in the element at hand, without its phonetic guides; and whether it holds a formula. Ends on the closing tag.
    /// </summary>
    /// <param name="runs">Its pieces, if some have a font of their own.</param>
    private static string TextOf(XmlReader xml, out bool hasFormula, out List<TextRun>? runs)
    {
        var (text, depth, inside, isStruck) = ("", xml.Depth, "", (bool?)null);
        (hasFormula, runs) = (false, null);
        for (var isGuide = xml.IsEmptyElement ? (bool?)null : false; isGuide is not null && xml.Read() && xml.Depth > depth;)
        {
            if (xml.NodeType is XmlNodeType.Element or XmlNodeType.EndElement)
            {
                var opens = xml.NodeType == XmlNodeType.Element;
                hasFormula |= xml.LocalName == "f";
                inside = opens && !xml.IsEmptyElement ? xml.LocalName : "";
                isGuide = xml.LocalName == "rPh" ? inside.Length > 0 : isGuide;
                isStruck = (opens ? xml.LocalName : "") switch { "r" => null, "rPr" => false, "strike" => IsOn(xml["val"]), _ => isStruck };
            }
            else if (inside is "t" or "v" && isGuide is false && xml.NodeType != XmlNodeType.Comment)
            {
                if (text.Length == 0 && runs is null && isStruck is null)
                    text = Unescaped(xml.Value);
                else
                    (runs ??= [new(text, null)]).Add(new(Unescaped(xml.Value), isStruck));
            }
        }

        return runs is null ? text : string.Concat(runs.Select(run => run.Text));
    }

    private static bool IsOn(string? flag) => flag is not ("0" or "false");

    private static string Unescaped(string text) => text.Contains("_x", StringComparison.Ordinal)
        ? Escape().Replace(text, code => $"{(char)Convert.ToInt32(code.Groups[1].Value, 16)}") : text;

    /// <summary>The line and the column, from 0, of a reference such as B12.</summary>
    private static (int Line, int Column) Position(ReadOnlySpan<char> reference)
    {
        var (column, index) = (0, 0);
        for (; index < Math.Min(4, reference.Length) && char.IsAsciiLetter(reference[index]); index++)
            column = (column * 26) + (char.ToUpperInvariant(reference[index]) - 'A' + 1);
        return (index < reference.Length ? int.Parse(reference[index..], CultureInfo.InvariantCulture) : 0, column - 1);
    }

    [GeneratedRegex("_x([0-9A-Fa-f]{4})_")]
    private static partial Regex Escape();

    [GeneratedRegex("""^(?>"[^"]*"|\[[^\]]*\]|[\\_*].|General|[^dyDY"\[\\_*])*[dyDY]""")]
    private static partial Regex DateFormat();

    private void ReadStrings(ZipArchive zip, string path)
    {
        using var xml = Open(zip, path);
        while (xml.Read())
        {
            if (xml is not { NodeType: XmlNodeType.Element, LocalName: "si" })
                continue;
            strings.Add(TextOf(xml, out _, out var runs));
            if (runs is not null)
                richStrings[strings.Count - 1] = runs;
        }
    }

    private void ReadStyles(XElement sheet)
    {
        var codes = Named(sheet, "numFmts").Elements().ToLookup(format => Value(format, "numFmtId"), format => Value(format, "formatCode"));
        var struck = Named(sheet, "fonts").Elements().Select(font => Named(font, "strike").Any(mark => IsOn(Value(mark, "val")))).ToList();
        foreach (var style in Named(sheet, "cellXfs").Elements())
        {
            var id = Value(style, "numFmtId");
            var code = codes[id].FirstOrDefault();
            var isBuiltInDate = int.TryParse(id, out var number)
                && number is (>= 14 and <= 17) or 22 or (>= 27 and <= 31) or 36 or (>= 50 and <= 58);
            var isStruck = int.TryParse(Value(style, "fontId"), out var font) && struck.ElementAtOrDefault(font);
            styles.Add((code is null ? isBuiltInDate : DateFormat().IsMatch(code), code, isStruck));
        }
    }

    /// <summary>They are listed after the cells, so finding them takes a pass of its own.</summary>
    private ILookup<int, Merge> Merges(string part)
    {
        using var zip = new ZipArchive(content.Open());
        using var xml = Open(zip, part);
        var merges = new List<Merge>();
        while (xml.Read())
        {
            if (xml.LocalName == "mergeCell" && xml.GetAttribute("ref")?.Split(':') is [var from, var to]
                && (Position(from), Position(to)) is var (first, last))
            {
                merges.Add(new Merge(first.Line, first.Column, last.Column - first.Column, last.Line - first.Line));
            }
        }

        return merges.ToLookup(merge => merge.Line);
    }

    private IEnumerable<Row> Rows(string part, Lazy<ILookup<int, Merge>> merges)
    {
        using var zip = new ZipArchive(content.Open());
        using var xml = Open(zip, part);
        var (filler, line) = (new MergedCells(), 0);
        while (xml.Read())
        {
            if (xml is not { NodeType: XmlNodeType.Element, LocalName: "row", Depth: 2 })
                continue;
            var expected = line + 1;
            line = xml.GetAttribute("r") is { } number ? int.Parse(number, CultureInfo.InvariantCulture) : expected;
            if (line > expected)
                yield return new Row(expected, []);

            var (cells, column, struck) = (new List<string>(), -1, default(List<(int, string)>));
            for (var hasCells = !xml.IsEmptyElement; hasCells && xml.Read() && xml.Depth > 2;)
            {
                if (xml is not { NodeType: XmlNodeType.Element, LocalName: "c" })
                    continue;
                column = xml.GetAttribute("r") is { } reference ? Position(reference).Column : column + 1;
                MergedCells.Place(cells, column, Cell(xml, out var struckOut), line);
                if (!string.IsNullOrWhiteSpace(struckOut))
                    (struck ??= []).Add((column, struckOut));
            }

            yield return filler.Fill(Math.Max(1, line), cells, merges.Value[line], struck);
        }
    }

    /// <summary>The cell's text, less what is struck out.</summary>
    private string Cell(XmlReader xml, out string? struck)
    {
        var type = xml.GetAttribute("t");
        var (isDate, code, isStruck) = int.TryParse(xml.GetAttribute("s"), out var index) ? styles.ElementAtOrDefault(index) : default;
        var written = TextOf(xml, out var hasFormula, out var runs);
        var text = Typed(written, type, hasFormula, isDate, code);
        if (type == "s" && richStrings.Count > 0 && int.TryParse(written, out var shared))
            runs = richStrings.GetValueOrDefault(shared);
        struck = runs is null ? isStruck ? text : null : string.Concat(runs.Where(run => run.IsStruck ?? isStruck).Select(run => run.Text));
        return string.IsNullOrEmpty(struck)
            ? text : string.Concat(runs?.Where(run => !(run.IsStruck ?? isStruck)).Select(run => run.Text) ?? []);
    }

    private string Typed(string text, string? type, bool hasFormula, bool isDate, string? code)
    {
        if (text.Length == 0)
            return hasFormula && type != "str" ? Placeholders.Uncalculated : "";
        if (type is not (null or "n") || !double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number))
        {
            return type switch
            {
                "s" => strings[int.Parse(text, CultureInfo.InvariantCulture)],
                "b" => text is "0" or "false" ? "FALSE" : "TRUE",
                "d" when DateTime.TryParse(text, CultureInfo.InvariantCulture, DateTimeStyles.AdjustToUniversal, out var time) =>
                    SheetValues.Text(time),
                _ => text,
            };
        }

        const double lastDay = 2_900_000, halfSecond = 0.5 / 86_400;
        if (!isDate || number is < 1 or > lastDay)
            return SheetValues.Text(number, code);
        var moment = DateTime.FromOADate(number + halfSecond + (startsIn1904 ? DaysFrom1900To1904 : 0));
        return SheetValues.Text(moment.AddTicks(-(moment.Ticks % TimeSpan.TicksPerSecond)));
    }

    /// <summary>A piece of a cell's text. One without a font of its own is struck out if the cell is.</summary>
    private readonly record struct TextRun(string Text, bool? IsStruck);
}
