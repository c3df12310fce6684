using System.Runtime.InteropServices;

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
    private readonly int[] ofSeatByPeriod;
    private readonly int[] ofFirmByPeriod;
    private readonly Dictionary<long, int> ofSeatByOrigin = [];
    private readonly Dictionary<long, int> ofFirmByOrigin = [];

    public Confinement(JudgedCells cells, Periods periods)
    {
        (this.cells, this.periods) = (cells, periods);
        (ofSeatByPeriod, ofFirmByPeriod) =
            (new int[cells.Table.Seats.Length * Periods.Count], new int[cells.Table.Institutions * Periods.Count]);
        for (var contract = 0; contract < cells.Table.Contracts; contract++)
        {
            foreach (var row in cells.RowsOf(contract))
            {
                ofSeatByPeriod[cells.Seat(row) * Periods.Count + periods.Of(contract)]++;
                ofFirmByPeriod[cells.Firm(row) * Periods.Count + periods.Of(contract)]++;
                if (cells.Market.OriginNames.Count == 1)
                    continue;
                CollectionsMarshal.GetValueRefOrAddDefault(ofSeatByOrigin, InOrigin(cells.Seat(row), row), out _)++;
                CollectionsMarshal.GetValueRefOrAddDefault(ofFirmByOrigin, InOrigin(cells.Firm(row), row), out _)++;
            }
        }
    }

    /// <summary>
    /// The seat's rows and the firm's, outside the cell's origin or outside its period and the two beside it, whichever falls further
    /// short of the firm's habit; and how many times more rows that habit would give.
    /// </summary>
    public (int InRole, int InAll, bool ByOrigin, double Shortfall) Elsewhere(int cell, double habit)
    {
        var (seat, firm, period) = (cells.Seat(cell), cells.Firm(cell), periods.Of(cells.Contract(cell)));
        var (ofSeat, ofFirm) = (cells.Table.Holders(seat).Length, cells.Table.RowsOfInstitution[firm]);
        var (inRole, inAll) = (ofSeat, ofFirm);
        for (var near = Math.Max(0, period - 1); near <= Math.Min(Periods.Count - 1, period + 1); near++)
            (inRole, inAll) = (inRole - ofSeatByPeriod[seat * Periods.Count + near], inAll - ofFirmByPeriod[firm * Periods.Count + near]);
        var byPeriod = Shortfall(inRole, inAll);
        if (cells.Market.OriginNames.Count > 1)
        {
            ofFirm -= ofFirmByOrigin.GetValueOrDefault(InOrigin(firm, cell));

            // The second look-up is spared where no count could matter.
            if (Shortfall(0, ofFirm) > Math.Max(1, byPeriod))
            {
                ofSeat -= ofSeatByOrigin.GetValueOrDefault(InOrigin(seat, cell));
                if (Shortfall(ofSeat, ofFirm) > byPeriod)
                    return (ofSeat, ofFirm, true, Shortfall(ofSeat, ofFirm));
            }
        }

        return (inRole, inAll, false, byPeriod);

        double Shortfall(int found, int among) => (habit * among + PriorRows) / (found + PriorRows);
    }

    private long InOrigin(int number, int cell) => (long)number * cells.Market.OriginNames.Count + cells.Origin(cell);
}
