using Notf.Db.Model;
using Notf.Db.Names;
using Notf.Db.Review;
using Notf.Ingest.Names;

namespace Notf.Review;

/// <summary>Takes an action back, or puts a note on it. Neither is an action itself.</summary>
internal sealed class PastActions(Submission submission)
{
    private readonly ReviewStore store = submission.Store;

    public string TakeBack()
    {
        if (Named() is not { } action)
            return "There is nothing to take back: that decision changed nothing.";
        if (action.TakenBackBy is { } by)
            return $"{by} has taken action {action.Id} back already.";
        if (store.Actions.Find(store.Actions.StandingOn(action.Id)) is { } later)
        {
            throw Refusal.Conflict(
                $"action {later.Id}, by {later.Reviewer}, stands on action {action.Id} and has to be taken back first: {later.Summary}");
        }

        var (database, id) = (store.Database, action.Id);
        var (suggestions, splits) = (SuggestionVerdicts.TouchedBy(database, id), NameChangeStore.SplitsOf(database, id));
        var revivedRules = store.Rules.SupersededBy(id);
        submission.ChangedFlags.AddRange(store.Actions.FlagsOf(id));
        (submission.ChangedMore, submission.ChangedNames) = (true, store.Actions.ChangesNames(id));

        store.Actions.TakeBack(id, submission.Stamp);
        store.Flags.ReopenThoseOf(id);
        SuggestionVerdicts.Show(database, suggestions);
        foreach (var rule in revivedRules.Select(store.Rules.Find).Where(rule => rule.InForce))
        {
            var firstUnanswered = store.Flags.FirstRunSince(action.DecidedAt);
            submission.ChangedFlags.AddRange(Rules.ApplyToNewFlags(store, rule, firstUnanswered, submission.Stamp.Revision));
        }

        if (submission.ChangedNames)
        {
            new NameDecisions(submission).Editor.Restore(splits);

            // A verdict leaves the other suggestions alone, and finding them anew takes too long for a key press.
            if (Verbs.Parse(action.Kind) is not (Verb.Confirm or Verb.Dismiss or Verb.Undo))
                NameSuggestions.Refresh(database);
        }

        return $"Took back action {id}: {action.Summary}";
    }

    public string SetNote()
    {
        var action = Named() ?? throw Refusal.Invalid("That decision changed nothing, so there is no action to keep the note.");
        if (action.Reviewer != submission.Stamp.Reviewer)
            throw Refusal.Invalid($"Action {action.Id} is {action.Reviewer}'s, and only they can change its note.");
        if (action.Note == submission.Note)
            return "";
        store.Actions.SetNote(action.Id, submission.Note);
        SuggestionVerdicts.Show(store.Database, SuggestionVerdicts.TouchedBy(store.Database, action.Id));
        submission.ChangedFlags.AddRange(store.Actions.FlagsOf(action.Id));
        submission.ChangedMore = true;
        return "The note is saved.";
    }

    /// <summary>Null for the key of a request that made no action.</summary>
    private ReviewAction? Named() => submission.Request.Action switch
    {
        { Id: { } id } => store.Actions.Find(id) ?? throw Refusal.Unknown($"No action has the id {id}. `notf review history` lists them."),
        { Key: { } key } =>
            store.Actions.Find((store.Actions.FindReceipt(key) ?? throw Refusal.Unknown($"No request had the key \"{key}\".")).ActionId),
        _ => throw Refusal.Invalid("No action is named."),
    };
}
