namespace Notf.Reports.Pages.Data;

/// <summary>Which institutions are in which contracts, whatever their roles, by their <see cref="NameCodes"/> numbers.</summary>
internal sealed class Partnerships
{
    /// <summary>Sharing a contract with so many says nothing about partners, and would cost their number squared.</summary>
    private const int CrowdedContract = 1000;

    private readonly List<List<int>> institutionsOfContract = [];
    private readonly List<List<int>> contractsOfInstitution = [];

    /// <summary>Takes a pair for each occurrence, and sorts the list.</summary>
    public Partnerships(List<(int Contract, int Institution)> pairs)
    {
        pairs.Sort();
        foreach (var (contract, institution) in pairs.Where((pair, position) => position == 0 || pair != pairs[position - 1]))
        {
            At(institutionsOfContract, contract).Add(institution);
            At(contractsOfInstitution, institution).Add(contract);
        }
    }

    public int InstitutionsIn(int contract) => At(institutionsOfContract, contract).Count;

    public int ContractsOf(int institution) => At(contractsOfInstitution, institution).Count;

    /// <summary>For each institution, those that share the most contracts with it.</summary>
    public IEnumerable<(int Institution, int Partner, int Contracts)> Closest(int limit, CancellationToken cancellation)
    {
        var shared = new int[contractsOfInstitution.Count];
        var partners = new List<int>();
        for (var institution = 0; institution < shared.Length; institution++)
        {
            cancellation.ThrowIfCancellationRequested();
            foreach (var contract in contractsOfInstitution[institution].Where(contract => InstitutionsIn(contract) <= CrowdedContract))
            {
                foreach (var partner in institutionsOfContract[contract])
                {
                    if (partner != institution && shared[partner]++ == 0)
                        partners.Add(partner);
                }
            }

            foreach (var partner in partners.OrderByDescending(partner => shared[partner]).Take(limit))
                yield return (institution, partner, shared[partner]);
            partners.ForEach(partner => shared[partner] = 0);
            partners.Clear();
        }
    }

    private static List<int> At(List<List<int>> lists, int code)
    {
        while (lists.Count <= code)
            lists.Add([]);
        return lists[code];
    }
}
