using System.Text;
using Notf.Common.Inputs;
using Notf.Documents.Formats;
using Notf.Documents.Language;
using Notf.Documents.Layout;

namespace Notf.Documents;

/// <summary>
/// A document as the database keeps it: its words in reading order, with a tab between cells, a blank line between paragraphs, two between
/// columns, and a form feed before each new page of a PDF. A submission's header comes first, or the list of a PDF's scanned pages.
/// </summary>
internal static class KeptTextFormat
{
    private const string AllScans = "SCANNED PAGES:\t";
    private const string SomeScans = "SCANNED PAGES SO FAR:\t";

    public static bool HasAllScans(string text) => text.StartsWith(AllScans, StringComparison.Ordinal);

    public static string Write(Tokens tokens, LaidOutDocument document)
    {
        var text = new StringBuilder(EdgarSubmission.Write(document.Header));
        if (document.Scans is { Pages.Count: > 0 } scans)
            text.Append(scans.IsComplete ? AllScans : SomeScans).AppendJoin(' ', scans.Pages.Order()).Append("\n\n");
        for (var (index, page) = (0, 1); index < tokens.Count; index++)
        {
            var token = tokens[index];
            text.Append(index == 0 ? "" : Separator(token.Before)).Append('\f', Math.Max(token.Page - page, 0)).Append(token.Word.Text);
            page = Math.Max(page, token.Page);
        }

        return text.ToString();
    }

    /// <summary>The order is settled already, so no columns are looked for. Lines are those of this text.</summary>
    public static LaidOutDocument Read(string text, string format)
    {
        if (format == "pdf" && (HasAllScans(text) || text.StartsWith(SomeScans, StringComparison.Ordinal))
            && text.IndexOf("\n\n", StringComparison.Ordinal) is > 0 and var end)
        {
            var pages = text[..end].Split(' ', '\t').Select(number => int.TryParse(number, out var page) ? page : 0)
                .Where(page => page > 0);
            return new LaidOutDocument(format, Fragments(text[(end + 2)..], 0, hasPages: true), FilingHeader.None)
            {
                Scans = new ScannedPages(pages.ToHashSet(), HasAllScans(text)),
            };
        }

        var headerLength = format == "edgar" ? EdgarSubmission.WrittenLength(text) : 0;
        return new LaidOutDocument(format, Fragments(text, headerLength, format == "pdf"), EdgarSubmission.Header(text[..headerLength]));
    }

    private static string Separator(Gap gap) => gap switch
    {
        Gap.None => "",
        Gap.Space => " ",
        Gap.Beside => "\t",
        Gap.Line => "\n",
        Gap.Paragraph => "\n\n",
        _ => "\n\n\n",
    };

    private static IEnumerable<Fragment> Fragments(string text, int start, bool hasPages)
    {
        var (line, page, gap) = (1 + text.AsSpan(0, start).Count('\n'), hasPages ? 1 : 0, Gap.Column);
        while (start < text.Length)
        {
            var end = text.AsSpan(start).IndexOfAny('\t', '\n', '\f') is >= 0 and var length ? start + length : text.Length;
            if (end > start)
            {
                yield return new Fragment(text[start..end], gap, line, page);
                gap = Gap.Space;
            }

            (line, page, gap) = (end < text.Length ? text[end] : '\n') switch
            {
                '\t' => (line, page, Gap.Beside),
                '\f' => hasPages ? (1, page + 1, gap) : (line, page, gap),
                _ => (line + 1, page, gap < Gap.Line ? Gap.Line : gap == Gap.Line ? Gap.Paragraph : Gap.Column),
            };
            start = end + 1;
        }
    }
}
