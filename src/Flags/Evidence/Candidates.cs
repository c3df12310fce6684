namespace Notf.Flags.Evidence;

/// <summary>
/// Chooses the absent seats worth judging: those of the contracts near this one, the companions of its seats,
/// and the commonest of a usual role that it leaves empty.
/// </summary>
internal static class Candidates
{
    private const float LeastShare = 0.1f;
    private const float LeastCompanionShare = 0.65f;
    private const double LeastSwapGain = 1.5;
    private const int PerEmptyRole = 3;

    // A contract may lack as many seats as it has, and this many more.
    private const int Spare = 8;

    public static int[][] Find(
        FlagInput market, MarketStructure structure, Companions companions, Swaps swaps, AdjacentDeals deals, NameOrder names,
        Workers workers)
    {
        var (table, neighbours) = (structure.Table, structure.Neighbours);
        var expected = Enumerable.Range(0, table.Roles)
            .Where(role => 2 * table.RowsOfRole[role] > table.Contracts || market.Constraints.Any(rule => rule.K == role && rule.Least > 0))
            .Select(role => (Role: role, Seats: table.SeatsOfRole(role).ToArray().OrderByDescending(seat => table.Holders(seat).Length)
                .Take(PerEmptyRole).ToArray()))
            .ToArray();
        var candidates = new int[table.Contracts][];
        workers.For(table.Contracts, () => (Shares: new SparseSums(table.Seats.Length), Roles: new SparseSums(table.Roles)),
            (contract, scratch) =>
        {
            var (shares, filled) = scratch;
            shares.Clear();
            filled.Clear();
            foreach (var seat in table.SeatsOf(contract))
                filled.Add(table.Seats[seat].Role);

            var total = 0f;
            foreach (var similarity in neighbours.Similarities(contract))
                total += SimilarContracts.Weight(similarity);
            for (var rank = 0; rank < neighbours.Of(contract).Length; rank++)
                Propose(neighbours.Of(contract)[rank], SimilarContracts.Weight(neighbours.Similarities(contract)[rank]) / total);
            foreach (var seat in companions.SeatsOf(contract))
            {
                foreach (var (companion, share) in companions.Of(seat))
                    shares.Raise(companion, share > LeastCompanionShare ? share / 2 : 0);
                if (swaps.Of(contract, seat) is (var target, _, > LeastSwapGain))
                    shares.Add(target, 2 * LeastShare);
            }

            Propose(deals.Before(contract).Near, LeastShare);
            Propose(deals.After(contract).Near, LeastShare);
            foreach (var other in names.Around(contract))
            {
                var prefix = names.Prefix(contract, other);
                foreach (var seat in table.SeatsOf(other))
                    shares.Add(seat, names.Weight(prefix, table.Seats[seat].Role) * LeastShare * 2);
            }

            foreach (var (role, seats) in expected)
            {
                foreach (var seat in filled[role] == 0 && filled.Keys.Count > 0 ? seats : [])
                    shares.Add(seat, table.Holders(seat).Length > 1 ? LeastShare : 0);
            }

            var absent = shares.Keys.FindAll(seat => shares[seat] >= LeastShare && !table.Has(contract, seat));
            var most = table.SeatsOf(contract).Length + Spare;
            candidates[contract] = absent.Count <= most ? [.. absent] : [.. absent.OrderByDescending(seat => shares[seat]).Take(most)];
            Array.Sort(candidates[contract]);

            void Propose(int other, float weight)
            {
                foreach (var seat in other < 0 ? [] : table.SeatsOf(other))
                    shares.Add(seat, weight);
            }
        });
        return candidates;
    }
}
