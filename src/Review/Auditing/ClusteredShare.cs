using MathNet.Numerics.Distributions;

namespace Notf.Review.Auditing;

/// <summary>The share of rows that are right, with its 95% interval, from a simple random sample of whole contracts.</summary>
/// <remarks>
/// After Korn and Graubard (1998): a binomial interval for as many independent rows as the sample is worth, which is its rows over
/// the design effect. Few errors say little of how errors cluster, and none say nothing, so here the measured effect is averaged
/// with the largest possible, that of contracts which are wholly right or wholly wrong.
/// </remarks>
internal readonly record struct ClusteredShare(double Share, double Low, double High)
{
    private const double Tail = 0.025;

    /// <summary>The largest design effect counts as much as this many contracts with an error.</summary>
    private const double PriorWeight = 1;

    /// <summary>Null when the sample has no row.</summary>
    /// <param name="sample">Every contract that was checked, also those with no row.</param>
    /// <param name="population">How many contracts it was drawn from.</param>
    public static ClusteredShare? Of(IReadOnlyList<(int Rows, int Errors)> sample, int population)
    {
        var contracts = sample.Where(contract => contract.Rows > 0).ToList();
        if (contracts.Count == 0)
            return null;
        var rows = (double)contracts.Sum(contract => contract.Rows);
        var share = 1 - (contracts.Sum(contract => contract.Errors) / rows);
        if (sample.Count >= population)
            return new ClusteredShare(share, share, share);

        var worth = rows / DesignEffect(contracts, rows, share) / (1 - ((double)sample.Count / population));
        var (right, wrong) = (worth * share, worth * (1 - share));
        return new ClusteredShare(
            share,
            share == 0 ? 0 : Beta.InvCDF(right, wrong + 1, Tail),
            share == 1 ? 1 : Beta.InvCDF(right + 1, wrong, 1 - Tail));
    }

    private static double DesignEffect(List<(int Rows, int Errors)> contracts, double rows, double share)
    {
        var largest = contracts.Sum(contract => (double)contract.Rows * contract.Rows) / rows;
        var informative = Math.Min(contracts.Count(x => x.Errors > 0), contracts.Count(x => x.Errors < x.Rows));
        if (informative == 0 || contracts.Count == 1)
            return largest;

        var spread = contracts.Sum(x => Math.Pow(x.Errors - ((1 - share) * x.Rows), 2)) * contracts.Count / (contracts.Count - 1);
        var measured = Math.Max(1, spread / (rows * share * (1 - share)));
        return ((informative * measured) + (PriorWeight * largest)) / (informative + PriorWeight);
    }
}
