using System.Runtime.InteropServices;

namespace Notf.Flags.Evidence;

/// <summary>Whether a firm that is active throughout the market has a role in one origin or period alone, as when one source shifts its columns.</summary>
internal sealed class Confinement
{
    // Other origins speak only where they should have had the seat this often. Else tonight's small file would cast doubt on all before it.
    private const double LeastExpected = 3;

    private readonly JudgedCells cells;
    private readonly Periods periods;
    private readonly int[] ofSeatByPeriod;
    private readonly int[] ofFirmByPeriod;
    private readonly Dictionary<(int Seat, int Origin), int> ofSeatByOrigin = [];
    private readonly Dictionary<(int Firm, int Origin), int> ofFirmByOrigin = [];

    public Confinement(JudgedCells cells, Periods periods)
    {
        (this.cells, this.periods) = (cells, periods);
        (ofSeatByPeriod, ofFirmByPeriod) = (new int[cells.Table.Seats.Length * Periods.Count], new int[cells.Table.Institutions * Periods.Count]);
        for (var contract = 0; contract < cells.Table.Contracts; contract++)
        {
            foreach (var row in cells.RowsOf(contract))
            {
                ofSeatByPeriod[cells.Seat(row) * Periods.Count + periods.Of(contract)]++;
                ofFirmByPeriod[cells.Firm(row) * Periods.Count + periods.Of(contract)]++;
                if (cells.Market.OriginNames.Count == 1)
                    continue;
                CollectionsMarshal.GetValueRefOrAddDefault(ofSeatByOrigin, (cells.Seat(row), cells.Origin(row)), out _)++;
                CollectionsMarshal.GetValueRefOrAddDefault(ofFirmByOrigin, (cells.Firm(row), cells.Origin(row)), out _)++;
            }
        }
    }

    /// <summary>The seat's rows and the firm's, outside the cell's origin or its period and the two beside it, whichever leaves the role the smaller share.</summary>
    public (int InRole, int InAll, bool ByOrigin) Elsewhere(int cell)
    {
        var (seat, firm, period) = (cells.Seat(cell), cells.Firm(cell), periods.Of(cells.Contract(cell)));
        var (ofSeat, ofFirm) = (cells.Table.Holders(seat).Length, cells.Table.RowsOfInstitution[firm]);
        var (inRole, inAll) = (ofSeat, ofFirm);
        for (var near = Math.Max(0, period - 1); near <= Math.Min(Periods.Count - 1, period + 1); near++)
            (inRole, inAll) = (inRole - ofSeatByPeriod[seat * Periods.Count + near], inAll - ofFirmByPeriod[firm * Periods.Count + near]);
        if (cells.Market.OriginNames.Count == 1)
            return (inRole, inAll, false);
        var habit = UsualRoles.Habit(ofSeat, ofFirm);
        ofSeat -= ofSeatByOrigin.GetValueOrDefault((seat, cells.Origin(cell)));
        ofFirm -= ofFirmByOrigin.GetValueOrDefault((firm, cells.Origin(cell)));
        return habit * ofFirm >= LeastExpected && UsualRoles.Habit(ofSeat, ofFirm) < UsualRoles.Habit(inRole, inAll) ? (ofSeat, ofFirm, true) : (inRole, inAll, false);
    }
}
