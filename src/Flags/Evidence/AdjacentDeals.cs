using Notf.Market.Programmes;

namespace Notf.Flags.Evidence;

/// <summary>The deals just before and after each dated contract in its programme. An absent one is -1.</summary>
internal sealed class AdjacentDeals
{
    private readonly MarketStructure structure;
    private readonly (int Before, int After)[] adjacent;

    public AdjacentDeals(MarketStructure structure, Periods periods)
    {
        (this.structure, adjacent) = (structure, new (int, int)[structure.Table.Contracts]);
        var latest = new int[structure.Programmes.Count];
        Array.Fill(adjacent, (-1, -1));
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

    public (int Near, int Far) Before(int contract) => Two(contract, adjacent[contract].Before, near => adjacent[near].Before);

    public (int Near, int Far) After(int contract) => Two(contract, adjacent[contract].After, near => adjacent[near].After);

    private (int, int) Two(int contract, int near, Func<int, int> next) =>
        near < 0 ? (-1, -1) : (Peer(contract, near), Peer(contract, next(near)));

    private int Peer(int contract, int other) => other >= 0 && structure.Table.IsPeer(contract, other) ? other : -1;
}
