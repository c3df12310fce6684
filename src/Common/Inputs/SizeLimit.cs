namespace Notf.Common.Inputs;

internal sealed record SizeLimit(int MaxMegabytes)
{
    /// <summary>Real tables shrink 5 to 50 times. Refusing by ratio stops a bomb long before the absolute limit would.</summary>
    private const int MaxRatio = 200;

    private const long AnyRatioBytes = 32L << 20;

    public void Check(long bytes)
    {
        if (bytes > (long)MaxMegabytes << 20)
            throw new InputException($"it holds more than {MaxMegabytes:N0} MB, the limit set by ingest.maxMegabytes");
    }

    public void CheckUnpacked(long bytes, long packedBytes)
    {
        Check(bytes);
        if (bytes > AnyRatioBytes && bytes / MaxRatio > packedBytes)
        {
            throw new InputException(
                $"it decompresses to more than {MaxRatio} times its size, which is the limit; if it is genuine, unpack it first");
        }
    }
}
