namespace Notf.Flags.Evidence;

/// <summary>
/// Where the cells gather that go against the vote of the similar contracts. One such exception may well be a true change of partner;
/// a role, seat, origin or period that has far more than the rest of the market has a fault.
/// </summary>
internal sealed class Exceptions : IEvidence
{
    public const string Label = "exceptions";

    // In log units: the least spread that the roles' rates are taken to have.
    private const double LeastSpread = 0.35;

    private readonly JudgedCells cells;
    private readonly GroupRates rates;
    private readonly GroupComparisons groups;

    public Exceptions(JudgedCells cells, float[] votes, Partitions by, Workers workers)
    {
        var exceptions = new float[cells.Count];
        cells.ForEachOpen(workers, cell => exceptions[cell] = Cube(cells.IsRow(cell) ? 1 - votes[cell] : votes[cell]));
        (this.cells, rates) = (cells, new GroupRates(cells, by.Role, exceptions));
        var standings = Array.ConvertAll(Enum.GetValues<FlagKind>(), Standings);
        cells.ForEachOpen(workers, cell =>
        {
            cells.Features[cell, Feature.ExceptionsInRole] = standings[(int)FlagKind.Spurious][cells.Role(cell)];
            cells.Features[cell, Feature.GapsInRole] = standings[(int)FlagKind.Missing][cells.Role(cell)];
        });

        groups = new GroupComparisons(
            cells, (by.Seat, Feature.ExceptionsOfSeat), (by.PeriodAndRole, Feature.ExceptionsInPeriod),
            (by.OriginAndRole, Feature.ExceptionsInOrigin));
        groups.Measure(rates, workers);
    }

    public string Name => Label;

    public string? Describe(int cell, bool forError)
    {
        var ((group, ratio), kind) = (groups.Furthest(cell, highest: true), cells.Kind(cell));
        var verb = cells.IsRow(cell) ? "are unlike the similar contracts'" : "are lacking where similar contracts have them";
        return forError && ratio >= 2 ? $"other rows {group} {verb} {Wording.Number(ratio)} times as often as usual"
            : $"about {Wording.Number(100 * rates.Roles[cells.Role(cell)].Rate(kind))}% of the rows as {cells.RoleName(cell)} {verb}, "
                + $"and {Wording.Number(100 * rates.Market.Rate(kind))}% of all rows";
    }

    /// <summary>A cell counts as an exception by the cube of the share of the vote that is against it.</summary>
    private static float Cube(float share) => share * share * share;

    /// <summary>
    /// How far the log of each role's rate lies above the other roles' median, in twice the distance from there to their upper quartile.
    /// </summary>
    private double[] Standings(FlagKind kind)
    {
        var logRates = Array.ConvertAll(rates.Roles, role => Math.Log(role.Rate(kind)));
        double[] sorted = [.. logRates.Where((_, role) => rates.Roles[role].Rows > 0).Order()];
        return Array.ConvertAll(logRates, own =>
            sorted.Length < 2 ? 0 : (own - OfOthers(0.5, own)) / Math.Max(LeastSpread, 2 * (OfOthers(0.75, own) - OfOthers(0.5, own))));

        double OfOthers(double quantile, double own) =>
            (int)Math.Round(quantile * (sorted.Length - 2)) is var at && sorted[at] < own ? sorted[at] : sorted[at + 1];
    }
}
