namespace Notf.Documents;

/// <summary>What one document may use. The token is cancelled when its time is up or the user stops the work.</summary>
internal sealed class Budget : IDisposable
{
    private readonly DocumentLimits limits;
    private readonly CancellationTokenSource deadline;

    public Budget(DocumentLimits limits, CancellationToken stop)
    {
        (this.limits, deadline) = (limits, CancellationTokenSource.CreateLinkedTokenSource(stop));
        Cancellation = deadline.Token;
        deadline.CancelAfter(TimeSpan.FromSeconds(limits.MaxSeconds));
    }

    public CancellationToken Cancellation { get; }

    public DocumentLimits Limits => limits;

    public Action<string>? Progress { get; init; }

    public long MaxBytes => limits.MaxMegabytes * 1024L * 1024;

    /// <summary>Scanned pages have a time limit of their own.</summary>
    public void AllowScanning() => deadline.CancelAfter(TimeSpan.FromSeconds(limits.MaxScanSeconds + limits.MaxSeconds));

    public void Dispose() => deadline.Dispose();

    public void CheckTime() => Cancellation.ThrowIfCancellationRequested();

    public void CheckBytes(long bytes)
    {
        if (bytes > MaxBytes)
        {
            throw new InvalidDataException(
                $"the document holds more than {limits.MaxMegabytes} MB; raise documents.maxMegabytes to read it");
        }
    }

    public void CheckWords(int words)
    {
        CheckTime();
        if (words > limits.MaxWords)
            throw new InvalidDataException($"the document holds more than {limits.MaxWords} words; raise documents.maxWords to read it");
    }
}
