namespace Notf.Flags.Evidence;

/// <summary>The seat that a firm would move to, the seat that it would swap with (or -1), and the log of the gain.</summary>
internal readonly record struct Swap(int Target, int With, double Gain);

/// <summary>
/// Finds rows whose firm would be more at home in its usual role, which is empty or held by a firm more at home in this one.
/// </summary>
internal sealed class Swaps
{
    private const double LeastGain = 1;

    private readonly SeatTable table;
    private readonly int[] usualSeat;

    // By seat: the log of its other contracts and of all its contracts, each with a half added.
    private readonly double[] logOthers;
    private readonly double[] logHolders;

    public Swaps(SeatTable table)
    {
        this.table = table;
        (usualSeat, logOthers, logHolders) = (new int[table.Institutions], new double[table.Seats.Length], new double[table.Seats.Length]);
        for (var (seat, firm) = (0, -1); seat < table.Seats.Length; firm = table.Seats[seat++].Institution)
        {
            (logOthers[seat], logHolders[seat]) = (Math.Log(table.Holders(seat).Length - 0.5), Math.Log(table.Holders(seat).Length + 0.5));
            if (table.Seats[seat].Institution != firm || table.Holders(seat).Length > table.Holders(usualSeat[firm]).Length)
                usualSeat[table.Seats[seat].Institution] = seat;
        }
    }

    public Swap? Of(int contract, int seat)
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

        return gain >= LeastGain ? new Swap(target, with, gain) : null;
    }

    private double Gain(int from, int to) => from == to ? 0 : (to < 0 ? Math.Log(0.5) : logHolders[to]) - logOthers[from];
}
