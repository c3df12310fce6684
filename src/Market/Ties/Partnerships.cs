namespace Notf.Market.Ties;

/// <summary>
/// Two seats of different firms, the lower first. Lift is the contracts that they share over the number that chance would give.
/// </summary>
internal readonly record struct Partnership(Seat Seat, Seat Partner, int Contracts, double Lift);

/// <summary>
/// Finds the pairs of seats that meet more than chance, by Fisher's exact test at a level that lets in about one false pair.
/// </summary>
internal sealed class Partnerships
{
    public const int FewestContracts = 3;
    public const double LeastLift = 1.5;

    private readonly SeatTable table;
    private readonly double[] logFactorials;
    private readonly double logLevel;

    private Partnerships(SeatTable table)
    {
        this.table = table;
        logFactorials = new double[table.Contracts + 1];
        for (var n = 2; n < logFactorials.Length; n++)
            logFactorials[n] = logFactorials[n - 1] + Math.Log(n);
        double recurring = Numbers.Where(table.Seats.Length, seat => table.Holders(seat).Length >= FewestContracts).Length;
        logLevel = -Math.Log(Math.Max(100, recurring * (recurring - 1) / 2));
    }

    public static List<Partnership> Of(SeatTable table, Workers workers)
    {
        var test = new Partnerships(table);
        var found = new List<Partnership>?[table.Seats.Length];
        workers.For(found.Length, () => new Counter(table.Seats.Length), (seat, met) => found[seat] = test.Of(seat, met));
        return Workers.Joined(found);
    }

    private List<Partnership>? Of(int seat, Counter met)
    {
        var holders = table.Holders(seat);
        if (holders.Length < FewestContracts)
            return null;
        met.Clear();
        for (var place = 0; place < holders.Length; place++)
        {
            var seats = table.SeatsOf(holders, place);
            met.Add(seats.Length > Network.MostParties ? [] : seats[seats.IndexOf(seat)..]);
        }

        List<Partnership>? pairs = null;
        foreach (var other in met.Seen)
        {
            var lift = table.Lift(met[other], holders.Length, other);
            if (met[other] >= FewestContracts && lift >= LeastLift && table.Seats[other].Institution != table.Seats[seat].Institution
                && LogTail(met[other], holders.Length, table.Holders(other).Length) <= logLevel)
            {
                (pairs ??= []).Add(new Partnership(table.Seats[seat], table.Seats[other], met[other], lift));
            }
        }

        return pairs;
    }

    /// <summary>The hypergeometric tail, bounded from above by a geometric series.</summary>
    private double LogTail(int shared, int one, int other)
    {
        var ratio = (double)(one - shared) * (other - shared) / ((shared + 1.0) * (table.Contracts - one - other + shared + 1));
        return LogChoose(one, shared) + LogChoose(table.Contracts - one, other - shared) - LogChoose(table.Contracts, other)
            - Math.Log(1 - ratio);
    }

    private double LogChoose(int all, int some) => logFactorials[all] - logFactorials[some] - logFactorials[all - some];
}
