using Notf.Common.Inputs;
using Notf.Db.Sources;
using Notf.Documents;
using Notf.Ingest.Files;
using Notf.Ingest.Storage;

namespace Notf.Ingest;

/// <summary>One file whose rows are to be stored.</summary>
internal sealed class FileIntake(HashedFile file, FileIntake.Context context)
    : QueuedInput(file.File.Path, file.File.Listed?.Bytes ?? 0, context.Cancellation)
{
    private readonly FilePlanner planner = new(file, context);
    private Exception? failure;

    protected override long UnpackedBytes => file.Content.Length;

    public override FileResult? Finish()
    {
        if (file.IsBackup || file.Unread is not null)
            return file.Unread;

        // Planned afresh, since a copy of the file may have been stored in the meantime.
        var plan = planner.Plan();
        if (failure is not null)
            return Fail(plan, failure);
        try
        {
            if (Settled(plan) is { } settled)
                return settled();
            var read = Read() ?? ReadInput.Of(planner.Recognize());
            return context.Recorder.Store(planner.Plan(), read, file.ConfirmUnchanged);
        }
        catch (Exception cause) when (InputException.Covers(cause))
        {
            return Fail(plan, cause);
        }
    }

    public override void Dispose() => file.Dispose();

    protected override RecognizedInput? Recognize()
    {
        try
        {
            if (!file.Identify() || (planner.Plan() is var plan && Settled(plan) is not null))
                return null;
            if (plan is { Stored: null, Feed: { Id: null, IsSnapshots: false } } && file.IsOnDisk)
                planner.FindNamesake();
            return planner.Recognize();
        }
        catch (Exception cause) when (InputException.Covers(cause))
        {
            failure = cause;
            return null;
        }
    }

    /// <summary>How to finish without reading the file, when its content has been met before.</summary>
    private Func<FileResult>? Settled(FilePlan plan) => plan switch
    {
        { IsSuperseded: true } => () => new FileResult(Path, IngestOutcome.Superseded),
        { IsUpToDate: true } when !context.ReadsAgain => () => context.Recorder.Unchanged(plan),
        { Withdrawn: not null } when !(file.File.Named && context.RestoresNamedFiles) => () => context.Recorder.LeaveOut(plan),
        { WouldFailAgain: true, Failure: { } before } =>
            () => plan.Refused(before.NamesNoParty ? IngestOutcome.Empty : IngestOutcome.Failed, before.Problem),
        _ => null,
    };

    private FileResult Fail(FilePlan plan, Exception cause) =>
        file.Fail(cause, (problem, mayPass) => context.Recorder.Fail(plan, problem, mayPass));

    /// <summary>What the files of one ingest share.</summary>
    internal sealed record Context(
        IngestSettings Settings, DocumentLimits Limits, InputReader Reader, SourceStore Sources, FeedFinder Feeds, FileRecorder Recorder,
        bool RestoresNamedFiles, bool ReadsAgain, CancellationToken Cancellation);
}
