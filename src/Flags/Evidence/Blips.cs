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

    private readonly Tally[] tallies = new Tally[cells.Table.Roles];
    private readonly List<Blip> blips = [];

    /// <summary>Needs the contract's <see cref="Feature.Before"/> and <see cref="Feature.After"/>.</summary>
    public void Count(int row)
    {
        var (contract, before, after) = (cells.Contract(row), Support(row, Feature.Before), Support(row, Feature.After));
        var (bridged, claims) = (-1.0, 0.0);
        foreach (var absent in before < 1 && after < 1 ? cells.AbsentOf(contract) : default)
        {
            if (IsReplaced(absent, row))
                (bridged, claims) = (Math.Max(bridged, Bridged(absent)), claims + Claim(absent));
        }

        if (bridged >= 0 && before + after == 0)
            blips.Add(new Blip(row, bridged, claims));
        if (deals.Before(contract).Near < 0 || deals.After(contract).Near < 0)
            return;
        ref var tally = ref tallies[cells.Role(row)];
        tally.Rows++;
        tally.Interruptions += bridged == 1 ? 1 : 0;
        tally.Changes += before == 0 && after == 1 ? 1 : 0;
    }

    /// <summary>After all rows are counted.</summary>
    public void Measure()
    {
        foreach (var (row, bridged, claims) in blips)
        {
            var tally = tallies[cells.Role(row)];
            var (rate, change) = ((tally.Interruptions + 1) / (tally.Rows + PriorRows), (tally.Changes + 1) / (tally.Rows + PriorRows));

            // Two lasting changes in a row make a blip too. With no seat on both sides, one change is enough.
            var chance = Errors * Ramp.Between(rate, Usual, Seldom) * Math.Max(0, 1 - change * change / rate)
                * (bridged + (1 - bridged) * rate / (rate + change));
            cells.Features.Raise(row, Feature.Blip, LogOdds.Of(chance));
            foreach (var absent in cells.AbsentOf(cells.Contract(row)))
            {
                if (IsReplaced(absent, row))
                    cells.Features.Raise(absent, Feature.Blip, LogOdds.Of(chance * Claim(absent) / claims));
            }
        }
    }

    /// <summary>Whether the absent seat is of the row's role, and an adjacent deal has it.</summary>
    private bool IsReplaced(int absent, int row) =>
        cells.Role(absent) == cells.Role(row) && (Support(absent, Feature.Before) == 1 || Support(absent, Feature.After) == 1);

    private double Bridged(int absent) => Support(absent, Feature.Before) * Support(absent, Feature.After);

    private double Claim(int absent) => 1 + BothSides * Bridged(absent);

    /// <summary>The feature is over a half where the nearest deal has the seat, and a third where only the one beyond it has.</summary>
    private double Support(int cell, Feature side) => cells.Features.Level(cell, side) switch
    {
        > FeatureTable.TopLevel / 2 => 1,
        FeatureTable.TopLevel / 3 => FarSupport,
        _ => 0,
    };

    private record struct Tally(int Rows, int Interruptions, int Changes);

    private readonly record struct Blip(int Row, double Bridged, double Claims);
}
