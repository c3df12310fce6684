using Notf.Db.Tensor;
using Notf.Factorize;

namespace Notf.TensorBuild;

/// <summary>The contract x institution x role tensor with its labels. Counts and confidences follow the order of its cells.</summary>
internal sealed record OccurrenceTensor(SparseTensor Tensor, Axis Contracts, Axis Institutions, Axis Roles)
{
    private static readonly Comparer<Cell> CellOrder = Comparer<Cell>.Create((a, b) => (a.I, a.J, a.K).CompareTo((b.I, b.J, b.K)));

    public required float[] Counts { get; init; }

    /// <summary>NaN where no input gave one.</summary>
    public required float[] Confidences { get; init; }

    /// <summary>Each contract's earliest date, or null; empty when no contract is dated.</summary>
    public IReadOnlyList<DateOnly?> Dates { get; init; } = [];

    /// <summary>Where each cell came from, as an index into <see cref="OriginNames"/>; empty when all came from one place.</summary>
    public int[] Origins { get; init; } = [];

    /// <summary>A table's file, or the rule by which rows were read from documents.</summary>
    public string[] OriginNames { get; init; } = [""];

    public DecidedCell[] Decided { get; init; } = [];

    /// <summary>A line for each document whose text is kept, which changes when the text may have.</summary>
    public string[] Documents { get; init; } = [];

    public required ExtractorRows Readings { get; init; }

    /// <summary>Sentences that say what the options left out.</summary>
    public required IReadOnlyList<string> LeftOut { get; init; }

    public bool IsEmpty => Tensor.Cells.IsEmpty;

    public bool Has(int contract, int institution, int role) =>
        Tensor.Cells.BinarySearch(new Cell(contract, institution, role), CellOrder) >= 0;
}

/// <summary>
/// A cell, present or absent, that a reviewer has ruled on. An index is -1 when the readings' axes do not have what it stands for.
/// </summary>
internal sealed record DecidedCell(int Contract, int Institution, int Role, int Origin, Verdict Verdict);
