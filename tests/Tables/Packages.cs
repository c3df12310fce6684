using System.IO.Compression;
using System.Security;
using System.Text;

namespace Notf.Tables.Tests;

/// <param name="Cells">Rows on lines, cells between bars. A cell that starts with &lt; is its XML; ¶ is a line break.</param>
/// <param name="Merges">Ranges between spaces.</param>
internal sealed record TestSheet(string Name, string Cells, string Merges = "", bool IsHidden = false);

/// <summary>Makes zip files and workbooks.</summary>
internal static class Packages
{
    public static byte[] Zip(params IEnumerable<(string Name, string Text)> files) =>
        Zip(files.Select(file => (file.Name, Encoding.UTF8.GetBytes(file.Text))));

    public static byte[] Zip(IEnumerable<(string Name, byte[] Bytes)> files, CompressionLevel level = CompressionLevel.Fastest)
    {
        using var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach (var (name, content) in files)
            {
                using var entry = zip.CreateEntry(name, level).Open();
                entry.Write(content);
            }
        }

        return bytes.ToArray();
    }

    /// <summary>
    /// Style 1 is a date, 2 a date with its time, 3 three digits, and 4 struck out. The one shared string has a phonetic guide.
    /// </summary>
    public static byte[] Workbook(TestSheet[] sheets, bool isStrict = false, string properties = "")
    {
        var main = isStrict ? "http://purl.oclc.org/ooxml/spreadsheetml/main" : "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
        var links = isStrict
            ? "http://purl.oclc.org/ooxml/officeDocument/relationships"
            : "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
        var listed = sheets.Select(
            (sheet, n) => $"""<sheet name="{sheet.Name}" state="{(sheet.IsHidden ? "hidden" : "visible")}" r:id="s{n}"/>""");
        var linked = sheets.Select((_, n) => $"""<Relationship Id="s{n}" Type="{links}/worksheet" Target="worksheets/{n}.xml"/>""");
        return Zip(
            sheets.Select((sheet, n) => ($"xl/worksheets/{n}.xml", $"""<worksheet xmlns="{main}">{Body(sheet)}</worksheet>""")).Concat(
        [
            ("xl/workbook.xml",
                $"""<workbook xmlns="{main}" xmlns:r="{links}"><workbookPr {properties}/><sheets>{string.Concat(listed)}</sheets>"""
                + $"""</workbook>"""),
            ("xl/_rels/workbook.xml.rels", $"""
                <Relationships>{string.Concat(linked)}<Relationship Id="a" Type="{links}/styles" Target="/xl/styles.xml"/>
                <Relationship Id="b" Type="{links}/sharedStrings" Target="strings.xml"/></Relationships>
                """),
            ("xl/strings.xml", """<sst><si><r><t>カエデ</t></r><r><t>銀行</t></r><rPh><t>ギンコウ</t></rPh></si></sst>"""),
            ("xl/styles.xml", """
                <styleSheet><numFmts><numFmt numFmtId="164" formatCode="[$-409]d/m/yy\ h:mm"/>
                <numFmt numFmtId="165" formatCode="000"/></numFmts>
                <fonts><font/><font><strike/></font></fonts>
                <cellXfs><xf numFmtId="0"/><xf numFmtId="14"/><xf numFmtId="164"/><xf numFmtId="165"/><xf fontId="1"/></cellXfs>
                </styleSheet>
                """),
        ]));
    }

    private static string Body(TestSheet sheet)
    {
        var rows = sheet.Cells.Split('\n').Select(row => $"<row>{string.Concat(row.Split('|').Select(Cell))}</row>");
        var merges = sheet.Merges.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(range => $"""<mergeCell ref="{range}"/>""");
        return $"<sheetData>{string.Concat(rows)}</sheetData><mergeCells>{string.Concat(merges)}</mergeCells>";

        static string Cell(string text) => text.StartsWith('<')
            ? text : $"""<c t="inlineStr"><is><t>{SecurityElement.Escape(text).Replace('¶', '\n')}</t></is></c>""";
    }
}
