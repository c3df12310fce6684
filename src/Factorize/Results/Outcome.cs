namespace Notf.Factorize;

/// <summary>Turns either solver's terms into the public result.</summary>
internal static class Outcome
{
    public static Factorization Of(IndexedTensor tensor, List<Term> terms, SolverJob job)
    {
        var ranked = new Ranked[terms.Count];
        job.ForEach(terms.Count, (_, n) => ranked[n] = new Ranked(terms[n], new BlockTotals(tensor, terms[n].Block).Observed));
        Array.Sort(ranked, (a, b) => a.Observed != b.Observed ? b.Observed.CompareTo(a.Observed) : a.Term.Block.CompareTo(b.Term.Block));
        terms = [.. Array.ConvertAll(ranked, each => each.Term)];

        var comparison = new Comparison(tensor, terms);
        if (job.Options.Method == Method.Paper && job.Trace.Count > 0)
            job.Finished("ADMM", terms.Count, comparison.FalsePositives + comparison.FalseNegatives);

        return new Factorization
        {
            Communities = Array.ConvertAll(ranked, each => new Community(
                Members(tensor, each.Term, 0), Members(tensor, each.Term, 1), Members(tensor, each.Term, 2),
                (double)each.Observed / each.Term.Block.Volume)),
            Residuals = comparison.Residuals,
            FalsePositives = comparison.FalsePositives,
            FalseNegatives = comparison.FalseNegatives,
            Iterations = job.Trace.Count,
            StopReason = job.StopReason,
            Trace = job.Trace,
            Stages = job.Stages,
            RankCurve = comparison.RankCurve(),
            Violations = job.Options.Constraints.Count == 0 ? [] : ConstraintCheck.Violations(tensor, terms, job.Options.Constraints),
        };
    }

    private static Member[] Members(IndexedTensor tensor, Term term, int mode)
    {
        var members = new Member[term.Block[mode].Length];
        for (var n = 0; n < members.Length; n++)
        {
            members[n] =
                new Member(tensor.Original[mode][term.Block[mode][n]], Math.Clamp(term.Weights[mode][n], double.Epsilon, double.MaxValue));
        }

        return members;
    }

    private sealed record Ranked(Term Term, long Observed);
}
