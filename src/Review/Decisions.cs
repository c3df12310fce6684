using Notf.Common;
using Notf.Db.Review;
using Notf.Review.Mistakes;
using static Notf.Db.Review.StoredFlag;

namespace Notf.Review;

/// <summary>Records verdicts on rows. Of two that disagree about a row, only the later stays in force.</summary>
/// <param name="rule">The standing rule in whose name they are made.</param>
internal sealed class Decisions(Submission submission, int? rule = null)
{
    private readonly ReviewStore store = submission.Store;

    public string Decide(FlagSelection selection, string status)
    {
        var flags = selection.Chosen();
        var undoneRules = status == Open && submission.Drawn is not null ? UndoRulesBehind(flags) : [];
        if (status == Confirmed && selection.IsWhole)
            ConfirmWhole([.. Fix.Pair(flags).Where(fix => !WasChanged(fix)).SelectMany(fix => fix.Flags)]);
        else
            flags.ForEach(flag => Set(flag, status));

        var done = status switch { Confirmed => "Confirmed", Dismissed => "Dismissed", _ => "Undone" };
        var what = flags switch
        {
            [] => "",
            [var only] when !selection.IsWhole => store.Names.Describe(only.Row),
            _ => Summaries.Of(Fix.Pair(flags), status, store.Names).Title,
        };
        return $"{done}: {what}{(undoneRules.Count > 0 ? $", and with it the rule {string.Join(" and ", undoneRules)}" : "")}.";
    }

    /// <summary>Also adds the rows that are proposed in place of the wrong ones and have no flag of their own.</summary>
    public void ConfirmWhole(List<StoredFlag> flags)
    {
        foreach (var flag in flags)
        {
            Set(flag, Confirmed);
            if (Fix.UnflaggedReplacement(flag) is { } right)
                new Corrections(submission, rule).Add(right, inPlaceOf: flag.Id);
        }
    }

    /// <summary>Gives a flag its status. Taking back one half of a reviewer's own change takes back the other.</summary>
    public void Set(StoredFlag flag, string status)
    {
        if (SetAlone(flag, status) && status != Confirmed)
            OwnHalvesOf(flag).ForEach(half => SetAlone(half, Open));
    }

    /// <summary>What a reviewer changed along with this row, other than the half that Notf proposed.</summary>
    public List<StoredFlag> OwnHalvesOf(StoredFlag flag) => store.Decisions.InForceIn(flag.Row.Contract).ConvertAll(other => other.Flag)
        .FindAll(other => other.Probability is null ? other.LinkedId == flag.Id : other.InPlaceOf == flag.Id && other.Id != flag.LinkedId);

    /// <summary>False when it was already so.</summary>
    public bool SetAlone(StoredFlag flag, string status)
    {
        var history = store.Decisions.About(flag);
        var current = history.Find(decision => decision.InForce && decision.Flag.Id == flag.Id);
        var contrary = history.FindAll(
            other => other.InForce && other != current && status != Open && other.KeepsRow != flag.KeepsRow(status));
        var repeated = current?.Flag.Status == status ? current : null;
        if (current is null && status == Open)
            return false;
        if (repeated is not null && !(submission.IsAfter(repeated.Changed) && (contrary.Count > 0 || SaysMore(flag, repeated))))
        {
            store.Decisions.Repeat(repeated.Id, submission.Stamp.Milliseconds);
            return false;
        }

        var stamp = repeated is null || contrary.Count > 0 ? Overrule(history) : submission.Stamp;
        var subject = status == Open ? 0
            : repeated is null || Widens(flag, repeated) ? NewSubject(flag, status, repeated) : repeated.Subject;
        foreach (var overruled in contrary.Append(current).OfType<StoredDecision>())
        {
            if (overruled != repeated)
                submission.RequireSeen(overruled.Changed, () => Describe(overruled));
            store.Decisions.Supersede(overruled.Id, stamp, submission.Stamp.Time);
            submission.ChangedFlags.Add(overruled.Flag.Id);
        }

        if (status == Open)
        {
            Reopen(current!);
        }
        else
        {
            store.Decisions.Add(flag with { InPlaceOf = flag.InPlaceOf ?? repeated?.Flag.InPlaceOf }, status, subject, rule,
                submission.Note ?? repeated?.Note, stamp, submission.Stamp.Time);
        }

        submission.ChangedFlags.Add(flag.Id);
        return true;
    }

