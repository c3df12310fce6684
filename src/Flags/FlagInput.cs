using System.Diagnostics.CodeAnalysis;
using Notf.Factorize;
using Notf.Flags.Checking;

namespace Notf.Flags;

/// <summary>The occurrences, with all else that bears on whether they are right.</summary>
internal sealed record FlagInput(
    SparseTensor Tensor, IReadOnlyList<string> Contracts, IReadOnlyList<string> Institutions, IReadOnlyList<string> Roles)
    : Occurrences(Tensor, Contracts, Institutions, Roles)
{
    /// <summary>How often the extractor saw each cell, in the order of the tensor's cells; empty means once each.</summary>
    public IReadOnlyList<float> Counts { get; init; } = [];

    /// <summary>The extractor's confidence (0 to 1, NaN where it gave none) in the same order; may be empty.</summary>
    public IReadOnlyList<float> Confidences { get; init; } = [];

    /// <summary>
    /// Where each cell came from, in the same order, as an index into <see cref="OriginNames"/>; empty when all came from one place.
    /// </summary>
    public IReadOnlyList<int> Origins { get; init; } = [];

    /// <summary>A table's file, or the rule by which rows were read from documents.</summary>
    public IReadOnlyList<string> OriginNames { get; init; } = [""];

    /// <summary>What reviewers decided. A decided cell is right as it now stands, and gets no flag.</summary>
    public IReadOnlyList<Decision> Decisions { get; init; } = [];

    public IReadOnlyList<Constraint> Constraints { get; init; } = [];

    public IReadOnlyList<Correction> Corrections { get; init; } = [];

    public Readings Readings { get; init; } = Readings.None;

    /// <summary>The tensor's firms, and after them those that only a document or a reviewer names.</summary>
    [AllowNull]
    public IReadOnlyList<string> AllInstitutions { get => field ?? Institutions; init; }

    [AllowNull]
    public IReadOnlyList<string> AllRoles { get => field ?? Roles; init; }

    /// <summary>The roles that Notf can read in documents, whether or not it has met them yet.</summary>
    public IReadOnlyList<string> KnownRoles { get; init; } = [];
}

/// <summary>A verdict on a flag. An index of the cell is -1 when the tensor no longer has that contract, institution or role.</summary>
/// <param name="Name">The institution's.</param>
/// <param name="Probability">What the model gave the flag before it learned from decisions; null when there is nothing to learn.</param>
internal sealed record Decision(FlagKind Kind, Triple Cell, string Name, bool Confirmed, double? Probability)
{
    public int Origin { get; init; } = -1;

    public string? Pattern { get; init; }
}

/// <summary>A row that a reviewer removed, and the one that they put in its place.</summary>
internal sealed record Correction(Triple Wrong, Triple Right);
