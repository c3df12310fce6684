namespace Notf.Db.Review;

internal static class QueryExtensions
{
    /// <summary>Whether the query has a row.</summary>
    public static bool Any(this Database database, string sql, params object?[] values) => database.Query(sql, _ => true, values).Any();

    /// <summary>The column `id` of each row.</summary>
    public static List<int> Ids(this Database database, string sql, params object?[] values) =>
        [.. database.Query(sql, row => row.Int("id"), values)];
}
