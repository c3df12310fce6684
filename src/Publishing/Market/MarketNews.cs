using Notf.Common;
using Notf.Db.Market;
using Notf.Db.Model;
using Notf.Market;
using Notf.Market.Summaries;
using Notf.TensorBuild;

namespace Notf.Publishing.Market;

/// <summary>Says in sentences how the market differs from the last run's. Read it before the tables are replaced.</summary>
internal sealed class MarketNews(OccurrenceTensor data, MarketFindings findings, GroupIdentity[] syndicates, PublishedMarket before)
{
    private const int MostOfAKind = 5;

    /// <summary>A role has a leader worth naming when that firm has this many contracts.</summary>
    private const int LeadersContracts = 5;

    private readonly HashSet<int> knownContracts = before.Contracts();

    public IEnumerable<MarketChangeRow> Of(int runId) => Items().Select((item, index) => new MarketChangeRow
    {
        RunId = runId,
        Position = index + 1,
        Kind = item.Kind,
        Sentence = item.Sentence,
        SyndicateId = item.Syndicate is { } syndicate ? syndicates[syndicate].Id : null,
        InstitutionId = item.Institution is { } institution ? data.Institutions.Ids[institution] : null,
    });

    private List<Item> Items()
    {
        // A first run has nothing to differ from, and neither has the first after an upgrade that added these tables.
        if (before.Occurrences is not { } last || (last > 0 && knownContracts.Count == 0))
            return [];

        // What comes and goes with a large part of the rows says nothing about the market.
        var occurrences = data.Tensor.Cells.Length;
        if (GroupIdentities.LacksRows(2 * occurrences, last) || GroupIdentities.LacksRows(2 * last, occurrences))
            return [.. Contracts()];

        var (ranks, known) = (before.Ranks(), before.Syndicates().ToDictionary(syndicate => syndicate.Id));
        return
        [
            .. Contracts(), .. Few(Successions(), "succession"), .. Few(Leaders(ranks), "new leader"), .. Few(Born(known), "new syndicate"),
            .. Few(Gone(known), "lost syndicate"), .. Few(Grown(known), "active syndicate"), .. Few(Newcomers(ranks), "newcomer"),
        ];
    }

    private IEnumerable<Item> Contracts()
    {
        int[] added = [.. Enumerable.Range(0, data.Contracts.Length).Where(IsNew)];
        var dates = findings.Market.PeriodOf(added) switch
        {
            (null, _) => "",
            var (first, last) when first == last => $", dated {first.ToIso()}",
            var (first, last) => $", dated {first.ToIso()} to {last.ToIso()}",
        };
        if (added.Length > 0)
            yield return new Item("contracts", $"{Plural.Of(added.Length, "contract")} came in{dates}.");
        if (knownContracts.Count - (data.Contracts.Length - added.Length) is > 0 and var lost)
            yield return new Item("contracts", $"{Plural.Of(lost, "contract")} {(lost == 1 ? "is" : "are")} no longer in the data.");
    }

    private IEnumerable<Item> Successions()
    {
        var known = before.Successions().Select(change => (change.SyndicateId, change.RoleId, change.FromId, change.ToId)).ToHashSet();
        return findings.Turnover.Successions.OrderByDescending(change => change.Date)
            .Where(change => !known.Contains(
                (syndicates[change.Syndicate].Id, data.Roles.Ids[change.Role], data.Institutions.Ids[change.From],
                    data.Institutions.Ids[change.To])))
            .Select(change => new Item("succession",
                $"{Firm(change.To)} replaced {Firm(change.From)} as {data.Roles.Names[change.Role]} in "
                    + $"{findings.Syndicates[change.Syndicate].Label}, "
                + $"from {data.Contracts.Names[change.FirstContract]} ({change.Date.ToIso()}) "
                + (change.HasEnded ? $"to {change.LastDate.ToIso()}." : "on.")
                + (change.IsWithinOneOwner ? " The two have one owner." : ""),
                change.Syndicate, change.To));
    }

