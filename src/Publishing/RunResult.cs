using Notf.Factorize;
using Notf.Flags;
using Notf.Market;
using Notf.TensorBuild;

namespace Notf.Publishing;

/// <summary>Everything that one run found.</summary>
internal sealed record RunResult(OccurrenceTensor Data, MarketFindings Market, FlagFindings Checks)
{
    public IReadOnlyList<Flag> Flags => Checks.Flags;

    public Factorization Model => Market.Model;

    public IReadOnlyList<Syndicate> Syndicates => Market.Syndicates;

    public required string Fingerprint { get; init; }

    public required IReadOnlyList<string> Notes { get; init; }
}
