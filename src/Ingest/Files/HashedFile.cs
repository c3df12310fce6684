using Notf.Common.Inputs;
using Notf.Db.Sources;

namespace Notf.Ingest.Files;

/// <summary>How an ingest opens its files. One that changed less than the settle time ago is left for later.</summary>
internal sealed record FileOpening(
    SeenFiles Seen, SizeLimit Limit, TimeSpan SettleTime, TimeProvider Clock, CancellationToken Cancellation);

/// <summary>A file as it was when the ingest came to it. Its content is opened only if its stamp does not already give its hash.</summary>
internal sealed class HashedFile(InputFile file, FileOpening opening) : IDisposable
{
    /// <summary>Within this time a file can be written again and keep its stamp, on the coarsest file systems.</summary>
    private static readonly TimeSpan StampResolution = TimeSpan.FromSeconds(2);

    private FileStamp? stamp;
    private Content? content;

    public InputFile File => file;

    /// <summary>Empty until it is known.</summary>
    public string Sha256 { get; private set; } = "";

    public long Bytes { get; private set; }

    /// <summary>Why it is not to be read tonight, if that is so.</summary>
    public FileResult? Unread { get; private set; }

    /// <summary>It is a copy of a database, met in a folder.</summary>
    public bool IsBackup { get; private set; }

    public bool IsOnDisk => stamp is not null;

    public Content Content => content ??= Content.Of(file, opening.Limit, opening.Cancellation);

    private TimeSpan? Age => (opening.Clock.GetUtcNow().UtcDateTime - stamp?.Modified)?.Duration();

    private bool HasChanged => content is { IsFile: true } && file.Stamp() != stamp;

    /// <summary>False if it is <see cref="Unread"/> or a backup.</summary>
    public bool Identify()
    {
        stamp = file.Stamp();
        Bytes = stamp?.Bytes ?? 0;
        Unread = Age < opening.SettleTime ? new FileResult(file.Path, IngestOutcome.Deferred)
            : file.Problem is null ? null : new FileResult(file.Path, IngestOutcome.Failed, Problem: file.Problem);
        if (Unread is not null)
            return false;

        // A file named on its own is always hashed: that is the way to be sure.
        if (!file.Named && stamp is not null && opening.Seen.HashOf(file.Path, stamp.Text) is { } known)
        {
            Sha256 = known;
            return true;
        }

        IsBackup = !file.Named && Content.IsDatabase;
        if (IsBackup)
            return false;
        (Bytes, Sha256) = (Content.Length, Content.Sha256(Content.Length));
        ConfirmUnchanged();
        if (Content.IsFile && Age > StampResolution)
            opening.Seen.Note(file.Path, stamp!.Text, Sha256);
        return true;
    }

    public void ConfirmUnchanged()
    {
        if (HasChanged)
            throw new IOException("it changed while it was read");
    }

    /// <param name="record">Given the problem, and whether it may pass by itself. A file that changed meanwhile is not recorded.</param>
    public FileResult Fail(Exception cause, Func<string, bool, FileResult> record)
    {
        if (!HasChanged && (stamp is null || file.Stamp() is not null))
        {
            return record(cause is UnauthorizedAccessException ? "permission to read it is denied" : cause.Message,
                cause is not InputException);
        }

        return opening.SettleTime > TimeSpan.Zero
            ? new FileResult(file.Path, IngestOutcome.Deferred)
            : new FileResult(file.Path, IngestOutcome.Failed, Problem: "it changed while it was read; ingest it again when it is complete");
    }

    /// <summary>The content is opened afresh if it is asked for again.</summary>
    public void Dispose()
    {
        content?.Dispose();
        content = null;
    }
}
