using System.Text;
using AngleSharp.Html;
using AngleSharp.Html.Parser;
using AngleSharp.Html.Parser.Tokens;
using AngleSharp.Text;

namespace Notf.Tables.Formats;

/// <summary>
/// The tables of a web page as one sheet, as a spreadsheet shows them: a row for each row, and one for each paragraph outside them.
/// It is read from tokens, so that time stays linear however the tags nest.
/// </summary>
internal sealed class HtmlTable
{
    private readonly MergedCells filler = new();
    private readonly StringBuilder text = new();
    private readonly List<Row> done = [];
    private List<string> cells = [];
    private List<Merge> merges = [];
    private List<(int, string)>? struck;
    private Merge? cell;
    private int line = 1;
    private int column;
    private bool isHidden;
    private bool isStruck;

    public static IEnumerable<Row> Read(string html)
    {
        using var tokenizer =
            new HtmlTokenizer(new TextSource(html), HtmlEntityProvider.ResolverExtended) { DisableElementPositionTracking = true };
        var table = new HtmlTable();
        for (var isOver = false; !isOver; table.done.Clear())
        {
            var token = tokenizer.Get();
            isOver = token.Type == HtmlTokenType.EndOfFile;
            if (isOver)
                table.EndRow();
            else if (token is HtmlTagToken tag)
                tokenizer.State = table.AddTag(tag) ? HtmlParseMode.Rawtext : tokenizer.State;
            else if (token.Type == HtmlTokenType.Character && !table.isHidden)
                table.AddText(token.Data.ReplaceLineEndings(" "));
            foreach (var row in table.done)
                yield return row;
        }
    }

    private static int Extra(HtmlTagToken tag, string span) => int.TryParse(tag.GetAttribute(span), out var count)
        ? Math.Clamp(count, 1, 65_534) - 1 : 0;

    private void AddText(string words)
    {
        if (!isStruck)
            text.Append(words);
        else if (words.Trim().Length > 0)
            (struck ??= []).Add((column, words.Trim()));
    }

    /// <summary>Returns whether the tag opens something other than text.</summary>
    private bool AddTag(HtmlTagToken tag)
    {
        var opens = tag.Type == HtmlTokenType.StartTag;
        switch (tag.Name)
        {
            case "script" or "style" or "title" or "xml":
                return isHidden = opens && !tag.IsSelfClosing;
            case "s" or "del" or "strike":
                isStruck = opens;
                break;
            case "td" or "th":
                EndCell();
                isStruck = opens && tag.GetAttribute("style").Contains("line-through", StringComparison.OrdinalIgnoreCase);
                while (opens && column < Row.MaxColumns && filler.Covers(line, column))
                    column++;
                cell = opens ? new Merge(line, column, Extra(tag, "colspan"), Extra(tag, "rowspan")) : null;
                break;
            case "tr" or "table" or "caption":
                EndRow(isGap: tag.Name == "table" || (tag.Name == "tr" && !opens && cells.Count == 0));
                break;
            case "br" or "p" or "div" or "li" or "h1" or "h2" or "h3" or "h4" when cell is not null:
                text.Append('\n');
                break;
            case "br" or "p" or "div" or "li" or "h1" or "h2" or "h3" or "h4" when column == 0:
                EndRow();
                break;
        }

        return false;
    }

    private void EndCell()
    {
        var written = string.Join('\n', text.ToString().Split('\n').Select(Names.Folding.SingleSpaced).Where(part => part.Length > 0));
        text.Clear();
        if (cell is null && written.Length == 0)
            return;
        var span = cell ?? new Merge(line, column, 0, 0);
        MergedCells.Place(cells, column, written, line);
        if (span.Across + span.Down > 0)
            merges.Add(span);
        (column, cell) = (column + span.Across + 1, null);
    }

    private void EndRow(bool isGap = false)
    {
        EndCell();
        if (column > 0)
            done.Add(filler.Fill(line++, cells, merges, struck));
        if (isGap && cells.Count == 0)
            done.Add(new Row(line, []));
        (cells, merges, column, struck, isStruck) = ([], [], 0, null, false);
    }
}
