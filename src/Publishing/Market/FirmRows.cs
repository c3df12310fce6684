using Notf.Db.Model;
using Notf.Market;
using Notf.Market.Summaries;

namespace Notf.Publishing.Market;

/// <summary>The figures of legal entities or of their owners, by database ids. The tables of the two have the same columns.</summary>
internal sealed class FirmRows(MarketFindings findings, FirmFigures figures, int[] firms, int[] roles)
{
    public IEnumerable<T> Reach<T>()
        where T : ReachColumns, new() => figures.Reach.Index().Where(firm => firm.Item.All.Contracts > 0).Select(firm => new T
        {
            InstitutionId = firms[firm.Index],
            Contracts = firm.Item.All.Contracts,
            ContractsWithAmount = firm.Item.All.Amounts.Contracts,
            Amount = firm.Item.All.Amounts.Amount,
            AmountShare = firm.Item.All.Amounts.Amount is null ? null : firm.Item.All.Amounts.ShareOf(findings.Amounts.Whole),
            Partners = firm.Item.Partners,
            PagerankCentrality = firm.Item.PageRank,
            SoleContracts = firm.Item.Sole.Contracts,
            SoleShare = (double)firm.Item.Sole.Contracts / findings.Market.Contracts.Count,
            SoleAmount = firm.Item.Sole.Amounts.Amount,
            SoleAmountShare = firm.Item.Sole.Amounts.ShareOf(findings.Amounts.Whole),
        });

    public IEnumerable<T> Ties<T>()
        where T : TieColumns, new() => figures.Ties.Select(tie =>
            new T
            {
                InstitutionId = firms[tie.Institution],
                PartnerId = firms[tie.Partner],
                Year = tie.Year ?? 0,
                Contracts = tie.Contracts
            });

    public IEnumerable<T> TopPartners<T>()
        where T : TopPartnerColumns, new() => figures.TopPartners.Select(top => new T
        {
            InstitutionId = firms[top.Institution],
            RoleId = top.Role is { } role ? roles[role] : null,
            Rank = top.Rank,
            PartnerId = firms[top.Partner],
            Contracts = top.Contracts,
        });

    public IEnumerable<T> League<T>()
        where T : LeagueColumns, new() => figures.Shares.League.Select(standing =>
        {
            var row = Standing<T>(standing);
            row.Rank = standing.Rank;
            row.Share = standing.Share;
            row.FirstDate = standing.Period.First.ToIso();
            row.LastDate = standing.Period.Last.ToIso();
            row.SoleContracts = standing.Sole.Contracts;
            row.SoleShare = (double)standing.Sole.Contracts / standing.Role.Contracts;
            row.SoleAmount = standing.Sole.Amounts.Amount;
            row.SoleAmountShare = standing.Sole.Amounts.ShareOf(standing.Role.Amounts);
            return row;
        });

    public IEnumerable<T> Years<T>()
        where T : YearColumns, new() => figures.Shares.Years.Select(standing =>
        {
            var row = Standing<T>(standing);
            row.Year = standing.Year ?? 0;
            row.Rank = standing.Rank;
            return row;
        });

    public IEnumerable<T> Concentration<T>()
        where T : ConcentrationColumns, new() => figures.Shares.Concentration.Select(year => new T
        {
            RoleId = roles[year.Role],
            Year = year.Year ?? 0,
            Contracts = year.Filled.Contracts,
            Places = year.Places,
            Institutions = year.Institutions,
            Hhi = year.ByCount.Hhi,
            LeaderId = firms[year.ByCount.Leader],
            Leaders = year.ByCount.Leaders,
            LeaderShare = year.ByCount.LeaderShare,
            TopThreeShare = year.ByCount.TopThreeShare,
            ContractsWithAmount = year.Filled.Amounts.Contracts,
            Amount = year.Filled.Amounts.Amount,
            AmountHhi = year.ByAmount?.Hhi,
            AmountLeaderId = year.ByAmount is { } money ? firms[money.Leader] : null,
            AmountLeaders = year.ByAmount?.Leaders,
            AmountLeaderShare = year.ByAmount?.LeaderShare,
            AmountTopThreeShare = year.ByAmount?.TopThreeShare,
        });

    private T Standing<T>(Standing standing)
        where T : StandingColumns, new() => new()
        {
            InstitutionId = firms[standing.Seat.Institution],
            RoleId = roles[standing.Seat.Role],
            Contracts = standing.Own.Contracts,
            ContractsWithAmount = standing.Own.Amounts.Contracts,
            Amount = standing.Own.Amounts.Amount,
            AmountShare = standing.AmountShare,
            AmountRank = standing.AmountRank,
        };
}
