using Notf.Common.Inputs;
using Notf.Db.Sources;
using Notf.Documents;
using Notf.Ingest.Storage;

namespace Notf.Ingest;

/// <summary>One file of an ingest.</summary>
internal sealed class FileIntake(InputFile file, FileIntake.Context context) : IIntake
{
    /// <summary>Within this time a file can be written again and keep its stamp, on the coarsest file systems.</summary>
    private static readonly TimeSpan StampResolution = TimeSpan.FromSeconds(2);

    private FileStamp? stamp;
    private Content? content;
    private string sha256 = "";
    private long bytes;
    private SourceRow? grownFrom;
    private Feed? namesake;
    private RecognizedInput? input;
    private Task<ReadInput>? extraction;
    private Exception? failure;
    private bool deferred;
    private bool isBackup;

    public string Path => file.Path;

    public long Bytes => file.Listed?.Bytes ?? 0;

    public bool IsTable => input is { IsDocument: false };

    public long DocumentBytes => input is { IsDocument: true } ? content!.Length : 0;

    private TimeSpan? Age => (context.Clock.GetUtcNow().UtcDateTime - stamp?.Modified)?.Duration();

    private bool HasChanged => content is { IsFile: true } && file.Stamp() != stamp;

    public void Open()
    {
        try
        {
            stamp = file.Stamp();
            bytes = stamp?.Bytes ?? 0;
            deferred = Age < context.SettleTime;
            if (file.Problem is null && !deferred)
                Identify();
        }
        catch (Exception cause) when (InputException.Covers(cause))
        {
            failure = cause;
        }
    }

    public void StartExtracting() => extraction = input is { IsDocument: true } ? Task.Run(() => ReadInput.Of(input), context.Cancellation) : null;

    public FileResult? Finish()
    {
        if (isBackup || deferred)
            return isBackup ? null : new FileResult(file.Path, IngestOutcome.Deferred);
        if (file.Problem is not null)
            return new FileResult(file.Path, IngestOutcome.Failed, Problem: file.Problem);

        // Planned afresh, since a copy of the file may have been stored in the meantime.
        var plan = Plan();
        if (failure is not null)
            return Fail(plan, failure);
        try
        {
            if (Settled(plan) is { } settled)
                return settled();
            var recognized = input ?? Recognize();
            var read = extraction?.WaitAsync(context.Cancellation).GetAwaiter().GetResult() ?? ReadInput.Of(recognized);
            return context.Recorder.Store(Plan(), read, ConfirmUnchanged);
        }
        catch (Exception cause) when (InputException.Covers(cause))
        {
            return Fail(plan, cause);
        }
    }

    public void Dispose() => content?.Dispose();

    private void Identify()
    {
        // A file named on its own is always hashed: that is the way to be sure.
        if (!file.Named && stamp is not null && context.Seen.HashOf(file.Path, stamp.Text) is { } known)
        {
            sha256 = known;
        }
        else
        {
            content = Content.Of(file, context.Reader.Limit, context.Cancellation);
            isBackup = !file.Named && content.IsDatabase;
            if (isBackup)
                return;
            (bytes, sha256) = (content.Length, content.Sha256(content.Length));
            ConfirmUnchanged();
            if (content.IsFile && Age > StampResolution)
                context.Seen.Note(file.Path, stamp!.Text, sha256);
        }

        var plan = Plan();
        if (Settled(plan) is not null)
            return;
        if (plan is { Stored: null, Feed: { Id: null, IsSnapshots: false } } && stamp is not null)
            FindNamesake();
        input = Recognize();
    }

    /// <summary>A file that has both moved and changed is known only by its name and by what it says, so it is read once ahead.</summary>
    private void FindNamesake()
    {
        if (context.Feeds.Namesakes(file.Path) is not [var likeliest, ..] candidates)
            return;
        Feed? match = null;
        namesake = likeliest;
        try
        {
            var parties = Recognize().Read().Findings.OfType<FoundMention>().Select(found => (found.Contract, found.Institution)).ToHashSet();
            match = candidates.Find(feed => context.Feeds.Resembles(feed, parties));
        }
        catch (InputException)
        {
            // Its own reading will say what is wrong, or get further without the namesake's options.
        }
        finally
        {
            namesake = match;
        }

        // Reading may have unpacked the content, and its next reader compares the bytes as they came.
        content!.Dispose();
        (content, grownFrom) = (null, null);
    }

    private FilePlan Plan()
    {
        var sameContent = context.Sources.WithContent(sha256);
        var feed = namesake is not null && context.Feeds.Of(namesake.Id) is var now && now.Newest?.Path == namesake.MovedFrom
            ? now with { MovedFrom = namesake.MovedFrom }
            : context.Feeds.Find(file.Path, sameContent);
        return new(file, sha256, bytes, sameContent, feed, grownFrom, context.Settings, context.Limits);
    }

    private RecognizedInput Recognize()
    {
        content ??= Content.Of(file, context.Reader.Limit, context.Cancellation);
        var latest = Plan().Feed.Live.FindLast(version => !version.IsDocument);
        grownFrom = latest is not null && latest.Bytes < bytes && content.Sha256(latest.Bytes) == latest.Sha256 ? latest : null;
        return context.Reader.Recognize(content, file.Path, Plan().Reading);
    }

    /// <summary>How to finish without reading the file, when its content has been met before.</summary>
    private Func<FileResult>? Settled(FilePlan plan) => plan switch
    {
        { IsSuperseded: true } => () => new FileResult(file.Path, IngestOutcome.Superseded),
        { IsUpToDate: true } => () => context.Recorder.Unchanged(plan),
        { Withdrawn: not null } when !(file.Named && context.RestoresNamedFiles) => () => context.Recorder.LeaveOut(plan),
        { WouldFailAgain: true, Failure: { } before } => () => plan.Refused(before.NamesNoParty ? IngestOutcome.Empty : IngestOutcome.Failed, before.Problem),
        _ => null,
    };

    private void ConfirmUnchanged()
    {
        if (HasChanged)
            throw new IOException("it changed while it was read");
    }

    private FileResult Fail(FilePlan plan, Exception cause)
    {
        if (HasChanged || (stamp is not null && file.Stamp() is null))
        {
            return context.SettleTime > TimeSpan.Zero
                ? new FileResult(file.Path, IngestOutcome.Deferred)
                : new FileResult(file.Path, IngestOutcome.Failed, Problem: "it changed while it was read; ingest it again when it is complete");
        }

        var problem = cause is UnauthorizedAccessException ? "permission to read it is denied" : cause.Message;
        return context.Recorder.Fail(plan, problem, mayPass: cause is not InputException);
    }

    /// <summary>What the files of one ingest share.</summary>
    internal sealed record Context(
        IngestSettings Settings, DocumentLimits Limits, InputReader Reader, SourceStore Sources, FeedFinder Feeds, FileRecorder Recorder,
        SeenFiles Seen, TimeSpan SettleTime, bool RestoresNamedFiles, TimeProvider Clock, CancellationToken Cancellation);
}
