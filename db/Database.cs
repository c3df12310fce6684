using System.Diagnostics;
using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;
using Notf.Common;
using SQLitePCL;

namespace Notf.Db;

/// <summary>One connection to a Notf database, for one thread at a time.</summary>
internal sealed class Database : IDisposable
{
    private const int MostIdleStatements = 200;

    private readonly CancellationTokenRegistration interruption;
    private readonly TimeSpan lockWait;
    private readonly Dictionary<string, Statement> idleStatements = [];
    private NotfContext? context;
    private bool keepsLog;

    private Database(string path, TimeSpan lockWait, CancellationToken cancellation)
    {
        Path = path;
        var seconds = Math.Max(1, (int)lockWait.TotalSeconds);
        Connection = new SqliteConnection(
            new SqliteConnectionStringBuilder
            { DataSource = path, Pooling = false, ForeignKeys = true, DefaultTimeout = seconds }.ToString());
        Connection.Open();
        interruption = cancellation.Register(() => raw.sqlite3_interrupt(Connection.Handle));
        Cancellation = cancellation;
        this.lockWait = lockWait;
    }

    public string Path { get; }

    public SqliteConnection Connection { get; }

    public CancellationToken Cancellation { get; }

    /// <summary>Built on first use, since the model takes most of a second. Inside <see cref="Write"/> it joins that transaction.</summary>
    public NotfContext Context =>
        context ??= new NotfContext(Connection) { Database = { AutoTransactionBehavior = AutoTransactionBehavior.Never } };

    /// <summary>Opens the file, creating or migrating it as needed. Cancellation interrupts the statement under way.</summary>
    /// <exception cref="NotfException">The file is not ours, or comes from a newer Notf.</exception>
    public static Database Open(string path, TimeSpan? lockWait = null, CancellationToken cancellation = default)
    {
        path = System.IO.Path.GetFullPath(path);
        Directory.CreateDirectory(System.IO.Path.GetDirectoryName(path)!);
        var database = new Database(path, lockWait ?? TimeSpan.FromSeconds(30), cancellation);
        try
        {
            // Short waits, repeated by WhenUnlocked, let a shutdown through.
            database.Execute("pragma busy_timeout = 1000");
            WriteAheadLog.TakeBack(database, database.lockWait);
            Schema.Ensure(database);
            WriteAheadLog.Keep(database);
            database.keepsLog = true;
            database.Execute("pragma cache_size = -65536");
            database.Execute("pragma journal_size_limit = 67108864");
            return database;
        }
        catch
        {
            database.Dispose();
            throw;
        }
    }

    public Statement Prepare(string sql) => new(Connection.Handle!, sql);

    /// <summary>Runs one statement with its ? parameters and returns the number of rows changed.</summary>
    public int Execute(string sql, params object?[] values) => Use(sql, statement =>
    {
        statement.BindAll(values).Run();
        return raw.sqlite3_changes(Connection.Handle);
    });

    /// <summary>Lends out a prepared statement that is kept for the next call.</summary>
    public T Use<T>(string sql, Func<Statement, T> work)
    {
        var statement = Borrow(sql);
        try
        {
            return work(statement);
        }
        finally
        {
            GiveBack(sql, statement);
        }
    }

    /// <summary>Runs a statement that takes a lock, waiting for whoever has it: for a run, however long it writes.</summary>
    public void WhenUnlocked(string sql)
    {
        for (var start = Stopwatch.GetTimestamp(); ; Thread.Sleep(20))
        {
            try
            {
                Execute(sql);
                return;
            }
            catch (SqliteException busy) when (busy.SqliteErrorCode == raw.SQLITE_BUSY)
            {
                Cancellation.ThrowIfCancellationRequested();
                if (RunLock.IsHeldByOther(Path))
                    start = Stopwatch.GetTimestamp();
                else if (Stopwatch.GetElapsedTime(start) >= lockWait)
                    throw new NotfException($"{Path} is locked: another program has been writing to it for {lockWait.TotalSeconds:0} s.");
            }
        }
    }

    /// <summary>Streams the rows of a query.</summary>
    public IEnumerable<T> Query<T>(string sql, Func<Statement, T> read, params object?[] values)
    {
        var statement = Borrow(sql);
        try
        {
            statement.BindAll(values);
            while (statement.Next())
                yield return read(statement);
        }
        finally
        {
            GiveBack(sql, statement);
        }
    }

    /// <summary>The first value of a query, or 0 when it has none.</summary>
    public long Number(string sql, params object?[] values) => Query(sql, row => row.Long(0), values).FirstOrDefault();

    public string? Text(string sql, params object?[] values) => Query(sql, row => row.TextOrNull(0), values).FirstOrDefault();

    /// <summary>Whether the query has a row.</summary>
    public bool Any(string sql, params object?[] values) => Query(sql, _ => true, values).Any();

    public string? GetState(string name) => Text("select value from notf_state where name = ?", name);

    public void SetState(string name, string value) =>
        Execute("insert or replace into notf_state (name, value) values (?, ?)", name, value);

    /// <summary>Changes a setting of this connection until disposed.</summary>
    public IDisposable WithPragma(string name, long value)
    {
        var restore = new PragmaChange(this, $"pragma {name} = {Number($"pragma {name}")}");
        Execute($"pragma {name} = {value}");
        return restore;
    }

    /// <summary>Starts a write, waiting for other writers. Every write belongs inside one; they nest.</summary>
    public Transaction Write() => new(this, TransactionKind.Write);

    /// <summary>
    /// Starts a write that changes nothing from which a run is computed, and so leaves the <see cref="WriteCount"/> alone.
    /// </summary>
    public Transaction WriteBookkeeping() => new(this, TransactionKind.Bookkeeping);

    /// <summary>Holds one consistent state of the data for several queries, and blocks nobody.</summary>
    public Transaction Snapshot() => new(this, TransactionKind.Snapshot);

    public void Dispose()
    {
        if (keepsLog)
            WriteAheadLog.CloseQuietlyIfEmpty(this);
        keepsLog = false;
        interruption.Dispose();
        context?.Dispose();
        DisposeIdleStatements();
        Connection.Dispose();
    }

    /// <summary>Preparing a small statement costs many times as much as running it, so it is kept for the next call.</summary>
    private Statement Borrow(string sql) => idleStatements.Remove(sql, out var statement) ? statement : Prepare(sql);

    private void GiveBack(string sql, Statement statement)
    {
        // Most were used once, and must not keep out those of a later step.
        if (idleStatements.Count == MostIdleStatements)
            DisposeIdleStatements();

        // Some pragmas do their work while they are prepared.
        if (!sql.StartsWith("pragma", StringComparison.Ordinal) && idleStatements.TryAdd(sql, statement))
            statement.Reset();
        else
            statement.Dispose();
    }

    private void DisposeIdleStatements()
    {
        foreach (var statement in idleStatements.Values)
            statement.Dispose();
        idleStatements.Clear();
    }

    private sealed class PragmaChange(Database database, string undo) : IDisposable
    {
        public void Dispose() => raw.sqlite3_exec(database.Connection.Handle, undo);
    }
}
