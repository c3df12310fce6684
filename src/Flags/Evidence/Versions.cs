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

    /// <param name="closest">For each cell, the seat of its contract that predicts it best, and how many other contracts have both.</param>
    public static void Measure(JudgedCells cells, (int Seat, int Together)[] closest)
    {
        var (table, outranked, sums) = (cells.Table, new Dictionary<int, (int Rival, double Margin)>(), new double[cells.Table.Roles]);
        var overlaps = new Dictionary<(int Seat, int Partner), int>();
        for (var absent = 0; absent < cells.Count; absent++)
        {
            if (cells.IsRow(absent) || closest[absent] is not ( >= 0 and var partner, var together))
                continue;
            var holders = cells.OtherHolders(absent);
            var tie = Ramp.Between(together / (Math.Max(holders, table.Holders(partner).Length) + PriorContracts), Loose, Tied);
            foreach (var row in tie > 0 ? cells.RowsOf(cells.Contract(absent)) : default)
            {
                var margin = cells.Role(row) == cells.Role(absent) ? tie * (1 - (cells.OtherHolders(row) + 1.0) / holders) : 0;

                // Beside other firms a row takes nobody's place, and a firm that adjacent deals have is a lasting change.
                if (margin <= 0 || cells.Features[row, Feature.OtherFirms] > 0 || Lasts(row))
                    continue;

                // A version belongs to the same partner as the firm that outranks it.
                var seat = cells.Seat(row);
                if (!overlaps.TryGetValue((seat, partner), out var shared))
                    overlaps[(seat, partner)] = shared = Overlap.Count(table.Holders(seat), table.Holders(partner));
                margin *= (double)shared / table.Holders(seat).Length;
                if (margin > outranked.GetValueOrDefault(row).Margin)
                    outranked[row] = (absent, margin);
            }
        }

        foreach (var (row, (_, margin)) in outranked)
            sums[cells.Role(row)] += margin / (cells.OtherHolders(row) + 1);
        var ofTable = Doubt(sums.Sum() - sums.Max(), table.Rows.Length);
        double[] doubts = [.. sums.Select((sum, role) => ofTable * Doubt(sum, table.RowsOfRole[role]))];
        foreach (var row in Enumerable.Range(0, cells.Count).Where(cell => cells.IsRow(cell) && doubts[cells.Role(cell)] > 0))
        {
            var (doubt, (rival, margin)) = (doubts[cells.Role(row)], outranked.GetValueOrDefault(row));
            cells.Features[row, Feature.WrongVersion] = LogOdds.Of(
                doubt * (OfOutranked * margin + OfUnique / (cells.OtherHolders(row) + 1)));
            if (margin > 0)
                cells.Features[rival, Feature.WrongVersion] = LogOdds.Of(doubt * OfOutranked * margin);
        }

        static double Doubt(double margins, int rows) => Ramp.Between(margins / (rows + PriorRows), Few, Many);

        bool Lasts(int row) => cells.Features[row, Feature.Before] > Feature.Before.Neutral
            || cells.Features[row, Feature.After] > Feature.After.Neutral;
    }
}
