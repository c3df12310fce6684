namespace Notf.Flags.Evidence;

/// <summary>For each seat, the seats that most of its contracts have too.</summary>
internal sealed class Companions
{
    private const int Most = 12;

    // A contract that names half the market says nothing about who works with whom, and would cost the square of its size.
    private const int LargestContract = 300;

    private readonly SeatTable table;
    private readonly (int Seat, float Share)[][] usual;

    public Companions(SeatTable table, Workers workers)
    {
        this.table = table;
        usual = new (int, float)[table.Seats.Length][];
        workers.For(table.Seats.Length, () => new SparseSums(table.Seats.Length), (seat, together) =>
        {
            Count(seat, together);
            var holders = table.Holders(seat).Length;
            usual[seat] = holders == 1 ? [] : [.. together.Keys.Where(other => other != seat && 2 * together[other] >= holders)
                .OrderByDescending(other => together[other]).Take(Most).Select(other => (other, together[other] / holders))];
        });
    }

    /// <summary>The commonest first, each with the share of the seat's contracts that have it.</summary>
    public (int Seat, float Share)[] Of(int seat) => usual[seat];

    /// <summary>The contract's seats, or none when it is too large to tell anything.</summary>
    public ReadOnlySpan<int> SeatsOf(int contract) => table.SeatsOf(contract) is { Length: <= LargestContract } seats ? seats : [];

    /// <summary>Counts how many contracts each seat shares with this one.</summary>
    public void Count(int seat, SparseSums together)
    {
        together.Clear();
        foreach (var contract in table.Holders(seat))
        {
            foreach (var partner in SeatsOf(contract))
                together.Add(partner);
        }
    }
}
