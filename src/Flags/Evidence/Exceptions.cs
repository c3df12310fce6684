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
        for (var cell = 0; cell < exceptions.Length; cell++)
            exceptions[cell] = Cube(cells.IsRow(cell) ? 1 - votes[cell] : votes[cell]);
        groups = new GroupComparisons(
            cells, by.Role, new(by.Seat, Feature.ExceptionsOfSeat), new(by.PeriodAndRole, Feature.ExceptionsInPeriod),
            new(by.OriginAndRole, Feature.ExceptionsInOrigin));
        (this.cells, rates) = (cells, groups.Measure(exceptions, workers));
        cells.SetByRole(Feature.ExceptionsInRole, Standings(FlagKind.Spurious));
        cells.SetByRole(Feature.GapsInRole, Standings(FlagKind.Missing));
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
    private Func<int, double> Standings(FlagKind kind)
    {
        var sorted = Array.ConvertAll(Array.FindAll(rates.Roles, role => role.Rows > 0), role => Math.Log(role.Rate(kind)));
        Array.Sort(sorted);
        var standings = Array.ConvertAll(rates.Roles, role => sorted.Length >= 2 && Math.Log(role.Rate(kind)) is var own
            ? (own - OfOthers(0.5, own)) / Math.Max(LeastSpread, 2 * (OfOthers(0.75, own) - OfOthers(0.5, own))) : 0);
        return role => standings[role];

        double OfOthers(double quantile, double own) =>
            (int)Math.Round(quantile * (sorted.Length - 2)) is var at && sorted[at] < own ? sorted[at] : sorted[at + 1];
    }
}