    /// <summary>Refuses the request unless it may overrule the last word on a row.</summary>
    public Stamp Overrule(List<StoredDecision> history) =>
        history is [.., var last] ? submission.Overrule(last.Changed, history.Exists(decision => decision.InForce), () => Describe(last))
            : submission.Stamp;

    /// <summary>A page would otherwise show the flags as open while the rule still removes their rows.</summary>
    private List<string> UndoRulesBehind(List<StoredFlag> flags)
    {
        var rules = flags.SelectMany(flag => store.Decisions.About(flag).Where(made => made.InForce && made.Flag.Id == flag.Id))
            .Select(made => made.Rule).OfType<int>().Distinct().Select(store.Rules.Find).Where(behind => behind.InForce).ToList();
        rules.ForEach(new Rules(submission).Undo);
        return rules.ConvertAll(behind => behind.PublicId);
    }

    /// <summary>
    /// Whether a reviewer has put another row in place of the wrong one. Confirming again does not add the one they rejected.
    /// </summary>
    private bool WasChanged(Fix fix)
    {
        var wrong = fix.Wrong ?? (fix.Lead.LinkedId is { } linked ? store.Flags.Find(linked) : null);
        if (wrong is not { Status: Confirmed } || fix.Absent is { Status: Confirmed })
            return false;
        return store.Decisions.ReplacementOf(wrong) is { } right
            ? right != (fix.Absent?.Row ?? fix.Right)
            : store.Decisions.InForceIn(wrong.Row.Contract).Exists(made => (made.Flag.Id == wrong.Id || made.Flag.Id == wrong.LinkedId)
                && store.Actions.Find(made.Changed.Action)?.Kind == Verb.Change.Word());
    }

    private bool SaysMore(StoredFlag flag, StoredDecision repeated) =>
        (submission.Note is { } note && note != repeated.Note) || Widens(flag, repeated);

    /// <summary>
    /// A struck row comes back when another name is merged into its firm. Whoever strikes it again has seen that one too.
    /// </summary>
    private bool Widens(StoredFlag flag, StoredDecision repeated) =>
        flag.IsSpurious && !repeated.KeepsRow && store.Decisions.Occurs(flag.Row);

    private void Reopen(StoredDecision undone)
    {
        store.Flags.Reopen(undone.Id);
        if (rule is null && undone is { Rule: { } madeBy, KeepsRow: false, Flag.IsSpurious: true })
        {
            submission.RemarkOnce(madeBy, () =>
                $"The rule r-{madeBy} still removes {store.Names.Describe(undone.Flag.Row)}. Dismiss the flag to keep that row, "
                    + "or undo the rule.");
        }
    }

    private int NewSubject(StoredFlag flag, string status, StoredDecision? earlier)
    {
        var (row, strikes) = (flag.Row, flag.IsSpurious && status == Confirmed);
        var subject = store.Subjects.Add(row.Contract, flag.TypedInstitution ?? row.Institution, row.Role, flag.Kind, strikes)
            ?? throw Refusal.Unknown(
                $"The firm or role of {flag.Id} has been renamed since the last run. Run `notf run`, then decide the new flag.");
        if (earlier is not null)
            store.Subjects.Include(subject, earlier.Subject);
        return subject;
    }

    private string Describe(StoredDecision decision) => decision switch
    {
        { InForce: false } => $"undid the decision on {store.Names.Describe(decision.Flag.Row)}",
        { Flag: { Probability: null, Status: Confirmed } } =>
            $"{(decision.KeepsRow ? "added" : "removed")} {store.Names.Describe(decision.Flag.Row)}",
        _ => $"{decision.Flag.Status} {decision.Flag.Id} ({store.Names.Describe(decision.Flag.Row)})",
    };
}
