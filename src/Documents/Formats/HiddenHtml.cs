using System.Text.RegularExpressions;
using AngleSharp.Html.Parser;
using AngleSharp.Html.Parser.Tokens.Struct;

namespace Notf.Documents.Formats;

/// <summary>Follows the tags of a page to tell when its text is struck out or not shown.</summary>
internal sealed partial class HiddenHtml
{
    private const int StyleSheetLength = 256 * 1024;

    private readonly HashSet<string> hiddenClasses = new(StringComparer.OrdinalIgnoreCase);
    private readonly bool closesS;
    private string? element;
    private int depth;
    private int tables;

    public HiddenHtml(ReadOnlySpan<char> html)
    {
        UsesStyles = HidingStyle().IsMatch(html);

        // In EDGAR's own markup a lone S tag starts a table's first column.
        closesS = html.Contains("</s>", StringComparison.OrdinalIgnoreCase);
        if (UsesStyles)
        {
            hiddenClasses.UnionWith(ClassRule().Matches(html[..Math.Min(html.Length, StyleSheetLength)].ToString())
                .Where(rule => HidingStyle().IsMatch(rule.Groups["style"].ValueSpan))
                .SelectMany(rule => rule.Groups["class"].Captures, (_, name) => name.Value));
        }
    }

    /// <summary>Most pages hide nothing by style, and their many style attributes need not be read.</summary>
    public bool UsesStyles { get; }

    public bool IsHiding => element is not null;

    /// <summary>Takes the next tag, and says whether it belongs to what is hidden.</summary>
    public bool Hides(ref StructHtmlToken tag)
    {
        var opens = tag.Type == HtmlTokenType.StartTag;
        var name = tag.Name.Memory.Span;
        if (element is not null && EndsUnclosed(name, opens))
            element = null;
        if (element is null)
        {
            if (opens && !tag.IsSelfClosing && name is not ("br" or "hr" or "img" or "input" or "meta" or "link" or "col")
                && IsHidden(ref tag))
            {
                (element, depth, tables) = (name.ToString(), 1, name is "table" ? 1 : 0);
            }

            return IsHiding;
        }

        tables += name is "table" ? opens ? 1 : -1 : 0;
        if (name.SequenceEqual(element) && !tag.IsSelfClosing && (depth += opens ? 1 : -1) == 0)
            element = null;
        return true;
    }

    /// <summary>An element that is never closed ends with its cell or paragraph, and must not take the rest of the page along.</summary>
    private bool EndsUnclosed(ReadOnlySpan<char> name, bool opens) => tables == 0 && name switch
    {
        "table" => !opens,
        "tr" => opens || element != "tr",
        "td" or "th" => element is not ("tr" or "tbody" or "thead") && (opens || element is not ("td" or "th")),
        "p" or "div" or "li" => opens && (element == "p" || element == "li" && name is "li"),
        _ => false,
    } && !(element is "tbody" or "thead" && name is "tr");

    private bool IsHidden(ref StructHtmlToken tag) =>
        tag.Name.Memory.Span is "del" or "strike" or "template" or "ix:header" or "ix:hidden"
        || closesS && tag.Name.Memory.Span is "s"
        || tag.Attributes.Count > 0 && (tag.Attributes.HasAttribute("hidden", "") || tag.Attributes.HasAttribute("hidden", "hidden")
            || HidingStyle().IsMatch(tag.GetAttribute("style").Memory.Span)
            || hiddenClasses.Count > 0 && tag.GetAttribute("class").ToString().Split(' ').Any(hiddenClasses.Contains));

    [GeneratedRegex(@"display\s{0,3}:\s{0,3}none|visibility\s{0,3}:\s{0,3}hidden|opacity\s{0,3}:\s{0,3}0(?![.0-9])|line-through",
        RegexOptions.IgnoreCase)]
    private static partial Regex HidingStyle();

    [GeneratedRegex(
        @"(?<=(?:\}|<style[^<>]{0,80}>|<!--)\s{0,40})(?:[a-z]{0,10}\.(?<class>[\w-]{1,40})\s{0,9},?\s{0,9}){1,9}\{(?<style>[^{}]{1,400})\}",
        RegexOptions.IgnoreCase)]
    private static partial Regex ClassRule();
}
