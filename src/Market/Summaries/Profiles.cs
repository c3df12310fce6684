using Notf.Market.Ties;

namespace Notf.Market.Summaries;

/// <param name="Syndicate">Its programme, or else its smallest team.</param>
internal readonly record struct ContractProfile(int Institutions, int Occurrences, int? Syndicate);

/// <param name="Syndicate">Its own largest programme, or else the syndicate that has most of its contracts.</param>
internal readonly record struct InstitutionProfile(int Roles, int UsualRole, Period Period, int? Syndicate);

/// <summary>A line about each contract and each institution.</summary>
internal sealed record Profiles(ContractProfile[] Contracts, InstitutionProfile[] Institutions)
{
    /// <summary>A firm that has less of its work than this in any one syndicate serves the market at large.</summary>
    private const double HomeShare = 0.25;

    public static Profiles Of(Occurrences market, SeatTable table, Network network, IReadOnlyList<Syndicate> syndicates)
    {
        var byContract = SyndicateFinder.ByContract(syndicates, table.Contracts);
        var own = new int?[table.Institutions];
        foreach (var programme in Numbers.Where(syndicates.Count, syndicate => syndicates[syndicate].Client is not null))
            own[syndicates[programme].Client!.Value] ??= programme;
        var met = new Counter(syndicates.Count);
        return new Profiles(Numbers.Map(table.Contracts, OfContract), Numbers.Map(table.Institutions, OfInstitution));

        ContractProfile OfContract(int contract)
        {
            int? narrowest = null;
            foreach (var syndicate in byContract[contract])
                narrowest = narrowest is { } found && syndicates[found].Kind == SyndicateKind.Programme ? found : syndicate;
            return new ContractProfile(network.InstitutionsOf(contract).Length, table.SeatsOf(contract).Length, narrowest);
        }

        InstitutionProfile OfInstitution(int institution)
        {
            var contracts = network.ContractsOf(institution);
            var all = contracts.Length;
            met.Clear();
            foreach (var contract in contracts)
                met.Add(byContract[contract]);
            var homes = Numbers.Ordered(Numbers.Where(met.Seen, syndicate => met[syndicate] >= HomeShare * all));
            return new InstitutionProfile(
                table.SeatsOfInstitution(institution).Length, table.UsualRole(institution), market.PeriodOf(contracts),
                own[institution] ?? Numbers.Best(homes, syndicate => met[syndicate]));
        }
    }
}
