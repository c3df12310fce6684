namespace Notf.Factorize;

/// <summary>A J at a K, such as a firm in a role, with the share of its term's Is that have it.</summary>
public readonly record struct TermSeat(int J, int K, double Share);

/// <summary>Some Is, ordered by index, that have the same seats. An I weighs the share of the seats that it has.</summary>
public sealed record BlockTerm(IReadOnlyList<Member> I, IReadOnlyList<TermSeat> Seats);

/// <summary>The block terms after one stage of the solver.</summary>
/// <param name="Name">The stage.</param>
/// <param name="Terms">How many terms there are.</param>
/// <param name="Explained">Observed cells inside some term.</param>
/// <param name="Predicted">Cells inside some term that were not observed.</param>
/// <param name="Mismatches">Those, and the observed cells outside every term.</param>
/// <param name="Loss">The mismatches, each at its weight in bits.</param>
public sealed record BlockTermStage(string Name, int Terms, long Explained, long Predicted, long Mismatches, double Loss);

/// <summary>A tensor's pattern as a union of block terms, with the record of how they were found.</summary>
public sealed record BlockTermFit
{
    /// <summary>The terms, the one with most Is first. They may overlap.</summary>
    public required IReadOnlyList<BlockTerm> Terms { get; init; }

    /// <summary>The cells inside some term that were not observed, in the tensor's order.</summary>
    public required IReadOnlyList<Cell> Predicted { get; init; }

    /// <summary>Why the solver stopped.</summary>
    public required StopReason StopReason { get; init; }

    /// <summary>One point per ADMM iteration.</summary>
    public IReadOnlyList<TracePoint> Trace { get; init; } = [];

    /// <summary>The fit after each stage, in order.</summary>
    public IReadOnlyList<BlockTermStage> Stages { get; init; } = [];
}
