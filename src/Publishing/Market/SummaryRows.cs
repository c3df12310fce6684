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
    });

    public IEnumerable<InstitutionProfileRow> Institutions() => findings.Profiles.Institutions.Select((firm, index) => new InstitutionProfileRow
    {
        InstitutionId = firms[index],
        Contracts = firm.Contracts,
        Roles = firm.Roles,
        UsualRoleId = roles[firm.UsualRole],
        FirstDate = firm.Period.First.ToIso(),
        LastDate = firm.Period.Last.ToIso(),
        SyndicateId = IdOf(firm.Syndicate),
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

    public IEnumerable<TieRow> Ties() => findings.Ties.Select(tie =>
        new TieRow { InstitutionId = firms[tie.Institution], PartnerId = firms[tie.Partner], Year = tie.Year ?? 0, Contracts = tie.Contracts });

    public IEnumerable<SeatRow> Seats() => findings.Shares.League.Select(place => new SeatRow
    {
        InstitutionId = firms[place.Seat.Institution],
        RoleId = roles[place.Seat.Role],
        Rank = place.Rank,
        Contracts = place.Contracts,
        Share = place.Share,
        FirstDate = place.Period.First.ToIso(),
        LastDate = place.Period.Last.ToIso(),
    });

    public IEnumerable<SeatYearRow> SeatYears() => findings.Shares.Years.Select(year =>
        new SeatYearRow
        {
            InstitutionId = firms[year.Seat.Institution],
            RoleId = roles[year.Seat.Role],
            Year = year.Year ?? 0,
            Contracts = year.Contracts
        });

    public IEnumerable<ConcentrationRow> Concentration() => findings.Shares.Concentration.Select(year => new ConcentrationRow
    {
        RoleId = roles[year.Role],
        Year = year.Year ?? 0,
        Contracts = year.Contracts,
        Places = year.Places,
        Institutions = year.Institutions,
        Hhi = year.Hhi,
        LeaderId = firms[year.Leader],
        LeaderShare = year.LeaderShare,
        TopThreeShare = year.TopThreeShare,
    });

    private int? IdOf(int? syndicate) => syndicate is { } index ? syndicates[index].Id : null;
}
