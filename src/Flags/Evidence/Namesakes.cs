using System.Runtime.CompilerServices;

namespace Notf.Flags.Evidence;

/// <summary>The contracts in the order of their names, where the series of one programme stand together.</summary>
internal sealed class NameOrder
{
    private const int Reach = 4;

    private readonly int[] contracts;
    private readonly int[] places;

    // How much of its name each contract shares with the one before, from 0 to 1.
    private readonly float[] likeness;

    public NameOrder(IReadOnlyList<string> names)
    {
        var sorted = names.ToArray();
        contracts = [.. Enumerable.Range(0, sorted.Length)];
        Array.Sort(sorted, contracts, StringComparer.OrdinalIgnoreCase);
        places = new int[sorted.Length];
        likeness = new float[sorted.Length];
        for (var place = 0; place < sorted.Length; place++)
        {
            places[contracts[place]] = place;
            if (place > 0)
                likeness[place] = sorted[place].AsSpan().CommonPrefixLength(sorted[place - 1]) / (sorted[place].Length + 1f);
        }
    }

    public void Around(int contract, List<(int Contract, float Likeness)> found)
    {
        found.Clear();
        var (place, before, after) = (places[contract], 1f, 1f);
        for (var step = 1; step <= Reach; step++)
        {
            if (place - step >= 0)
                found.Add((contracts[place - step], before = Math.Min(before, likeness[place - step + 1])));
            if (place + step < contracts.Length)
                found.Add((contracts[place + step], after = Math.Min(after, likeness[place + step])));
        }
    }
}

/// <summary>The vote of contracts with nearly the same name. Where names are mere numbers the vote is noise, and is learned to be.</summary>
internal sealed class Namesakes(SeatTable table, NameOrder order) : IWitness
{
    private readonly List<(int Contract, float Likeness)> namesakes = [];
    private readonly Sheet<(float ByName, float ByBoth)> votes = new(table.Seats.Length);
    private readonly Sheet<(float ByName, float ByBoth)> roleVotes = new(table.Roles);
    private (float ByName, float ByBoth) total;

    public EvidenceKinds Kind => EvidenceKinds.Namesakes;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Study(int contract, Sheet<float> expected)
    {
        votes.Clear();
        roleVotes.Clear();
        total = default;
        order.Around(contract, namesakes);
        foreach (var (other, likeness) in namesakes)
        {
            if (!table.IsPeer(contract, other))
                continue;
            var (weight, shared) = (MathF.Pow(likeness, 4), 0f);
            foreach (var seat in table.SeatsOf(other))
                shared += table.Has(contract, seat) ? table.Rarity[seat] : 0;
            var vote = (weight, weight * shared * shared / (table.Mass[contract] * table.Mass[other] + 1e-3f));
            Add(ref total, vote);
            foreach (var seat in table.SeatsOf(other))
            {
                Add(ref votes.Edit(seat), vote);
                Add(ref roleVotes.Edit(table.Seats[seat].Role), vote);
            }
        }

        foreach (var seat in votes.Keys)
        {
            ref var most = ref expected.Edit(seat);
            most = Math.Max(most, votes[seat].ByName / (total.ByName + 0.05f) / 2);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Testify(int seat, int own, ref Clues clues)
    {
        var (vote, role) = (votes[seat], roleVotes[table.Seats[seat].Role]);
        clues.AddCount(vote.ByName, 0.01f);
        clues.AddCount(role.ByName - vote.ByName, 0.01f);
        clues.AddCount(total.ByName - vote.ByName, 0.01f);
        clues.AddOdds(vote.ByBoth, total.ByBoth, 0.01f);
    }

    private static void Add(ref (float ByName, float ByBoth) sum, (float ByName, float ByBoth) vote) =>
        sum = (sum.ByName + vote.ByName, sum.ByBoth + vote.ByBoth);
}
