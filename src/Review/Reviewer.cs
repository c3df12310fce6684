using Notf.Db;
using Notf.Db.Review;
using Notf.Ingest;
using Notf.Ingest.Names;
using Notf.Review.Auditing;

namespace Notf.Review;

/// <summary>The one way in for what reviewers do. Each request is recorded whole or not at all, and a bad one stops no other.</summary>
internal sealed class Reviewer(Database database, string name, TimeProvider clock, IngestSettings settings)
{
    public DateTimeOffset Now => clock.GetUtcNow();

    public ReviewResult Submit(ReviewRequest request) => Submit([request])[0];

    /// <summary>Makes one action of the requests of one command.</summary>
    public List<ReviewResult> Submit(IEnumerable<ReviewRequest> requests)
    {
        var now = Now;
        return Record([[.. requests.Select(request => new EarlierRequest(request, name, now))]], wereMadeEarlier: false);
    }

    /// <summary>Takes the requests in the order in which they were made, and makes one action of each group.</summary>
    public List<ReviewResult> Import(List<List<EarlierRequest>> groups) => Record(groups, wereMadeEarlier: true);

    /// <summary>Takes back all of these, the latest first, or none: the first refusal is then the only result.</summary>
    public List<ReviewResult> TakeBack(IEnumerable<int> actions)
    {
        using var transaction = database.Write();
        var results = Submit(actions.Distinct().OrderDescending()
            .Select(id => new ReviewRequest(Verb.TakeBack.Word()) { Action = new ActionReference(id) }));
        if (results.Find(result => result.IsRefused) is { } refused)
            return [refused];
        transaction.Commit();
        return results;
    }

    /// <summary>Makes one action of a change of names.</summary>
    /// <param name="edit">Returns the action's summary.</param>
    public ReviewResult EditNames(string kind, string? note, Func<NameEditor, string> edit) => Record(
        [[new EarlierRequest(new ReviewRequest(kind) { Note = note }, name, Now)]],
        wereMadeEarlier: false,
        submission =>
        {
            var summary = edit(new NameDecisions(submission).Editor);
            submission.ChangedNames = submission.Store.Actions.HasRows(submission.Stamp.Action!.Value);
            return summary;
        })[0];

    public bool KnowsMistake(string id) => new MistakeStore(database).Exists(id);

    private List<ReviewResult> Record(List<List<EarlierRequest>> groups, bool wereMadeEarlier, Func<Submission, string>? carryOut = null)
    {
        using var transaction = database.Write();
        var log = new ActionLog(new ReviewStore(database), wereMadeEarlier, carryOut ?? CarryOut);
        var results = groups.SelectMany(log.Record).ToList();
        if (groups is [[{ Request.IsDryRun: true }]])
            return results.ConvertAll(result => result with { ActionId = null, Revision = ReviewRevision.Current(database) });

        var revision = log.Finish();
        transaction.Commit();
        return results.ConvertAll(result => result with { Revision = revision });
    }

    private string CarryOut(Submission submission)
    {
        var (request, names) = (submission.Request, new NameLookup(database, submission.Store.Names, settings));
        var selection = new FlagSelection(submission.Store, names, request);
        submission.Drawn = request.Rows is null ? null : new DrawnRows(submission.Store, names, request);
        return request switch
        {
            { Verdict: { } status, Target: TargetKind.Suggestion } => new NameDecisions(submission).Decide(request.Id!, status),
            { Verb: Verb.Undo, Target: TargetKind.Rule } => new Rules(submission).Undo(request.Id!),
            { Verdict: { } status } => new Decisions(submission).Decide(selection, status),
            { Verb: (Verb.NotAFirm or Verb.NeverInRole or Verb.AlwaysFine) and { } kind } =>
                new Rules(submission).Make(kind.Word(), selection, names),
            { Verb: Verb.Add } => new Corrections(submission).Add(names),
            { Verb: Verb.Remove } => new Corrections(submission).Remove(names),
            { Verb: Verb.Change } => new Corrections(submission).Change(selection, names),
            { Verb: Verb.Merge } => new NameDecisions(submission).Merge(names),
            { Verb: Verb.DismissGap } => new ContractDecisions(submission, names).DismissGap(),
            { Verb: Verb.Amount } => new ContractDecisions(submission, names).CorrectAmount(),
            { Verb: Verb.AuditDone } => MarkDone(submission, names.Contract(request.Contract)),
            { Verb: Verb.TakeBack } => new PastActions(submission).TakeBack(),
            { Verb: Verb.Note } => new PastActions(submission).SetNote(),
            _ => throw Refusal.Invalid($"The decision \"{request.Decision}\" is not {string.Join(", ", Verbs.Words)}."),
        };
    }

    private string MarkDone(Submission submission, int contract)
    {
        var (audits, contractName) = (new Audits(database), submission.Store.Names.Contract(contract));
        if (!audits.IsDrawn(contract))
            throw Refusal.Unknown($"No audit has drawn {contractName}. `notf audit` lists the contracts to check.");
        submission.ChangedMore = audits.MarkDone(contract, submission.Stamp);
        return $"Checked {contractName} for the audit.";
    }
}
