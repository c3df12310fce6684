using System.Text.Json;
using Notf.Db;

namespace Notf.Reports.Pages.Data;

/// <summary>
/// A query on the views whose rows the scripts read; Assets/transport/*-tables.js describe them. On disk, the columns that
/// <see cref="NameLists"/> knows hold numbers in place of names. A table that stands in several sets is read once.
/// </summary>
internal sealed record DataTable(string Name, string? Sql)
{
    /// <summary>The same rows with ids in place of names, which is quicker for a whole large table.</summary>
    public string? ById { get; init; }

    /// <summary>Whether the rows owe nothing to a run, and so stay as they are on most nights.</summary>
    public bool IsInput { get; init; }

    /// <summary>The table whose <see cref="OnDisk"/> writes this one too.</summary>
    public DataTable? CopiedWith { get; init; }

    /// <summary>A query without whose rows no page asks for this table, so that it need not be written to disk.</summary>
    public string? OnlyWith { get; init; }

    /// <summary>Writes the table to disk in place of the query, where that would be slow or there is none.</summary>
    public Action<TableCopier, DataTable>? OnDisk { get; init; }

    /// <summary>Writes the rows of one key for the server, where no query gives them.</summary>
    public Action<Database, string, Utf8JsonWriter>? OnServer { get; init; }
}

/// <summary>
/// Tables that a page loads together. With a key, a column that each of them has, a page loads only the rows of one value:
/// on disk from the file that holds it, and from the server by `where key = ?`, which an index must answer.
/// </summary>
internal sealed record DataSet(string Name, string? Key, params DataTable[] Tables)
{
    /// <summary>Sets of one name are joined.</summary>
    public static IReadOnlyList<DataSet> All { get; } =
    [
        .. ReviewData.Sets.Concat(MarketData.Sets).Concat(AccuracyData.Sets).Concat(ShareData.Sets).Concat(BrowseData.Sets)
            .GroupBy(set => set.Name, (name, parts) => new DataSet(name, parts.First().Key, [.. parts.SelectMany(part => part.Tables)])),
    ];
}
