using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;
using System.Xml;
using DocumentFormat.OpenXml.Packaging;
using Notf.Common;
using Notf.Common.Inputs;
using Notf.Documents.Layout;

namespace Notf.Documents.Formats;

/// <summary>Reads a Word .docx as it stands with all changes accepted: its body, then its notes, headers and footers.</summary>
internal sealed partial class WordReader(Budget budget, int depth = 0)
{
    private const string SaveAs = "which Notf does not read; save it as .docx or PDF";
    private const int MaxDepth = 2;

    private readonly HashSet<string> embedded = [];
    private int unreadParts;

    /// <summary>Whether a file comes from a word processor, be it one that is read or one that is refused by name.</summary>
    public static bool Recognizes(Stream file) => WordProcessorFiles.KindOf(file) is not null;

    /// <returns>Null if the file is not from a word processor.</returns>
    public static LaidOutDocument? Read(byte[] content, Budget budget) => WordProcessorFiles.KindOf(new MemoryStream(content)) switch
    {
        null => null,
        ".docx" => new WordReader(budget).ReadPackage(content),
        var other => throw new InvalidDataException($"it is {other}, {SaveAs}"),
    };

    private LaidOutDocument ReadPackage(byte[] content)
    {
        long unpacked;
        try
        {
            using (var zip = new ZipArchive(new MemoryStream(content)))
            {
                unpacked = zip.Entries.Where(entry => !entry.FullName.Contains("/media/", StringComparison.Ordinal))
                    .Sum(entry => entry.Length);
            }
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
            var styles = new WordStyles();
            if (main.StyleDefinitionsPart is { } part)
            {
                using var definitions = Open(part);
                styles.Read(definitions);
            }

            var body = new WordBody(styles, id => ReadEmbedded(main, id), budget);
            List<Fragment> fragments = [];
            OpenXmlPart?[] texts = [main, main.FootnotesPart, main.EndnotesPart, .. main.HeaderParts, .. main.FooterParts];
            foreach (var text in texts.OfType<OpenXmlPart>())
            {
                using var xml = Open(text);
                fragments = body.Read(xml);
            }

            var unread = unreadParts + body.UnreadObjects;
            return new LaidOutDocument("docx", fragments, FilingHeader.None)
            {
                Notes = unread == 0
                    ? [] : [$"only part of the Word file was read: it embeds {Plural.Of(unread, "object")}; save it as PDF"],
            };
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

    /// <summary>A body that a mail merge or an export put into the file whole: a web page, text, or another Word file.</summary>
    private IEnumerable<Fragment> ReadEmbedded(MainDocumentPart main, string id)
    {
        if (depth < MaxDepth && embedded.Add(id) && main.TryGetPartById(id, out var part))
        {
            var content = new MemoryStream();
            using (var stream = part.GetStream())
                stream.CopyTo(content);
            content.Position = 0;
            var kind = WordProcessorFiles.KindOf(content);
            if (kind is null)
            {
                return DocumentFormats.ReadMarkupOrText(
                    PageOfArchive(DocumentFormats.Decode(content.ToArray())).ReplaceLineEndings("\n").AsMemory(), 1, budget);
            }

            if (kind == ".docx" && new WordReader(budget, depth + 1).ReadPackage(content.ToArray()) is var inner)
            {
                unreadParts += inner.Notes.Count;
                return inner.Fragments;
            }
        }

        unreadParts++;
        return [];
    }

    /// <summary>A web archive (.mht) holds its page as a part of a mail.</summary>
    private static string PageOfArchive(string text)
    {
        if (ArchivedPage().Match(text) is not { Success: true } part)
            return text;
        var end = text.IndexOf("\n--", part.Index + part.Length, StringComparison.Ordinal);
        var page = text[(part.Index + part.Length)..(end < 0 ? text.Length : end)];
        if (part.Value.Contains("base64", StringComparison.OrdinalIgnoreCase))
            return DocumentFormats.Decode(Convert.FromBase64String(page));
        return part.Value.Contains("quoted-printable", StringComparison.OrdinalIgnoreCase)
            ? Escapes()
                .Replace(page, run => Encoding.UTF8.GetString(Convert.FromHexString(string.Concat(run.Value.Where(char.IsAsciiHexDigit)))))
            : page;
    }

    [GeneratedRegex(@"\AMIME-Version:[\s\S]{0,2000}?\n--.*\n(?:[^\r\n]+\r?\n){1,10}\r?\n", RegexOptions.IgnoreCase)]
    private static partial Regex ArchivedPage();

    [GeneratedRegex(@"(?:=[0-9A-F]{2}|=\r?\n)+")]
    private static partial Regex Escapes();
}
