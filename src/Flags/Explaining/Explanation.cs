using System.Text.RegularExpressions;
using Notf.Flags.Adjusting;

namespace Notf.Flags.Explaining;

/// <summary>Puts a suspect's evidence into words.</summary>
internal static partial class Explanation
{
    public const string BaseRate = "base rate";

    // Lighter evidence is not worth a reader's time, and is counted into the base rate.
    private const float LeastWeight = 0.25f;

    // A reason takes a second clause if that weighs this much, and the sentence stays this short.
    private const float WeightToMention = 0.7f;
    private const int LongestReason = 160;

    [GeneratedRegex("^(a|about|all|both|it|its|most|no|none|nothing|only|other|reviewers|some|the|this) ")]
    private static partial Regex Openings { get; }

    /// <summary>The reason, and the findings whose weights add up to the suspect's log-odds.</summary>
    public static (string Reason, WeighedFinding[] Findings) Of(Suspect suspect, FlagInput market)
    {
        var findings = new List<WeighedFinding>(suspect.Added.Where(finding =>
            Math.Abs(finding.Weight) >= LeastWeight || finding.Source is not null || finding.Evidence == suspect.Pattern));
        var strongest = suspect.Weights.Select(piece => piece.Weight).DefaultIfEmpty().Max();
        foreach (var (evidence, weight) in suspect.Weights)
        {
            if ((Math.Abs(weight) >= LeastWeight || weight == strongest || evidence is Prediction or TeamPrediction)
                && evidence.Describe(suspect.Cell!.Value, forError: weight > 0) is { } clause)
            {
                findings.Add(new WeighedFinding(evidence.Name, weight, clause));
            }
        }

        findings.Sort((a, b) => Math.Abs(b.Weight).CompareTo(Math.Abs(a.Weight)));
        var rest = (float)suspect.LogOddsOfError - findings.Sum(finding => finding.Weight);
        var start = new WeighedFinding(
            BaseRate, rest, suspect.Kind == FlagKind.Spurious ? "Most rows are right." : "Most absent parties are rightly absent.");
        return (Reason(findings, Wording.Short(market.AllInstitutions[suspect.Row.Institution])),
            [.. findings.Select(finding => finding with { Text = Sentence(finding.Text) }), start]);
    }

    /// <summary>Leads with a fact about this row. What is known of other rows can only follow it.</summary>
    private static string Reason(List<WeighedFinding> findings, string firm)
    {
        var ranked = findings.OrderByDescending(finding => finding.Weight > 0 ? Precedence(finding) : -1)
            .ThenByDescending(finding => finding.Weight).ToList();

        // A team says what the similar contracts, the partners and the headcount say, and has a name to look up.
        var team = ranked.FindIndex(finding => finding is { Evidence: TeamPrediction.Label, Weight: > 0, Text.Length: < LongestReason });
        var like = ranked.FindIndex(finding => finding.Evidence is SimilarContracts.Label or Partners.Label or Headcounts.Label);
        if (like >= 0 && team > like)
            ranked.Insert(like, ranked[team] with { Weight = ranked[like].Weight });
        var first = ranked[0];
        var second = ranked.Skip(1)
            .Where(finding => finding.Weight >= WeightToMention && Precedence(finding) > 0 && !(IsVote(finding) && IsVote(first)))
            .Select(finding => first.Text.Contains(firm, StringComparison.Ordinal)
                && finding.Text.StartsWith($"{firm} is ", StringComparison.Ordinal) ? $"it{finding.Text[firm.Length..]}" : finding.Text)
            .FirstOrDefault(clause => first.Text.Length + clause.Length < LongestReason);
        return Sentence(second is null ? first.Text : $"{first.Text}; {second}");
    }

    private static int Precedence(WeighedFinding finding) => finding.Evidence switch
    {
        CarriedCorrections.Label => 4,
        CheckEvidence.Document or CheckEvidence.Quote when finding.Weight < WeightToMention => 2,
        RoleConstraints.Label or CheckEvidence.Document or CheckEvidence.Quote or CheckEvidence.SecondReading or CheckEvidence.SecondLook =>
            3,
        NameEvidence.Label when finding.Weight > 2 * WeightToMention => 3,
        OtherErrors.Label or LearnedDecisions.Label or CheckEvidence.TrackRecord => 1,
        ErrorRates.Label or Prediction.Label => 0,
        _ => 2,
    };

    /// <summary>These all say which like contracts have the seat, so one of them is enough.</summary>
    private static bool IsVote(WeighedFinding finding) =>
        finding.Evidence is SimilarContracts.Label or Partners.Label or Namesakes.Label or DatedDeals.Label or TeamPrediction.Label;

    /// <summary>A name that begins a sentence keeps its own case, so only the words that clauses begin with are raised.</summary>
    private static string Sentence(string clause) =>
        string.Concat([Openings.IsMatch(clause) ? char.ToUpperInvariant(clause[0]) : clause[0]], clause.AsSpan(1),
            clause.EndsWith('.') ? "" : ".");
}
