using Notf.Flags.Adjusting;
using Notf.Flags.Checking;
using Notf.Flags.Explaining;
using Factorization = Notf.Factorize.Factorization;

namespace Notf.Flags;

internal sealed record FlagOptions(double MinProbability = 0.2)
{
    public int Threads { get; init; } = Environment.ProcessorCount;
}

/// <summary>
/// Scores a market with the trained model, adds what documents, decisions and constraints say, and explains what is left.
/// </summary>
internal sealed class FlagFinder
{
    private const int Comparables = 5;

    // Documents and decisions are weighed for the cells that have at least this probability.
    private const double WorthWeighing = 0.004;

    // The chance that an oddity is true however it looks, which no invented market can teach. Real markets are odder than real names.
    private const double TrueOddities = 0.03;
    private const double TrueOddNames = 0.005;

    // A missing flag from here up fills a gap; and nearly every empty role is a gap with some tiny probability.
    private const double Proposed = 0.2;
    private const double LeastGap = 0.05;

    private readonly FlagInput market;
    private readonly Assessment assessment;
    private readonly JudgedCells cells;
    private readonly double minProbability;
    private readonly double leastSuspect;
    private readonly HashSet<Triple> decided = [];
    private readonly bool[] isConstrained;
    private readonly LearnedDecisions? decisions;
    private readonly CarriedCorrections? corrections;
    private readonly CrossCheck check;
    private readonly CheckEvidence checkEvidence;
    private readonly Explanation explanation;

    private FlagFinder(Assessment assessment, double minProbability, Workers workers)
    {
        (this.assessment, cells, market, this.minProbability) = (assessment, assessment.Cells, assessment.Cells.Market, minProbability);
        leastSuspect = market is { Decisions: [], Constraints: [] } ? minProbability : Math.Min(minProbability, WorthWeighing);
        (isConstrained, explanation) = (new bool[cells.Table.Roles], new Explanation(market));
        foreach (var decision in market.Decisions)
            decided.Add(decision.Cell);
        foreach (var rule in market.Constraints)
            isConstrained[rule.K] = true;
        decisions = market.Decisions.Count > 0 ? new LearnedDecisions(cells) : null;
        corrections = market.Corrections.Count > 0 ? new CarriedCorrections(cells) : null;
        check = new CrossCheck(assessment, Math.Min(minProbability, WorthWeighing), workers);
        checkEvidence = new CheckEvidence(assessment, leastSuspect);
    }

    public static FlagFindings Find(
        FlagInput market, MarketStructure structure, Factorization factorization, FlagOptions options,
        IProgress<string>? progress = null, CancellationToken cancellation = default)
    {
        if (market.Tensor.Cells.IsEmpty)
            return new([], [], []);

        var workers = new Workers(options.Threads, cancellation);
        progress?.Report($"Weighing the evidence on {market.Contracts.Count:N0} contracts");
        var assessment = new Assessment(market, structure, factorization.Residuals, workers);
        assessment.Score(FlagModel.Trained);

        progress?.Report(market.Readings.Kinds.Count > 0 ? "Checking the rows against their documents" : "Explaining the flags");
        var flags = new Flag[market.Contracts.Count][];
        var finder = new FlagFinder(assessment, options.MinProbability, workers);
        var order = assessment.Neighbours.Order;
        workers.For(flags.Length, at => flags[order[at]] = finder.FlagsOf(order[at]));
        var (all, proposed) = (MostProbableFirst(flags), new HashSet<(int, int)>());
        foreach (var flag in all)
        {
            if (flag is { Kind: FlagKind.Missing, Probability: >= Proposed })
                proposed.Add((flag.Cell.Contract, flag.Cell.Role));
        }

        var gaps = Gaps.Find(assessment.Cells, finder.check, proposed)
            .Where(gap => gap.Probability >= Math.Max(options.MinProbability, LeastGap));
        return new(all, [.. gaps], finder.check.Quality);
    }

