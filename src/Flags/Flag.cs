namespace Notf.Flags;

internal enum FlagKind
{
    Spurious,
    Missing,
}

/// <summary>A probable extraction error.</summary>
internal sealed record Flag(FlagKind Kind, Triple Cell, double Probability, string Reason)
{
    public string? Suggestion { get; init; }

    /// <summary>The flag of the other kind that is the same mistake; it is in the same result.</summary>
    public Triple? Linked { get; init; }

    /// <summary>Up to five contracts that the reviewer can compare with, most similar first.</summary>
    public IReadOnlyList<Comparable> Comparables { get; init; } = [];
}

/// <summary>A similar contract, and whether it has the flagged institution in the flagged role.</summary>
internal readonly record struct Comparable(int Contract, double Similarity, bool HasSeat);
