using System.Text;
using Notf.Common.Inputs;
using Notf.Documents.Formats;
using Notf.Documents.Language;
using Notf.Documents.Layout;

namespace Notf.Documents;

/// <summary>
/// A document as the database keeps it: its words in reading order, with a tab between cells, a blank line between paragraphs, two between
/// columns, and a form feed before each new page of a PDF. A submission's header comes first.
/// </summary>
internal static class KeptText
{
    public static string Write(Tokens tokens, FilingHeader header)
    {
        var text = new StringBuilder(EdgarSubmission.Write(header));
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
