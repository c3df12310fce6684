using Notf.Db;
using Notf.Db.Market;
using Notf.Db.Runs;
using Notf.Market;
using Notf.TensorBuild;

namespace Notf.Publishing.Market;

internal static class MarketPublisher
{
    /// <summary>Replaces the model's tables and the market's, and records what changed. Call it before the run is marked succeeded.</summary>
    public static void Replace(Database database, int runId, OccurrenceTensor data, MarketFindings findings, ChangeLog changes)
    {
        var before = new PublishedMarket(database);
        var identities = new GroupIdentities(data, before, runId, changes);
        var labels = findings.Model.Communities.Select(community => CommunityLabels.Of(community, findings.Market)).ToList();
        var communities = identities.Assign(StoredGroups.Communities(database), [.. findings.Model.Communities.Select(Group.Of)], labels);
        var syndicates = identities.Assign(
            StoredGroups.Syndicates(database), [.. findings.Syndicates.Select(Group.Of)],
                [.. findings.Syndicates.Select(syndicate => syndicate.Label)]);
        database.Add(new MarketNews(data, findings, syndicates, before).Of(runId));

        var model = new ModelRows(data, findings, communities);
        database.Replace(model.Communities(labels));
        database.Replace(model.Contracts());
        database.Replace(model.Institutions());
        database.Replace(model.Roles());
        database.Replace(model.Partners());
        database.Replace(model.Residuals());
        database.Replace(model.Violations());

        var groups = new SyndicateRows(data, findings, syndicates);
        database.Replace(groups.Syndicates());
        database.Replace(groups.Parties());
        database.Replace(groups.Contracts());
        database.Replace(groups.Communities(communities));
        database.Replace(groups.Successions());
        database.Replace(groups.StandIns());

        var summaries = new SummaryRows(data, findings, syndicates);
        database.Replace(summaries.Contracts());
        database.Replace(summaries.Institutions());
        database.Replace(summaries.Partnerships());
        database.Replace(summaries.Ties());
        database.Replace(summaries.Seats());
        database.Replace(summaries.SeatYears());
        database.Replace(summaries.Concentration());
    }

    public static string? ToIso(this DateOnly? date) => date?.ToIso();

    public static string ToIso(this DateOnly date) => date.ToString("O", System.Globalization.CultureInfo.InvariantCulture);
}
