namespace Notf.Db.Roles;

/// <summary>A way in which a role was written. ReadAs is set where a document's words stand for the role, and null in a table.</summary>
internal sealed record RoleSpellingRow(int Id, string Text, string? ReadAs, string RoleKey, string RoleName)
{
    public string Meaning => ReadAs ?? Text;
}

internal static class RoleStore
{
    public static List<RoleSpellingRow> Spellings(Database database) => database.Rows<RoleSpellingRow>(
        """
        select s.id, s.text, s.read_as, r.key as role_key, r.name as role_name
        from notf_role_spelling s join notf_role r on r.id = s.role_id order by s.id
        """);

    public static void Repoint(Database database, int spellingId, int roleId) =>
        database.Execute("update notf_role_spelling set role_id = ? where id = ?", roleId, spellingId);

    public static void Rename(Database database, string key, string name) =>
        database.Execute("update notf_role set name = ? where key = ?", name, key);
}
