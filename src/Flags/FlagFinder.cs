using Notf.Factorize;

namespace Notf.Flags;

internal sealed record FlagOptions(double MinProbability = 0.2, int Seed = 1)
{
    public int Threads { get; init; } = Environment.ProcessorCount;
}

internal static class FlagFinder
{
    /// <summary>The flags at or above the minimum probability, most probable first.</summary>
    public static IReadOnlyList<Flag> Find(
        Market market, Factorization model, IReadOnlyList<Syndicate> syndicates, FlagOptions options,
        IProgress<string>? progress = null, CancellationToken cancellation = default) => [];
}
