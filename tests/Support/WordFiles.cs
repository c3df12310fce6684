using System.IO.Compression;
using System.Text;

namespace Notf.Testing;

/// <summary>Builds small .docx files.</summary>
internal static class WordFiles
{
    public const string Transitional = "http://schemas.openxmlformats.org/wordprocessingml/2006/main";
    public const string Relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    public static string Paragraph(params string[] runs) =>
        $"<w:p>{string.Concat(runs.Select(run => $"<w:r><w:t>{run}</w:t></w:r>"))}</w:p>";

    public static byte[] Docx(string body) => Zip(
        ("[Content_Types].xml",
            "<Types xmlns='http://schemas.openxmlformats.org/package/2006/content-types'>"
            + "<Default Extension='rels' ContentType='application/vnd.openxmlformats-package.relationships+xml'/>"
            + "<Override PartName='/word/document2.xml' "
            + "ContentType='application/vnd.openxmlformats-officedocument.wordprocessingml.document.main+xml'/>"
            + "<Override PartName='/word/styles.xml' "
            + "ContentType='application/vnd.openxmlformats-officedocument.wordprocessingml.styles+xml'/></Types>"),
        ("_rels/.rels", Relation("officeDocument", "word/document2.xml")),
        ("word/_rels/document2.xml.rels", Relation("styles", "styles.xml")),
        ("word/styles.xml",
            $"<w:styles xmlns:w='{Transitional}'><w:style w:styleId='Gone'><w:rPr><w:dstrike/></w:rPr></w:style></w:styles>"),
        ("word/document2.xml", $"<w:document xmlns:w='{Transitional}'><w:body>{body}</w:body></w:document>"));

    public static string Cell(string text) => $"<w:tc>{Paragraph(text)}</w:tc>";

    public static string Relation(string type, string target) =>
        "<Relationships xmlns='http://schemas.openxmlformats.org/package/2006/relationships'>"
        + $"<Relationship Id='r1' Type='{Relations}/{type}' Target='{target}'/></Relationships>";

    public static byte[] Zip(params (string Name, string Text)[] entries)
    {
        var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach (var (name, text) in entries)
            {
                using var entry = zip.CreateEntry(name).Open();
                entry.Write(Encoding.UTF8.GetBytes(text));
            }
        }

        return bytes.ToArray();
    }
}
