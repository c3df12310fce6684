using Notf.Common;
using Notf.Db;
using Notf.Worker.Cli;

namespace Notf.Worker.Serving;

/// <summary>
/// Opens the database anew for each request. One that waits for a run's write then holds up no reader, and between requests
/// the server has no file open and nothing in the write-ahead log, so a file that was put in place by hand is the one that it uses.
/// </summary>
internal sealed class Connections(Invocation invocation)
{
    public T Use<T>(Func<Database, T> work)
    {
        // It would be taken for a new database.
        if (new FileInfo(RealPath.Of(invocation.Settings.Db)) is { Exists: true, Length: 0 } file)
            throw new NotfException($"{file.FullName} is empty. If a copy is being put in its place, try again when that is done.");
        using var database = invocation.OpenExistingDatabase();
        return work(database);
    }

    /// <summary>Reads from one state of the data.</summary>
    public T Read<T>(Func<Database, T> read) => Use(database =>
    {
        using var snapshot = database.Snapshot();
        return read(database);
    });
}
