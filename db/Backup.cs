using Notf.Common;

namespace Notf.Db;

internal static class Backup
{
    /// <summary>Copies one consistent state of the database, blocking nobody. The copy is as private as the database.</summary>
    public static void Write(Database database, string target, bool overwrite)
    {
        using var copy = new AtomicFile(target, permissionsOf: database.Path);
        database.Execute("vacuum into ?", copy.DraftPath);
        copy.Commit(overwrite);
    }
}
