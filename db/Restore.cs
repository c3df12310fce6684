using Microsoft.Data.Sqlite;
using Notf.Common;
using SQLitePCL;

namespace Notf.Db;

/// <summary>
/// Puts a backup in place of the database. Its pages are written into the file in one transaction, so whoever has the file open
/// sees the old state or the new one, and a kill leaves the old. The caller holds the run lock.
/// </summary>
internal sealed class Restore(string databasePath, TimeSpan lockWait, TimeProvider clock, CancellationToken cancellation)
{
    /// <summary>The name in `notf_state` of the time of the latest restore.</summary>
    public const string TimeState = "restored_at";

    private static readonly string[] Endings = ["", "-wal", "-shm"];

    private readonly string target = RealPath.Of(databasePath);

    /// <summary>Returns where the replaced database is kept, or null if there was none.</summary>
    /// <exception cref="NotfException">The copy is damaged, is not ours or is too new; nothing was changed.</exception>
    public string? From(string copy)
    {
        if (!File.Exists(copy))
            throw new NotfException($"There is no file {copy}.", ExitCode.Usage);
        if (new OutputGuard(target).IsDatabase(copy))
            throw new NotfException($"{copy} is the database itself. Name a backup of it.", ExitCode.Usage);

        // Under the run lock, a folder that is there already was left by a restore that was killed.
        var scratch = Path.Combine(Path.GetDirectoryName(target)!, $".{Path.GetFileName(target)}.restoring");
        if (Directory.Exists(scratch))
            Directory.Delete(scratch, recursive: true);
        _ = OperatingSystem.IsWindows()
            ? Directory.CreateDirectory(scratch)
            : Directory.CreateDirectory(scratch, UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute);
        try
        {
            var (draft, kept) = (Path.Combine(scratch, "draft.db"), UnusedName());
            Prepare(copy, draft);
            if (!File.Exists(target) || !TryToWriteInto(draft, kept))
                Exchange(draft, kept, permissionsOf: File.Exists(target) ? target : copy);

            // This leaves the side files in place for other accounts.
            Database.Open(target, lockWait, CancellationToken.None).Dispose();
            return File.Exists(kept) ? kept : null;
        }
        finally
        {
            Directory.Delete(scratch, recursive: true);
        }
    }

    private static bool IsDamage(SqliteException failure) => failure.SqliteErrorCode is raw.SQLITE_NOTADB or raw.SQLITE_CORRUPT;

    private static string? Ask(SqliteConnection connection, string sql)
    {
        using var command = new SqliteCommand(sql, connection);
        return command.ExecuteScalar()?.ToString();
    }

    private static bool IsNotfs(SqliteConnection connection) => Ask(connection, "pragma application_id") == $"{0x4E4F5446}";

    /// <summary>Page by page, which works on damaged tables too.</summary>
    private static void CopyPages(SqliteConnection source, string path)
    {
        using var copy = SqliteFile.Open(path, SqliteOpenMode.ReadWriteCreate);
        source.BackupDatabase(copy);

        // One file with no log beside it, like any backup.
        raw.sqlite3_exec(copy.Handle, "pragma journal_mode = delete");
    }

    private static void SetPageSize(SqliteConnection draft, string? size)
    {
        if (Ask(draft, "pragma page_size") != size)
        {
            SqliteException.ThrowExceptionForRC(
                raw.sqlite3_exec(draft.Handle, $"pragma journal_mode = delete; pragma page_size = {size}; vacuum"), draft.Handle);
        }
    }

    /// <summary>Checks the copy, and upgrades a copy of it, so that the copy itself stays as it is.</summary>
    private void Prepare(string copy, string draft)
    {
        try
        {
            using (var source = SqliteFile.Open(copy, SqliteOpenMode.ReadOnly))
            {
                if (!IsNotfs(source))
                    throw Unfit("is not a Notf database");
                if (Ask(source, "pragma integrity_check(1)") is not "ok" and var fault)
                    throw Unfit($"is damaged: {fault?.ReplaceLineEndings(" ")}");
                if (long.Parse(Ask(source, "pragma user_version")!, provider: null) > FormatStep.All.Count)
                    throw Unfit("was written by a newer Notf");
                CopyPages(source, draft);
            }

            using var database = Database.Open(draft, lockWait, cancellation);
            using var transaction = database.WriteBookkeeping();
            database.SetState(TimeState, $"{clock.GetUtcNow().UtcDateTime:O}");
            transaction.Commit();
        }
        catch (SqliteException failure) when (IsDamage(failure))
        {
            throw Unfit("is cut short, damaged or no database");
        }

        NotfException Unfit(string cause) => new($"{copy} {cause}. Nothing was restored, and {target} is as it was.");
    }

    /// <summary>False when the file in place is too damaged for SQLite to write to it.</summary>
    private bool TryToWriteInto(string draft, string kept)
    {
        try
        {
            using var source = SqliteFile.Open(draft, SqliteOpenMode.ReadWrite);
            using var live = SqliteFile.Open(target, SqliteOpenMode.ReadWrite);
            raw.sqlite3_busy_timeout(live.Handle, (int)lockWait.TotalMilliseconds);
            if (!IsNotfs(live) && new FileInfo(target).Length > 0)
                throw new NotfException($"{target} is another program's database, and was not changed. Name Notf's with --db.");

            // Only with a log can the file be read, to be kept, under the write lock; and then its page size is fixed.
            if (Ask(live, "pragma journal_mode = wal") != "wal")
                return false;
            SetPageSize(source, Ask(live, "pragma page_size"));

            using (var backup = raw.sqlite3_backup_init(live.Handle, "main", source.Handle, "main"))
            {
                // A step of no pages takes the write lock, so that no decision falls between what is kept and what replaces it.
                Step(backup, pages: 0);
                Keep(kept);
                cancellation.ThrowIfCancellationRequested();
                Step(backup, pages: -1);
            }

            raw.sqlite3_exec(live.Handle, "pragma wal_checkpoint(truncate)");
            return true;
        }
        catch (SqliteException failure) when (IsDamage(failure) && !File.Exists(kept))
        {
            return false;
        }

        static void Step(sqlite3_backup backup, int pages)
        {
            if (raw.sqlite3_backup_step(backup, pages) is not (raw.SQLITE_OK or raw.SQLITE_DONE) and var code)
                throw new SqliteException(raw.sqlite3_errstr(code).utf8_to_string(), code & 0xFF);
        }
    }

    private void Keep(string kept)
    {
        using var file = new AtomicFile(kept, permissionsOf: target);
        using (var reader = SqliteFile.Open(target, SqliteOpenMode.ReadOnly))
            CopyPages(reader, file.DraftPath);
        file.Commit(overwrite: false);
    }

    /// <summary>A process that still has the old file open is stopped by <see cref="ReplacedFile"/>.</summary>
    private void Exchange(string draft, string kept, string permissionsOf)
    {
        using var file = new AtomicFile(target, permissionsOf);
        using (var source = SqliteFile.Open(draft, SqliteOpenMode.ReadWrite))
            CopyPages(source, file.DraftPath);
        foreach (var ending in Endings.Where(ending => File.Exists(target + ending)))
            File.Move(target + ending, kept + ending);
        file.Commit(overwrite: false);
    }

    private string UnusedName() => Enumerable.Range(1, int.MaxValue)
        .Select(number => $"{target}.replaced-{clock.GetUtcNow():yyyyMMdd-HHmmss}{(number == 1 ? "" : $"-{number}")}.bak")
        .First(name => !Endings.Any(ending => Path.Exists(name + ending)));
}
