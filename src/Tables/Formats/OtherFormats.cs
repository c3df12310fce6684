using System.IO.Compression;
using System.Text;

namespace Notf.Tables.Formats;

/// <summary>Names the common formats that are not read, each with what to do.</summary>
internal static class OtherFormats
{
    private const string SaveAs = "save it as .xlsx or CSV", Export = "export it as CSV or Parquet", Unpack =
        "unpack it, or pack it as zip or gzip";

    /// <summary>The bytes at an offset, as Latin-1.</summary>
    private static readonly (int Offset, string Mark, string Name, string Advice)[] Marks =
    [
        (0, "7z\u00BC\u00AF", "a 7-Zip archive (.7z)", Unpack),
        (0, "Rar!\u001A", "a RAR archive (.rar)", Unpack),
        (4, "1AY&SY", "a bzip2 file (.bz2)", Unpack),
        (0, "\u00FD7zXZ", "an xz file (.xz)", Unpack),
        (0, "(\u00B5/\u00FD", "a Zstandard file (.zst)", Unpack),
        (257, "ustar", "a tar archive (.tar)", Unpack),
        (0, "SQLite format 3\0", "an SQLite database", Export),
        (4, "Standard Jet DB", "an Access database (.mdb)", Export),
        (4, "Standard ACE DB", "an Access database (.accdb)", Export),
        (8, "DUCK@", "a DuckDB database", Export),
        (0, "ARROW1\0", "an Arrow or Feather file", Export),
        (0, "Obj\u0001", "an Avro file (.avro)", Export),
        (0, "ORC\n", "an ORC file (.orc)", Export),
        (0, "\u0089HDF", "an HDF5 file (.h5)", Export),
        (0, "<stata_dta>", "a Stata data set (.dta)", Export),
        (0, "$FL2", "an SPSS data set (.sav)", Export),
        (12, "\u00C2\u00EA\u0081`", "a SAS data set (.sas7bdat)", Export),
        (0, "X\n\0\0\0", "an R data file (.rds)", Export),
        (0, "RDX3\n", "an R data file (.RData)", Export),
        (0, "\u0080\u0004\u0095", "a Python pickle (.pkl)", Export),
        (0, "\u0080\u0005\u0095", "a Python pickle (.pkl)", Export),
        (0, "ID;P", "a SYLK spreadsheet (.slk)", SaveAs),
    ];

    private static readonly Dictionary<string, (string Name, string Advice)> Extensions = new(StringComparer.OrdinalIgnoreCase)
    {
        [".dbf"] = ("a dBase table (.dbf)", Export),
        [".dta"] = ("a Stata data set (.dta)", Export),
        [".msg"] = ("an Outlook message (.msg)", "save its attachments"),
        [".ppt"] = ("a PowerPoint file (.ppt)", "save it as PDF"),
        [".ods"] = ("an OpenDocument spreadsheet (.ods)", SaveAs),
    };

    /// <summary>Why the file is refused, if its first bytes say what it is.</summary>
    public static string? Refusal(byte[] head)
    {
        var text = Encoding.Latin1.GetString(head, 0, Math.Min(head.Length, 4096));
        var (_, _, name, advice) =
            Array.Find(
                Marks, format => text.AsSpan(Math.Min(format.Offset, text.Length)).StartsWith(format.Mark, StringComparison.Ordinal));
        return name is not null ? Say(name, advice)
            : text.Contains("office:mimetype=\"application/vnd.oasis.opendocument.spreadsheet", StringComparison.Ordinal)
            ? Say("a flat OpenDocument spreadsheet (.fods)", SaveAs)
            : null;
    }

    /// <summary>Why the zip is refused, if it is the package of some program and no plain archive.</summary>
    public static string? Refusal(ZipArchive zip) =>
        Has(zip, "content.xml") && (Has(zip, "mimetype") || Has(zip, "META-INF/"))
            ? Say("an OpenDocument spreadsheet (.ods) or other OpenDocument file", SaveAs)
        : Has(zip, "Index/Document.iwa") ? Say("an Apple Numbers or Pages file (.numbers)", SaveAs)
        : Has(zip, "ppt/presentation.xml") ? Say("a PowerPoint file (.pptx)", "save it as PDF")
        : null;

    /// <summary>For a binary file without marks of its own.</summary>
    public static string? RefusalByName(string name) =>
        Extensions.TryGetValue(Path.GetExtension(name), out var format) ? Say(format.Name, format.Advice) : null;

    /// <summary>For text that was meant as a table, and is none that can be read.</summary>
    public static string? RefusalOfText(string head) =>
        head.StartsWith("MIME-Version:", StringComparison.OrdinalIgnoreCase) ? Say("a single-file web page (.mht)", SaveAs)
        : head.TrimStart("\uFEFFï»¿ \r\n".ToCharArray()).StartsWith("<?xml", StringComparison.Ordinal)
        && !head.Contains("<html", StringComparison.OrdinalIgnoreCase)
            ? Say("XML of another kind than an Excel 2003 workbook", Export)
        : null;

    private static bool Has(ZipArchive zip, string start) =>
        zip.Entries.Any(entry => entry.FullName.StartsWith(start, StringComparison.Ordinal));

    private static string Say(string name, string advice) => $"it is {name}, which Notf does not read; {advice}";
}
