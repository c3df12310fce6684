using Notf.Common;
using Notf.Db;
using Notf.Db.Review;
using Notf.Ingest.Names;

namespace Notf.Review;

/// <summary>Decides name suggestions under the same order of precedence as flags.</summary>
internal static class NameDecisions
{
    public static string Decide(Database database, Submission submission, string id, string status)
    {
        var last = submission.Store.Decisions.OnSuggestion(id);
        if (last?.Status == status)
            return "";

        // A suggestion keeps no revision, so any but the latest may have missed its decision.
        if (last is { Time: { } time } before)
        {
            var change = new Stamp(before.Reviewer ?? "Someone", Timestamp.Parse(time).ToUnixTimeMilliseconds(), submission.Stamp.Revision - 1);
            var inForce = before.Status != StoredFlag.Open;
            submission.Overrule(change, inForce, () => inForce ? $"{before.Status} {id}" : $"undid the decision on {id}");
        }

        if (!NameSuggestions.Decide(database, id, status, submission.Stamp.Reviewer, submission.Note, submission.Stamp.Time))
            throw Refusal.Unknown($"No flag or name suggestion has the id \"{id}\".");
        submission.ChangedMore = true;
        submission.Store.Names.Forget();
        return status switch { StoredFlag.Confirmed => "The names are merged.", StoredFlag.Dismissed => "The names are kept apart.", _ => "The suggestion is open again." };
    }
}
