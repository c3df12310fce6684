using SQLitePCL;

namespace Notf.Db;

/// <summary>Rolls back when disposed, unless committed. Inside another it is a savepoint.</summary>
internal sealed class Transaction : IDisposable
{
    private readonly Database database;
    private readonly bool nested;
    private bool committed;

    public Transaction(Database database, bool write)
    {
        this.database = database;
        nested = IsOpen;
        database.WhenUnlocked(nested ? "savepoint step" : write ? "begin immediate" : "begin");
    }

    private bool IsOpen => raw.sqlite3_get_autocommit(database.Connection.Handle) == 0;

    public void Commit()
    {
        database.Execute(nested ? "release step" : "commit");
        committed = true;
    }

    public void Dispose()
    {
        // After a full disk or an interruption SQLite has rolled back by itself.
        if (!committed && IsOpen)
            raw.sqlite3_exec(database.Connection.Handle, nested ? "rollback to step; release step" : "rollback");
    }
}
