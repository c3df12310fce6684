namespace Notf.Documents;

/// <summary>What one document may use. The token is cancelled when its time is up or the user stops the work.</summary>
internal sealed class Budget(DocumentLimits limits, CancellationToken cancellation)
{
    public CancellationToken Cancellation => cancellation;

    public long MaxBytes => limits.MaxMegabytes * 1024L * 1024;

    public void CheckTime() => cancellation.ThrowIfCancellationRequested();

    public void CheckBytes(long bytes)
    {
        if (bytes > MaxBytes)
            throw new InvalidDataException($"the document holds more than {limits.MaxMegabytes} MB; raise documents.maxMegabytes to read it");
    }

    public void CheckWords(int words)
    {
        CheckTime();
        if (words > limits.MaxWords)
            throw new InvalidDataException($"the document holds more than {limits.MaxWords} words; raise documents.maxWords to read it");
    }
}
