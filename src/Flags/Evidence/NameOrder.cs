namespace Notf.Flags.Evidence;

/// <summary>
/// The contracts next to each other in order of name, where the series of a programme stand together. How much a common beginning
/// means is learned from the market for each role, so names that are mere numbers get no weight.
/// </summary>
internal sealed class NameOrder
{
    public const int MostAround = 2 * Reach;

    private const int LongestPrefix = 31;
    private const int Reach = 3;

    // An estimate starts from this many comparisons that went as chance would have it.
    private const float PriorComparisons = 10;

    private readonly IReadOnlyList<string> names;
    private readonly SeatTable table;

    // By length of the common beginning, and role.
    private readonly float[] weights;

    public NameOrder(FlagInput market, SeatTable table)
    {
        (names, this.table, weights) = (market.Contracts, table, new float[(LongestPrefix + 1) * table.Roles]);
        var (counts, held) = (new Comparisons[weights.Length], new SparseSums(table.Seats.Length));
        for (var contract = 0; contract < table.Contracts; contract++)
        {
            // Each contract meets the one before and one at the edge of reach, which is sample enough.
            held.Clear();
            held.Add(table.SeatsOf(contract));
            foreach (var other in (ReadOnlySpan<int>)[contract - 1, contract - Reach])
            {
                var prefix = other < 0 ? 0 : Prefix(contract, other);
                foreach (var seat in prefix > 0 ? table.SeatsOf(other) : [])
                {
                    ref var count = ref counts[prefix * table.Roles + table.Seats[seat].Role];
                    count.Compared++;
                    count.Shared += held[seat];
                    count.ByChance += (table.Holders(seat).Length - 1f) / table.Contracts;
                }
            }
        }

        for (var at = 0; at < weights.Length; at++)
        {
            var (compared, shared, byChance) = counts[at];
            weights[at] = Math.Max(0, shared - byChance) / (compared - shared + PriorComparisons);
        }
    }

    /// <summary>The tensor's contracts are in order of name.</summary>
    public ReadOnlySpan<int> Around(int contract, Span<int> buffer)
    {
        var count = 0;
        for (var other = Math.Max(0, contract - Reach); other <= Math.Min(table.Contracts - 1, contract + Reach); other++)
        {
            if (table.IsPeer(contract, other))
                buffer[count++] = other;
        }

        return buffer[..count];
    }

    /// <summary>By role: the odds, beyond chance, that two contracts whose names begin as alike as these share a seat.</summary>
    public ReadOnlySpan<float> Weights(int contract, int other) => weights.AsSpan(Prefix(contract, other) * table.Roles, table.Roles);

    private int Prefix(int contract, int other) => Math.Min(LongestPrefix, names[contract].AsSpan().CommonPrefixLength(names[other]));

    private record struct Comparisons(float Compared, float Shared, float ByChance);
}
