using Notf.Flags.Names;

namespace Notf.Flags.Evidence;

/// <summary>Finds the absent seat whose name a row's may stand for. An instance is one thread's workspace.</summary>
internal sealed class Lookalikes(JudgedCells cells, SeatNames names, int remembered)
{
    // The same two names meet in many contracts. A pair's place follows from its numbers, and a later pair takes it over.
    private readonly Known[] known = new Known[remembered];

    /// <summary>The cell, or -1 when no name that the contract lacks in the role is like the row's.</summary>
    public (int Cell, double Likeness) Of(int row)
    {
        var (best, role) = ((Cell: -1, Likeness: 0.0), cells.Role(row));
        foreach (var absent in cells.AbsentOf(cells.Contract(row)))
        {
            if (cells.Role(absent) == role && Likeness(row, absent) is var likeness && likeness > best.Likeness)
                best = (absent, likeness);
        }

        return best;
    }

    /// <summary>Only a commoner name, which the contract's partners expect more, can be the one that was meant.</summary>
    public double Likeness(int row, int absent)
    {
        var (seat, firm, rows) = (cells.Seat(row), cells.Firm(absent), cells.Table.RowsOfInstitution);
        if (rows[cells.Firm(row)] >= rows[firm]
            || cells.Features.Level(row, Feature.PartnerShare) > cells.Features.Level(absent, Feature.PartnerShare))
        {
            return 0;
        }

        if (known.Length == 0)
            return names.Likeness(seat, firm);
        ref var entry = ref known[(uint)(seat * 40_503 + firm) % known.Length];
        if (entry is not { IsSet: true } || entry.Seat != seat || entry.Firm != firm)
            entry = new Known(true, seat, firm, names.Likeness(seat, firm));
        return entry.Likeness;
    }

    private readonly record struct Known(bool IsSet, int Seat, int Firm, double Likeness);
}
