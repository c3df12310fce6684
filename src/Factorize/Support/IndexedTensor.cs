using System.Runtime.CompilerServices;

namespace Notf.Factorize;

/// <summary>
/// A tensor without its empty slices, indexed two ways: by row (the cells of one I) and by fibre (the cells of one J and K).
/// Modes are numbered 0, 1, 2, and a cell has a number in row order and a place in fibre order.
/// </summary>
internal sealed class IndexedTensor
{
    private readonly ulong[]?[] bitmaps;

    public IndexedTensor(SparseTensor tensor)
        : this(tensor.Shape, Split(tensor.Cells))
    {
        var cells = tensor.Cells;
        Values = new double[cells.Length];
        for (var n = 0; n < cells.Length; n++)
            IsBinary &= (Values[n] = cells[n].Value) == 1;
    }

    /// <summary>A pattern without values, from each mode's indices of cells that are in order. It keeps and changes the arrays.</summary>
    public IndexedTensor(Shape shape, int[][] indices)
    {
        Index = indices;
        Original = [Renumber(Index[0], shape.I), Renumber(Index[1], shape.J), Renumber(Index[2], shape.K)];
        Size = [Original[0].Length, Original[1].Length, Original[2].Length];

        RowStart = Starts(Index[0], Size[0]);
        FibreCells = SortedBy(1, Size[2] > 1 ? SortedBy(2, null) : null);
        (FibreRows, FibreOf, PlaceOf) = (new int[Count], new int[Count], new int[Count]);
        FibreStart = FindFibres();
        FibreJ = new int[Fibres];
        FibreK = new int[Fibres];
        bitmaps = new ulong[]?[Fibres];
        for (var fibre = 0; fibre < Fibres; fibre++)
        {
            (FibreJ[fibre], FibreK[fibre]) = (Index[1][FibreCells[FibreStart[fibre]]], Index[2][FibreCells[FibreStart[fibre]]]);
            bitmaps[fibre] = FibreCursor.BitmapOf(FibreRows, FibreStart[fibre], FibreStart[fibre + 1], Size[0]);
        }

        FirstFibre = Starts(FibreJ, Size[1]);
    }

    public int[] Size { get; }

    /// <summary>Per mode, the caller's index for each of ours.</summary>
    public int[][] Original { get; }

    /// <summary>Per mode, each cell's index.</summary>
    public int[][] Index { get; }

    public double[] Values { get; } = [];

    public bool IsBinary { get; } = true;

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

    /// <summary>Each cell's place in <see cref="FibreCells"/>.</summary>
    public int[] PlaceOf { get; }

    public int Fibres => FibreStart.Length - 1;

    public int Count => Index[0].Length;

    public double Volume => (double)Size[0] * Size[1] * Size[2];

    public int LongestMode => Math.Max(Size[0], Math.Max(Size[1], Size[2]));

    /// <summary>The part of a per-cell array that belongs to one row.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<T> Row<T>(T[] perCell, int i) => new(perCell, RowStart[i], RowStart[i + 1] - RowStart[i]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int LengthOf(int fibre) => FibreStart[fibre + 1] - FibreStart[fibre];

    /// <summary>Asks for the Js, Ks and places of a few scattered rows at once.</summary>
    public void PrefetchRows(int[] rows)
    {
        var (js, ks) = (Index[1], Index[2]);
        foreach (var i in rows)
        {
            Simd.Prefetch(Row(js, i));
            Simd.Prefetch(Row(ks, i));
            Simd.Prefetch(Row(PlaceOf, i));
        }
    }

    /// <summary>-1 when it is empty.</summary>
    public int FibreAt(int j, int k)
    {
        var first = FirstFibre[j];
        return Ascending.Find(new ReadOnlySpan<int>(FibreK, 0, FirstFibre[j + 1]), ref first, k);
    }

    /// <summary>For finding the cells of a J and a K in ascending rows.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public FibreCursor Along(int j, int k)
    {
        var fibre = FibreAt(j, k);
        return fibre < 0
            ? default : new FibreCursor(new ReadOnlySpan<int>(FibreRows, 0, FibreStart[fibre + 1]), FibreStart[fibre], bitmaps[fibre]);
    }

    /// <summary>The number of the cell at these indices, or -1 when it is zero.</summary>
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

    private static int[][] Split(ReadOnlySpan<Cell> cells)
    {
        int[] i = new int[cells.Length], j = new int[cells.Length], k = new int[cells.Length];
        for (var n = 0; n < cells.Length; n++)
            (i[n], j[n], k[n], _) = cells[n];
        return [i, j, k];
    }

    /// <summary>Replaces indices by their rank among those in use, which it returns.</summary>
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

    private int[] FindFibres()
    {
        var starts = new List<int>();
        var (rows, js, ks, j, k, fibre) = (Index[0], Index[1], Index[2], -1, -1, -1);
        for (var place = 0; place < rows.Length; place++)
        {
            var cell = FibreCells[place];
            if (js[cell] != j || ks[cell] != k)
            {
                starts.Add(place);
                (j, k, fibre) = (js[cell], ks[cell], fibre + 1);
            }

            (FibreRows[place], FibreOf[cell], PlaceOf[cell]) = (rows[cell], fibre, place);
        }

        starts.Add(Count);
        return starts.ToArray();
    }
}
