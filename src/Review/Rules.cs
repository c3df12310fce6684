using Notf.Common;
using Notf.Db.Review;
using Notf.Review.Mistakes;
using static Notf.Db.Review.StoredFlag;

namespace Notf.Review;

/// <summary>Makes and undoes standing rules. The views apply them to rows; this decides the flags that they answer.</summary>
internal sealed class Rules(Submission submission)
{
    private readonly ReviewStore store = submission.Store;

    /// <summary>Lets a rule in force answer the flags raised from this run on. Its decisions belong to the action that made it.</summary>
    public static List<string> ApplyToNewFlags(ReviewStore store, StoredRule rule, int firstRun, long revision)
    {
        var inItsName = new Submission(
            store, new ReviewRequest(rule.Terms.Kind), rule.Changed with { Revision = revision }, wasMadeEarlier: false);
        new Rules(inItsName).Answer(rule.Id, rule.Terms, store.Flags.OpenOn(rule.Terms.Institution, rule.Terms.Role, firstRun));
        return inItsName.ChangedFlags;
    }

    public string Make(string kind, FlagSelection selection, NameLookup names)
    {
        var (request, chosen) = (submission.Request, selection.IsEmpty ? [] : selection.Chosen(withHalves: true));
        var terms = selection.IsEmpty
            ? new RuleTerms(kind, Spurious, names.Institution(request.Institution),
                kind == RuleTerms.NotAFirm ? null : names.Role(request.Role))
            : TermsFrom(kind, Fix.Pair(chosen));
        if (terms is { Strikes: false, FlagKind: Spurious })
            terms = terms with { Institution = store.Names.StandsFor(terms.Institution) };
        if (Enact(terms) is not { } id)
            return "";

        var (decisions, leftOut) = (new Decisions(submission, id), selection.LeftOut());
        var open = chosen.FindAll(flag => flag.Status == Open);
        if (terms.Strikes)
        {
            // A dismissed flag is an exception to the rule.
            leftOut.ForEach(flag => decisions.Set(flag, Dismissed));
            decisions.ConfirmWhole(open);
        }

        Answer(id, terms,
            [.. store.Flags.OpenOn(terms.Institution, terms.Role, null).ExceptBy(leftOut.Select(flag => flag.Id), flag => flag.Id)]);
        submission.RuleId = $"r-{id}";
        var (summary, rows, flags) = store.Rules.Effect(id);
        var (removed, decided) = (Plural.Of(rows, "row"), Plural.Of(flags, "flag"));
        return submission.Request.IsDryRun
            ? $"The rule \"{summary}\" would {(terms.Strikes ? $"remove {removed} and " : "")}decide {decided}."
            : $"Rule {submission.RuleId} made: {summary}. It {(terms.Strikes ? $"removed {removed} and " : "")}decided {decided}.";
    }

    public string Undo(string id)
    {
        var rule = store.Rules.Find(id) ?? throw Refusal.Unknown($"No rule has the id \"{id}\". `notf review rules` lists them.");
        if (rule.InForce)
            Undo(rule);
        return $"Rule {id} undone: {store.Rules.Effect(rule.Id).Summary}.";
    }

    public void Undo(StoredRule rule) => Undo(rule, Overrule(rule));

    private static RuleTerms TermsFrom(string kind, List<Fix> fixes)
    {
        var flagKind = fixes.Exists(fix => fix.Wrong is not null) ? Spurious : Missing;
        if (flagKind == Missing && kind != RuleTerms.AlwaysFine)
            throw Refusal.Invalid("This flag is for a row that is missing, so the only rule to make from it is always_fine.");

        var rows = fixes.Where(fix => fix.Lead.Kind == flagKind).Select(fix => fix.Row).ToList();
        if (rows.DistinctBy(row => (row.Institution, kind == RuleTerms.NotAFirm ? 0 : row.Role)).Count() > 1)
            throw Refusal.Invalid("A rule is about one firm in one role, and these flags are about several. Make it from one of them.");
        return new RuleTerms(kind, flagKind, rows[0].Institution, kind == RuleTerms.NotAFirm ? null : rows[0].Role);
    }

    /// <summary>Stores the rule in place of any that say the opposite. Null when it is in force already.</summary>
    private int? Enact(RuleTerms terms)
    {
        var related = store.Rules.All().FindAll(rule => rule.Terms == terms || Contradict(rule.Terms, terms));
        var same = related.Find(rule => rule.InForce && rule.Terms == terms);
        if (same is not null && !(terms.Strikes && submission.IsAfter(same.Changed) && store.Rules.HasUnruledRows(terms)))
        {
            submission.RuleId = same.PublicId;
            return null;
        }

        var subject = store.Subjects.Add(null, terms.Institution, terms.Role, terms.FlagKind, terms.Strikes)
            ?? throw Refusal.Unknown("The firm or role has been renamed since the last run. Run `notf run`, then make the rule.");
        submission.ChangedMore = true;
        if (same is not null)
        {
            store.Subjects.Include(subject, same.Subject);
            store.Rules.Widen(same, subject, submission.Stamp);
            return same.Id;
        }

        var stamp = related is [.., var last] ? Overrule(last) : submission.Stamp;
        foreach (var contrary in related.Where(rule => rule.InForce))
        {
            submission.RequireSeen(contrary.Changed, () => $"made the rule {contrary.PublicId}");
            Undo(contrary, stamp);
            submission.Remarks.Add($"The rule {contrary.PublicId} said the opposite, and is undone.");
        }

        return store.Rules.Add(terms, subject, submission.Note, stamp, submission.Stamp.Time);
    }

    private static bool Contradict(RuleTerms a, RuleTerms b) =>
        a.Institution == b.Institution && (a.Role ?? b.Role) == (b.Role ?? a.Role) && a.FlagKind == b.FlagKind && a.Strikes != b.Strikes;

    private void Answer(int id, RuleTerms terms, List<StoredFlag> open)
    {
        var decisions = new Decisions(submission, id);
        foreach (var flag in open)
        {
            if (terms.Strikes && !store.Decisions.Occurs(flag.Row))
            {
                decisions.Set(flag, flag.IsSpurious ? Confirmed : Dismissed);
            }
            else if (!terms.Strikes && flag.Kind == terms.FlagKind)
            {
                decisions.Set(flag, Dismissed);
                if (flag is { IsSpurious: true, LinkedId: { } linked } && store.Flags.Find(linked) is { Status: Open } half)
                    decisions.Set(half, Dismissed);
            }
        }
    }

    private Stamp Overrule(StoredRule rule) =>
        submission.Overrule(rule.Changed, rule.InForce, () => $"{(rule.InForce ? "made" : "undid")} the rule {rule.PublicId}");

    private void Undo(StoredRule rule, Stamp stamp)
    {
        store.Rules.Supersede(rule.Id, stamp, submission.Stamp.Time);
        submission.ChangedMore = true;
        foreach (var decision in store.Decisions.MadeBy(rule.Id))
        {
            store.Decisions.Supersede(decision.Id, stamp, submission.Stamp.Time);
            store.Flags.Reopen(decision.Id);
            submission.ChangedFlags.Add(decision.Flag.Id);
        }
    }
}
