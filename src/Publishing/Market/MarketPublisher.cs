using Notf.Db;
using Notf.Db.Market;
using Notf.Db.Model;
using Notf.Db.Runs;
using Notf.Market;
using Notf.TensorBuild;

namespace Notf.Publishing.Market;

internal static class MarketPublisher
{
    /// <summary>
    /// Replaces the model's tables and the market's, and records what changed. Call it before the run is marked succeeded.
    /// </summary>
    public static void Replace(Database database, int runId, OccurrenceTensor data, MarketFindings findings, ChangeLog changes)
    {
        var before = new PublishedMarket(database);
        var identities = new GroupIdentities(data, before, runId, changes);
        var labels = findings.Model.Communities.Select(community => CommunityLabels.Of(community, findings.Market)).ToList();
        var communities = identities.Assign(StoredGroups.Communities(database), [.. findings.Model.Communities.Select(Group.Of)], labels);
        var syndicates = identities.Assign(
            StoredGroups.Syndicates(database), [.. findings.Syndicates.Select(Group.Of)],
                [.. findings.Syndicates.Select(syndicate => syndicate.Label)]);
        database.InsertAll(new MarketNews(data, findings, syndicates, before).Of(runId));

        var model = new ModelRows(data, findings, communities);
        database.Refill(model.Communities(labels));
        database.Refill(model.Contracts());
        database.Refill(model.Institutions());
        database.Refill(model.Roles());
        database.Refill(model.Partners());
        database.Refill(model.Residuals());
        database.Refill(model.Violations());

        var groups = new SyndicateRows(data, findings, syndicates);
        database.Refill(groups.Syndicates());
        database.Refill(groups.Parties());
        database.Refill(groups.Contracts());
        database.Refill(groups.Communities(communities));
        database.Refill(groups.Successions());
        database.Refill(groups.StandIns());
        database.InsertAll(groups.Stages(runId));

        var summaries = new SummaryRows(data, findings, syndicates);
        database.Refill(summaries.Contracts());
        database.Refill(summaries.Partnerships());
        database.Refill(summaries.Currencies());
        database.Refill(summaries.CurrencyShares());
        database.Refill(summaries.ClientShares());

        var firms = new FirmRows(findings, findings.Firms, data.Institutions.Ids, data.Roles.Ids);
        database.Refill(summaries.Institutions(firms.Reach<InstitutionProfileRow>()));
        database.Refill(firms.Ties<TieRow>());
        database.Refill(firms.TopPartners<TopPartnerRow>());
        database.Refill(firms.League<SeatRow>());
        database.Refill(firms.Years<SeatYearRow>());
        database.Refill(firms.Concentration<ConcentrationRow>());

        var owners = new FirmRows(findings, findings.Owners, findings.Market.Owners?.Ids ?? data.Institutions.Ids, data.Roles.Ids);
        database.Refill(owners.Reach<OwnerProfileRow>());
        database.Refill(owners.Ties<OwnerTieRow>());
        database.Refill(owners.TopPartners<OwnerTopPartnerRow>());
        database.Refill(owners.League<OwnerSeatRow>());
        database.Refill(owners.Years<OwnerSeatYearRow>());
        database.Refill(owners.Concentration<OwnerConcentrationRow>());
    }

    public static string? ToIso(this DateOnly? date) => date?.ToIso();

    public static string ToIso(this DateOnly date) => date.ToString("O", System.Globalization.CultureInfo.InvariantCulture);
}
