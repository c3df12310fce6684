using Notf.Flags.Checking;

namespace Notf.Flags;

/// <summary>Flags and gaps are those at or above the minimum probability, and the most probable flag comes first.</summary>
internal sealed record FlagFindings(IReadOnlyList<Flag> Flags, IReadOnlyList<RoleGap> Gaps, IReadOnlyList<ExtractorQuality> Quality);

internal enum FlagKind
{
    Spurious,
    Missing,
}

/// <summary>A probable extraction error. Its firm and role may be ones that only a document names.</summary>
internal sealed record Flag(FlagKind Kind, Triple Cell, double Probability, string Reason)
{
    public string? Suggestion { get; init; }

    /// <summary>For a spurious row, the row that should stand in its place: another firm, or the same in another role.</summary>
    public Triple? Replacement { get; init; }

    /// <summary>Whether the name itself is wrong, wherever it stands.</summary>
    public bool JunkName { get; init; }

    /// <summary>The probability before anything was learned from decisions.</summary>
    public double ModelProbability { get; init; } = Probability;

    /// <summary>The name of the model's strongest evidence.</summary>
    public string? Pattern { get; init; }

    /// <summary>Strongest first, then the doubt and the base rate. The weights add up to the log-odds of the probability.</summary>
    public IReadOnlyList<WeighedFinding> Evidence { get; init; } = [];

    /// <summary>The flag of the other kind that is the same mistake; it is in the same result.</summary>
    public Triple? Linked { get; init; }

    /// <summary>Up to five contracts that the reviewer can compare with, most similar first.</summary>
    public IReadOnlyList<Comparable> Comparables { get; init; } = [];
}

/// <summary>A similar contract, and whether it has the flagged institution in the flagged role.</summary>
internal readonly record struct Comparable(int Contract, double Similarity, bool HasSeat);

/// <summary>
/// A piece of evidence. Its weight is in log-odds, and positive when it speaks for an error. Source is the document that it quotes.
/// </summary>
internal readonly record struct WeighedFinding(string Evidence, float Weight, string Text, string? Source = null);