    /// <summary>Equally probable flags stay in order of contract.</summary>
    private static Flag[] MostProbableFirst(Flag[][] byContract)
    {
        Flag[] all = [.. byContract.SelectMany(flags => flags)];
        return Array.ConvertAll(Numbers.OrderedBy(Numbers.Map(all.Length, at => at), at => -all[at].Probability), at => all[at]);
    }

    /// <summary>The name of the strongest evidence.</summary>
    private static string? PatternOf(Suspect suspect)
    {
        var (name, strongest) = (default(string), float.NegativeInfinity);
        foreach (var (evidence, weight) in suspect.Weights)
            (name, strongest) = weight > strongest ? (evidence.Name, weight) : (name, strongest);
        foreach (var (evidence, weight, _, _) in suspect.Added)
            (name, strongest) = weight > strongest ? (evidence, weight) : (name, strongest);
        return name;
    }

    private Flag[] FlagsOf(int contract)
    {
        var checkedContract = check.Of(contract);
        var suspects = checkedContract is null ? SuspectsOf(contract) : [.. checkEvidence.SuspectsOf(checkedContract)];
        corrections?.Apply(contract, checkedContract, suspects);
        suspects.RemoveAll(suspect => decided.Contains(suspect.Row));
        if (suspects.Count == 0)
            return [];
        foreach (var suspect in suspects)
        {
            suspect.ModelProbability = suspect.Probability;
            suspect.Pattern = PatternOf(suspect);
            decisions?.Apply(suspect);
        }

        foreach (var rule in market.Constraints)
            RoleConstraints.Apply(rule, cells, contract, suspects);
        foreach (var suspect in suspects)
        {
            var lessened = (1 - (suspect.NameLooksWrong ? TrueOddNames : TrueOddities)) * suspect.Probability;
            suspect.Add(Explanation.Doubt, LogOdds.Of(lessened) - suspect.LogOddsOfError, "some oddities are true however they look");
        }

        var flags = suspects.Where(suspect => suspect.Probability >= minProbability).Select(Explain).ToArray();
        if (flags.Length > 1)
            FlagLinks.Pair(market, flags);
        return flags;
    }

    private List<Suspect> SuspectsOf(int contract)
    {
        var suspects = new List<Suspect>();
        foreach (var cell in cells.Of(contract))
        {
            if (assessment.Probabilities[cell] >= leastSuspect || isConstrained[cells.Role(cell)])
                suspects.Add(Suspect.Of(assessment, cell));
        }

        return suspects;
    }

    private Flag Explain(Suspect suspect)
    {
        var reason = explanation.ReasonFor(suspect, out var findings);
        var right = suspect.Replacement ?? RightName(suspect);
        return new Flag(suspect.Kind, suspect.Row, suspect.Probability, reason)
        {
            Evidence = findings,
            Pattern = suspect.Pattern,
            ModelProbability = suspect.ModelProbability,
            JunkName = suspect.NameLooksWrong,
            Replacement = right,
            Suggestion = right is null ? null : FlagLinks.Suggestion(market, suspect.Row, right.Value),
            Comparables = suspect.Cell is { } cell ? ComparablesOf(cell) : [],
        };
    }

    private Triple? RightName(Suspect suspect) =>
        suspect is { NameLooksWrong: true, Cell: { } cell, Row: var row } && assessment.Names.RightName(cell) is >= 0 and var firm
        && !cells.Table.Has(row.Contract, cells.Table.Find(firm, row.Role)) ? row with { Institution = firm } : null;

    private Comparable[] ComparablesOf(int cell)
    {
        var others = assessment.Neighbours.Of(cells.Contract(cell));
        var similarities = assessment.Neighbours.Similarities(cells.Contract(cell));
        var comparables = new Comparable[Math.Min(Comparables, others.Length)];
        for (var rank = 0; rank < comparables.Length; rank++)
            comparables[rank] = new Comparable(others[rank], similarities[rank], cells.Table.Has(others[rank], cells.Seat(cell)));
        return comparables;
    }
}
