using System.Text.Json;

namespace Notf.Db;

internal static class ColumnNames
{
    /// <summary>The column that holds an entity's property: FeedId is in feed_id.</summary>
    public static string Of(string property) => JsonNamingPolicy.SnakeCaseLower.ConvertName(property);
}