    private IEnumerable<Item> Leaders(Dictionary<(int Institution, int Role), int> ranks) => findings.Firms.Shares.League
        .Where(place => place is { Rank: 1, Own.Contracts: >= LeadersContracts }).GroupBy(place => place.Seat.Role)
        .Where(leaders => leaders.Count() == 1 && ranks.GetValueOrDefault(Ids(leaders.First().Seat)) > 1).Select(leaders => leaders.First())
        .Select(leader => new Item("leader",
            $"{Firm(leader.Seat.Institution)} now leads as {data.Roles.Names[leader.Seat.Role]}, "
                + $"with {Plural.Of(leader.Own.Contracts, "contract")}.",
            Institution: leader.Seat.Institution));

    private IEnumerable<Item> Born(Dictionary<int, SyndicateRow> known) => findings.Syndicates.Index()
        .Where(found => !known.ContainsKey(syndicates[found.Index].Id))
        .Select(found => new Item("new syndicate",
            $"{found.Item.Label} is a new syndicate, with {Plural.Of(found.Item.Contracts.Length, "contract")}.", found.Index));

    private IEnumerable<Item> Gone(Dictionary<int, SyndicateRow> known) =>
        known.ExceptBy(syndicates.Select(identity => identity.Id), old => old.Key)
        .OrderByDescending(old => old.Value.Contracts)
        .Select(old => new Item("lost syndicate", $"{old.Value.Label} is no longer found as a syndicate."));

    private IEnumerable<Item> Grown(Dictionary<int, SyndicateRow> known) => findings.Syndicates
        .Select((syndicate, index) =>
            (syndicate.Label, Index: index, Added: syndicate.Contracts.Count(IsNew), All: syndicate.Contracts.Length))
        // One client's team would only repeat its programme's news.
        .Where(found => findings.Syndicates[found.Index] is not { Kind: SyndicateKind.Team, Clients: 1 })
        .Where(found => found.Added > 0 && known.ContainsKey(syndicates[found.Index].Id)).OrderByDescending(found => found.Added)
        .Select(found => new Item("active syndicate",
            $"{found.Label} added {Plural.Of(found.Added, "contract")}, to make {Plural.Of(found.All, "contract")}.", found.Index));

    /// <summary>One contract in a new role is more often a slip, or a new issuer, than news.</summary>
    private IEnumerable<Item> Newcomers(Dictionary<(int Institution, int Role), int> ranks) => findings.Firms.Shares.League
        .Where(place => place.Own.Contracts > 1 && !ranks.ContainsKey(Ids(place.Seat)) && IsNewBusiness(place))
        .OrderByDescending(place => place.Own.Contracts)
        .DistinctBy(place => place.Seat.Institution)
        .Select(place => new Item("newcomer",
            $"{Firm(place.Seat.Institution)} is new as {data.Roles.Names[place.Seat.Role]}, "
                + $"with {Plural.Of(place.Own.Contracts, "contract")}.",
            Institution: place.Seat.Institution));

    /// <summary>A merge gives old contracts a new name, and a takeover moves new ones to another firm of the same owner.</summary>
    private bool IsNewBusiness(Standing place)
    {
        var (market, table, first) = (findings.Market, findings.Structure.Table, place.Period.First);
        var owner = market.OwnerOf(place.Seat.Institution, first);
        int[] seats = market.Owners is null ? [table.Find(place.Seat.Institution, place.Seat.Role)]
            : Array.FindAll([.. table.SeatsOfRole(place.Seat.Role)], seat => market.OwnerOf(table.Seats[seat].Institution, first) == owner);
        return seats.All(seat => table.Holders(seat).ToArray().All(IsNew));
    }

    private static List<Item> Few(IEnumerable<Item> items, string noun)
    {
        var all = items.ToList();
        return all.Count <= MostOfAKind + 1 ? all
            : [.. all[..MostOfAKind], new Item(all[0].Kind, $"There are {Plural.Of(all.Count - MostOfAKind, $"more {noun}")}.")];
    }

    private bool IsNew(int contract) => !knownContracts.Contains(data.Contracts.Ids[contract]);

    private string Firm(int institution) => data.Institutions.Names[institution];

    private (int Institution, int Role) Ids(Seat seat) => (data.Institutions.Ids[seat.Institution], data.Roles.Ids[seat.Role]);

    private sealed record Item(string Kind, string Sentence, int? Syndicate = null, int? Institution = null);
}
