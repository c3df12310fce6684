using Notf.Common;
using Notf.Tables;
using Notf.Tables.Values;

namespace Notf.Ingest.Names;

/// <summary>Reads the days of a table of parents that has them.</summary>
internal static class OwnerTable
{
    private static readonly string[] FromHeaders =
        ["from", "from date", "valid from", "owned from", "effective from", "start", "start date", "since", "acquired"];

    private static readonly string[] ToHeaders = ["to", "to date", "valid to", "owned to", "effective to", "end", "end date",
        "until", "sold"];
    private static readonly string[] OpenEnds = ["present", "current", "now", "today", "ongoing", "open", "9999-12-31"];

    /// <summary>In a table without a column for the last day, "from" may head aliases, and then has no dates.</summary>
    public static bool IsDated(TableFile table) => table.Has(FromHeaders) && table.Has(ToHeaders)
        ? table.Rows.Any(row => row.Value(FromHeaders) is not null || row.Value(ToHeaders) is not null)
        : table.Rows.Any(row => (row.Peek(FromHeaders) ?? row.Peek(ToHeaders)) is { } text && Dates.IsDate(text));

    /// <exception cref="NotfException">A date cannot be read, or the last is before the first.</exception>
    public static OwnerRow Read(TableRecord row, string name, string parent, string path)
    {
        var from = Days(FromHeaders)?.First ?? DateOnly.MinValue;
        var to = OpenEnds.Contains(row.Value(ToHeaders), StringComparer.OrdinalIgnoreCase) ? null : Days(ToHeaders)?.Last;
        return to < from
            ? throw Refusal($"it ends on {to:O}, before it begins")
            : new OwnerRow(name, parent, from, to ?? DateOnly.MaxValue, path, row.Place);

        (DateOnly First, DateOnly Last)? Days(string[] headers) =>
            row.Days(headers, out var problem) is var days && problem is null ? days : throw Refusal(problem);

        NotfException Refusal(string problem) => new($"{path}: {row.Place}: {problem}. Nothing was imported.");
    }
}
