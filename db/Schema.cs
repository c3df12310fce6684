using Microsoft.Data.Sqlite;
using Notf.Common;
using SQLitePCL;

namespace Notf.Db;

/// <summary>Brings a file to the current format, or refuses it before anything is written.</summary>
internal static class Schema
{
    // "NOTF", in the file's header.
    public const int ApplicationId = 0x4E4F5446;

    public static void Ensure(Database database) => Ensure(database, FormatStep.All);

    public static void Ensure(Database database, IReadOnlyList<FormatStep> steps)
    {
        var version = VersionOf(database, steps);

        // Twice the usual size takes a tenth off a large write. Still larger pages slow the many small ones.
        if (version == 0)
            database.Execute("pragma page_size = 8192");
        database.WhenUnlocked("pragma journal_mode = wal");
        if (version < steps.Count)
            Migrate(database, steps, version);
        else
            ViewDefinitions.Refresh(database);
    }

    /// <summary>How many steps the file has had; 0 for an empty one.</summary>
    private static int VersionOf(Database database, IReadOnlyList<FormatStep> steps)
    {
        try
        {
            using var snapshot = database.Snapshot();
            database.WhenUnlocked("pragma schema_version");
            var (application, version) = (database.Number("pragma application_id"), (int)database.Number("pragma user_version"));
            if ((application, version) == (0, 0) && database.Number("select count(*) from sqlite_schema") == 0)
                return 0;
            if (application != ApplicationId || version < 1)
                throw Refuse(database, "is not a Notf database. Name another file with --db.");
            var applied = database.Query("select MigrationId from __EFMigrationsHistory", row => row.Text("MigrationId"));
            if (version > steps.Count || applied.Except(steps.Select(step => step.Id)).Any())
                throw Refuse(database, "was written by a newer Notf. Upgrade Notf to open it.");
            return version;
        }
        catch (SqliteException failure) when (failure.SqliteErrorCode == raw.SQLITE_NOTADB)
        {
            throw Refuse(database, "is not a Notf database, nor any SQLite file. Name another file with --db.");
        }
    }

    private static NotfException Refuse(Database database, string cause)
    {
        // Closing would otherwise fold the owner's write-ahead log into the file.
        if (new FileInfo(database.Path + "-wal") is { Exists: true, Length: > 0 })
            raw.sqlite3_db_config(database.Connection.Handle, raw.SQLITE_DBCONFIG_NO_CKPT_ON_CLOSE, 1, out _);
        return new NotfException($"{database.Path} {cause} It was not changed.");
    }

    /// <summary>
    /// Runs EF's scripts in one transaction of ours. EF's own Migrate takes a lock that outlives a killed process,
    /// and commits between steps.
    /// </summary>
    private static void Migrate(Database database, IReadOnlyList<FormatStep> steps, int version)
    {
        if (version > 0)
            Backup.Write(database, $"{database.Path}.format-{version}.bak", overwrite: true);

        // With these a table can be rebuilt under the views that use it, the analysts' own included.
        database.Execute("pragma foreign_keys = off");
        database.Execute("pragma legacy_alter_table = on");
        using (var transaction = database.Write())
        {
            // Another process may have got here first.
            foreach (var step in steps.Skip(VersionOf(database, steps)))
            {
                SqliteException.ThrowExceptionForRC(
                    raw.sqlite3_exec(database.Connection.Handle, step.Script()), database.Connection.Handle);
            }

            if (database.Text("""select "table" from pragma_foreign_key_check where "table" glob 'notf_*'""") is { } table)
                throw new NotfException($"{database.Path} was not upgraded: rows of {table} refer to rows that are gone.");

            database.Execute("insert or ignore into notf_state (name, value) values ('database_id', lower(hex(randomblob(8))))");
            database.Execute($"pragma application_id = {ApplicationId}");
            database.Execute($"pragma user_version = {steps.Count}");
            ViewDefinitions.Refresh(database);
            transaction.Commit();
        }

        database.Execute("pragma legacy_alter_table = off");
        database.Execute("pragma foreign_keys = on");
    }
}
