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
    /// <exception cref="ArgumentException">A dimension is negative, or a cell is outside the shape, negative or not finite.</exception>
    public SparseTensor(Shape shape, IEnumerable<Cell> cells)
    {
        ArgumentNullException.ThrowIfNull(cells);
        if (shape.I < 0 || shape.J < 0 || shape.K < 0)
            throw new ArgumentException($"{shape} has a negative dimension.");

        Shape = shape;
        var sorted = cells.ToArray();
        if (!IsOrdered(sorted))
            sorted.AsSpan().Sort(Compare);

        var count = 0;
        foreach (var cell in sorted)
        {
            if ((uint)cell.I >= shape.I || (uint)cell.J >= shape.J || (uint)cell.K >= shape.K)
                throw new ArgumentException($"{cell} is outside {shape}.");
            if (cell.Value < 0 || !double.IsFinite(cell.Value))
                throw new ArgumentException($"{cell} is negative or not finite.");

            if (count > 0 && sorted[count - 1] is var last && (last.I, last.J, last.K) == (cell.I, cell.J, cell.K))
                sorted[count - 1] = last with { Value = Math.Min(last.Value + cell.Value, double.MaxValue) };
            else if (cell.Value > 0)
                sorted[count++] = cell;
        }

        Array.Resize(ref sorted, count);
        this.cells = sorted;
    }

    /// <summary>The tensor's dimensions.</summary>
    public Shape Shape { get; }

    /// <summary>The non-zero cells, ordered by I, then J, then K.</summary>
    public ReadOnlySpan<Cell> Cells => cells;

    // Values break ties, so that duplicates add up in one order whatever order they came in.
    internal static int Compare(Cell a, Cell b) =>
        a.I != b.I ? a.I.CompareTo(b.I) : a.J != b.J ? a.J.CompareTo(b.J) : a.K != b.K ? a.K.CompareTo(b.K) : a.Value.CompareTo(b.Value);

    private static bool IsOrdered(Cell[] cells)
    {
        for (var n = 1; n < cells.Length; n++)
        {
            if (Compare(cells[n - 1], cells[n]) > 0)
                return false;
        }

        return true;
    }
}
