using Notf.Db;
using Notf.Ingest.Files;

namespace Notf.Ingest.Tables;

/// <summary>A small table of another kind than occurrences, such as aliases or decisions, in any format that ingestion reads.</summary>
internal sealed record PlainTable(Row Header, IReadOnlyList<Row> Rows)
{
    /// <summary>Reads the rows under the first that has one of the given headers. A row may have a problem, or too few cells.</summary>
    /// <exception cref="NotfException">The file cannot be read, or has no such header.</exception>
    public static PlainTable Read(string path, string[] headers, string? encoding, CancellationToken cancellation)
    {
        try
        {
            var limit = new SizeLimit(MaxMegabytes: 256);
            using var content = Content.Of(new InputFile(path == "-" ? InputFile.StandardInput : path, Named: true), limit, cancellation);
            content.Decompress();
            var text = Workbook.HasMarks(content.Head) ? null : new TextTables(content, encoding, cancellation);
            if (text?.Doubt is { } doubt)
                throw new InputException(doubt);

            foreach (var table in text?.Candidates(null) ?? new Workbook(content, limit, cancellation).Sheets(null))
            {
                if (table.Sample.Find(row => new PlainTable(row, []).Column(headers) >= 0) is { } header)
                    return new PlainTable(header, [.. table.Rows.Where(row => row.Line > header.Line && !row.IsBlank)]);
            }

            throw new InputException($"no column is named {string.Join(" or ", headers)}");
        }
        catch (Exception failure) when (InputException.Covers(failure))
        {
            throw new NotfException($"{path}: {failure.Message}");
        }
    }

    /// <summary>
    /// The column with the first of these headers that the table has, in any case
    /// or spacing; -1, which reads as blank, if none.
    /// </summary>
    public int Column(params string[] headers) =>
        headers.Select(name => Array.FindIndex(Header.Cells, cell => CellText.Fold(cell) == CellText.Fold(name)))
            .FirstOrDefault(column => column >= 0, -1);
}
