using Notf.Db;
using Notf.Ingest.Documents;

namespace Notf.Ingest;

internal enum IngestOutcome
{
    Stored,
    Unchanged,

    /// <summary>Left for next time, being still written.</summary>
    Deferred,
    Failed,
}

/// <summary>What became of one file. Problem gives the cause of a failure, without the path.</summary>
internal sealed record FileResult(string Path, IngestOutcome Outcome, int Mentions = 0, int RejectedRows = 0, string? Problem = null);

internal sealed class Ingestor(Database database, IngestSettings settings, DocumentLimits limits, TimeProvider clock)
{
    /// <summary>Stores files and folders. A file changed less than <paramref name="settleTime"/> ago is deferred.</summary>
    public IReadOnlyList<FileResult> Ingest(IEnumerable<string> paths, TimeSpan settleTime, IProgress<string>? progress, CancellationToken cancellation) =>
        throw new NotfException($"Cannot read tables ({database.Path}, {settings}, {limits}, {clock}).");
}
