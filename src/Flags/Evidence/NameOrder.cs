namespace Notf.Flags.Evidence;

/// <summary>
/// The contracts next to each other in order of name, where the series of a programme stand together. How much a common beginning
/// means is learned from the market for each role, so names that are mere numbers get no weight.
/// </summary>
internal sealed class NameOrder
{
    private const int LongestPrefix = 31;
    private const int Reach = 3;

    // An estimate starts from this many comparisons that went as chance would have it.
    private const float PriorComparisons = 10;

    private readonly IReadOnlyList<string> names;
    private readonly SeatTable table;

    // By role and length of the common beginning.
    private readonly float[,] weights;

    public NameOrder(FlagInput market, SeatTable table)
    {
        (names, this.table) = (market.Contracts, table);
        var counts = new (float Compared, float Shared, float ByChance)[table.Roles, LongestPrefix + 1];
        for (var contract = 0; contract < table.Contracts; contract++)
        {
            // Each contract meets the next and one at the edge of reach, which is sample enough.
            foreach (var other in (int[])[contract + 1, contract + Reach])
            {
                var prefix = other < table.Contracts ? Prefix(contract, other) : 0;
                foreach (var seat in other < table.Contracts ? table.SeatsOf(contract) : [])
                {
                    ref var count = ref counts[table.Seats[seat].Role, prefix];
                    count.Compared++;
                    count.Shared += table.Has(other, seat) ? 1 : 0;
                    count.ByChance += (table.Holders(seat).Length - 1f) / table.Contracts;
                }
            }
        }

        weights = new float[table.Roles, LongestPrefix + 1];
        for (var role = 0; role < table.Roles; role++)
        {
            for (var prefix = 1; prefix <= LongestPrefix; prefix++)
            {
                var (compared, shared, byChance) = counts[role, prefix];
                weights[role, prefix] = Math.Max(0, shared - byChance) / (compared - shared + PriorComparisons);
            }
        }
    }

    /// <summary>The tensor's contracts are in order of name.</summary>
    public IEnumerable<int> Around(int contract) =>
        Enumerable.Range(contract - Reach, 2 * Reach + 1)
            .Where(other => other >= 0 && other < table.Contracts && table.IsPeer(contract, other));

    public int Prefix(int contract, int other) => Math.Min(LongestPrefix, names[contract].AsSpan().CommonPrefixLength(names[other]));

    /// <summary>The odds, beyond chance, that two contracts with so long a common beginning share a seat in the role.</summary>
    public float Weight(int prefix, int role) => weights[role, prefix];
}
