namespace Notf.Flags.Evidence;

/// <summary>A seat, and the share of another's contracts that have it.</summary>
internal readonly record struct Companion(int Seat, float Share);

/// <summary>For each seat, the seats that most of its contracts have too.</summary>
internal sealed class Companions
{
    private const int Most = 12;

    // So many of a seat's contracts give its companions' shares to within a few hundredths.
    private const int Sampled = 512;

    // A contract that names half the market says nothing about who works with whom, and would cost the square of its size.
    private const int LargestContract = 300;

    private readonly SeatTable table;
    private readonly Companion[][] usual;

    public Companions(SeatTable table, Workers workers)
    {
        this.table = table;
        usual = new Companion[table.Seats.Length][];
        workers.For(table.Seats.Length, () => new SparseSums(table.Seats.Length), (seat, together) =>
            usual[seat] = table.Holders(seat).Length == 1 ? [] : Commonest(seat, together));
    }

    /// <summary>The commonest first.</summary>
    public Companion[] Of(int seat) => usual[seat];

    /// <summary>The contract's seats, or none when it is too large to tell anything.</summary>
    public ReadOnlySpan<int> SeatsOf(int contract) => table.SeatsOf(contract) is { Length: <= LargestContract } seats ? seats : [];

    private Companion[] Commonest(int seat, SparseSums together)
    {
        var all = table.Holders(seat);
        together.Clear();
        for (var (at, counted) = (0L, Math.Min(all.Length, Sampled)); at < counted; at++)
            together.Add(SeatsOf(all[(int)(at * all.Length / counted)]));
        var (holders, frequent) = (Math.Min(all.Length, Sampled), new List<int>());
        foreach (var other in together.Keys)
        {
            if (other != seat && 2 * together[other] >= holders)
                frequent.Add(other);
        }

        return Array.ConvertAll(together.Highest([.. frequent], Most), other => new Companion(other, together[other] / holders));
    }
}
