namespace Notf.Flags.Evidence;

/// <summary>
/// Measures <see cref="Feature.WrongVersion"/>. In some roles a firm belongs to one partner and that partner to it, as a figure belongs
/// to its subject. Where many such rows have a rarer firm in that one's place, the table holds several versions of each fact,
/// and contracts that repeat a wrong one vouch for each other.
/// </summary>
internal static class Versions
{
    // The share of either seat's contracts that have the other: no tie at the first, and a full one at the second.
    private const double Loose = 0.2;
    private const double Tied = 0.45;

    // A tie takes this many contracts to show.
    private const double PriorContracts = 4;

    // Outranked versions per row: ordinary at the first, and a table of versions at the second. Versions are counted and not their
    // rows, since sister programmes outrank each other in many rows. It must hold of the role, and of the table without its worst role:
    // in one role alone they may be small clients who hire a large one's adviser.
    private const double Few = 0.008;
    private const double Many = 0.02;
    private const double PriorRows = 200;

    // The chance of error there, for a row that is plainly outranked and for one whose firm is seen once.
    private const double OfOutranked = 0.4;
    private const double OfUnique = 0.08;

    /// <param name="closest">For each cell, the seat of its contract that predicts it best.</param>
    public static void Measure(JudgedCells cells, Partner[] closest)
    {
        // Tracing each row to its partner is costly and can only lessen the doubt, so most tables are cleared without it.
        var table = cells.Table;
        if (DoubtOfTable(cells, Outranked(cells, closest, traced: false), new double[table.Roles]) == 0)
            return;
        var (outranked, sums) = (Outranked(cells, closest, traced: true), new double[table.Roles]);
        var ofTable = DoubtOfTable(cells, outranked, sums);
        for (var row = 0; ofTable > 0 && row < cells.Count; row++)
        {
            var doubt = cells.IsRow(row) ? ofTable * Doubt(sums[cells.Role(row)], table.RowsOfRole[cells.Role(row)]) : 0;
            if (doubt == 0)
                continue;
            var (rival, margin) = outranked.GetValueOrDefault(row);
            cells.Features[row, Feature.WrongVersion] = LogOdds.Of(
                doubt * (OfOutranked * margin + OfUnique / (cells.OtherHolders(row) + 1)));
            if (margin > 0)
                cells.Features[rival, Feature.WrongVersion] = LogOdds.Of(doubt * OfOutranked * margin);
        }
    }

    /// <param name="sums">Gets each role's outranked versions.</param>
    private static double DoubtOfTable(JudgedCells cells, Dictionary<int, Rival> outranked, double[] sums)
    {
        var (all, worst) = (0.0, 0.0);
        foreach (var (row, (_, margin)) in outranked)
        {
            var counted = margin / (cells.OtherHolders(row) + 1);
            (all, worst) = (all + counted, Math.Max(worst, sums[cells.Role(row)] += counted));
        }

        return Doubt(all - worst, cells.Table.Rows.Length);
    }

    private static double Doubt(double margins, int rows) => Ramp.Between(margins / (rows + PriorRows), Few, Many);

    private static Dictionary<int, Rival> Outranked(JudgedCells cells, Partner[] closest, bool traced)
    {
        var (table, outranked, overlaps) = (cells.Table, new Dictionary<int, Rival>(), new Dictionary<long, int>());
        var oneFirm = Feature.OtherFirms.LevelOf(Math.Log(2));
        for (var absent = 0; absent < cells.Count; absent++)
        {
            // Beside other firms a row takes nobody's place.
            if (cells.IsRow(absent) || cells.Features.Level(absent, Feature.OtherFirms) != oneFirm || closest[absent].Seat < 0)
                continue;
            var (partner, together) = closest[absent];
            var (holders, role) = (cells.OtherHolders(absent), cells.Role(absent));
            var tie = Ramp.Between(together / (Math.Max(holders, table.Holders(partner).Length) + PriorContracts), Loose, Tied);
            foreach (var row in tie > 0 ? cells.RowsOf(cells.Contract(absent)) : default)
            {
                var margin = cells.Role(row) == role ? tie * (1 - (cells.OtherHolders(row) + 1.0) / holders) : 0;

                // A firm that adjacent deals have is a lasting change.
                if (margin <= 0 || Lasts(row))
                    continue;

                margin *= traced ? ShareWith(cells.Seat(row), partner) : 1;
                if (margin > outranked.GetValueOrDefault(row).Margin)
                    outranked[row] = new Rival(absent, margin);
            }
        }

        return outranked;

        // A version belongs to the same partner as the firm that outranks it.
        double ShareWith(int seat, int partner)
        {
            var pair = (long)seat * table.Seats.Length + partner;
            if (!overlaps.TryGetValue(pair, out var shared))
                overlaps[pair] = shared = Overlap.Count(table.Holders(seat), table.Holders(partner));
            return (double)shared / table.Holders(seat).Length;
        }

        bool Lasts(int row) => cells.Features[row, Feature.Before] > Feature.Before.Neutral
            || cells.Features[row, Feature.After] > Feature.After.Neutral;
    }

    /// <summary>The absent cell that outranks a row, and by how much, from 0 to 1.</summary>
    private readonly record struct Rival(int Cell, double Margin);
}
