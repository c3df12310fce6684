namespace Notf.Flags.Evidence;

/// <summary>
/// Whether a firm that is active throughout the market has a role in one origin or period alone, as when one source shifts its columns.
/// </summary>
internal sealed class Confinement
{
    // Added to the rows expected elsewhere and to those found, so that tonight's small file casts no doubt on all before it.
    private const double PriorRows = 1;

    private readonly JudgedCells cells;
    private readonly Periods periods;

    // By seat and period.
    private readonly Rows[] inOtherPeriods;

    // For each pair of a seat and an origin that some cell has, and the number of each cell's pair. Empty when there is one origin.
    private readonly List<Rows> inOtherOrigins = [];
    private readonly int[] pairs = [];

    public Confinement(JudgedCells cells, Periods periods)
    {
        (this.cells, this.periods) = (cells, periods);
        inOtherPeriods = new Rows[cells.Table.Seats.Length * Periods.Count];
        CountByPeriod();
        if (cells.Market.OriginNames.Count == 1)
            return;
        pairs = new int[cells.Count];
        CountByOrigin();
    }

    /// <summary>
    /// The seat's rows and the firm's, outside the cell's origin or outside its period and the two beside it, whichever falls further
    /// short of the firm's habit; and how many times more rows that habit would give.
    /// </summary>
    public (Rows Rows, bool ByOrigin, double Shortfall) Elsewhere(int cell, double habit)
    {
        var rows = inOtherPeriods[cells.Seat(cell) * Periods.Count + periods.Of(cells.Contract(cell))];
        var shortfall = rows.Shortfall(habit);
        return pairs.Length > 0 && inOtherOrigins[pairs[cell]] is var others && others.Shortfall(habit) > shortfall
            ? (others, true, others.Shortfall(habit)) : (rows, false, shortfall);
    }

    private void CountByPeriod()
    {
        var table = cells.Table;
        var (ofSeat, ofFirm) = (new int[table.Seats.Length * Periods.Count], new int[table.Institutions * Periods.Count]);
        for (var seat = 0; seat < table.Seats.Length; seat++)
        {
            foreach (var contract in table.Holders(seat))
            {
                ofSeat[seat * Periods.Count + periods.Of(contract)]++;
                ofFirm[table.Seats[seat].Institution * Periods.Count + periods.Of(contract)]++;
            }
        }

        for (var seat = 0; seat < table.Seats.Length; seat++)
        {
            for (var (period, firm) = (0, table.Seats[seat].Institution); period < Periods.Count; period++)
            {
                var (inRole, inAll) = (table.Holders(seat).Length, table.RowsOfInstitution[firm]);
                for (var near = Math.Max(0, period - 1); near <= Math.Min(Periods.Count - 1, period + 1); near++)
                    (inRole, inAll) = (inRole - ofSeat[seat * Periods.Count + near], inAll - ofFirm[firm * Periods.Count + near]);
                inOtherPeriods[seat * Periods.Count + period] = new Rows(inRole, inAll);
            }
        }
    }

    private void CountByOrigin()
    {
        var (table, origins) = (cells.Table, cells.Market.OriginNames.Count);
        var (cellsOf, pairOfSeat) = (new Groups(origins, cells.Count, cells.Origin, cell => cell), new int[table.Seats.Length]);
        var (ofSeat, ofFirm) = (new Counter(table.Seats.Length), new Counter(table.Institutions));
        Array.Fill(pairOfSeat, -1);
        for (var origin = 0; origin < origins; origin++)
        {
            ofSeat.Clear();
            ofFirm.Clear();
            foreach (var cell in cellsOf[origin])
            {
                if (!cells.IsRow(cell))
                    continue;
                ofSeat.Add(cells.Seat(cell));
                ofFirm.Add(cells.Firm(cell));
            }

            var firstPair = inOtherOrigins.Count;
            foreach (var cell in cellsOf[origin])
            {
                var (seat, firm) = (cells.Seat(cell), cells.Firm(cell));
                if (pairOfSeat[seat] < firstPair)
                {
                    pairOfSeat[seat] = inOtherOrigins.Count;
                    inOtherOrigins.Add(new Rows(table.Holders(seat).Length - ofSeat[seat], table.RowsOfInstitution[firm] - ofFirm[firm]));
                }

                pairs[cell] = pairOfSeat[seat];
            }
        }
    }

    /// <summary>A firm's rows in one role, and in all.</summary>
    internal readonly record struct Rows(int InRole, int InAll)
    {
        public double Shortfall(double habit) => (habit * InAll + PriorRows) / (InRole + PriorRows);
    }
}
