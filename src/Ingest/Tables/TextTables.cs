using System.Text;
using Notf.Ingest.Files;

namespace Notf.Ingest.Tables;

/// <summary>A text file, decoded, and the ways in which it might be a table.</summary>
internal sealed class TextTables
{
    private readonly IEnumerable<string> lines;
    private readonly IReadOnlyList<Table> json;

    public TextTables(Content content, string? chosenEncoding, CancellationToken cancellation)
    {
        (var encoding, var note, Doubt) = TextEncodings.Detect(content, chosenEncoding, cancellation);
        Notes = note is null ? [] : [note];
        lines = TextLines.Read(content, encoding, cancellation);
        json = JsonRows.Candidates(content, encoding, cancellation);
    }

    public List<string> Notes { get; }

    /// <summary>Why the text cannot be trusted until its encoding is named.</summary>
    public string? Doubt { get; }

    public bool IsJson => json.Count > 0;

    public static bool IsBinary(Content content) =>
        HeadOf(content) is var text && text.Count(letter => letter is < '\t' or (> '\r' and < '\u001A')) > 2 + (text.Length / 20);

    /// <summary>Markup further in may be a cell of a table.</summary>
    public static bool OpensWithMarkup(Content content) => HeadOf(content).AsSpan().TrimStart('\uFEFF').TrimStart() is ['<' or '%' or '-', ..];

    public IEnumerable<Table> Candidates(string? delimiter) => IsJson ? json : CsvRows.Candidates(lines, delimiter);

    private static string HeadOf(Content content) => (TextEncodings.Marked(content.Head) ?? Encoding.Latin1).GetString(content.Head);
}
