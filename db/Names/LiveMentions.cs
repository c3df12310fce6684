namespace Notf.Db.Names;

/// <summary>The mentions of inputs that are not withdrawn.</summary>
internal static class LiveMentions
{
    /// <summary>The FROM and WHERE for those of one spelling of a `contract`, `institution` or `role`, as m.</summary>
    public static string Of(string kind, string spellingId) =>
        "from notf_mention m cross join notf_source f on f.id = m.source_id "
        + $"where m.{kind}_spelling_id = {spellingId} and f.withdrawn_at is null";

    public static long Count(Database database, string kind, int spellingId) =>
        database.Number($"select count(*) {Of(kind, "?")}", spellingId);

    /// <summary>The names of the first so many roles that have one, in the order of their keys.</summary>
    public static List<string> Roles(Database database, int limit) =>
    [
        .. database.Query(
            $"""
            select r.name from notf_role r
            where r.id in (select s.role_id from notf_role_spelling s where exists (select 1 {Of("role", "s.id")}))
            order by r.key limit ?
            """,
            row => row.Text("name"), limit),
    ];
}
