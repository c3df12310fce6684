namespace Notf.Flags.Checking;

/// <summary>Checks each extractor's rows against the documents, and against the rows of the others.</summary>
internal sealed class CrossCheck
{
    // Tables that agree on less than this add to each other, and those that agree on more are copies. Neither is a second opinion.
    private const double LeastAgreement = 0.25;
    private const double MostAgreement = 0.995;

    private readonly Dictionary<int, CheckedContract> contracts = [];

    /// <param name="leastProbability">That of the absent cells whose firms are looked for in the text.</param>
    public CrossCheck(Assessment assessment, double leastProbability, Workers workers)
    {
        if (assessment.Cells.Market.Readings.Claims.Count > 0)
            (contracts, Quality) = Check(assessment, leastProbability, workers);
    }

    public IReadOnlyList<ExtractorQuality> Quality { get; } = [];

    public IReadOnlyCollection<CheckedContract> Contracts => contracts.Values;

    /// <summary>Null for a contract that only the market can judge.</summary>
    public CheckedContract? Of(int contract) => contracts.GetValueOrDefault(contract);

    private static (Dictionary<int, CheckedContract>, ExtractorQuality[]) Check(
        Assessment assessment, double leastProbability, Workers workers)
    {
        var readings = assessment.Cells.Market.Readings;
        var roles = new RoleMatching(readings, assessment.Cells.Market.AllRoles);
        var matching = new ContractMatching(assessment, roles);
        var claims = readings.Claims.GroupBy(claim => claim.Cell.Contract).ToArray();
        var matched = new CheckedContract[claims.Length];
        workers.For(claims.Length, at => matched[at] = matching.Match(claims[at].Key, claims[at], leastProbability));

        var agreement = AgreementOfTables(matched);
        var copies = agreement.Where(table => table.Value > MostAgreement).Select(table => table.Key).ToHashSet();
        var checkable = Array.FindAll(matched, contract => contract.HasText || contract.Extractors.Contains(Claim.ByNotf)
            || (contract.Extractors.Count(table => agreement.GetValueOrDefault(table) >= LeastAgreement) > 1
                && !copies.IsSupersetOf(contract.Extractors)));
        new Reliability(checkable, readings.Extractors.Count, copies, roles).Fit(workers);
        return (checkable.ToDictionary(contract => contract.Contract), [.. ExtractorQuality.Of(checkable, readings.Extractors)]);
    }

    /// <summary>For each table, the share of its parties that another table has too, in the contracts that several have.</summary>
    private static Dictionary<int, double> AgreementOfTables(CheckedContract[] contracts) => contracts
        .Where(contract => contract.Extractors.Count(Claim.IsTable) > 1).SelectMany(contract => contract.Parties)
        .Select(party => party.Claims.Select(claim => claim.Extractor).Where(Claim.IsTable).Distinct().ToList())
        .SelectMany(tables => tables, (tables, table) => (Table: table, Shared: tables.Count > 1 ? 1.0 : 0))
        .GroupBy(party => party.Table, party => party.Shared).ToDictionary(table => table.Key, table => table.Average());
}
