namespace Notf.Flags.Evidence;

/// <summary>
/// Chooses the absent seats worth judging: those of the contracts near this one, the companions of its seats,
/// and the commonest of a usual role that it leaves empty. An instance is one thread's workspace.
/// </summary>
internal sealed class Candidates(MarketStructure structure, Companions companions, Swaps swaps, AdjacentDeals deals, NameOrder names)
{
    private const float LeastShare = 0.1f;
    private const float LeastCompanionShare = 0.65f;
    private const double LeastSwapGain = 1.5;
    private const int PerEmptyRole = 3;

    // A contract may lack as many seats as it has, and this many more.
    private const int Spare = 8;

    private readonly SeatTable table = structure.Table;
    private readonly Neighbours neighbours = structure.Neighbours;
    private readonly SparseSums shares = new(structure.Table.Seats.Length);
    private readonly SparseSums own = new(structure.Table.Seats.Length);
    private readonly SparseSums filled = new(structure.Table.Roles);
    private readonly int[] absent = new int[structure.Table.Seats.Length];

    public static int[][] Find(
        FlagInput market, MarketStructure structure, Companions companions, Swaps swaps, AdjacentDeals deals, NameOrder names,
        Workers workers)
    {
        var (expected, candidates) = (ExpectedSeats(market, structure.Table), new int[structure.Table.Contracts][]);
        var order = structure.Neighbours.Order;
        workers.For(candidates.Length, () => new Candidates(structure, companions, swaps, deals, names),
            (at, search) => candidates[order[at]] = search.Of(order[at], expected));
        return candidates;
    }

    /// <summary>The commonest seats of the roles that most contracts fill, or all must.</summary>
    private static int[] ExpectedSeats(FlagInput market, SeatTable table)
    {
        var (expected, holders) = (new List<int>(), new SparseSums(table.Seats.Length));
        for (var role = 0; role < table.Roles; role++)
        {
            if (2 * table.RowsOfRole[role] <= table.Contracts && !market.Constraints.Any(rule => rule.K == role && rule.Least > 0))
                continue;
            holders.Clear();
            foreach (var seat in table.SeatsOfRole(role))
                holders.Add(seat, table.Holders(seat).Length - 1);
            expected.AddRange(holders.Highest(holders.Keys, PerEmptyRole));
        }

        return [.. expected];
    }

    private int[] Of(int contract, int[] expected)
    {
        shares.Clear();
        own.Clear();
        filled.Clear();
        own.Add(table.SeatsOf(contract));
        foreach (var seat in own.Keys)
            filled.Add(table.Seats[seat].Role);
        Propose(contract);
        foreach (var seat in own.Keys.IsEmpty ? [] : expected)
            shares.Add(seat, filled[table.Seats[seat].Role] == 0 ? LeastShare : 0);

        var (count, most) = (0, own.Keys.Length + Spare);
        foreach (var seat in shares.Keys)
        {
            absent[count] = seat;
            count += shares[seat] >= LeastShare & own[seat] == 0 ? 1 : 0;
        }

        var chosen = count <= most ? absent[..count] : shares.Highest(absent.AsSpan(0, count), most);
        Array.Sort(chosen);
        return chosen;
    }

    private void Propose(int contract)
    {
        var total = 0f;
        var others = neighbours.Of(contract);
        var similarities = neighbours.Similarities(contract);
        foreach (var similarity in similarities)
            total += SimilarContracts.Weight(similarity);
        for (var rank = 0; rank < others.Length; rank++)
            shares.Add(table.SeatsOf(others[rank]), SimilarContracts.Weight(similarities[rank]) / total);
        foreach (var seat in companions.SeatsOf(contract))
        {
            foreach (var (companion, share) in companions.Of(seat))
                shares.Raise(companion, share > LeastCompanionShare ? share / 2 : 0);
            if (swaps.Of(contract, seat) is (var target, _, > LeastSwapGain))
                shares.Add(target, 2 * LeastShare);
        }

        foreach (var deal in (ReadOnlySpan<int>)[deals.Before(contract).Near, deals.After(contract).Near])
            shares.Add(deal < 0 ? [] : table.SeatsOf(deal), LeastShare);
        foreach (var other in names.Around(contract, stackalloc int[NameOrder.MostAround]))
        {
            var weights = names.Weights(contract, other);
            foreach (var seat in table.SeatsOf(other))
                shares.Add(seat, weights[table.Seats[seat].Role] * LeastShare * 2);
        }
    }
}
