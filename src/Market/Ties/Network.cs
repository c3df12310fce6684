namespace Notf.Market.Ties;

/// <summary>Institutions, joined by the contracts that they share in any role.</summary>
internal sealed class Network
{
    /// <summary>A contract with more parties is a list, not a deal, and its pairs would outnumber all others.</summary>
    public const int MostParties = 1000;

    private readonly Groups firmsOfContract;
    private readonly Groups contractsOfFirm;

    public Network(SeatTable table)
    {
        var (rows, count) = (table.Rows, 0);
        var (contracts, firms) = (new int[rows.Length], new int[rows.Length]);
        foreach (var (contract, firm, _) in rows)
        {
            if (count == 0 || contract != contracts[count - 1] || firm != firms[count - 1])
                (contracts[count], firms[count++]) = (contract, firm);
        }

        (Institutions, Contracts) = (table.Institutions, table.Contracts);
        firmsOfContract = new Groups(Contracts, contracts.AsSpan(0, count), firms);
        contractsOfFirm = new Groups(Institutions, firms.AsSpan(0, count), contracts);
    }

    public int Institutions { get; }

    public int Contracts { get; }

    public ReadOnlySpan<int> ContractsOf(int institution) => contractsOfFirm[institution];

    public ReadOnlySpan<int> InstitutionsOf(int contract) => firmsOfContract[contract];

    /// <summary>The institutions that the contract ties to each other.</summary>
    public ReadOnlySpan<int> PairedIn(int contract) => InstitutionsOf(contract) is { Length: <= MostParties } parties ? parties : [];

    /// <summary>Starts the counter afresh with the parties of these contracts.</summary>
    public void CountParties(ReadOnlySpan<int> contracts, Counter met)
    {
        met.Clear();
        for (var place = 0; place < contracts.Length; place++)
        {
            if (firmsOfContract.At(contracts, place) is { Length: <= MostParties } parties)
                met.Add(parties);
        }
    }

    /// <summary>Every pair once, the lower first.</summary>
    public IEnumerable<(int Institution, int Partner, int Contracts)> Pairs()
    {
        var met = new Counter(Institutions);
        for (var firm = 0; firm < Institutions; firm++)
        {
            CountParties(ContractsOf(firm), met);
            foreach (var other in Numbers.Ordered(Numbers.Where(met.Seen, other => other > firm)))
                yield return (firm, other, met[other]);
        }
    }

    public int[] Shared(int firm, int other)
    {
        var contracts = ContractsOf(firm);
        if (contracts.Length > ContractsOf(other).Length)
            return Shared(other, firm);
        var shared = new List<int>();
        for (var place = 0; place < contracts.Length; place++)
        {
            if (firmsOfContract.At(contracts, place).Contains(other))
                shared.Add(contracts[place]);
        }

        return shared.ToArray();
    }
}
