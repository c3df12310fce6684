using System.Runtime.CompilerServices;

namespace Notf.Factorize;

/// <summary>A block's Js and Ks as flags, by which the cells of some rows are picked out. Each thread needs its own.</summary>
internal sealed class Membership(IndexedTensor tensor)
{
    private readonly bool[][] flags = [[], new bool[tensor.Size[1]], new bool[tensor.Size[2]]];
    private int[] picked = [];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool[] Set(Block block, int mode) => Flag(flags[mode], block[mode], true);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Clear(Block block, int mode) => Flag(flags[mode], block[mode], false);

    /// <summary>The cells of some rows whose index is flagged, until the next call. Which they are is too random to branch on.</summary>
    public ReadOnlySpan<int> CellsOf(int[] rows, int[] indices, bool[] isFlagged)
    {
        var (starts, count) = (tensor.RowStart, 0);
        foreach (var i in rows)
            count += starts[i + 1] - starts[i];
        if (picked.Length < count)
            picked = new int[count + (count / 2)];

        var cells = picked;
        count = 0;
        foreach (var i in rows)
        {
            for (int cell = starts[i], end = starts[i + 1]; cell < end; cell++)
            {
                cells[count] = cell;
                count += isFlagged[indices[cell]] ? 1 : 0;
            }
        }

        return new ReadOnlySpan<int>(cells, 0, count);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool[] Flag(bool[] flags, int[] indices, bool value)
    {
        foreach (var index in indices)
            flags[index] = value;
        return flags;
    }
}
