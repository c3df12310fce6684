using Notf.Common;
using Notf.Db;

namespace Notf.Worker.Serving;

/// <summary>
/// What every open page asks of the database again and again. It is read only when the file has changed, because the first connection to
/// open a database locks the others out for an instant, and an analyst's query without a timeout would fail just then.
/// </summary>
internal sealed class PolledValue<T>(string path, Connections connections, TimeProvider clock, Func<Database, T> read)
{
    // The coarsest file times. Within this of a write, another may leave the time as it is.
    private static readonly TimeSpan TimeStep = TimeSpan.FromSeconds(2);

    private volatile Kept? kept;

    public T Read()
    {
        var version = FileVersion();
        if (kept is { } last && last.Version == version)
            return last.Value;
        var value = connections.Read(read);
        kept = version is null ? null : new Kept(version.Value, value);
        return value;
    }

    /// <summary>Null if the file may change unseen, as it does while writes go to its log.</summary>
    private (long Length, DateTime Written)? FileVersion()
    {
        var file = new FileInfo(RealPath.Of(path));
        return new FileInfo(file.FullName + "-wal") is { Exists: true, Length: > 0 } || !file.Exists
            || clock.GetUtcNow() - file.LastWriteTimeUtc < TimeStep ? null : (file.Length, file.LastWriteTimeUtc);
    }

    private sealed record Kept((long Length, DateTime Written) Version, T Value);
}
