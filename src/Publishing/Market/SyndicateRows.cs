using Notf.Db.Model;
using Notf.Market;
using Notf.TensorBuild;

namespace Notf.Publishing.Market;

/// <summary>The syndicates and their histories, by database ids.</summary>
internal sealed class SyndicateRows(OccurrenceTensor data, MarketFindings findings, GroupIdentity[] identities)
{
    public IEnumerable<SyndicateRow> Syndicates() => findings.Syndicates.Select((syndicate, index) =>
    {
        var (period, amounts) = (findings.Market.PeriodOf(syndicate.Contracts), findings.Amounts.Of(syndicate.Contracts));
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
            Clients = syndicate.Clients,
            Institutions = syndicate.Seats.DistinctBy(seat => seat.Institution).Count(),
            ContractsWithAmount = amounts.Contracts,
            Amount = amounts.Amount,
            AmountShare = amounts.Amount is null ? null : amounts.ShareOf(findings.Amounts.Whole),
        };
    });

    public IEnumerable<SyndicateParty> Parties() =>
        findings.Syndicates.SelectMany((syndicate, index) => syndicate.Seats.Select(seat => new SyndicateParty
        {
            SyndicateId = identities[index].Id,
            InstitutionId = data.Institutions.Ids[seat.Institution],
            RoleId = data.Roles.Ids[seat.Role],
            Share = seat.Share,
            AmountShare = AmountShare(syndicate, seat),
        }));

    public IEnumerable<TeamStageRow> Stages(int runId) => findings.Structure.TeamStages.Select((stage, index) => new TeamStageRow
    {
        RunId = runId,
        Position = index + 1,
        Stage = stage.Name,
        Terms = stage.Terms,
        Explained = stage.Explained,
        Predicted = stage.Predicted,
        Mismatches = stage.Mismatches,
        Loss = Math.Round(stage.Loss, 1),
    });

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
        LastDate = change.LastDate.ToIso(),
        DealsSince = change.DealsSince,
        Ended = change.HasEnded,
        Share = change.Share,
        SameOwner = change.IsWithinOneOwner,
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

    private double? AmountShare(Syndicate syndicate, SyndicateSeat party)
    {
        var (table, amounts) = (findings.Structure.Table, findings.Amounts);
        var seat = table.Find(party.Institution, party.Role);
        return amounts.Currencies.Count == 0 ? null
            : amounts.Of(Array.FindAll(syndicate.Contracts, contract => table.Has(contract, seat)))
                .ShareOf(amounts.Of(syndicate.Contracts));
    }
}
