using System.Text;
using AngleSharp.Html;
using AngleSharp.Html.Parser;
using AngleSharp.Html.Parser.Tokens.Struct;
using AngleSharp.Text;
using Notf.Documents.Layout;

namespace Notf.Documents.Formats;

/// <summary>
/// Reads HTML from AngleSharp's tokens. No tree is built, so time stays linear however the tags nest, and nothing is loaded or run.
/// </summary>
internal sealed class HtmlReader
{
    private const int MaxAttributes = 5;

    private readonly TextFlow flow;
    private readonly HtmlTokenizer tokenizer;
    private StringBuilder? preformatted;
    private int preformattedLine;
    private bool isSuperscript;

    private HtmlReader(HtmlTokenizer tokenizer, Budget budget) => (this.tokenizer, flow) = (tokenizer, new TextFlow(budget));

    /// <summary>Lines of the text end with a line feed alone.</summary>
    public static List<Fragment> Read(ReadOnlyMemory<char> html, int firstLine, Budget budget)
    {
        var hidden = new HiddenHtml(html.Span);
        var source = new TextSource(new ReadOnlyMemoryTextSource(html));
        using var tokenizer = new HtmlTokenizer(source, HtmlEntityProvider.ResolverExtended)
        {
            // Its own line count stops at 65,535.
            DisableElementPositionTracking = true,
            SkipComments = true,
            SkipRawText = true,
            SkipScriptText = true,
            ShouldEmitAttribute = (ref token, name) => token.Attributes.Count < MaxAttributes
                && (name.Span is "colspan" or "rowspan" or "hidden" || hidden.UsesStyles && name.Span is "style" or "class"),
        };
        var reader = new HtmlReader(tokenizer, budget);
        for (var (line, counted) = (firstLine, 0); ;)
        {
            budget.CheckTime();
            var position = Math.Clamp(source.Index, counted, html.Length);
            line += html.Span[counted..position].Count('\n');
            counted = position;
            ref var token = ref tokenizer.GetStructToken();
            if (token.Type == HtmlTokenType.EndOfFile)
                break;
            if (token.Type == HtmlTokenType.Character && !hidden.IsHiding)
                reader.AddText(token.Data.Memory.Span, line);
            else if (token.IsTag && (!hidden.Hides(ref token) || token.Name.Memory.Span is "script" or "style"))
                reader.AddTag(ref token, line);
        }

        reader.EndPreformatted();
        return reader.flow.Finish();
    }

    private void AddText(ReadOnlySpan<char> text, int line)
    {
        if (preformatted is not null)
            preformatted.Append(text);
        else if (isSuperscript && Superscripts.IsMark(text))
            flow.AddText(" ", line);
        else
            flow.AddText(text, line);
        isSuperscript = false;
    }

    private void AddTag(ref StructHtmlToken tag, int line)
    {
        var opens = tag.Type == HtmlTokenType.StartTag;
        var name = tag.Name.Memory.Span;
        if (preformatted is not null)
        {
            if (name is "pre")
                EndPreformatted();
            else if (name is "br")
                preformatted.Append(PlainTextReader.BreakWithinLine);
            return;
        }

        switch (name)
        {
            case "script" or "style" when opens && !tag.IsSelfClosing:
                tokenizer.State = HtmlParseMode.Rawtext;
                break;
            case "pre" when opens:
                (preformatted, preformattedLine) = (new StringBuilder(), line);
                break;
            case "sup":
                isSuperscript = opens;
                break;
            case "img" when opens && !flow.IsInTable:
                flow.AddText(" [image] ", line);
                break;
            case "br":
                flow.Break(Gap.Line);
                break;
            case "table" when opens:
                flow.StartTable();
                break;
            case "table":
                flow.EndTable();
                break;
            case "tr" when opens:
                flow.StartRow();
                break;
            case "td" or "th" when opens:
                flow.StartCell(Span(ref tag, "colspan"), Span(ref tag, "rowspan"));
                break;
            case "title" or "page":
                flow.Break(Gap.Column);
                break;
            case "dd" when opens:
                flow.Break(Gap.Line);
                break;
            case "p" or "div" or "center" or "hr" or "li" or "ul" or "ol" or "dl" or "dt" or "blockquote" or "caption" or "address"
                or "h1" or "h2" or "h3" or "h4" or "h5" or "h6" or "section" or "article" or "header" or "footer" or "body":
                flow.Break(Gap.Paragraph);
                break;
        }
    }

    private static int Span(ref StructHtmlToken tag, string attribute) =>
        int.TryParse(tag.GetAttribute(attribute).Memory.Span, out var span) ? Math.Clamp(span, 1, 1000) : 1;

    private void EndPreformatted()
    {
        if (preformatted is not null)
            flow.AddFixedWidth(preformatted.ToString(), preformattedLine);
        preformatted = null;
    }
}
