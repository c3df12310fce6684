using System.Numerics;
using System.Runtime.CompilerServices;

namespace Notf.Factorize;

/// <summary>Walks along a fibre, which may be empty. A long one has a bitmap, since a search in it would miss the cache often.</summary>
internal ref struct FibreCursor(ReadOnlySpan<int> rows, int start, ulong[]? bitmap)
{
    /// <summary>A fibre gets a bitmap when it is not short and lies in over one of so many rows, which bounds the memory.</summary>
    private const int Short = 16, RowsPerCell = 100;

    private readonly ReadOnlySpan<int> rows = rows;
    private int cursor = start;

    /// <summary>A word for each 32 rows: its low half tells which have a cell, and its high half the place of the first.</summary>
    public static ulong[]? BitmapOf(int[] rows, int start, int end, int allRows)
    {
        if (end - start <= Math.Max(Short, allRows / RowsPerCell))
            return null;
        var words = new ulong[(allRows / 32) + 1];
        for (var place = end - 1; place >= start; place--)
            words[rows[place] >> 5] = ((ulong)place << 32) | (uint)words[rows[place] >> 5] | (1u << rows[place]);
        return words;
    }

    /// <summary>The place of a row's cell, or -1 when it is zero. Each row must be higher than the last.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int PlaceOf(int i)
    {
        if (bitmap is null)
            return Ascending.Find(rows, ref cursor, i);
        var (word, bit) = (bitmap[i >> 5], 1u << i);
        return (word & bit) == 0 ? -1 : (int)(word >> 32) + BitOperations.PopCount((uint)word & (bit - 1));
    }
}
