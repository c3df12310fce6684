using Notf.Common.Inputs;
using Notf.Db.Sources;
using Notf.Ingest.Files;
using Notf.Ingest.Storage;

namespace Notf.Ingest.Evidence;

/// <summary>One file that is to be kept as evidence.</summary>
internal sealed class EvidenceIntake(HashedFile file, EvidenceIntake.Context context)
    : QueuedInput(file.File.Path, file.File.Listed?.Bytes ?? 0, context.Cancellation)
{
    private Exception? failure;

    protected override long UnpackedBytes => file.Content.Length;

    private SourceKey Key => new(Path, file.Sha256, file.Bytes, "", Options: null);

    public override FileResult? Finish()
    {
        if (file.IsBackup || file.Unread is not null)
            return file.Unread;
        try
        {
            return failure is not null
                ? Fail(failure)
                : Settled()?.Invoke() ?? context.Recorder.Store(Key, Read() ?? ReadInput.Of(RecognizeContent()), file.ConfirmUnchanged);
        }
        catch (Exception cause) when (InputException.Covers(cause))
        {
            return Fail(cause);
        }
    }

    public override void Dispose() => file.Dispose();

    protected override RecognizedInput? Recognize()
    {
        try
        {
            return file.Identify() && Settled() is null ? RecognizeContent() : null;
        }
        catch (Exception cause) when (InputException.Covers(cause))
        {
            failure = cause;
            return null;
        }
    }

    private RecognizedInput RecognizeContent() => context.Reader.Recognize(file.Content, Path);

    /// <summary>
    /// How to finish without reading the file. A copy under another name is a document of its own, since rows cite names.
    /// </summary>
    private Func<FileResult>? Settled()
    {
        var same = context.Recorder.Sources.WithContent(file.Sha256);
        var stored = same.Find(source => source.IsLive && source.Path == Path) ?? same.FindLast(source => source.IsLive && HasLeft(source));
        if (stored is not null)
            return () => context.Recorder.Unchanged(stored, Path);
        if (same.FindLast(source => source.IsWithdrawn && (source.Path == Path || HasLeft(source))) is { Replaced: false }
            && !(file.File.Named && context.RestoresNamedFiles))
        {
            return () => new FileResult(Path, IngestOutcome.Withdrawn);
        }

        var before = same.Find(source => source.Path == Path && !source.IsWithdrawn && source.Settings == context.FailureSettings);
        return before is null || file.File.Named
            ? null
            : () => new FileResult(Path, IngestOutcome.Failed, Problem: before.Problem) { SeenBefore = true };
    }

    /// <summary>It was moved or renamed, or its folder was copied and only the copy is given now.</summary>
    private bool HasLeft(SourceRow source) => !context.Present.Contains(source.Path)
        && (!File.Exists(source.Path) || EvidenceReader.NameOf(source.Path) == EvidenceReader.NameOf(Path));

    private FileResult Fail(Exception cause) =>
        file.Fail(cause, (problem, mayPass) =>
            context.Recorder.Fail(Key with { Settings = mayPass ? "" : context.FailureSettings }, problem));

    /// <summary>What the evidence of one ingest shares.</summary>
    /// <param name="Present">Its paths.</param>
    /// <param name="FailureSettings">A failure is tried again when this changes.</param>
    internal sealed record Context(
        EvidenceReader Reader, EvidenceRecorder Recorder, IReadOnlySet<string> Present, string FailureSettings, bool RestoresNamedFiles,
        CancellationToken Cancellation);
}
