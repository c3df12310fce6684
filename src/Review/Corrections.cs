using Notf.Common;
using Notf.Db.Review;
using Notf.Review.Mistakes;
using static Notf.Db.Review.StoredFlag;

namespace Notf.Review;

/// <summary>A reviewer's own changes to a contract's parties. Each is a decision: on the flag that the row has, or else on one made up for it.</summary>
internal sealed class Corrections(Submission submission, int? rule = null)
{
    private readonly ReviewStore store = submission.Store;
    private readonly Decisions decisions = new(submission, rule);

    public string Make(FlagSelection selection, NameLookup names)
    {
        var request = submission.Request;
        if (request.Word == ReviewRequest.Add)
        {
            var added = new RowKey(names.Contract(request.Contract), names.InstitutionOrNew(request.Institution, submission.Remarks), names.RoleOrNew(request.Role));
            if (!store.Decisions.HasMentions(added.Contract))
                throw Refusal.Invalid($"{store.Names.Contract(added.Contract)} is in no source now, so nothing can be added to it.");
            Add(added, inPlaceOf: null);
            return $"Added {store.Names.Describe(added)}.";
        }

        if (request.Word == ReviewRequest.Remove)
        {
            var removed = Named(names);
            Remove(removed, inFavourOf: null);
            return $"Removed {store.Names.Describe(removed)}.";
        }

        int? institution = string.IsNullOrWhiteSpace(request.NewInstitution) ? null : names.InstitutionOrNew(request.NewInstitution, submission.Remarks);
        int? role = string.IsNullOrWhiteSpace(request.NewRole) ? null : names.RoleOrNew(request.NewRole);
        if (institution is null && role is null)
            throw Refusal.Invalid("A change needs a new institution, a new role or both.");

        var fixes = selection.IsEmpty ? [new Fix(FlagOn(Spurious, Named(names), null), null)] : Fix.Pair(selection.Chosen(withHalves: true));
        var changed = fixes.ConvertAll(fix => Change(fix, institution, role));
        return changed is [var only] ? $"Changed to {store.Names.Describe(only)}." : $"Changed {Plural.Of(changed.Count, "row")}.";
    }

    public void Add(RowKey row, string? inPlaceOf)
    {
        var flag = FlagOn(Missing, row, inPlaceOf);
        TakeBack(flag, Spurious);
        if (!store.Decisions.Occurs(row))
            decisions.SetAlone(flag, Confirmed);
    }

    private void Remove(RowKey row, string? inFavourOf)
    {
        var flag = FlagOn(Spurious, row, inFavourOf);
        TakeBack(flag, Missing);
        if (store.Decisions.Occurs(row))
            decisions.SetAlone(flag, Confirmed);
    }

    private RowKey Change(Fix fix, int? institution, int? role)
    {
        var from = fix.Row;
        var to = new RowKey(from.Contract, institution ?? store.Names.StandsFor(from.Institution), role ?? from.Role);
        if (fix.Wrong is { } wrong)
        {
            if (to == from)
                throw Refusal.Invalid($"That would change {store.Names.Describe(from)} into itself.");

            // Someone may have changed the row to something else already.
            if (!store.Decisions.Occurs(to))
            {
                decisions.Overrule(store.Decisions.About(wrong));
                decisions.UndoOwnHalvesOf(wrong);
            }

            if (wrong.Probability is null)
                Remove(from, inFavourOf: store.Names.FlagId(Missing, to));
            else
                decisions.SetAlone(wrong, Confirmed);
        }

        if (fix.Absent is { } suggested && suggested.Row != to)
            decisions.SetAlone(suggested, Dismissed);
        Add(to, inPlaceOf: fix.Wrong?.Id);
        return to;
    }

    /// <summary>Takes back the corrections of the other kind on a row. Where a flag asked for one, that flag was wrong.</summary>
    private void TakeBack(StoredFlag flag, string kind)
    {
        foreach (var made in store.Decisions.About(flag).Where(decision => decision is { InForce: true, Flag.Status: Confirmed } && decision.Flag.Kind == kind))
            decisions.SetAlone(made.Flag, made.Flag.Probability is null ? Open : Dismissed);
    }

    private StoredFlag FlagOn(string kind, RowKey row, string? linkedId)
    {
        var id = store.Names.FlagId(kind, row);
        return store.Flags.Find(id) is { Probability: not null } raised && raised.Row == row ? raised : new StoredFlag(id, kind, row) { LinkedId = linkedId };
    }

    /// <summary>A name that has been merged is refused: removing its firm would remove more than the reviewer saw.</summary>
    private RowKey Named(NameLookup names)
    {
        var request = submission.Request;
        var row = new RowKey(names.Contract(request.Contract), names.Institution(request.Institution), names.Role(request.Role));
        if (store.Names.StandsFor(row.Institution) is var firm && firm != row.Institution)
            throw Refusal.Invalid($"{store.Names.Institution(row.Institution)} is now part of {store.Names.Institution(firm)}. Give that name, if you mean it.");
        return store.Decisions.IsMentioned(row) || store.Decisions.About(FlagOn(Spurious, row, null)).Count > 0
            ? row
            : throw Refusal.Unknown($"There is no {store.Names.Describe(row)}.");
    }
}
