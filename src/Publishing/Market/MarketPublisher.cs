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
    /// Brings the model's tables and the market's up to date, and records what changed. Call it before the run is marked succeeded.
    /// </summary>
    public static void Update(Database database, int runId, OccurrenceTensor data, MarketFindings findings, ChangeLog changes)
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
        database.Update(model.Communities(labels));
        database.Update(model.Contracts());
        database.Update(model.Institutions());
        database.Update(model.Roles());
        database.Update(model.Partners());
        database.Update(model.Residuals());
        database.Update(model.Violations());

        var groups = new SyndicateRows(data, findings, syndicates);
        database.Update(groups.Syndicates());
        database.Update(groups.Parties());
        database.Update(groups.Contracts());
        database.Update(groups.Communities(communities));
        database.Update(groups.Successions());
        database.Update(groups.StandIns());
        database.InsertAll(groups.Stages(runId));

        var summaries = new SummaryRows(data, findings, syndicates);
        database.Update(summaries.Contracts());

        // Every lift changes with the number of contracts.
        database.Refill(summaries.Partnerships());
        database.Update(summaries.Currencies());
        database.Update(summaries.CurrencyShares());
        database.Update(summaries.ClientShares());

        var firms = new FirmRows(findings, findings.Firms, data.Institutions.Ids, data.Roles.Ids);
        database.Update(summaries.Institutions(firms.Reach<InstitutionProfileRow>()));
        database.Update(firms.Ties<TieRow>());
        database.Update(firms.TopPartners<TopPartnerRow>());
        database.Update(firms.League<SeatRow>());
        database.Update(firms.Years<SeatYearRow>());
        database.Update(firms.Concentration<ConcentrationRow>());

        var owners = new FirmRows(findings, findings.Owners, findings.Market.Owners?.Ids ?? data.Institutions.Ids, data.Roles.Ids);
        database.Update(owners.Reach<OwnerProfileRow>());
        database.Update(owners.Ties<OwnerTieRow>());
        database.Update(owners.TopPartners<OwnerTopPartnerRow>());
        database.Update(owners.League<OwnerSeatRow>());
        database.Update(owners.Years<OwnerSeatYearRow>());
        database.Update(owners.Concentration<OwnerConcentrationRow>());
    }

    public static string? ToIso(this DateOnly? date) => date?.ToIso();

    public static string ToIso(this DateOnly date) => date.ToString("O", System.Globalization.CultureInfo.InvariantCulture);
}
