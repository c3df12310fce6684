using Notf.Db;
using Notf.Db.Review;
using Notf.Ingest;
using Notf.Review.Mistakes;

namespace Notf.Review;

/// <summary>The one way in for decisions, rules and corrections. Each request is recorded whole or not at all, and a bad one stops no other.</summary>
internal sealed class Reviewer(Database database, string name, TimeProvider clock, IngestSettings settings)
{
    public ReviewResult Submit(ReviewRequest request) => Submit([request])[0];

    public List<ReviewResult> Submit(IEnumerable<ReviewRequest> requests) =>
        Record(requests.Select(request => new EarlierRequest(request, name, clock.GetUtcNow())), wereMadeEarlier: false);

    /// <summary>Takes the requests in the order in which they were made.</summary>
    public List<ReviewResult> Import(IEnumerable<EarlierRequest> requests) => Record(requests, wereMadeEarlier: true);

    public bool KnowsMistake(string id) => new MistakeStore(database).Exists(id);

    private List<ReviewResult> Record(IEnumerable<EarlierRequest> requests, bool wereMadeEarlier)
    {
        using var transaction = database.Write();
        var store = new ReviewStore(database);
        var revision = ReviewRevision.Current(database);
        List<ReviewResult> results =
        [
            .. requests.Select(next =>
                Record(new Submission(store, next.Request, new Stamp(next.Reviewer, next.DecidedAt.ToUnixTimeMilliseconds(), revision + 1), wereMadeEarlier))),
        ];
        if (results.Exists(result => result.Outcome == ReviewOutcome.Recorded))
        {
            ReviewRevision.Set(database, ++revision);
            MistakeQueue.Update(store, results.SelectMany(result => result.Flags), revision);
        }

        transaction.Commit();
        return results.ConvertAll(result => result with { Revision = revision });
    }

    private ReviewResult Record(Submission submission)
    {
        try
        {
            using var step = database.Write();
            var message = CarryOut(submission);
            step.Commit();
            var changed = submission.ChangedMore || submission.ChangedFlags.Count > 0;
            return new ReviewResult(changed ? ReviewOutcome.Recorded : ReviewOutcome.AlreadySo, changed ? message : "That is already so.")
            {
                Flags = [.. submission.ChangedFlags.Distinct()],
                RuleId = submission.RuleId,
                Remarks = [.. submission.Remarks.Distinct()],
            };
        }
        catch (Refusal refusal)
        {
            submission.Store.Names.Forget();
            return new ReviewResult(refusal.Outcome, refusal.Message);
        }
    }

    private string CarryOut(Submission submission)
    {
        var (request, names) = (submission.Request, new NameLookup(database, submission.Store.Names, settings));
        var selection = new FlagSelection(submission.Store, names, request);
        return request switch
        {
            { Verdict: { } status, Id: ['n', '-', ..] id } => NameDecisions.Decide(database, submission, id, status),
            { Word: ReviewRequest.Undo, Id: ['r', '-', ..] id } => new Rules(submission).Undo(id),
            { Verdict: { } status } => new Decisions(submission).Decide(selection, status),
            { Word: RuleTerms.NotAFirm or RuleTerms.NeverInRole or RuleTerms.AlwaysFine } => new Rules(submission).Make(selection, names),
            { Word: ReviewRequest.Add or ReviewRequest.Remove or ReviewRequest.Change } => new Corrections(submission).Make(selection, names),
            _ => throw Refusal.Invalid(
                $"The decision \"{request.Decision}\" is not confirm, dismiss, undo, add, remove, change, not_a_firm, never_in_role or always_fine."),
        };
    }
}
