using Notf.Common;
using Notf.Db.Review;
using Notf.Review.Mistakes;
using static Notf.Db.Review.StoredFlag;

namespace Notf.Review;

/// <summary>
/// A reviewer's own changes to a contract's parties. Each is a decision: on the flag that the row has, or else on one made up for it.
/// </summary>
internal sealed class Corrections(Submission submission, int? rule = null)
{
    private readonly ReviewStore store = submission.Store;
    private readonly Decisions decisions = new(submission, rule);

    public string Add(NameLookup names)
    {
        var request = submission.Request;
        var added = new RowKey(
            names.Contract(request.Contract), names.InstitutionOrNew(request.Institution, submission.Remarks),
            names.RoleOrNew(request.Role, request.RoleIsNew));
        if (!store.Decisions.HasMentions(added.Contract))
            throw Refusal.Invalid($"{store.Names.Contract(added.Contract)} is in no source now, so nothing can be added to it.");
        Add(added, inPlaceOf: null);
        return $"Added {store.Names.Describe(AfterMerges(added))}.";
    }

    public string Remove(NameLookup names)
    {
        var removed = Named(names);
        Remove(removed, inFavourOf: null);
        return $"Removed {store.Names.Describe(removed)}.";
    }

    public string Change(FlagSelection selection, NameLookup names)
    {
        var request = submission.Request;
        int? institution = string.IsNullOrWhiteSpace(request.NewInstitution)
            ? null
            : names.InstitutionOrNew(request.NewInstitution, submission.Remarks);
        int? role = string.IsNullOrWhiteSpace(request.NewRole) ? null : names.RoleOrNew(request.NewRole, request.RoleIsNew);
        if (institution is null && role is null)
            throw Refusal.Invalid("A change needs a new institution, a new role or both.");

        var fixes = selection.IsEmpty ? [new Fix(FlagOn(Spurious, Named(names), null), null)]
            : Fix.Pair(selection.Chosen(withHalves: true));
        var changed = fixes.ConvertAll(fix => Change(fix, fix.Row.With(institution, role)!.Value));
        return changed is [var only] ? $"Changed to {store.Names.Describe(only)}." : $"Changed {Plural.Of(changed.Count, "row")}.";
    }

    /// <param name="typed">With the name that was given, which may be merged into another.</param>
    public void Add(RowKey typed, string? inPlaceOf)
    {
        var flag = FlagOn(Missing, AfterMerges(typed), inPlaceOf) with { TypedInstitution = typed.Institution, InPlaceOf = inPlaceOf };
        Reverse(flag, Spurious);
        if (!store.Decisions.Occurs(flag.Row))
            decisions.SetAlone(flag.Probability is null ? flag with { Id = store.Names.FlagId(Missing, typed) } : flag, Confirmed);
    }

    private RowKey AfterMerges(RowKey row) => row with { Institution = store.Names.StandsFor(row.Institution) };

    private void Remove(RowKey row, string? inFavourOf)
    {
        var flag = FlagOn(Spurious, row, inFavourOf);
        Reverse(flag, Missing);
        if (store.Decisions.Occurs(row))
            decisions.SetAlone(flag, Confirmed);
    }

    private RowKey Change(Fix fix, RowKey typed)
    {
        var (to, replaced) = (AfterMerges(typed), fix.Wrong?.Id);
        if (fix.Wrong is { } wrong)
        {
            if (to == wrong.Row)
                throw Refusal.Invalid($"That would change {store.Names.Describe(to)} into itself.");

            // Someone may have changed the row to something else already.
            var (history, others) =
                (store.Decisions.About(wrong), decisions.OwnHalvesOf(wrong).FindAll(half => AfterMerges(half.Row) != to));
            if (others.Count > 0 || !store.Decisions.Occurs(to))
                decisions.Overrule(history);
            others.ForEach(half => decisions.SetAlone(half, Open));

            // A row that itself stands in place of another hands that place on.
            replaced = history.Find(made => made is { InForce: true, Flag: { IsSpurious: false, Status: Confirmed } })?.Flag is { } added
                ? added.InPlaceOf ?? added.LinkedId ?? replaced
                : replaced;
            if (wrong.Probability is null)
                Remove(wrong.Row, inFavourOf: store.Names.FlagId(Missing, typed));
            else
                decisions.SetAlone(wrong, Confirmed);
        }

        if (fix.Absent is { } suggested && suggested.Row != to)
            decisions.SetAlone(suggested, Dismissed);
        Add(typed, replaced);
        return to;
    }

    /// <summary>Ends the corrections of the other kind on a row. Where a flag asked for one, that flag was wrong.</summary>
    private void Reverse(StoredFlag flag, string kind)
    {
        foreach (var made in store.Decisions.About(flag)
            .Where(decision => decision is { InForce: true, Flag.Status: Confirmed } && decision.Flag.Kind == kind))
        {
            decisions.SetAlone(made.Flag, made.Flag.Probability is null ? Open : Dismissed);
        }
    }

    private StoredFlag FlagOn(string kind, RowKey row, string? linkedId)
    {
        var id = store.Names.FlagId(kind, row);
        return store.Flags.Find(id) is { Probability: not null } raised && raised.Row == row
            ? raised : new StoredFlag(id, kind, row) { LinkedId = linkedId };
    }

    /// <summary>A name that has been merged is refused: removing its firm would remove more than the reviewer saw.</summary>
    private RowKey Named(NameLookup names)
    {
        var request = submission.Request;
        var row = new RowKey(names.Contract(request.Contract), names.Institution(request.Institution), names.Role(request.Role));
        if (store.Names.StandsFor(row.Institution) is var firm && firm != row.Institution)
        {
            throw Refusal.Invalid(
                $"{store.Names.Institution(row.Institution)} is now part of {store.Names.Institution(firm)}. Give that name, "
                    + "if you mean it.");
        }

        return store.Decisions.IsMentioned(row) || store.Decisions.About(FlagOn(Spurious, row, null)).Count > 0
            ? row
            : throw Refusal.Unknown($"There is no {store.Names.Describe(row)}.");
    }
}
