using System.IO.Compression;
using System.Text;
using System.Xml;
using DocumentFormat.OpenXml.Packaging;
using Notf.Documents.Layout;

namespace Notf.Documents.Formats;

/// <summary>Reads the body of a Word .docx as it stands with all changes accepted. A fragment's line is the number of its paragraph.</summary>
internal sealed class WordReader(Budget budget)
{
    private const string SaveAs = "which Notf does not read; save it as .docx or PDF";

    private readonly TextFlow flow = new(budget);
    private readonly HashSet<string> hiddenStyles = [];
    private int paragraph;
    private bool isParagraphHidden;
    private bool isRunHidden;

    /// <summary>Whether a file comes from a word processor, be it one that is read or one that is refused by name.</summary>
    public static bool Recognizes(Stream file) => KindOf(file) is not null;

    /// <returns>Null if the file is not from a word processor.</returns>
    public static List<Fragment>? Read(byte[] content, Budget budget) => KindOf(new MemoryStream(content)) switch
    {
        null => null,
        ".docx" => new WordReader(budget).ReadPackage(content),
        var other => throw new InvalidDataException($"it is {other}, {SaveAs}"),
    };

    private static string? KindOf(Stream file)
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

    /// <summary>A compound file lists its streams in entries of 128 bytes. A workbook may hold a Word object, and has a stream of its own.</summary>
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
            return type is not null && text[..type.ReadAtLeast(text, text.Length, throwOnEndOfStream: false)].EndsWith("opendocument.text"u8)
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

    private List<Fragment> ReadPackage(byte[] content)
    {
        long unpacked;
        try
        {
            using (var zip = new ZipArchive(new MemoryStream(content)))
                unpacked = zip.Entries.Where(entry => !entry.FullName.Contains("/media/", StringComparison.Ordinal)).Sum(entry => entry.Length);
        }
        catch (Exception error) when (error is InvalidDataException or OverflowException)
        {
            throw Damaged(error);
        }

        budget.CheckBytes(unpacked);
        try
        {
            using var package = WordprocessingDocument.Open(new MemoryStream(content), isEditable: false);
            var main = package.MainDocumentPart ?? throw new FormatException("it has no body");
            if (main.StyleDefinitionsPart is { } styles)
                ReadStyles(styles);
            using var xml = Open(main);
            while (!xml.EOF)
                ReadNode(xml);
            return flow.Finish();
        }
        catch (Exception error) when (error is XmlException or FormatException or OpenXmlPackageException or InvalidOperationException
            or ArgumentException or IOException or NotSupportedException or KeyNotFoundException)
        {
            throw Damaged(error);
        }
    }

    private static InvalidDataException Damaged(Exception error) => new($"the Word file is damaged: {error.Message}", error);

    private XmlReader Open(OpenXmlPart part) =>
        XmlReader.Create(part.GetStream(), new XmlReaderSettings { CloseInput = true, MaxCharactersInDocument = budget.MaxBytes });

    private void ReadStyles(OpenXmlPart styles)
    {
        using var xml = Open(styles);
        for (var style = ""; xml.Read();)
        {
            if (xml is { NodeType: XmlNodeType.Element, LocalName: "style" })
                style = xml.GetAttribute("styleId", xml.NamespaceURI) ?? "";
            else if (xml is { NodeType: XmlNodeType.Element, LocalName: "vanish" or "strike" or "dstrike" } && IsOn(xml))
                hiddenStyles.Add(style);
        }
    }

    private void ReadNode(XmlReader xml)
    {
        budget.CheckTime();
        switch (xml.NodeType, xml.LocalName)
        {
            // Deleted and moved text, formatting before a change, tab stops, and the second copy of a text box.
            case (XmlNodeType.Element, "del" or "moveFrom" or "rPrChange" or "pPrChange" or "tabs" or "Fallback"):
                xml.Skip();
                return;
            case (XmlNodeType.Element, "t"):
                var text = xml.ReadElementContentAsString();
                flow.AddText(isRunHidden ? "" : text, paragraph);
                return;
            case (XmlNodeType.Element, _):
                Start(xml);
                break;
            case (XmlNodeType.EndElement, "tbl"):
                flow.EndTable();
                break;
        }

        xml.Read();
    }

    private void Start(XmlReader xml)
    {
        switch (xml.LocalName)
        {
            case "p":
                (paragraph, isParagraphHidden) = (paragraph + 1, false);
                flow.Break(Gap.Paragraph);
                break;
            case "pStyle":
                isParagraphHidden = hiddenStyles.Contains(Value(xml));
                break;
            case "r":
                isRunHidden = isParagraphHidden;
                break;
            case "rStyle":
                isRunHidden |= hiddenStyles.Contains(Value(xml));
                break;
            case "vanish" or "strike" or "dstrike":
                isRunHidden |= IsOn(xml);
                break;
            case "tab" or "ptab":
                flow.Break(Gap.Beside);
                break;
            case "br" or "cr":
                flow.Break(xml.GetAttribute("type", xml.NamespaceURI) is "page" or "column" ? Gap.Column : Gap.Line);
                break;
            case "noBreakHyphen":
                flow.AddText(isRunHidden ? "" : "-", paragraph);
                break;
            case "tbl" when !xml.IsEmptyElement:
                flow.StartTable();
                break;
            case "tr":
                flow.StartRow();
                break;
            case "tc":
                flow.StartCell(1, 1);
                break;
            case "gridSpan" when int.TryParse(Value(xml), out var columns):
                flow.WidenCell(Math.Clamp(columns, 1, 1000));
                break;
        }
    }

    private static string Value(XmlReader xml) => xml.GetAttribute("val", xml.NamespaceURI) ?? "";

    private static bool IsOn(XmlReader xml) => Value(xml) is not ("0" or "false" or "off");
}
