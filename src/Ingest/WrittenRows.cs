using Notf.Common.Inputs;
using Notf.Documents;
using Notf.Tables;
using Notf.Tables.Headers;

namespace Notf.Ingest;

/// <summary>Where a mention stands in a table, and its firm as written, which tells apart the records on one line of JSON.</summary>
internal sealed record RowPlace(int? Page, int Line, string Contract, string Institution);

/// <summary>Shows mentions' rows as they were written by reading their file again, so that ingestion need not store them.</summary>
internal static class WrittenRows
{
    /// <summary>The filled cells of each row that is found, in one pass. None is, if the file is gone, changed or no table.</summary>
    /// <param name="options">Those under which it was stored.</param>
    public static Dictionary<RowPlace, List<(string Header, string Cell)>> Read(
        string path, string sha256, IngestSettings settings, TableSettings options, IReadOnlyCollection<RowPlace> places,
            CancellationToken cancellation)
    {
        var (rows, wanted) = (new Dictionary<RowPlace, List<(string, string)>>(), places.ToHashSet());
        (Row Row, ColumnName[] Names)? last = null;
        var reader = new InputReader(settings with { Strict = false }, new DocumentLimits(), () => [], cancellation)
        {
            OnRow = (row, names) =>
            last = (row, names)
        };
        try
        {
            using var content = File.Exists(path) ? Content.Of(new InputFile(path, Named: false), reader.Limit, cancellation) : null;
            if (content is null || content.Sha256(content.Length) != sha256
                || reader.Recognize(content, path, options) is not { IsDocument: false } input)
            {
                return rows;
            }

            foreach (var finding in input.Read().Findings.TakeWhile(_ => rows.Count < wanted.Count))
            {
                last = finding is FoundMember ? null : last;
                if (finding is FoundMention found && new RowPlace(found.Page, found.Line, found.Contract, found.Institution) is var place
                    && wanted.Contains(place) && last is var (row, names))
                {
                    rows.TryAdd(place, [.. Enumerable.Range(0, row.Cells.Length).Where(column => row[column].Length > 0).Select(column => (
                        column < names.Length
                            ? names[column].Shown : ColumnName.Lettered(column), row[column].Replace($"{Row.ListSeparator}", "; ")))]);
                }
            }
        }
        catch (Exception failure) when (InputException.Covers(failure))
        {
            // The stored spellings are there to be shown instead.
        }

        return rows;
    }
}
