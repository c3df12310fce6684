using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Notf.Flags.Evidence;

/// <summary>For each role, how many contracts have no firm in it, one firm, two, and so on.</summary>
internal sealed class HeadcountTable
{
    private readonly int[][] contracts;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public HeadcountTable(SeatTable table)
    {
        contracts = new int[table.Roles][];
        for (var role = 0; role < table.Roles; role++)
            contracts[role] = [table.Contracts, 0];
        var counts = new Sheet<int>(table.Roles);
        for (var contract = 0; contract < table.Contracts; contract++)
        {
            Count(table, contract, counts);
            foreach (var role in counts.Keys)
            {
                if (contracts[role].Length <= counts[role])
                    Array.Resize(ref contracts[role], counts[role] + 1);
                contracts[role][0]--;
                contracts[role][counts[role]]++;
            }
        }

        Usual = [.. Enumerable.Range(0, table.Roles).Where(role => 2 * contracts[role][0] < table.Contracts)];
    }

    /// <summary>The roles that most contracts fill.</summary>
    public int[] Usual { get; }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Count(SeatTable table, int contract, Sheet<int> counts)
    {
        counts.Clear();
        foreach (var seat in table.SeatsOf(contract))
            counts.Edit(table.Seats[seat].Role)++;
    }

    public int Contracts(int role, int firms) => firms < contracts[role].Length ? contracts[role][firms] : 0;

    public int ContractsWithAtLeast(int role, int firms) => contracts[role].Skip(firms).Sum();
}

/// <summary>Whether the role has its usual number of firms with the seat or without it, in the market and among similar contracts.</summary>
internal sealed class Headcounts(SeatTable table, HeadcountTable market, Panel panel, SimilarContracts similar) : IWitness
{
    private readonly Sheet<int> counts = new(table.Roles);

    public EvidenceKinds Kind => EvidenceKinds.Headcounts;

    public int Of(int role) => counts[role];

    public void Study(int contract, Sheet<float> expected) => HeadcountTable.Count(table, contract, counts);

    /// <summary>The shares of the similar contracts that have fewer firms in the role than this one, and more.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public (float Fewer, float More) Compare(int role)
    {
        var (fewer, same, next, more) = Vote(role, counts[role]);
        var all = fewer + same + next + more + 0.2f;
        return (fewer / all, (next + more) / all);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Testify(int seat, int own, ref Clues clues)
    {
        var role = table.Seats[seat].Role;
        var others = counts[role] - own;
        var (without, with) = (market.Contracts(role, others) - 1 + own, market.Contracts(role, others + 1) - own);
        clues.AddCount(others, 0.5f);
        clues.AddOdds(with, with + without, 0.5f);
        clues.AddCount((float)(with + without) / table.Contracts, 0.005f);
        var (fewer, same, next, more) = Vote(role, others);
        clues.AddOdds(next, next + same);
        clues.AddOdds(next + more, fewer + same + next + more);
        clues.Add(fewer / (fewer + same + next + more + 0.1f));
        clues.Add(more / (fewer + same + next + more + 0.1f));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (float Fewer, float Same, float Next, float More) Vote(int role, int firms)
    {
        Vector256<float> fewer = default, same = default, next = default, more = default;
        var weights = similar.Weights(role);
        var headcounts = panel.Headcounts(role);
        for (var lane = 0; lane < Panel.Lanes; lane += Panel.Step)
        {
            var (weight, excess) = (Panel.At(weights, lane), Panel.At(headcounts, lane) - Vector256.Create((float)firms));
            fewer += weight & Vector256.LessThan(excess, Vector256<float>.Zero);
            same += weight & Vector256.Equals(excess, Vector256<float>.Zero);
            next += weight & Vector256.Equals(excess, Vector256<float>.One);
            more += weight & Vector256.GreaterThan(excess, Vector256<float>.One);
        }

        return (Vector256.Sum(fewer), Vector256.Sum(same), Vector256.Sum(next), Vector256.Sum(more));
    }
}
