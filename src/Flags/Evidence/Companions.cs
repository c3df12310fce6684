namespace Notf.Flags.Evidence;

/// <summary>A seat, and the share of another's contracts that have it.</summary>
internal readonly record struct Companion(int Seat, float Share);

/// <summary>For each seat, the seats that most of its contracts have too.</summary>
internal sealed class Companions
{
    private const int Most = 12;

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

    /// <summary>Counts how many contracts each seat shares with this one.</summary>
    public void Count(int seat, SparseSums together)
    {
        together.Clear();
        foreach (var contract in table.Holders(seat))
            together.Add(SeatsOf(contract));
    }

    private Companion[] Commonest(int seat, SparseSums together)
    {
        Count(seat, together);
        var (holders, frequent) = (table.Holders(seat).Length, new List<int>());
        foreach (var other in together.Keys)
        {
            if (other != seat && 2 * together[other] >= holders)
                frequent.Add(other);
        }

        return Array.ConvertAll(together.Highest([.. frequent], Most), other => new Companion(other, together[other] / holders));
    }
}
