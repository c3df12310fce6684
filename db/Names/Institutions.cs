namespace Notf.Db.Names;

/// <summary>A spelling that came with identifiers. Its owner is the institution before merges.</summary>
internal sealed record IdentifiedSpelling(string Text, string Identifier, int Owner, int Institution);

/// <summary>Looks institutions up.</summary>
internal static class Institutions
{
    public static int LastId(Database database) => (int)database.Number("select max(id) from notf_institution");

    /// <summary>Those with a live mention, in the order of their keys.</summary>
    public static List<(int Id, string Key, string Name)> Live(Database database) =>
    [
        .. database.Query(
            $"""
            select i.id, i.key, i.name from notf_institution i
            where exists (
              select 1 from notf_institution_spelling s
              where s.institution_id = i.id and exists (select 1 {LiveMentions.Of("institution", "s.id")}))
            order by i.key
            """,
            row => (row.Int("id"), row.Text("key"), row.Text("name"))),
    ];

    public static List<IdentifiedSpelling> Identified(Database database) =>
        database.Number("select 1 from notf_identifier limit 1") == 0 ? [] :
    [
        .. database.Query(
            "select text, identifier, owner_id, "
                + "institution_id from notf_institution_spelling where identifier <> '' order by identifier, text",
            row => new IdentifiedSpelling(row.Text("text"), row.Text("identifier"), row.Int("owner_id"), row.Int("institution_id"))),
    ];

    /// <summary>The owners of the spellings with exactly this text, first that of the one without an identifier.</summary>
    public static List<int> Spelled(Database database, string text) =>
    [
        .. database.Query(
            "select coalesce(owner_id, institution_id) as id from notf_institution_spelling where text = ? order by identifier",
            row => row.Int("id"), text),
    ];

    /// <summary>The institution that is shown under this name, or has this identifier, with or without its scheme.</summary>
    public static int? Called(Database database, string text) => database.Query(
        """
        select id from notf_institution n where name = ?1 and exists (select 1 from notf_institution_spelling where institution_id = n.id)
        union all
        select institution_id from notf_identifier where text in (?1, 'LEI ' || ?1, 'CIK ' || ?1, 'ID ' || ?1)
        """,
        row => (int?)row.Int("id"), text).FirstOrDefault();

    public static (int Id, string Name) StandsFor(Database database, int institution) => database.Query(
        "select n.id, n.name from notf_institution o join notf_institution n on n.id = coalesce(o.stands_for_id, o.id) where o.id = ?",
        row => (row.Int("id"), row.Text("name")), institution).Single();

    public static List<string> SpellingsOf(Database database, int owner) =>
        [.. database.Query("select distinct text from notf_institution_spelling where owner_id = ?", row => row.Text("text"), owner)];
}
