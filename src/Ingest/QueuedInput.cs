using Notf.Ingest.Storage;

namespace Notf.Ingest;

/// <summary>One input on its way in. It is opened, perhaps extracted in the background, and then finished, which alone writes.</summary>
/// <param name="bytes">Its size as known before it is opened, by which the time left is judged.</param>
internal abstract class QueuedInput(string path, long bytes, CancellationToken cancellation) : IDisposable
{
    private RecognizedInput? recognized;
    private Task<ReadInput>? extraction;

    public string Path => path;

    public long Bytes => bytes;

    /// <summary>Once open: whether it is streamed by the thread that writes.</summary>
    public bool IsTable => recognized is { IsDocument: false };

    /// <summary>Once open: how much it holds in memory to be extracted.</summary>
    public long DocumentBytes => recognized is { IsDocument: true } ? UnpackedBytes : 0;

    public bool IsExtracted => extraction is { IsCompleted: true };

    protected virtual long UnpackedBytes => bytes;

    public void Open() => recognized = Recognize();

    public void StartExtracting(TaskScheduler scheduler, CancellationToken abandoned) =>
        extraction = recognized is { IsDocument: true }
            ? Task.Factory.StartNew(() => ReadInput.Of(recognized), abandoned, TaskCreationOptions.HideScheduler, scheduler)
            : null;

    /// <summary>Null for a file that is no input.</summary>
    public abstract FileResult? Finish();

    public abstract void Dispose();

    /// <summary>Null when it need not be read, or cannot be.</summary>
    protected abstract RecognizedInput? Recognize();

    /// <summary>Null when it was not recognized on opening.</summary>
    protected ReadInput? Read() =>
        extraction?.WaitAsync(cancellation).GetAwaiter().GetResult() ?? (recognized is null ? null : ReadInput.Of(recognized));
}
