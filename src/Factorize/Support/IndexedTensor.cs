using System.Runtime.CompilerServices;

namespace Notf.Factorize;

/// <summary>
/// A tensor without its empty slices, indexed two ways: by row (the cells of one I) and by fibre (the cells of one J and K).
/// Modes are numbered 0, 1, 2, and a cell's number is its place in row order.
/// </summary>
internal sealed class IndexedTensor
{
    public IndexedTensor(SparseTensor tensor)
    {
        var cells = tensor.Cells;
        Index = [new int[cells.Length], new int[cells.Length], new int[cells.Length]];
        Values = new double[cells.Length];
        Split(cells);
        Original = [Renumber(Index[0], tensor.Shape.I), Renumber(Index[1], tensor.Shape.J), Renumber(Index[2], tensor.Shape.K)];
        Size = [Original[0].Length, Original[1].Length, Original[2].Length];

        RowStart = Starts(Index[0], Size[0]);
        FibreCells = SortedBy(1, SortedBy(2, null));
        FibreRows = new int[cells.Length];
        FibreOf = new int[cells.Length];
        FibreStart = FindFibres();
        FibreJ = new int[Fibres];
        FibreK = new int[Fibres];
        for (var fibre = 0; fibre < Fibres; fibre++)
            (FibreJ[fibre], FibreK[fibre]) = (Index[1][FibreCells[FibreStart[fibre]]], Index[2][FibreCells[FibreStart[fibre]]]);
        FirstFibre = Starts(FibreJ, Size[1]);
    }

    public int[] Size { get; }

    /// <summary>Per mode, the caller's index for each of ours.</summary>
    public int[][] Original { get; }

    /// <summary>Per mode, each cell's index.</summary>
    public int[][] Index { get; }

    public double[] Values { get; }

    public bool IsBinary { get; private set; } = true;

    public int[] RowStart { get; }

    /// <summary>For each J, the first of its fibres.</summary>
    public int[] FirstFibre { get; }

    public int[] FibreJ { get; }

    public int[] FibreK { get; }

    /// <summary>Where each fibre begins in <see cref="FibreCells"/> and <see cref="FibreRows"/>.</summary>
    public int[] FibreStart { get; }

    public int[] FibreCells { get; }

    public int[] FibreRows { get; }

    /// <summary>Each cell's fibre.</summary>
    public int[] FibreOf { get; }

    public int Fibres => FibreStart.Length - 1;

    public int Count => Values.Length;

    public double Volume => (double)Size[0] * Size[1] * Size[2];

    public int LongestMode => Math.Max(Size[0], Math.Max(Size[1], Size[2]));

    /// <summary>The part of a per-cell array that belongs to one row.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<T> Row<T>(T[] perCell, int i) => new(perCell, RowStart[i], RowStart[i + 1] - RowStart[i]);

    /// <summary>The number of the cell at these indices, or -1 when it is zero.</summary>
    [MethodImpl(Simd.Hot)]
    public int Find(int i, int j, int k)
    {
        int[] js = Index[1], ks = Index[2];
        int low = RowStart[i], high = RowStart[i + 1] - 1;
        while (low <= high)
        {
            var middle = (low + high) >>> 1;
            var order = js[middle] != j ? js[middle] - j : ks[middle] - k;
            if (order == 0)
                return middle;
            if (order < 0)
                low = middle + 1;
            else
                high = middle - 1;
        }

        return -1;
    }

    [MethodImpl(Simd.Hot)]
    private void Split(ReadOnlySpan<Cell> cells)
    {
        for (var n = 0; n < cells.Length; n++)
        {
            (Index[0][n], Index[1][n], Index[2][n], Values[n]) = cells[n];
            IsBinary &= cells[n].Value == 1;
        }
    }

    /// <summary>Replaces indices by their rank among those in use, which it returns.</summary>
    [MethodImpl(Simd.Hot)]
    private static int[] Renumber(int[] indices, int dimension)
    {
        // A table by index is quicker, but a dimension may be far larger than the data.
        var table = dimension <= 4L * indices.Length ? new int[dimension] : null;
        var used = new List<int>();
        if (table is null)
        {
            used.AddRange(new HashSet<int>(indices));
            used.Sort();
        }
        else
        {
            foreach (var index in indices)
                table[index] = 1;
            for (var index = 0; index < dimension; index++)
            {
                if (table[index] == 0)
                    continue;
                table[index] = used.Count;
                used.Add(index);
            }
        }

        for (var n = 0; n < indices.Length; n++)
            indices[n] = table?[indices[n]] ?? used.BinarySearch(indices[n]);
        return used.ToArray();
    }

    [MethodImpl(Simd.Hot)]
    private static int[] Starts(int[] keys, int size)
    {
        var starts = new int[size + 1];
        foreach (var key in keys)
            starts[key + 1]++;
        for (var key = 0; key < size; key++)
            starts[key + 1] += starts[key];
        return starts;
    }

    /// <summary>A stable counting sort of cell numbers, which start in row order when none are given.</summary>
    [MethodImpl(Simd.Hot)]
    private int[] SortedBy(int mode, int[]? cells)
    {
        var keys = Index[mode];
        var next = Starts(keys, Size[mode]);
        var sorted = new int[Count];
        for (var n = 0; n < sorted.Length; n++)
        {
            var cell = cells?[n] ?? n;
            sorted[next[keys[cell]]++] = cell;
        }

        return sorted;
    }

    [MethodImpl(Simd.Hot)]
    private int[] FindFibres()
    {
        var starts = new List<int>();
        for (int n = 0, previous = 0; n < Count; previous = FibreCells[n++])
        {
            var cell = FibreCells[n];
            FibreRows[n] = Index[0][cell];
            if (n == 0 || Index[1][cell] != Index[1][previous] || Index[2][cell] != Index[2][previous])
                starts.Add(n);
            FibreOf[cell] = starts.Count - 1;
        }

        starts.Add(Count);
        return starts.ToArray();
    }
}
