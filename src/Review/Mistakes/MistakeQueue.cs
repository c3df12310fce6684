using Notf.Db;
using Notf.Db.Review;

namespace Notf.Review.Mistakes;

/// <summary>Keeps every flag in exactly one mistake, and each mistake's title and figures current.</summary>
internal static class MistakeQueue
{
    /// <summary>
    /// Goes round a run's replacing of the flags, inside its transaction. Mistakes that are wholly decided stay as they are.
    /// </summary>
    public static void Publish(Database database, int runId, Action replaceFlags)
    {
        var store = new ReviewStore(database);
        store.Flags.SetAside();
        replaceFlags();
        store.Flags.KeepThoseGone(runId);
        var revision = ReviewRevision.Current(database);
        foreach (var rule in store.Rules.All().Where(rule => rule.InForce))
            Rules.ApplyToNewFlags(store, rule, runId, revision);

        var outdated = store.Mistakes.OpenIds().ToHashSet();
        foreach (var (id, fixes) in Group(store.Flags.OutsideDecidedMistakes(), store))
        {
            database.Cancellation.ThrowIfCancellationRequested();
            Save(store, id, fixes, revision, isNew: !outdated.Remove(id));
        }

        foreach (var id in outdated)
            store.Mistakes.Retire(id);
        store.Mistakes.ForgetThoseRetiredThreeRunsAgo();
    }

    /// <summary>Brings the mistakes of these flags up to date. A flag of an earlier run, decided only now, has none yet.</summary>
    public static void Update(ReviewStore store, IEnumerable<string> changedFlags, long revision)
    {
        foreach (var changed in changedFlags.Distinct().ToLookup(store.Mistakes.Holding))
        {
            if (changed.Key is { } id)
            {
                Refresh(store, id, changed, revision);
                continue;
            }

            foreach (var (newId, fixes) in Group([.. changed.Select(store.Flags.FindListed).OfType<StoredFlag>()], store))
                Save(store, newId, fixes, revision, isNew: true);
        }
    }

    private static IEnumerable<(string Id, Fix[] Fixes)> Group(List<StoredFlag> flags, ReviewStore store) =>
        flags.GroupBy(flag => flag.Status)
        .SelectMany(alike => Grouping.Group(Fix.Pair([.. alike]), store.Decisions.HasMoreRowsThan))
        .Select(fixes => (FlagIds.OfMistake(fixes.Select(fix => Signature(fix, store.Names))), fixes));

    private static string Signature(Fix fix, KnownNames names) =>
        fix.Right is { } right ? $"{fix.Lead.Id}>{fix.Absent?.Id ?? names.FlagId("unflagged", right)}" : fix.Lead.Id;

    private static void Save(ReviewStore store, string id, Fix[] fixes, long revision, bool isNew)
    {
        store.Mistakes.Save(id, Summarize(store, fixes, fixes[0].Lead.Status), revision);
        foreach (var member in isNew ? fixes.SelectMany(fix => fix.Members) : [])
            store.Mistakes.AddMember(id, member);
    }

    /// <summary>A mistake shows its open members while it has any, and after that the confirmed ones.</summary>
    private static void Refresh(ReviewStore store, string id, IEnumerable<string> changed, long revision)
    {
        var members = store.Flags.OfMistake(id);
        foreach (var gone in changed.Except(members.Select(flag => flag.Id)))
            store.Mistakes.DropFlag(id, gone);
        var status = Array.Find(
            [StoredFlag.Open, StoredFlag.Confirmed, StoredFlag.Dismissed], status => members.Exists(flag => flag.Status == status));
        if (status is null)
            store.Mistakes.Retire(id);
        else
            store.Mistakes.Save(id, Summarize(store, Fix.Pair(members.FindAll(flag => flag.Status == status)), status), revision);
    }

    /// <summary>A confirmed mistake says what was done, which may be a reviewer's own change rather than the proposal.</summary>
    private static MistakeSummary Summarize(ReviewStore store, IEnumerable<Fix> fixes, string status) => Summaries.Of(
        [
            .. fixes.Select(
                fix => fix is { Wrong.Status: StoredFlag.Confirmed, Absent: null } && store.Decisions.ReplacementOf(fix.Wrong) is { } row
                ? fix with { Wrong = fix.Wrong with { LinkedId = null, Replacement = row } }
                : fix),
        ],
        status, store.Names);
}
