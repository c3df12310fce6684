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
    /// Records what changed, and gives the model's tables and the market's their rows. Call it before the run is marked succeeded.
    /// </summary>
    public static void Update(
        Database database, TableUpdates tables, int runId, OccurrenceTensor data, MarketFindings findings, ChangeLog changes)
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
        tables.Add(model.Communities(labels));
        tables.Add(model.Contracts());
        tables.Add(model.Institutions());
        tables.Add(model.Roles());
        tables.Add(model.Partners());
        tables.Add(model.Residuals());
        tables.Add(model.Violations());

        var groups = new SyndicateRows(data, findings, syndicates);
        tables.Add(groups.Syndicates());
        tables.Add(groups.Parties());
        tables.Add(groups.Contracts());
        tables.Add(groups.Communities(communities));
        tables.Add(groups.Successions());
        tables.Add(groups.StandIns());
        database.InsertAll(groups.Stages(runId));

        var summaries = new SummaryRows(data, findings, syndicates);
        tables.Add(summaries.Contracts());

        // Every lift changes with the number of contracts.
        database.Refill(summaries.Partnerships());
        tables.Add(summaries.Currencies());
        tables.Add(summaries.CurrencyShares());
        tables.Add(summaries.ClientShares());

        var firms = new FirmRows(findings, findings.Firms, data.Institutions.Ids, data.Roles.Ids);
        tables.Add(summaries.Institutions(firms.Reach<InstitutionProfileRow>()));
        tables.Add(firms.Ties<TieRow>());
        tables.Add(firms.TopPartners<TopPartnerRow>());
        tables.Add(firms.League<SeatRow>());
        tables.Add(firms.Years<SeatYearRow>());
        tables.Add(firms.Concentration<ConcentrationRow>());

        var owners = new FirmRows(findings, findings.Owners, findings.Market.Owners?.Ids ?? data.Institutions.Ids, data.Roles.Ids);
        tables.Add(owners.Reach<OwnerProfileRow>());
        tables.Add(owners.Ties<OwnerTieRow>());
        tables.Add(owners.TopPartners<OwnerTopPartnerRow>());
        tables.Add(owners.League<OwnerSeatRow>());
        tables.Add(owners.Years<OwnerSeatYearRow>());
        tables.Add(owners.Concentration<OwnerConcentrationRow>());
    }

    public static string? ToIso(this DateOnly? date) => date?.ToIso();

    public static string ToIso(this DateOnly date) => date.ToString("O", System.Globalization.CultureInfo.InvariantCulture);
}
