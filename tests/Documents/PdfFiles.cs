using System.IO.Compression;
using System.Text;

namespace Notf.Documents.Tests;

/// <summary>Written out here, as no library writes the faulty files that the tests need.</summary>
internal static class PdfFiles
{
    public static string Text(int x, int y, string text) => $"BT /F 11 Tf {x} {y} Td ({text}) Tj ET\n";

    public static byte[] Pages(string[] pages, string trailer = "", string entries = "")
    {
        List<string> objects =
        [
            "<< /Type /Catalog /Pages 2 0 R >>",
            $"<< /Type /Pages /Count {pages.Length} /Kids [{string.Concat(pages.Select((_, index) => $"{4 + 2 * index} 0 R "))}] >>",
            "<< /Type /Font /Subtype /Type1 /BaseFont /Helvetica >>",
        ];
        foreach (var stream in pages.Select(Deflate))
        {
            objects.Add(
                $"<< /Type /Page /Parent 2 0 R /MediaBox [0 0 612 792] {entries} /Resources << /Font << /F 3 0 R >> >> /Contents "
                    + $"{objects.Count + 2} 0 R >>");
            objects.Add($"<< /Length {stream.Length} /Filter /FlateDecode >>\nstream\n{stream}\nendstream");
        }

        return Pdf(objects, trailer);
    }

    public static string[] OnePage(string entries) =>
        ["<< /Type /Catalog /Pages 2 0 R >>", "<< /Type /Pages /Count 1 /Kids [3 0 R] >>", $"<< /Type /Page /Parent 2 0 R {entries} >>"];

    public static byte[] Pdf(List<string> objects, string trailer)
    {
        var (body, table) = ("%PDF-1.4\n", $"xref\n0 {objects.Count + 1}\n0000000000 65535 f \n");
        foreach (var (index, text) in objects.Index())
            (body, table) = (body + $"{index + 1} 0 obj\n{text}\nendobj\n", table + $"{body.Length:D10} 00000 n \n");
        return Encoding.Latin1.GetBytes(
            $"{body}{table}trailer\n<< /Size {objects.Count + 1} /Root 1 0 R {trailer} >>\nstartxref\n{body.Length}\n%%EOF\n");
    }

    public static string Deflate(string instructions)
    {
        var packed = new MemoryStream();
        using (var zlib = new ZLibStream(packed, CompressionLevel.Fastest))
            zlib.Write(Encoding.Latin1.GetBytes(instructions));
        return Encoding.Latin1.GetString(packed.ToArray());
    }
}
