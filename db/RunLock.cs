using Microsoft.Data.Sqlite;
using SQLitePCL;

namespace Notf.Db;

/// <summary>
/// Keeps two runs from overlapping. It is an exclusive SQLite transaction on an empty file beside the database,
/// which the operating system frees when the process dies, wherever the database's own locks work.
/// </summary>
internal static class RunLock
{
    public static IDisposable Take(string databasePath) =>
        TryTake(databasePath, waitMilliseconds: 250) ?? throw new NotfException($"Another run holds {Path.GetFullPath(databasePath)}.", ExitCode.Busy);

    /// <summary>Looks for an instant only; <see cref="Take"/> waits long enough to let that pass.</summary>
    public static bool IsHeld(string databasePath)
    {
        using var held = TryTake(databasePath, waitMilliseconds: 0);
        return held is null;
    }

    private static SqliteConnection? TryTake(string databasePath, int waitMilliseconds)
    {
        var file = new FileInfo(databasePath);
        file.Directory!.Create();
        var target = file.LinkTarget is null ? file : file.ResolveLinkTarget(returnFinalTarget: true)!;
        var connection = new SqliteConnection(new SqliteConnectionStringBuilder { DataSource = target.FullName + ".lock", Pooling = false }.ToString());
        connection.Open();
        raw.sqlite3_busy_timeout(connection.Handle, waitMilliseconds);
        var result = raw.sqlite3_exec(connection.Handle, "pragma journal_mode = off; begin exclusive");
        if (result == raw.SQLITE_OK)
            return connection;

        using (connection)
        {
            if (result != raw.SQLITE_BUSY)
                SqliteException.ThrowExceptionForRC(result, connection.Handle);
            return null;
        }
    }
}
