using Notf.Factorize;

namespace Notf.Flags;

/// <summary>The occurrences, with all else that bears on whether they are right.</summary>
internal sealed record FlagInput(SparseTensor Tensor, IReadOnlyList<string> Contracts, IReadOnlyList<string> Institutions, IReadOnlyList<string> Roles)
    : Occurrences(Tensor, Contracts, Institutions, Roles)
{
    /// <summary>How often the extractor saw each cell, in the order of the tensor's cells; empty means once each.</summary>
    public IReadOnlyList<float> Counts { get; init; } = [];

    /// <summary>The extractor's confidence (0 to 1, NaN where it gave none) in the same order; may be empty.</summary>
    public IReadOnlyList<float> Confidences { get; init; } = [];

    /// <summary>Where each cell came from, in the same order, as an index into <see cref="OriginNames"/>; empty when all came from one place.</summary>
    public IReadOnlyList<int> Origins { get; init; } = [];

    /// <summary>A table's file, or the rule by which rows were read from documents.</summary>
    public IReadOnlyList<string> OriginNames { get; init; } = [""];

    /// <summary>What reviewers decided. A decided cell is right as it now stands, and gets no flag.</summary>
    public IReadOnlyList<Decision> Decisions { get; init; } = [];

    public IReadOnlyList<Constraint> Constraints { get; init; } = [];

    /// <summary>Null when no contract has a document.</summary>
    public ContractDocuments? Documents { get; init; }
}

/// <summary>A verdict on a flag. An index of the cell is -1 when the tensor no longer has that contract, institution or role.</summary>
/// <param name="Name">The institution's.</param>
/// <param name="Probability">What the model gave the flag before it learned from decisions; null when there is nothing to learn.</param>
internal sealed record Decision(FlagKind Kind, Triple Cell, string Name, bool Confirmed, double? Probability)
{
    public int Origin { get; init; } = -1;

    public string? Pattern { get; init; }
}

/// <summary>The way to the contracts' documents. Any thread may call these.</summary>
/// <param name="Of">A contract's documents.</param>
/// <param name="Spellings">The ways an institution is written.</param>
/// <param name="Titles">The ways a role is written.</param>
/// <param name="IsReadFromThem">Whether Notf itself read the row from a document.</param>
internal sealed record ContractDocuments(
    Func<int, IReadOnlyList<(string Path, string Text)>> Of, Func<int, IEnumerable<string>> Spellings, Func<int, IEnumerable<string>> Titles, Func<Triple, bool> IsReadFromThem);
