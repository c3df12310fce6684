using System.Globalization;
using System.Text;
using System.Xml;
using System.Xml.Linq;
using Notf.Common.Inputs;
using Notf.Tables.Values;

namespace Notf.Tables.Formats;

/// <summary>The sheets of an XML Spreadsheet 2003, which reporting tools save as .xls.</summary>
internal static class XmlWorkbook
{
    private const string Spreadsheet = "urn:schemas-microsoft-com:office:spreadsheet";

    public static bool HasMarks(string head) =>
        head.Contains(Spreadsheet, StringComparison.Ordinal) && head.Contains("Workbook", StringComparison.Ordinal)
        && !head.Contains("<html", StringComparison.OrdinalIgnoreCase) && head.AsSpan().TrimStart("\uFEFFï»¿ \t\r\n") is ['<', ..];

    public static List<(string Name, bool IsHidden, IEnumerable<Row> Rows)> Sheets(Content content)
    {
        using var xml = Open(content);
        var sheets = new List<(string Name, bool IsHidden, IEnumerable<Row> Rows)>();
        while (xml.Read())
        {
            if (xml is { NodeType: XmlNodeType.Element, LocalName: "Worksheet" })
                sheets.Add((xml.GetAttribute("Name", Spreadsheet) ?? xml.GetAttribute("Name") ?? "", false, Rows(content, sheets.Count)));
            else if (xml is { NodeType: XmlNodeType.Text, Depth: 4 } && xml.Value is "SheetHidden" or "SheetVeryHidden" && sheets.Count > 0)
                sheets[^1] = sheets[^1] with { IsHidden = true };
        }

        return sheets;
    }

    private static XmlReader Open(Content content)
    {
        // Exports often leave a blank line before the declaration, where XML allows none.
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        var stream = content.Open();
        stream.Position = Math.Max(0, content.Head.AsSpan().IndexOfAnyExcept(" \t\r\n"u8));
        return XmlReader.Create(stream, new() { CloseInput = true, CheckCharacters = false });
    }

    private static IEnumerable<Row> Rows(Content content, int sheet)
    {
        using var xml = Open(content);
        var (filler, line, passed) = (new MergedCells(), 0, -1);
        while (passed <= sheet && xml.Read())
        {
            passed += xml is { NodeType: XmlNodeType.Element, LocalName: "Worksheet" } ? 1 : 0;
            if (passed != sheet || xml is not { NodeType: XmlNodeType.Element, LocalName: "Row" })
                continue;

            using var subtree = xml.ReadSubtree();
            var row = XElement.Load(subtree);
            if (Number(row, "Index") > line + 1)
                yield return new Row(line + 1, []);
            line = Math.Max(1, Number(row, "Index") ?? line + 1);

            var (cells, merges, column) = (new List<string>(), new List<Merge>(), 0);
            foreach (var cell in row.Elements().Where(cell => cell.Name.LocalName == "Cell"))
            {
                var merge = new Merge(
                    line, Number(cell, "Index") - 1 ?? column, Number(cell, "MergeAcross") ?? 0, Number(cell, "MergeDown") ?? 0);
                MergedCells.Place(cells, merge.Column, Text(cell), line);
                if (merge.Across + merge.Down > 0)
                    merges.Add(merge);
                column = merge.Column + merge.Across + 1;
            }

            yield return filler.Fill(line, cells, merges);
        }
    }

    private static string Text(XElement cell) => cell.Elements().FirstOrDefault(data => data.Name.LocalName == "Data") is not { } data
        ? Attribute(cell, "Formula") is null ? "" : Placeholders.Uncalculated
        : Attribute(data, "Type") switch
        {
            "DateTime" when DateTime.TryParse(data.Value, CultureInfo.InvariantCulture, out var time) => SheetValues.Text(time),
            "Boolean" => data.Value == "0" ? "FALSE" : "TRUE",
            _ => data.Value,
        };

    private static string? Attribute(XElement element, string name) =>
        element.Attributes().FirstOrDefault(attribute => attribute.Name.LocalName == name)?.Value;

    private static int? Number(XElement element, string name) => Attribute(element, name) is { } text
        ? int.Parse(text, CultureInfo.InvariantCulture) : null;
}
