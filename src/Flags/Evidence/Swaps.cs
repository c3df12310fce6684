namespace Notf.Flags.Evidence;

/// <summary>
/// Finds rows whose firm would be more at home in its usual role, which is empty or held by a firm more at home in this one.
/// </summary>
internal sealed class Swaps
{
    private const double LeastGain = 1;

    private readonly SeatTable table;
    private readonly int[] usualSeat;

    public Swaps(SeatTable table)
    {
        this.table = table;
        usualSeat = new int[table.Institutions];
        for (var (seat, firm) = (0, -1); seat < table.Seats.Length; firm = table.Seats[seat++].Institution)
        {
            if (table.Seats[seat].Institution != firm || table.Holders(seat).Length > table.Holders(usualSeat[firm]).Length)
                usualSeat[table.Seats[seat].Institution] = seat;
        }
    }

    /// <summary>The seat that the firm would move to, the seat that it would swap with (or -1), and the log of the gain; or null.</summary>
    public (int Target, int With, double Gain)? Of(int contract, int seat)
    {
        var target = usualSeat[table.Seats[seat].Institution];
        var own = Gain(seat, target);
        if (own <= 0 || table.Has(contract, target))
            return null;
        var (with, gain) = (-1, own);
        foreach (var other in table.SeatsOf(contract))
        {
            if (table.Seats[other].Role == table.Seats[target].Role && own
                + Gain(other, table.Find(table.Seats[other].Institution, table.Seats[seat].Role)) is var both && (with < 0 || both > gain))
            {
                (with, gain) = (other, both);
            }
        }

        return gain >= LeastGain ? (target, with, gain) : null;
    }

    /// <summary>The counts leave out this contract, and have a half added.</summary>
    private double Gain(int from, int to) =>
        from == to ? 0 : Math.Log(((to < 0 ? 0 : table.Holders(to).Length) + 0.5) / (table.Holders(from).Length - 0.5));
}
