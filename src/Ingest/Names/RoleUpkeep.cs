using Notf.Db;

namespace Notf.Ingest.Names;

/// <summary>Keeps stored roles in step with the vocabulary, also for files that are no longer at hand.</summary>
internal static class RoleUpkeep
{
    /// <summary>A text that now names more or fewer roles than before changes only when its file is read again.</summary>
    public static void Repoint(Database database, RoleVocabulary vocabulary)
    {
        using var spellings = new Spellings(database);
        foreach (var rows in Stored(database).GroupBy(row => (row.Text, row.Meaning)))
        {
            var roles = vocabulary.Resolve(rows.Key.Meaning);
            var stale = rows.Where(row => !roles.Any(role => RoleVocabulary.KeyOf(role) == row.RoleKey)).ToList();
            var added = roles.Where(role => !rows.Any(row => RoleVocabulary.KeyOf(role) == row.RoleKey)).ToList();
            if (stale.Count != added.Count)
                continue;
            foreach (var (row, role) in stale.Zip(added))
                database.Execute("update notf_role_spelling set role_id = ? where id = ?", spellings.Role(role), row.Id);
        }
    }

    /// <summary>A role outside the vocabulary may be written with or without accents and hyphens; it takes the commonest form.</summary>
    public static void Rename(Database database, RoleVocabulary vocabulary)
    {
        var forms = Stored(database).SelectMany(row => vocabulary.Resolve(row.Meaning)
            .Where(name => RoleVocabulary.KeyOf(name) == row.RoleKey).Select(name => (row.RoleKey, row.RoleName, Name: name, row.Id)));
        foreach (var role in forms.GroupBy(form => (form.RoleKey, form.RoleName))
            .Where(role => role.Any(form => form.Name != role.Key.RoleName)))
        {
            var name = role.GroupBy(form => form.Name)
                .OrderByDescending(form => form.Sum(spelling => database.Number(DisplayNames.LiveMentions("role", "?"), spelling.Id)))
                .ThenBy(form => form.Key, StringComparer.Ordinal).First().Key;
            database.Execute("update notf_role set name = ? where key = ?", name, role.Key.RoleKey);
        }
    }

    private static List<(int Id, string Text, string Meaning, string RoleKey, string RoleName)> Stored(Database database) =>
    [
        .. database.Query(
            "select s.id, s.text, coalesce(s.read_as, s.text), r.key, r.name "
            + "from notf_role_spelling s join notf_role r on r.id = s.role_id order by s.id",
            row => (row.Int(0), row.Text(1), row.Text(2), row.Text(3), row.Text(4))),
    ];
}
