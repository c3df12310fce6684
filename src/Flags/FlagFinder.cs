using System.Collections.Concurrent;
using Notf.Flags.Adjusting;
using Notf.Flags.Explaining;
using Factorization = Notf.Factorize.Factorization;

namespace Notf.Flags;

internal sealed record FlagOptions(double MinProbability = 0.2)
{
    public int Threads { get; init; } = Environment.ProcessorCount;
}

/// <summary>Scores a market with the trained model, adds what documents, decisions and constraints say, and explains what is left.</summary>
internal sealed class FlagFinder
{
    private const int Comparables = 5;

    // Documents and decisions are weighed for the cells that have at least this probability.
    private const double WorthWeighing = 0.004;

    // The chance that an oddity is true however it looks, which no invented market can teach. Real markets are odder than real names.
    private const double TrueOddities = 0.03;
    private const double TrueOddNames = 0.005;

    private readonly FlagInput market;
    private readonly Assessment assessment;
    private readonly JudgedCells cells;
    private readonly double minProbability;
    private readonly double leastSuspect;
    private readonly HashSet<Triple> decided;
    private readonly HashSet<int> constrainedRoles;
    private readonly LearnedDecisions decisions;
    private readonly DocumentEvidence? documents;

    // Many flags cite the same sentence, which is then kept once.
    private readonly ConcurrentDictionary<string, string> texts = [];

    private FlagFinder(Assessment assessment, double minProbability)
    {
        (this.assessment, cells, market, this.minProbability) = (assessment, assessment.Cells, assessment.Cells.Market, minProbability);
        leastSuspect = market is { Documents: null, Decisions: [], Constraints: [] } ? minProbability : Math.Min(minProbability, WorthWeighing);
        decided = [.. market.Decisions.Select(decision => decision.Cell)];
        constrainedRoles = [.. market.Constraints.Select(rule => rule.K)];
        decisions = new LearnedDecisions(cells);
        documents = market.Documents is null ? null : new DocumentEvidence(cells, assessment.Names.Seats, market.Documents);
    }

    /// <summary>The flags at or above the minimum probability, most probable first.</summary>
    public static IReadOnlyList<Flag> Find(
        FlagInput market, MarketStructure structure, Factorization factorization, FlagOptions options,
        IProgress<string>? progress = null, CancellationToken cancellation = default)
    {
        if (market.Tensor.Cells.IsEmpty)
            return [];

        var workers = new Workers(options.Threads, cancellation);
        progress?.Report($"Weighing the evidence on {market.Contracts.Count:N0} contracts");
        var assessment = new Assessment(market, structure, factorization.Residuals, workers);
        assessment.Score(FlagModel.Trained);

        progress?.Report("Explaining the flags");
        var flags = new Flag[market.Contracts.Count][];
        var finder = new FlagFinder(assessment, options.MinProbability);
        workers.For(flags.Length, () => finder, (contract, _) => flags[contract] = finder.FlagsOf(contract));
        return [.. flags.SelectMany(ofContract => ofContract).OrderByDescending(flag => flag.Probability)];
    }

    private Flag[] FlagsOf(int contract)
    {
        var suspects = SuspectsOf(contract);
        if (suspects.Count == 0)
            return [];
        documents?.Apply(contract, suspects.FindAll(suspect => suspect.Probability >= WorthWeighing));
        foreach (var suspect in suspects)
        {
            suspect.ModelProbability = suspect.Probability;
            decisions.Apply(suspect);
        }

        foreach (var rule in market.Constraints)
            RoleConstraints.Apply(rule, cells, contract, suspects);
        foreach (var suspect in suspects)
            suspect.Add("doubt", LogOdds.Of((1 - (suspect.NameLooksWrong ? TrueOddNames : TrueOddities)) * suspect.Probability) - suspect.LogOdds, "some oddities are true however they look");

        var flags = suspects.Where(suspect => suspect.Probability >= minProbability).Select(Explain).ToArray();
        if (flags.Length > 1)
            Links.Pair(market, flags);
        return flags;
    }

    private List<Suspect> SuspectsOf(int contract)
    {
        var suspects = new List<Suspect>();
        foreach (var cell in cells.Of(contract))
        {
            if ((assessment.Probabilities[cell] >= leastSuspect || constrainedRoles.Contains(cells.Role(cell))) && !decided.Contains(cells.Triple(cell)))
                suspects.Add(new Suspect(cell, assessment.LogOddsOf(cell), assessment.Weights(cell)) { NameLooksWrong = assessment.Names.LooksWrong(cell) });
        }

        return suspects;
    }

    private Flag Explain(Suspect suspect)
    {
        var (cell, kind) = (cells.Triple(suspect.Cell), cells.Kind(suspect.Cell));
        var (reason, findings) = Explanation.Of(suspect, cells);
        var junk = suspect.NameLooksWrong;
        Triple? right = junk && assessment.Names.RightName(suspect.Cell) is >= 0 and var firm && !cells.Table.Has(cell.Contract, cells.Table.Find(firm, cell.Role))
            ? cell with { Institution = firm } : null;
        return new Flag(kind, cell, suspect.Probability, reason)
        {
            Evidence = Array.ConvertAll(findings, finding => finding with { Text = texts.GetOrAdd(finding.Text, finding.Text) }),
            Pattern = suspect.Pattern,
            ModelProbability = suspect.ModelProbability,
            JunkName = junk,
            Replacement = right,
            Suggestion = right is null ? null : Links.Suggestion(market, cell, right.Value),
            Comparables = ComparablesOf(suspect.Cell),
        };
    }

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
