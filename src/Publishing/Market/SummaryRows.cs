using Notf.Db.Model;
using Notf.Market;
using Notf.TensorBuild;

namespace Notf.Publishing.Market;

/// <summary>The counts about contracts, institutions, pairs and roles, by database ids.</summary>
internal sealed class SummaryRows(OccurrenceTensor data, MarketFindings findings, GroupIdentity[] syndicates)
{
    private readonly int[] firms = data.Institutions.Ids;
    private readonly int[] roles = data.Roles.Ids;

    public IEnumerable<ContractProfileRow> Contracts() => findings.Profiles.Contracts.Select((contract, index) => new ContractProfileRow
    {
        ContractId = data.Contracts.Ids[index],
        Date = findings.Market.DateOf(index).ToIso(),
        Institutions = contract.Institutions,
        Occurrences = contract.Occurrences,
        SyndicateId = IdOf(contract.Syndicate),
        ClientId = findings.Structure.ClientOf(index) is { } client ? firms[client] : null,
    });

    /// <param name="rows">One for each institution, in order, with the columns that owners have too.</param>
    public IEnumerable<InstitutionProfileRow> Institutions(IEnumerable<InstitutionProfileRow> rows) =>
        rows.Zip(findings.Profiles.Institutions, (row, firm) =>
        {
            row.Roles = firm.Roles;
            row.UsualRoleId = roles[firm.UsualRole];
            row.FirstDate = firm.Period.First.ToIso();
            row.LastDate = firm.Period.Last.ToIso();
            row.SyndicateId = IdOf(firm.Syndicate);
            return row;
        });

    public IEnumerable<PartnershipRow> Partnerships() => findings.Partnerships.Select(pair => new PartnershipRow
    {
        InstitutionId = firms[pair.Seat.Institution],
        RoleId = roles[pair.Seat.Role],
        PartnerId = firms[pair.Partner.Institution],
        PartnerRoleId = roles[pair.Partner.Role],
        Contracts = pair.Contracts,
        Lift = pair.Lift,
    });

    public IEnumerable<CurrencyRow> Currencies() => findings.Amounts.Currencies.Select((currency, index) => new CurrencyRow
    {
        Id = index + 1,
        Currency = currency.Currency,
        Contracts = currency.Sum.Contracts,
        Share = (double)currency.Sum.Contracts / data.Contracts.Length,
        Amount = currency.Sum.Amount!.Value,
    });

    public IEnumerable<CurrencyShareRow> CurrencyShares() => findings.CurrencyShares.Select(share => new CurrencyShareRow
    {
        InstitutionId = firms[share.Seat.Institution],
        RoleId = roles[share.Seat.Role],
        Year = share.Year ?? 0,
        Currency = share.Currency,
        Contracts = share.Credit.Contracts,
        Amount = share.Credit.Amount!.Value,
        Share = share.Share,
    });

    public IEnumerable<ClientShareRow> ClientShares() => findings.ClientShares.Select(share => new ClientShareRow
    {
        ClientId = firms[share.Client],
        InstitutionId = firms[share.Seat.Institution],
        RoleId = roles[share.Seat.Role],
        Contracts = share.Contracts,
        ClientContracts = share.ClientContracts,
        FirstDate = share.Period.First.ToIso(),
        LastDate = share.Period.Last.ToIso(),
        ContractsSince = share.Later,
    });

    private int? IdOf(int? syndicate) => syndicate is { } index ? syndicates[index].Id : null;
}
