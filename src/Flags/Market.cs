using Notf.Factorize;

namespace Notf.Flags;

/// <summary>Everything known about the occurrences. The tensor's I is the contract, J the institution, K the role.</summary>
internal sealed record Market(SparseTensor Tensor, IReadOnlyList<string> Contracts, IReadOnlyList<string> Institutions, IReadOnlyList<string> Roles)
{
    /// <summary>How often the extractor saw each cell, in the order of the tensor's cells; empty means once each.</summary>
    public IReadOnlyList<float> Counts { get; init; } = [];

    /// <summary>The extractor's confidence (0 to 1, NaN where it gave none) in the same order; may be empty.</summary>
    public IReadOnlyList<float> Confidences { get; init; } = [];

    /// <summary>Cells that a reviewer settled, present or absent. They are right as they stand and get no flag.</summary>
    public IReadOnlyList<Triple> Settled { get; init; } = [];

    public IReadOnlyList<Constraint> Constraints { get; init; } = [];
}

internal readonly record struct Triple(int Contract, int Institution, int Role);
