namespace Notf.Factorize;

/// <summary>The number of indices along each of the three modes.</summary>
public readonly record struct Shape(int I, int J, int K);

/// <summary>One cell of a tensor; indices start at zero.</summary>
public readonly record struct Cell(int I, int J, int K, double Value = 1);

/// <summary>A non-negative three-way tensor that holds only its non-zero cells.</summary>
public sealed class SparseTensor
{
    private readonly Cell[] cells;

    /// <summary>Builds a tensor from cells in any order. Duplicate coordinates add up; zeros are dropped.</summary>
    /// <exception cref="ArgumentException">A cell is outside the shape, negative or not finite.</exception>
    public SparseTensor(Shape shape, IEnumerable<Cell> cells)
    {
        Shape = shape;
        var sorted = cells.Where(cell => cell.Value != 0).ToArray();
        sorted.AsSpan().Sort((a, b) => (a.I, a.J, a.K, a.Value).CompareTo((b.I, b.J, b.K, b.Value)));
        var count = 0;
        foreach (var cell in sorted)
        {
            if ((uint)cell.I >= shape.I || (uint)cell.J >= shape.J || (uint)cell.K >= shape.K || cell.Value < 0 || !double.IsFinite(cell.Value))
                throw new ArgumentException($"{cell} is outside {shape}, negative or not finite.", nameof(cells));
            if (count > 0 && sorted[count - 1] is var last && (last.I, last.J, last.K) == (cell.I, cell.J, cell.K))
                sorted[count - 1] = last with { Value = last.Value + cell.Value };
            else
                sorted[count++] = cell;
        }

        this.cells = sorted[..count];
    }

    /// <summary>The tensor's dimensions.</summary>
    public Shape Shape { get; }

    /// <summary>The non-zero cells, ordered by I, then J, then K.</summary>
    public ReadOnlySpan<Cell> Cells => cells;
}
