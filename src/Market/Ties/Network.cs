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
        var rows = table.Rows;
        int[] firsts = [.. Enumerable.Range(0, rows.Length)
            .Where(row => row == 0 || rows[row].Contract != rows[row - 1].Contract || rows[row].Institution != rows[row - 1].Institution)];
        (Institutions, Contracts) = (table.Institutions, table.Contracts);
        firmsOfContract = new Groups(table.Contracts, firsts.Length, at => rows[firsts[at]].Contract, at => rows[firsts[at]].Institution);
        contractsOfFirm = new Groups(Institutions, firsts.Length, at => rows[firsts[at]].Institution, at => rows[firsts[at]].Contract);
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
        foreach (var contract in contracts)
            met.Add(PairedIn(contract));
    }

    /// <summary>Every pair once, the lower first.</summary>
    public IEnumerable<(int Institution, int Partner, int Contracts)> Pairs()
    {
        var met = new Counter(Institutions);
        for (var firm = 0; firm < Institutions; firm++)
        {
            CountParties(ContractsOf(firm), met);
            foreach (var other in met.Seen.ToArray().Where(other => other > firm).Order())
                yield return (firm, other, met[other]);
        }
    }

    public List<int> Shared(int firm, int other)
    {
        if (ContractsOf(firm).Length > ContractsOf(other).Length)
            return Shared(other, firm);
        var shared = new List<int>();
        foreach (var contract in ContractsOf(firm))
        {
            if (InstitutionsOf(contract).BinarySearch(other) >= 0)
                shared.Add(contract);
        }

        return shared;
    }
}
