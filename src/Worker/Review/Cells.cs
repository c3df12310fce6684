using Notf.Db;

namespace Notf.Worker.Review;

internal static class Cells
{
    /// <summary>A query's rows, to be printed as a table.</summary>
    public static List<object?[]> Of(Database database, string sql, params object?[] values) =>
        [.. database.Query(sql, row => Enumerable.Range(0, row.ColumnCount).Select(row.Value).ToArray(), values)];
}
