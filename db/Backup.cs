namespace Notf.Db;

internal static class Backup
{
    /// <summary>Copies one consistent state of the database, blocking nobody. The target appears whole or not at all.</summary>
    public static void Write(Database database, string target, bool overwrite)
    {
        var partial = $"{target}.{Environment.ProcessId}.tmp";
        Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(target))!);
        try
        {
            database.Execute("vacuum into ?", Path.GetFullPath(partial));
            using (var written = File.OpenWrite(partial))
                written.Flush(flushToDisk: true);
            File.Move(partial, target, overwrite);
        }
        finally
        {
            File.Delete(partial);
        }
    }
}
