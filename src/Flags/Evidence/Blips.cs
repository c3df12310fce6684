namespace Notf.Flags.Evidence;

/// <summary>
/// Measures <see cref="Feature.Blip"/>. A blip is a firm that stands in one deal, in the place of one that an adjacent deal has.
/// Where a role's firms change seldom and for good, the two rates say how likely a blip is to be an error.
/// </summary>
internal sealed class Blips(JudgedCells cells, AdjacentDeals deals)
{
    // The share of blips that are errors at best, since a true stand-in looks the same.
    private const double Errors = 0.6;

    // Up to the first rate blips count in full. At the second they are the role's habit.
    private const double Seldom = 0.03;
    private const double Usual = 0.08;

    // Both rates start from one case in this many rows.
    private const double PriorRows = 12;

    // How far the deal but one speaks for a seat that the nearest lacks.
    private const double FarSupport = 0.7;

    // A seat on both sides is this much likelier to be the one replaced than a seat on one side.
    private const double BothSides = 8;

    public void Measure(IEnumerable<int> rows)
    {
        var (counts, blips) = (new (int Rows, int Interruptions, int Changes)[cells.Table.Roles], new List<(int Row, double Bridged)>());
        foreach (var row in rows)
        {
            var (before, after) = Support(row);
            var bridged = before < 1 && after < 1 ? Replaced(row).Select(Bridged).DefaultIfEmpty(-1).Max() : -1;
            if (bridged >= 0 && before + after == 0)
                blips.Add((row, bridged));
            if (deals.Before(cells.Contract(row)).Near < 0 || deals.After(cells.Contract(row)).Near < 0)
                continue;
            ref var count = ref counts[cells.Role(row)];
            count = (count.Rows + 1, count.Interruptions + (bridged == 1 ? 1 : 0), count.Changes + (before == 0 && after == 1 ? 1 : 0));
        }

        foreach (var (row, bridged) in blips)
        {
            var count = counts[cells.Role(row)];
            var (rate, change) = ((count.Interruptions + 1) / (count.Rows + PriorRows), (count.Changes + 1) / (count.Rows + PriorRows));

            // Two lasting changes in a row make a blip too. With no seat on both sides, one change is enough.
            var chance = Errors * Ramp.Between(rate, Usual, Seldom) * Math.Max(0, 1 - change * change / rate)
                * (bridged + (1 - bridged) * rate / (rate + change));
            var total = Replaced(row).Sum(Claim);
            cells.Features.Raise(row, Feature.Blip, LogOdds.Of(chance));
            foreach (var absent in Replaced(row))
                cells.Features.Raise(absent, Feature.Blip, LogOdds.Of(chance * Claim(absent) / total));
        }
    }

    /// <summary>The seats of the row's role that the contract lacks and an adjacent deal has.</summary>
    private IEnumerable<int> Replaced(int row) => cells.AbsentOf(cells.Contract(row)).All
        .Where(absent => cells.Role(absent) == cells.Role(row) && Support(absent) is (1, _) or (_, 1));

    private double Bridged(int absent) => Support(absent) is var (before, after) ? before * after : 0;

    private double Claim(int absent) => 1 + BothSides * Bridged(absent);

    private (double Before, double After) Support(int cell) =>
        (Support(deals.Before(cells.Contract(cell)), cells.Seat(cell)), Support(deals.After(cells.Contract(cell)), cells.Seat(cell)));

    private double Support((int Near, int Far) side, int seat) =>
        side.Near >= 0 && cells.Table.Has(side.Near, seat) ? 1 : side.Far >= 0 && cells.Table.Has(side.Far, seat) ? FarSupport : 0;
}
