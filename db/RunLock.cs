using System.Collections.Immutable;
using Microsoft.Data.Sqlite;
using Notf.Common;
using SQLitePCL;

namespace Notf.Db;

/// <summary>
/// Keeps two runs from overlapping. It is an exclusive SQLite transaction on an empty file beside the database,
/// which the operating system frees when the process dies, wherever the database's own locks work.
/// </summary>
internal static class RunLock
{
    /// <summary>Long enough to let a look by <see cref="IsHeld"/> pass.</summary>
    private const int WaitMilliseconds = 250;

    /// <summary>The locks that this line of work has asked for. A server's other requests do not see it.</summary>
    private static readonly AsyncLocal<ImmutableHashSet<string>?> Asked = new();

    public static IDisposable Take(string databasePath)
    {
        var path = PathOf(databasePath);
        Asked.Value = (Asked.Value ?? []).Add(path);
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        if (FileAccessRights.IsReadOnly(path) && !RemoveIfFree(path))
            throw Busy(databasePath);

        var connection = SqliteFile.Open(path, SqliteOpenMode.ReadWriteCreate);
        try
        {
            // On a file that it can only read, SQLite grants an exclusive transaction and locks nobody out.
            if (raw.sqlite3_db_readonly(connection.Handle, "main") == 1)
                throw NotOurs(path);
            raw.sqlite3_busy_timeout(connection.Handle, WaitMilliseconds);
            return Succeeds(connection, "pragma journal_mode = off; begin exclusive") ? connection : throw Busy(databasePath);
        }
        catch
        {
            connection.Dispose();
            throw;
        }
    }

    /// <summary>Looks for an instant, and creates nothing, so any account may ask. A lock that it cannot see counts as held.</summary>
    public static bool IsHeld(string databasePath)
    {
        var path = PathOf(databasePath);
        return File.Exists(path) && (!FileAccessRights.CanRead(path) || IsLocked(path));
    }

    /// <summary>Whether a run or an ingest is under way that is not the caller's own.</summary>
    public static bool IsHeldByOther(string databasePath) => PathOf(databasePath) is var path
        && Asked.Value?.Contains(path) != true && FileAccessRights.CanRead(path) && IsHeld(databasePath);

    private static string PathOf(string databasePath)
    {
        var file = new FileInfo(databasePath);
        return (file.LinkTarget is null ? file : file.ResolveLinkTarget(returnFinalTarget: true)!).FullName + ".lock";
    }

    private static bool IsLocked(string path)
    {
        using var connection = SqliteFile.Open(path, SqliteOpenMode.ReadOnly);
        return !Succeeds(connection, "pragma schema_version");
    }

    /// <summary>Another account's lock file, such as `sudo notf run` leaves, makes way for one of ours.</summary>
    private static bool RemoveIfFree(string path)
    {
        try
        {
            // Unshared, so that of two who come at once the second does not remove the first one's new file.
            using var turn = File.Open(path, FileMode.Open, FileAccess.Read, FileShare.None);
            if (!FileAccessRights.IsReadOnly(path))
                return true;
            if (IsLocked(path))
                return false;
            File.Delete(path);
            return true;
        }
        catch (UnauthorizedAccessException)
        {
            throw NotOurs(path);
        }
        catch (IOException)
        {
            return false;
        }
    }

    private static bool Succeeds(SqliteConnection connection, string sql)
    {
        var result = raw.sqlite3_exec(connection.Handle, sql);
        if (result != raw.SQLITE_BUSY)
            SqliteException.ThrowExceptionForRC(result, connection.Handle);
        return result == raw.SQLITE_OK;
    }

    private static NotfException Busy(string databasePath) => new($"Another run holds {Path.GetFullPath(databasePath)}.", ExitCode.Busy);

    private static NotfException NotOurs(string path) =>
        new($"The lock file {path} belongs to another account. Run Notf as the owner of the database, "
            + $"or remove the file while no run is under way.");
}
