using System.IO.Compression;
using System.Text;

namespace Notf.Documents.Formats;

/// <summary>Tells the files of word processors from workbooks and other zips.</summary>
internal static class WordProcessorFiles
{
    /// <returns>".docx", the name of a format that is not read, or null.</returns>
    public static string? KindOf(Stream file)
    {
        Span<byte> head = stackalloc byte[8];
        head = head[..file.ReadAtLeast(head, head.Length, throwOnEndOfStream: false)];
        file.Position = 0;
        if (head.StartsWith(@"{\rtf"u8))
            return "a Rich Text file (.rtf)";
        if (head is [0xd0, 0xcf, 0x11, 0xe0, ..])
            return HasWordStream(file) ? "an old Word file (.doc)" : null;
        return head.StartsWith("PK\u0003\u0004"u8) ? KindOfPackage(file) : null;
    }

    /// <summary>
    /// A compound file lists its streams in entries of 128 bytes. A workbook may hold a Word object, and has a stream of its own.
    /// </summary>
    private static bool HasWordStream(Stream file)
    {
        var (word, workbook) = (Encoding.Unicode.GetBytes("WordDocument\0"), Encoding.Unicode.GetBytes("Workbook\0"));
        Span<byte> entry = stackalloc byte[128];
        while (file.ReadAtLeast(entry, entry.Length, throwOnEndOfStream: false) == entry.Length && !entry.StartsWith(workbook))
        {
            if (entry.StartsWith(word))
                return true;
        }

        return false;
    }

    private static string? KindOfPackage(Stream file)
    {
        try
        {
            using var zip = new ZipArchive(file, ZipArchiveMode.Read, leaveOpen: true);
            if (zip.GetEntry("[Content_Types].xml") is not null)
                return zip.Entries.Any(entry => entry.FullName.StartsWith("word/", StringComparison.Ordinal)) ? ".docx" : null;
            using var type = zip.GetEntry("mimetype")?.Open();
            Span<byte> text = stackalloc byte[64];
            return type is not null
                && text[..type.ReadAtLeast(text, text.Length, throwOnEndOfStream: false)].EndsWith("opendocument.text"u8)
                ? "an OpenDocument text (.odt)"
                : null;
        }
        catch (InvalidDataException)
        {
            // The list of entries comes last, so a file that is cut short shows only their own headers.
            var head = new byte[Math.Min(file.Length, 16 * 1024)];
            file.Position = 0;
            file.ReadExactly(head);
            return head.AsSpan().IndexOf("word/"u8) >= 0 ? ".docx" : null;
        }
    }
}
