using Notf.Flags.Adjusting;

namespace Notf.Flags.Explaining;

/// <summary>Puts a suspect's evidence into words.</summary>
internal sealed class Explanation(FlagInput market)
{
    public const string BaseRate = "base rate";
    public const string Doubt = "doubt";

    // Lighter evidence is not worth a reader's time, and is counted into the base rate.
    private const float LeastWeight = 0.25f;

    // A reason takes a second clause if that weighs this much, and the sentence stays this short.
    private const float WeightToMention = 0.7f;
    private const int LongestReason = 160;

    // Many flags cite the same clause, whose sentence is then kept once. A later one with the same hash takes over its place.
    private readonly string?[] sentences = new string[1 << 12];

    /// <summary>The reason, and the findings whose weights add up to the suspect's log-odds.</summary>
    public string ReasonFor(Suspect suspect, out WeighedFinding[] evidence)
    {
        var findings = FindingsOf(suspect);
        evidence = new WeighedFinding[findings.Count + 1];
        var rest = suspect.LogOddsOfError;
        for (var at = 0; at < findings.Count; at++)
        {
            evidence[at] = findings[at] with { Text = Shared(Sentence(findings[at].Text)) };
            rest -= findings[at].Weight;
        }

        evidence[^1] = new WeighedFinding(
            BaseRate, (float)rest, suspect.Kind == FlagKind.Spurious ? "Most rows are right." : "Most absent parties are rightly absent.");
        return Reason(findings, Wording.Short(market.AllInstitutions[suspect.Row.Institution]));
    }

    private string Shared(string sentence)
    {
        var place = sentence.GetHashCode(StringComparison.Ordinal) & sentences.Length - 1;
        return sentences[place] is { } known && known == sentence ? known : sentences[place] = sentence;
    }

    private static List<WeighedFinding> FindingsOf(Suspect suspect)
    {
        var (findings, strongest) = (new List<WeighedFinding>(suspect.Weights.Length), float.NegativeInfinity);
        foreach (var finding in suspect.Added)
        {
            if (Math.Abs(finding.Weight) >= LeastWeight || finding.Source is not null || finding.Evidence == suspect.Pattern)
                findings.Add(finding);
        }

        foreach (var (_, weight) in suspect.Weights)
            strongest = Math.Max(strongest, weight);
        foreach (var (evidence, weight) in suspect.Weights)
        {
            if ((Math.Abs(weight) >= LeastWeight || weight == strongest || evidence is Prediction or TeamPrediction)
                && evidence.Describe(suspect.Cell!.Value, forError: weight > 0) is { } clause)
            {
                findings.Add(new WeighedFinding(evidence.Name, weight, clause));
            }
        }

        findings.Sort((a, b) => Strength(b).CompareTo(Strength(a)));
        return findings;

        static float Strength(WeighedFinding finding) => finding.Evidence == Doubt ? -1 : Math.Abs(finding.Weight);
    }

    /// <summary>Leads with a fact about this row. What is known of other rows can only follow it.</summary>
    private static string Reason(List<WeighedFinding> ranked, string firm)
    {
        ranked.Sort((a, b) => Rank(b) - Rank(a) is not 0 and var order ? order : b.Weight.CompareTo(a.Weight));

        // A team says what the similar contracts, the partners and the headcount say, and has a name to look up.
        var team = ranked.FindIndex(finding => finding is { Evidence: TeamPrediction.Label, Weight: > 0, Text.Length: < LongestReason });
        var like = ranked.FindIndex(finding => finding.Evidence is SimilarContracts.Label or Partners.Label or Headcounts.Label);
        if (like >= 0 && team > like)
            ranked.Insert(like, ranked[team] with { Weight = ranked[like].Weight });
        var first = ranked[0];
        for (var at = 1; at < ranked.Count; at++)
        {
            var second = ranked[at];
            if (second.Weight < WeightToMention || Precedence(second) == 0 || (IsVote(second) && IsVote(first)))
                continue;
            var clause = second.Text.StartsWith(firm, StringComparison.Ordinal) && second.Text.AsSpan(firm.Length).StartsWith(" is ")
                && first.Text.Contains(firm, StringComparison.Ordinal) ? $"it{second.Text[firm.Length..]}" : second.Text;
            if (first.Text.Length + clause.Length < LongestReason)
                return Sentence($"{first.Text}; {clause}");
        }

        return Sentence(first.Text);

        static int Rank(WeighedFinding finding) => finding.Weight > 0 ? Precedence(finding) : -1;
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
    private static string Sentence(string clause)
    {
        var isOpening = clause.AsSpan(0, Math.Max(0, clause.IndexOf(' ', StringComparison.Ordinal))) is "a" or "about" or "all" or "both"
            or "it" or "its" or "most" or "no" or "none" or "nothing" or "only" or "other" or "reviewers" or "some" or "the" or "this";
        return string.Concat([isOpening ? char.ToUpperInvariant(clause[0]) : clause[0]], clause.AsSpan(1), clause.EndsWith('.') ? "" : ".");
    }
}
