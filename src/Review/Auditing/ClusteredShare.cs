using MathNet.Numerics.Distributions;

namespace Notf.Review.Auditing;

/// <summary>The share of rows that are right, with its 95% interval, from a simple random sample of whole contracts.</summary>
/// <remarks>
/// Each limit is a quantile of the beta distribution with the mean and variance of the ratio estimator, once the sample is given one
/// more contract of average size: wholly wrong for the lower limit, wholly right for the upper. For contracts of one row that is
/// Clopper and Pearson's interval. The added contract stands for a kind of error too rare to have been drawn; without it, intervals
/// covered only 90 times in 100 where a few contracts are misread whole and others in single rows.
/// </remarks>
internal readonly record struct ClusteredShare(double Share, double Low, double High)
{
    private const double Tail = 0.025;

    /// <summary>Null when the sample has no row.</summary>
    /// <param name="sample">Every contract that was checked, also those with no row.</param>
    /// <param name="population">How many contracts it was drawn from.</param>
    public static ClusteredShare? Of(IReadOnlyList<(int Rows, int Errors)> sample, int population)
    {
        var contracts = sample.Where(x => x.Rows > 0).Select(x => (Rows: (double)x.Rows, Right: (double)x.Rows - x.Errors)).ToList();
        if (contracts.Count == 0)
            return null;
        var (share, size) = (contracts.Sum(x => x.Right) / contracts.Sum(x => x.Rows), contracts.Average(x => x.Rows));
        var unseen = 1 - ((double)sample.Count / population);
        return new ClusteredShare(
            share,
            unseen <= 0 || share == 0 ? share : Math.Min(share, Quantile([.. contracts, (size, 0)], unseen, Tail)),
            unseen <= 0 || share == 1 ? share : Math.Max(share, Quantile([.. contracts, (size, size)], unseen, 1 - Tail)));
    }

    private static double Quantile(List<(double Rows, double Right)> contracts, double unseen, double probability)
    {
        var rows = contracts.Sum(x => x.Rows);
        var share = contracts.Sum(x => x.Right) / rows;
        var variance = contracts.Sum(x => Math.Pow(x.Right - (share * x.Rows), 2)) / (rows * rows);

        // The number of independent rows that the sample is worth.
        var worth = Math.Min(rows, share * (1 - share) / variance) / unseen;
        return Beta.InvCDF(worth * share, worth * (1 - share), probability);
    }
}
