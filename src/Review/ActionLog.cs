using Notf.Db.Model;
using Notf.Db.Review;
using Notf.Review.Auditing;
using Notf.Review.Mistakes;

namespace Notf.Review;

/// <summary>Turns the requests of one transaction into actions and receipts, and then brings what follows from them up to date.</summary>
/// <param name="carryOut">Does what a request asks, and says so in a sentence.</param>
internal sealed class ActionLog(ReviewStore store, bool wereMadeEarlier, Func<Submission, string> carryOut)
{
    private const int LongestKey = 100;

    private readonly long revision = ReviewRevision.Current(store.Database) + 1;
    private readonly List<Submission> changes = [];
    private bool hasReceipts;

    /// <summary>The requests become one action, unless they change nothing.</summary>
    public List<ReviewResult> Record(List<EarlierRequest> group)
    {
        var id = store.Actions.NewestId + 1;
        var submissions = group.ConvertAll(next =>
            new Submission(store, next.Request, new Stamp(next.Reviewer, next.DecidedAt.ToUnixTimeMilliseconds(), revision, id),
                wereMadeEarlier));
        var results = submissions.ConvertAll(submission => EarlierAnswer(submission.Request) ?? Try(submission));
        if (results.FindAll(result => result.ActionId == id) is [var first, .. var others] made)
        {
            var (request, stamp) = (submissions[results.IndexOf(first)].Request, submissions[0].Stamp);
            var remarks = string.Join('\n', made.SelectMany(result => result.Remarks).Distinct());
            store.Actions.Add(new ReviewAction
            {
                Id = id,
                Kind = request.Verb?.Word() ?? request.Decision,
                Reviewer = stamp.Reviewer,
                DecidedAt = stamp.Time,
                Summary = others.Count == 0 ? first.Message : $"{first.Message} And {others.Count:N0} more.",
                Note = submissions[0].Note,
                Remarks = remarks.Length == 0 ? null : remarks,
                Revision = revision,
            });
        }

        foreach (var (submission, result) in submissions.Zip(results).Where(pair => !pair.Second.WasSentBefore))
            KeepReceipt(submission, result);
        return results;
    }

    /// <summary>Returns the revision that the database is now at.</summary>
    public long Finish()
    {
        if (changes.Count == 0 && !hasReceipts)
            return revision - 1;

        // A receipt alone is news too: the pages on disk must be written again, or its entry stays in their outbox.
        ReviewRevision.Set(store.Database, revision);
        if (changes.Count == 0)
            return revision;
        MistakeQueue.Update(
            store, changes.SelectMany(change => change.ChangedFlags).Concat(store.Decisions.ReplacedIn(revision)), revision);
        store.Mistakes.MarkMerged(revision, all: changes.Exists(change => change.ChangedNames));
        new Audits(store.Database).Update();
        return revision;
    }

    private static bool IsValid(string key) => key.Length is > 0 and <= LongestKey && ActionReference.Parse(key).Id is null;

    /// <summary>A refusal is final too, or a file imported again would revive what its sender was told had failed.</summary>
    private ReviewResult? EarlierAnswer(ReviewRequest request)
    {
        if (request.Key is not { } key)
            return null;
        if (!IsValid(key))
            return new ReviewResult(ReviewOutcome.Invalid, $"A key has 1 to {LongestKey} characters, and is not a number.");
        return store.Actions.FindReceipt(key) is { } receipt
            ? new ReviewResult(Enum.Parse<ReviewOutcome>(receipt.Outcome), receipt.Message)
            {
                ActionId = receipt.ActionId,
                Flags = receipt.ActionId is { } action ? store.Actions.FlagsOf(action) : [],
                WasSentBefore = true,
            }
            : null;
    }

    private ReviewResult Try(Submission submission)
    {
        try
        {
            using var step = store.Database.Write();
            var (message, verb) = (carryOut(submission), submission.Request.Verb);

            // A sentence may end in a name that has a full stop of its own.
            message = message is [.., not '.', '.', '.'] ? message[..^1] : message;
            if (submission is { Changed: true, Drawn.Mismatch: { } mismatch })
                throw Refusal.Conflict(mismatch);
            step.Commit();
            if (!submission.Changed)
            {
                var reason = verb == Verb.TakeBack ? message : "That is already so.";
                return new ReviewResult(ReviewOutcome.AlreadySo, reason) { RuleId = submission.RuleId };
            }

            changes.Add(submission);
            if (submission.ChangedNames)
                store.Names.Forget();
            return new ReviewResult(ReviewOutcome.Recorded, message)
            {
                ActionId = verb is Verb.TakeBack or Verb.Note ? null : submission.Stamp.Action,
                Flags = [.. submission.ChangedFlags.Distinct()],
                RuleId = submission.RuleId,
                Remarks = [.. submission.Remarks.Distinct()],
            };
        }
        catch (Refusal refusal)
        {
            store.Names.Forget();
            return new ReviewResult(refusal.Outcome, refusal.Message) { RoleIsUnknown = refusal.RoleIsUnknown };
        }
    }

    private void KeepReceipt(Submission submission, ReviewResult result)
    {
        if (submission.Request.Key is not { } key || !IsValid(key))
            return;
        hasReceipts = true;
        store.Actions.Add(new Receipt
        {
            Key = key,
            Outcome = result.Outcome.ToString(),
            ActionId = result.ActionId,
            Message = result.Message,

            // A take-back that found nothing to take back has shown its sender nothing of the rows.
            SeenUpTo = submission.Drawn?.Mismatch is null && (submission.Changed || submission.Request.Verb != Verb.TakeBack)
                ? store.Actions.NewestId
                : null,
        });
    }
}
