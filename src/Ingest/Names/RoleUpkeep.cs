using Notf.Db;
using Notf.Db.Names;
using Notf.Db.Roles;
using Notf.Names;

namespace Notf.Ingest.Names;

/// <summary>Keeps stored roles in step with the vocabulary, also for files that are no longer at hand.</summary>
internal static class RoleUpkeep
{
    /// <summary>A text that now names more or fewer roles than before changes only when its file is read again.</summary>
    public static void Repoint(Database database, RoleVocabulary vocabulary)
    {
        using var spellings = new Spellings(database);
        foreach (var rows in RoleStore.Spellings(database).GroupBy(row => (row.Text, row.Meaning)))
        {
            var roles = vocabulary.Resolve(rows.Key.Meaning);
            var stale = rows.Where(row => !roles.Any(role => RoleVocabulary.KeyOf(role) == row.RoleKey)).ToList();
            var added = roles.Where(role => !rows.Any(row => RoleVocabulary.KeyOf(role) == row.RoleKey)).ToList();
            if (stale.Count != added.Count)
                continue;
            foreach (var (row, role) in stale.Zip(added))
                RoleStore.Repoint(database, row.Id, spellings.Role(role));
        }
    }

    /// <summary>
    /// A role outside the vocabulary may be written with or without accents and hyphens. It takes the tables' commonest form, however many
    /// documents write it otherwise.
    /// </summary>
    public static void Rename(Database database, RoleVocabulary vocabulary)
    {
        var forms = RoleStore.Spellings(database).SelectMany(row => vocabulary.Resolve(row.Meaning)
            .Where(name => RoleVocabulary.KeyOf(name) == row.RoleKey)
            .Select(name => (row.RoleKey, row.RoleName, Name: name, row.Id, IsFromTable: row.ReadAs is null)));
        foreach (var role in forms.GroupBy(form => (form.RoleKey, form.RoleName))
            .Where(role => role.Any(form => form.Name != role.Key.RoleName)))
        {
            var name = role.GroupBy(form => form.Name)
                .OrderByDescending(form => form.Any(spelling => spelling.IsFromTable))
                .ThenByDescending(form => form.Sum(spelling => LiveMentions.Count(database, "role", spelling.Id)))
                .ThenBy(form => form.Key, StringComparer.Ordinal).First().Key;
            RoleStore.Rename(database, role.Key.RoleKey, name);
        }
    }
}
