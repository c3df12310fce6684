namespace Notf.Db.Review;

internal static class QueryExtensions
{
    /// <summary>The column `id` of each row.</summary>
    public static List<int> Ids(this Database database, string sql, params object?[] values) =>
        [.. database.Query(sql, row => row.Int("id"), values)];
}
