using System.Globalization;
using Notf.Db.Market;
using Notf.Db.Runs;
using Notf.Market;
using Notf.TensorBuild;

namespace Notf.Publishing.Market;

internal readonly record struct GroupIdentity(int Id, int FirstRunId);

/// <summary>Gives each community or syndicate the id that it had, or one that was never used, and logs what changed.</summary>
internal sealed class GroupIdentities(OccurrenceTensor data, PublishedMarket before, int runId, ChangeLog changes)
{
    // Either half of a group that splits evenly still passes.
    private const double LeastOverlap = 1.0 / 3;

    /// <summary>A run with less than this share of the rows of the one before may be a bad delivery.</summary>
    private const double MostRows = 0.75;

    public static bool LacksRows(int occurrences, int? before) => occurrences < MostRows * before;

    public GroupIdentity[] Assign(StoredGroups store, IReadOnlyList<Group> groups, IReadOnlyList<string> labels)
    {
        var published = store.Published();
        var earlier = new StoredGroup?[groups.Count];
        Continue(store.Remembered(), groups, earlier);
        Continue(published, groups, earlier);
        ContinueNamesakes(published, groups, labels, earlier);
        UpdateMemory(store, published);

        var lastId = store.LastId;
        var identities = Array.ConvertAll(earlier, old =>
            old is null ? new GroupIdentity(++lastId, runId) : new GroupIdentity(old.Id, old.FirstRunId));
        store.LastId = lastId;

        var unmatched = published.ToDictionary(group => group.Id);
        foreach (var (index, (id, _)) in identities.Index())
        {
            Log(store.Subject, id, labels[index], unmatched.Remove(id, out var old) ? old.Contracts.Length : null,
                groups[index].Contracts.Length);
        }
        foreach (var gone in unmatched.Values)
            Log(store.Subject, gone.Id, gone.Label, gone.Contracts.Length, null);
        return identities;
    }

    /// <summary>Matches the groups that have no earlier self yet with the stored ones whose ids are still free.</summary>
    private void Continue(List<StoredGroup> stored, IReadOnlyList<Group> groups, StoredGroup?[] earlier)
    {
        var taken = earlier.Select(group => group?.Id).ToHashSet();
        var free = stored.FindAll(group => !taken.Contains(group.Id));
        if (free.Count == 0)
            return;
        var open = Enumerable.Range(0, groups.Count).Where(index => earlier[index] is null).ToList();
        foreach (var (index, match) in open.Zip(
            GroupMatcher.Match(free.ConvertAll(InTonightsTerms), open.ConvertAll(index => groups[index]), LeastOverlap)))
        {
            earlier[index] = match < 0 ? null : free[match];
        }
    }

    /// <summary>A small group can change most of its cells overnight, and to a reader still be the same.</summary>
    private void ContinueNamesakes(
        List<StoredGroup> published, IReadOnlyList<Group> groups, IReadOnlyList<string> labels, StoredGroup?[] earlier)
    {
        var taken = earlier.Select(group => group?.Id).ToHashSet();
        var namesakes = published.ToLookup(group => group.Label);
        for (var index = 0; index < earlier.Length; index++)
        {
            earlier[index] ??= namesakes[labels[index]].FirstOrDefault(old =>
                !taken.Contains(old.Id) && Overlap.Count(InTonightsTerms(old).Contracts, groups[index].Contracts) > 0);
            taken.Add(earlier[index]?.Id);
        }
    }

    /// <summary>By tonight's indices. Contracts that tonight lacks do not count, so what is left of a group keeps its id.</summary>
    private Group InTonightsTerms(StoredGroup group)
    {
        var contracts = Array.FindAll(Array.ConvertAll(group.Contracts, data.Contracts.IndexOf), contract => contract >= 0);
        Array.Sort(contracts);
        return new Group(contracts,
            Array.ConvertAll(group.Seats, seat => new Seat(data.Institutions.IndexOf(seat.Institution), data.Roles.IndexOf(seat.Role))))
        {
            IsProgramme = group.IsProgramme,
        };
    }

    /// <summary>The last groups before rows went missing are remembered until the rows are back.</summary>
    private void UpdateMemory(StoredGroups store, List<StoredGroup> published)
    {
        var occurrences = data.Tensor.Cells.Length;
        if (store.RememberedOccurrences is { } remembered)
        {
            if (!LacksRows(occurrences, remembered))
                store.Forget();
            else if (LacksRows(occurrences, before.Occurrences))
                store.Remember(published.ExceptBy(store.Remembered().Select(group => group.Id), group => group.Id), remembered);
        }
        else if (before.Occurrences is { } last && LacksRows(occurrences, last))
        {
            store.Remember(published, last);
        }
    }

    private void Log(string subject, int id, string label, int? before, int? after)
    {
        var change = before is null ? "born" : after is null ? "gone" : after > before ? "grown" : "shrunk";
        if (before != after)
            changes.Add(subject, id.ToString(CultureInfo.InvariantCulture), change, label, before, after);
    }
}
