using Notf.Market.Programmes;

namespace Notf.Flags.Evidence;

/// <summary>On one side of a contract: the nearest deal, and the one beyond it.</summary>
internal readonly record struct Deals(int Near, int Far);

/// <summary>The deals just before and after each dated contract in its programme. An absent one is -1.</summary>
internal sealed class AdjacentDeals
{
    private readonly MarketStructure structure;
    private readonly (int Before, int After)[] adjacent;

    public AdjacentDeals(MarketStructure structure, Periods periods)
    {
        (this.structure, adjacent) = (structure, new (int, int)[structure.Table.Contracts]);
        var latest = new int[structure.Programmes.Count];
        for (var contract = 0; contract < adjacent.Length; contract++)
            adjacent[contract] = (-1, -1);
        Array.Fill(latest, -1);
        foreach (var contract in periods.ByDate)
        {
            if (structure.Market.DateOf(contract) is null || structure.ProgrammeOf(contract) is not (>= 0 and var programme))
                continue;
            if (latest[programme] is >= 0 and var before)
                (adjacent[contract].Before, adjacent[before].After) = (before, contract);
            latest[programme] = contract;
        }
    }

    /// <summary>Null for a contract that has no adjacent deal.</summary>
    public Programme? ProgrammeOf(int contract) =>
        adjacent[contract] is (-1, -1) ? null : structure.Programmes[structure.ProgrammeOf(contract)];

    public Deals Before(int contract) => adjacent[contract].Before is >= 0 and var near
        ? new(Peer(contract, near), Peer(contract, adjacent[near].Before)) : new(-1, -1);

    public Deals After(int contract) => adjacent[contract].After is >= 0 and var near
        ? new(Peer(contract, near), Peer(contract, adjacent[near].After)) : new(-1, -1);

    private int Peer(int contract, int other) => other >= 0 && structure.Table.IsPeer(contract, other) ? other : -1;
}
