using System.Diagnostics;
using System.Runtime.InteropServices;
using Microsoft.Data.Sqlite;
using Notf.Common;
using SQLitePCL;

namespace Notf.Db;

/// <summary>
/// Looks after the -wal and -shm files, so that other accounts can query the database. SQLite reads nothing without them, and by default
/// deletes them on closing: a reader who cannot write the folder is then shut out, and one who can makes files that shut the owner out.
/// </summary>
internal static class WriteAheadLog
{
    private const int PersistWal = 10;

    /// <summary>Has the files outlast this connection, with the permissions that the database has now.</summary>
    public static void Keep(Database database)
    {
        var on = 1;
        SqliteException.ThrowExceptionForRC(FileControl(database.Connection.Handle!, 0, PersistWal, ref on), database.Connection.Handle);
        if (OperatingSystem.IsWindows())
            return;

        var mode = File.GetUnixFileMode(database.Path);
        foreach (var file in FilesOf(database.Connection).Where(File.Exists))
        {
            try
            {
                if (File.GetUnixFileMode(file) != mode)
                    File.SetUnixFileMode(file, mode);
            }
            catch (Exception failure) when (failure is UnauthorizedAccessException or IOException)
            {
                // Only their owner may, and will at the next opening.
            }
        }
    }

    /// <summary>The last connection to close locks everyone out to empty the log, and an analyst's query would fail just then.</summary>
    public static void CloseQuietlyIfEmpty(Database database)
    {
        if (new FileInfo(FilesOf(database.Connection)[0]) is { Exists: true, Length: 0 })
            raw.sqlite3_db_config(database.Connection.Handle, raw.SQLITE_DBCONFIG_NO_CKPT_ON_CLOSE, 1, out _);
    }

    /// <summary>Replaces files that another account made. To be called before the connection's first read.</summary>
    public static void TakeBack(Database database, TimeSpan lockWait)
    {
        var files = FilesOf(database.Connection);
        var start = Stopwatch.GetTimestamp();
        while (!FileAccessRights.IsReadOnly(database.Path) && Array.Find(files, FileAccessRights.IsReadOnly) is { } foreign)
        {
            try
            {
                using var alone = OpenAlone(database.Path);
                if (alone is not null)
                {
                    Replace(log: files[0], index: files[1], database.Path);
                    return;
                }
            }
            catch (Exception failure)
                when (failure is UnauthorizedAccessException or SqliteException { SqliteErrorCode: raw.SQLITE_CANTOPEN })
            {
                throw new IOException(
                    $"{foreign} belongs to another account and cannot be replaced. Give it to the owner of the database.");
            }

            database.Cancellation.ThrowIfCancellationRequested();
            if (Stopwatch.GetElapsedTime(start) >= lockWait)
            {
                throw new IOException(
                    $"{foreign} was made by another account, which still has the database open. Notf can write again once that closes it.");
            }

            Thread.Sleep(100);
        }
    }

    /// <summary>Whether some program has this database open, or died with writes still in its log.</summary>
    public static bool IsInUse(string path)
    {
        if (new FileInfo(path + "-wal") is not { Exists: true } log)
            return false;
        if (log.Length > 0 || !File.Exists(path))
            return log.Length > 0;
        using var alone = OpenAlone(path);
        return alone is null;
    }

    private static string[] FilesOf(SqliteConnection connection)
    {
        // SQLite's name for the file has its links resolved.
        var path = raw.sqlite3_db_filename(connection.Handle, "main").utf8_to_string();
        return [path + "-wal", path + "-shm"];
    }

    private static void Replace(string log, string index, string databasePath)
    {
        // The index is rebuilt from the log, but the log may hold committed writes.
        File.Delete(index);
        using var own = new AtomicFile(log, permissionsOf: databasePath);
        using (var from = File.OpenRead(log))
        using (var to = File.OpenWrite(own.DraftPath))
            from.CopyTo(to);
        own.Commit();
    }

    /// <summary>A connection that keeps all others out and changes nothing; null if another is open.</summary>
    private static SqliteConnection? OpenAlone(string path)
    {
        var connection = SqliteFile.Open(path, SqliteOpenMode.ReadWriteCreate);
        raw.sqlite3_db_config(connection.Handle, raw.SQLITE_DBCONFIG_NO_CKPT_ON_CLOSE, 1, out _);
        var result = raw.sqlite3_exec(connection.Handle, "pragma locking_mode = exclusive; pragma schema_version");
        if (result == raw.SQLITE_OK)
            return connection;
        using (connection)
        {
            if (result != raw.SQLITE_BUSY)
                SqliteException.ThrowExceptionForRC(result, connection.Handle);
            return null;
        }
    }

    [DllImport("e_sqlite3", EntryPoint = "sqlite3_file_control")]
    private static extern int FileControl(sqlite3 connection, nint schema, int operation, ref int value);
}
