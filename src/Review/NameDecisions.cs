using Notf.Common;
using Notf.Db.Names;
using Notf.Db.Review;
using Notf.Ingest.Names;

namespace Notf.Review;

/// <summary>Decides name suggestions under the same order of precedence as flags, and merges names that Notf did not suggest.</summary>
internal sealed class NameDecisions(Submission submission)
{
    private readonly ReviewStore store = submission.Store;

    public NameEditor Editor { get; } =
        new(submission.Store.Database, submission.Stamp.Time, submission.Stamp.Reviewer, submission.Stamp.Action);

    public string Decide(string id, string status)
    {
        var last = SuggestionVerdicts.Last(store.Database, id);
        if (last?.Status == status)
            return "";
        if (last is var (before, changed))
        {
            var inForce = before != StoredFlag.Open;
            submission.Overrule(changed, inForce, () => inForce ? $"{before} {id}" : $"undid the decision on {id}");
        }

        var (name, other) = SuggestionStore.Sides(store.Database, id) is var (from, to)
            ? (store.Names.Institution(from), store.Names.Institution(to))
            : throw Refusal.Unknown($"No flag or name suggestion has the id \"{id}\".");
        if (last is null && status == StoredFlag.Open)
            return "";
        Editor.Decide(id, status, submission.Note);
        submission.ChangedMore = true;
        submission.ChangedNames = status == StoredFlag.Confirmed || last?.Status == StoredFlag.Confirmed;
        return status switch
        {
            StoredFlag.Confirmed => $"Merged {name} into {other}.",
            StoredFlag.Dismissed => $"Kept {name} apart from {other}.",
            _ => $"Whether {name} is {other} is open again.",
        };
    }

    public string Merge(NameLookup names)
    {
        var request = submission.Request;
        var (from, into) = (names.Institution(request.Institution), names.Institution(request.NewInstitution));
        var message = $"Merged {store.Names.Institution(from)} into {store.Names.Institution(into)}.";
        try
        {
            submission.ChangedNames = store.Names.StandsFor(from) != store.Names.StandsFor(into)
                && Editor.Link([new NameLink(request.Institution!, request.NewInstitution!, IsRollUp: false)]) > 0;
            return message;
        }
        catch (NotfException unclear)
        {
            throw Refusal.Invalid(unclear.Message);
        }
    }
}
