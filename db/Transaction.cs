using SQLitePCL;

namespace Notf.Db;

internal enum TransactionKind
{
    Snapshot,
    Write,
    Bookkeeping,
}

/// <summary>Rolls back when disposed, unless committed. Inside another it is a savepoint, and the outer one's kind holds.</summary>
internal sealed class Transaction : IDisposable
{
    private readonly Database database;
    private readonly TransactionKind kind;
    private readonly bool nested;
    private readonly int changesBefore;
    private bool committed;

    public Transaction(Database database, TransactionKind kind)
    {
        (this.database, this.kind) = (database, kind);
        nested = IsOpen;
        CheckFile();
        database.WhenUnlocked(nested ? "savepoint step" : kind == TransactionKind.Snapshot ? "begin" : "begin immediate");
        changesBefore = Changes;
    }

    private bool IsOpen => raw.sqlite3_get_autocommit(database.Connection.Handle) == 0;

    private int Changes => raw.sqlite3_total_changes(database.Connection.Handle);

    public void Commit()
    {
        if (!nested && kind != TransactionKind.Bookkeeping && Changes != changesBefore)
            WriteCount.Advance(database);
        database.Execute(nested ? "release step" : "commit");
        committed = true;
        CheckFile();
    }

    public void Dispose()
    {
        // After a full disk or an interruption SQLite has rolled back by itself.
        if (!committed && IsOpen)
            raw.sqlite3_exec(database.Connection.Handle, nested ? "rollback to step; release step" : "rollback");
    }

    private void CheckFile()
    {
        if (!nested && kind != TransactionKind.Snapshot)
            ReplacedFile.Check(database);
    }
}
