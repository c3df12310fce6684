using System.Text.Json;
using Notf.Db;

namespace Notf.Reports.Pages.Data;

/// <summary>
/// A query on the views whose rows the scripts read; Assets/transport/*-tables.js describe them. On disk, the columns that
/// <see cref="NameLists"/> knows hold numbers in place of names. A table that stands in several sets is read once.
/// </summary>
internal sealed record DataTable(string Name, string? Sql)
{
    /// <summary>The same rows with the ids of contracts in place of their names, which is quicker for a whole large table.</summary>
    public string? ByContractId { get; init; }

    /// <summary>A query without whose rows no page asks for this table, so that it need not be written to disk.</summary>
    public string? OnlyWith { get; init; }

    /// <summary>Writes the table to disk in place of the query, where that would be slow or there is none.</summary>
    public Action<ReportData, DataTable>? OnDisk { get; init; }

    /// <summary>Writes the rows of one key for the server, where no query gives them.</summary>
    public Action<Database, string, Utf8JsonWriter>? OnServer { get; init; }
}

/// <summary>
/// Tables that a page loads together. With a key, a column that each of them has, a page loads only the rows of one value:
/// on disk from the file that holds it, and from the server by `where key = ?`, which an index must answer.
/// </summary>
internal sealed record DataSet(string Name, string? Key, params DataTable[] Tables)
{
    /// <summary>
    /// Sets of one name are joined. The market's come first: that numbers a syndicate's contracts together,
    /// so a flag and its comparables tend to share a file.
    /// The parties are summed while the mentions are copied, so the shares come after review.
    /// </summary>
    public static IReadOnlyList<DataSet> All { get; } =
    [
        .. MarketData.Sets.Concat(ReviewData.Sets).Concat(AccuracyData.Sets).Concat(ShareData.Sets).Concat(BrowseData.Sets)
            .GroupBy(set => set.Name, (name, parts) => new DataSet(name, parts.First().Key, [.. parts.SelectMany(part => part.Tables)])),
    ];
}
