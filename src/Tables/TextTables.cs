using System.Text;
using Notf.Common.Inputs;
using Notf.Tables.Formats;
using Notf.Tables.Headers;

namespace Notf.Tables;

/// <summary>A text file, decoded, and the ways in which it might be a table.</summary>
internal sealed class TextTables
{
    public TextTables(Content content, TableSettings options, HeaderWords words, CancellationToken cancellation)
    {
        var isPage = IsPageWithTable(content);
        var chosen = options.Encoding ?? (isPage ? TextEncodings.Declared(HeadOf(content)) : null);
        (var encoding, var note, Doubt) = TextEncodings.Detect(content, chosen, cancellation);
        Notes = note is null ? [] : [note];
        var lines = TextLines.Read(content, encoding, cancellation);
        if (isPage)
        {
            var rows = HtmlTable.Read(encoding.GetString(content.ReadAll()).TrimStart('\uFEFF'));
            Candidates = [new Table("html-table", new Guard("it is a web page that cannot be read", cancellation).Each(rows))];
        }
        else if (JsonText.Opens(content, encoding) || JsonText.FollowsProse(content, encoding))
        {
            IsJson = true;
            Candidates = [Doubt is null ? JsonText.Read(content, encoding, words, Notes, cancellation) : throw new InputException(Doubt)];
        }
        else if (options.Delimiter is null or "|" && MarkdownTable.Read(lines) is { } markdown)
        {
            Candidates = [markdown];
        }
        else
        {
            var delimited = CsvRows.Candidates(lines, options.Delimiter).ToList();
            Candidates = options.Delimiter is null ? delimited.Concat(FixedWidth.Read(lines, words)) : delimited;
        }
    }

    /// <summary>The likeliest first.</summary>
    public IEnumerable<Table> Candidates { get; }

    /// <summary>What was assumed of the encoding, and what was passed over.</summary>
    public List<string> Notes { get; }

    /// <summary>Why the text cannot be trusted until its encoding is named.</summary>
    public string? Doubt { get; }

    public bool IsJson { get; }

    public static bool IsBinary(Content content) =>
        HeadOf(content) is var text && text.Count(letter => letter is < '\t' or (> '\r' and < '\u001A')) > 2 + (text.Length / 20);

    /// <summary>Markup further in may be a cell of a table.</summary>
    public static bool OpensWithMarkup(Content content) =>
        HeadOf(content).AsSpan().TrimStart('\uFEFF').TrimStart() is ['<' or '%' or '-', ..];

    public static bool IsPageWithTable(Content content) => HeadOf(content) is var head
        && head.AsSpan().TrimStart('\uFEFF').TrimStart() is ['<', ..] && head.Contains("<tr", StringComparison.OrdinalIgnoreCase);

    public static string HeadOf(Content content) => (TextEncodings.Marked(content.Head) ?? Encoding.Latin1).GetString(content.Head);
}
