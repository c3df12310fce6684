using Notf.Db.Model;
using Notf.Market;
using Notf.TensorBuild;

namespace Notf.Publishing.Market;

/// <summary>The syndicates and their histories, by database ids.</summary>
internal sealed class SyndicateRows(OccurrenceTensor data, MarketFindings findings, GroupIdentity[] identities)
{
    public IEnumerable<SyndicateRow> Syndicates() => findings.Syndicates.Select((syndicate, index) =>
    {
        var period = findings.Market.PeriodOf(syndicate.Contracts);
        return new SyndicateRow
        {
            Id = identities[index].Id,
            Label = syndicate.Label,
            Contracts = syndicate.Contracts.Length,
            FirstRunId = identities[index].FirstRunId,
            ClientId = syndicate.Client is { } client ? data.Institutions.Ids[client] : null,
            ParentId = syndicate.Parent is { } parent ? identities[parent].Id : null,
            FirstDate = period.First.ToIso(),
            LastDate = period.Last.ToIso(),
            Stability = findings.Stability?.Syndicates[index],
        };
    });

    public IEnumerable<SyndicateParty> Parties() =>
        findings.Syndicates.SelectMany((syndicate, index) => syndicate.Seats.Select(seat => new SyndicateParty
        {
            SyndicateId = identities[index].Id,
            InstitutionId = data.Institutions.Ids[seat.Institution],
            RoleId = data.Roles.Ids[seat.Role],
            Share = seat.Share,
        }));

    public IEnumerable<SyndicateContract> Contracts() => findings.Syndicates.SelectMany((syndicate, index) =>
        syndicate.Contracts.Select(contract =>
            new SyndicateContract { SyndicateId = identities[index].Id, ContractId = data.Contracts.Ids[contract] }));

    public IEnumerable<SyndicateCommunityRow> Communities(GroupIdentity[] communities) => findings.Communities.SelectMany((ties, index) =>
        ties.Syndicates.Select(served => new SyndicateCommunityRow
        {
            SyndicateId = identities[served.Syndicate].Id,
            CommunityId = communities[index].Id,
            Contracts = served.Contracts,
        }));

    public IEnumerable<SuccessionRow> Successions() => findings.Turnover.Successions.Select(change => new SuccessionRow
    {
        SyndicateId = identities[change.Syndicate].Id,
        RoleId = data.Roles.Ids[change.Role],
        FromId = data.Institutions.Ids[change.From],
        ToId = data.Institutions.Ids[change.To],
        FirstContractId = data.Contracts.Ids[change.FirstContract],
        Date = change.Date.ToIso(),
        DealsBefore = change.DealsBefore,
        DealsAfter = change.DealsAfter,
    });

    public IEnumerable<StandInRow> StandIns() => findings.Turnover.StandIns.Select(standIn => new StandInRow
    {
        SyndicateId = identities[standIn.Syndicate].Id,
        RoleId = data.Roles.Ids[standIn.Role],
        InstitutionId = data.Institutions.Ids[standIn.Usual],
        StandInId = data.Institutions.Ids[standIn.Substitute],
        Contracts = standIn.Contracts,
        LastDate = standIn.Last.ToIso(),
    });
}
