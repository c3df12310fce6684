using System.Text;
using System.Text.RegularExpressions;
using Notf.Common.Inputs;
using Notf.Documents.Layout;

namespace Notf.Documents.Formats;

/// <summary>A document of any format, reduced to text with its layout.</summary>
internal sealed record LaidOutDocument(string Format, IEnumerable<Fragment> Fragments, FilingHeader Header)
{
    /// <summary>Warnings about what could not be read.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];

    public ScannedPages Scans { get; init; } = new(new HashSet<int>(), IsComplete: true);
}

/// <summary>The pages that were read from pictures, and whether those are all that should have been.</summary>
internal sealed record ScannedPages(IReadOnlySet<int> Pages, bool IsComplete);

/// <summary>Tells the formats apart by their content, never by a file's name.</summary>
internal static partial class DocumentFormats
{
    private const int HeadLength = 64 * 1024;

    /// <summary>Marks at the very start only: a table may well hold a tag or two in a cell.</summary>
    public static bool HasMarks(ReadOnlySpan<byte> head)
    {
        if (IsPdf(head))
            return true;
        var text = Decode(head[..Math.Min(head.Length, HeadLength)].ToArray());
        return EdgarOpening().IsMatch(text) || text.AsSpan().TrimStart() is ['<', ..] && (IsHtml(text) || FilingTag().IsMatch(text));
    }

    public static LaidOutDocument Read(byte[] content, Budget budget)
    {
        budget.CheckBytes(content.Length);
        if (IsPdf(content))
            return PdfReader.Read(content, budget);
        if (WordReader.Read(content, budget) is { } word)
            return word;
        var text = Decode(content);
        if (text.AsSpan(0, Math.Min(text.Length, 4096)).Count('\0') > 8)
            throw new InvalidDataException("the file is binary, and is neither text, HTML, PDF nor Word");
        text = text.Replace("\r\n", "\n", StringComparison.Ordinal).Replace('\r', '\n').Replace('\u2028', '\n').Replace('\u2029', '\n');
        if (EdgarOpening().IsMatch(text) && text.Contains("<TEXT>", StringComparison.Ordinal))
            return new LaidOutDocument("edgar", EdgarSubmission.Read(text, budget), EdgarSubmission.Header(text));
        return new LaidOutDocument(IsHtml(text) ? "html" : "text", ReadMarkupOrText(text.AsMemory(), 1, budget), FilingHeader.None);
    }

    public static IEnumerable<Fragment> ReadMarkupOrText(ReadOnlyMemory<char> text, int firstLine, Budget budget) =>
        IsHtml(text.Span) ? HtmlReader.Read(text, firstLine, budget) : PlainTextReader.Read(text, firstLine, budget);

    /// <summary>Mail gateways and web servers put a few lines before the mark, which the format allows.</summary>
    private static bool IsPdf(ReadOnlySpan<byte> content) =>
        content[..Math.Min(content.Length, 1024)].IndexOf("%PDF-"u8) is >= 0 and var mark
        && (mark <= 3 || content[mark - 1] is (byte)'\n' or (byte)'\r');

    private static bool IsHtml(ReadOnlySpan<char> text) => HtmlTag().IsMatch(text[..Math.Min(text.Length, HeadLength)]);

    public static string Decode(byte[] content) =>
        TextEncodings.Decode(content, TextEncodings.Declared(Encoding.Latin1.GetString(content, 0, Math.Min(content.Length, 2048))));

    [GeneratedRegex(
        @"\A\s{0,1000}(?:-----BEGIN PRIVACY-ENHANCED|<SUBMISSION>|<(?:SEC|IMS)-(?:DOCUMENT|HEADER)>|<DOCUMENT>|ACCESSION NUMBER:)")]
    private static partial Regex EdgarOpening();

    [GeneratedRegex(@"<(?:!doctype html|html|body|p|div|br|td|font|pre|h[1-6]|center)[\s>/]", RegexOptions.IgnoreCase)]
    private static partial Regex HtmlTag();

    [GeneratedRegex("<(?:PAGE|CAPTION)>")]
    private static partial Regex FilingTag();
}
