namespace Notf.Db.Sources;

/// <summary>Ends the causes of attention that lie in a stored version.</summary>
internal static class InputCauses
{
    /// <summary>Those whose version a later one has followed.</summary>
    public static void ClearOutdated(Database database) => database.Execute(
        """
        delete from notf_attention where exists (
          select 1 from notf_source f cross join notf_source later on later.feed_id = f.feed_id and later.id > f.id
          where f.id = notf_attention.source_id and later.withdrawn_at is null)
        """);

    /// <summary>Those that a user has accepted. Returns whether there were any.</summary>
    public static bool Clear(Database database, long sourceId) =>
        database.Execute("delete from notf_attention where source_id = ?", sourceId) > 0;
}
