using Notf.Factorize;

namespace Notf.Flags;

internal static class SyndicateFinder
{
    /// <summary>The recurring teams, largest first.</summary>
    public static IReadOnlyList<Syndicate> Find(Market market, Factorization model, FlagOptions options, CancellationToken cancellation = default) => [];
}
