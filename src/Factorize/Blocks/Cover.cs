using System.Runtime.CompilerServices;

namespace Notf.Factorize;

/// <summary>An unobserved cell of a row that lies inside some blocks.</summary>
internal struct FalseCell(int j, int k)
{
    public readonly int J = j;
    public readonly int K = k;
    public long Owners;
}

/// <summary>
/// A 0/1 model as a union of blocks. Each cell holds the sum of its blocks' tokens, which tells how many they are, and
/// which if one.
/// </summary>
internal sealed class Cover(IndexedTensor tensor, DescriptionLength bits)
{
    private const long One = 1L << 40;

    private readonly List<Block?> slots = [];
    private readonly FalseCell[]?[] falseCells = new FalseCell[]?[tensor.Size[0]];
    private readonly int[] falseCounts = new int[tensor.Size[0]];
    private readonly List<Change> history = [];
    private readonly int[] changedAt = new int[tensor.Size[1]];
    private double blockBits;
    private int stamped;

    public IndexedTensor Tensor => tensor;

    public DescriptionLength Bits => bits;

    /// <summary>In fibre order.</summary>
    public long[] Owners { get; } = new long[tensor.Count];

    public long Mismatches { get; private set; } = tensor.Count;

    public double TotalBits => blockBits + bits.OfMismatches(Mismatches);

    public int Rank { get; private set; }

    /// <summary>The number of places for blocks; one that was removed leaves its place empty.</summary>
    public int Slots => slots.Count;

    public Block? this[int slot] => slots[slot];

    public static long Token(int slot) => slot < 0 ? 0 : One + slot;

    /// <summary>The slot of a cell's only block, or -1.</summary>
    public static int SoleOwner(long owners) => owners >> 40 == 1 ? (int)(owners - One) : -1;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<FalseCell> FalseCells(int i) => falseCounts[i] == 0 ? default : new(falseCells[i], 0, falseCounts[i]);

    /// <summary>Takes the changes so far for lasting ones, and returns their number, which serves as the time.</summary>
    public int Stamp()
    {
        for (; stamped < history.Count; stamped++)
        {
            foreach (var j in Ascending.Union(history[stamped].Before?[1] ?? [], slots[history[stamped].Slot]?[1] ?? []))
                changedAt[j] = stamped + 1;
        }

        return stamped;
    }

    /// <summary>Whether a block with one of this block's Js has come, gone or changed since a <see cref="Stamp"/>.</summary>
    public bool HasChanged(Block block, int since)
    {
        foreach (var j in block[1])
        {
            if (changedAt[j] > since)
                return true;
        }

        return false;
    }

    /// <summary>How many of a fibre's cells no block holds.</summary>
    public int CountFree(int fibre)
    {
        var count = 0;
        for (int place = tensor.FibreStart[fibre], end = tensor.FibreStart[fibre + 1]; place < end; place++)
            count += Owners[place] == 0 ? 1 : 0;
        return count;
    }

    public int[] FreeRows(int fibre)
    {
        var rows = new int[CountFree(fibre)];
        for (int place = tensor.FibreStart[fibre], count = 0; count < rows.Length; place++)
        {
            rows[count] = tensor.FibreRows[place];
            count += Owners[place] == 0 ? 1 : 0;
        }

        return rows;
    }

    /// <summary>The rows that miss the fibre where a block alone is most often wrong.</summary>
    public int[] RowsLackingEmptiestFibre(int slot)
    {
        var block = slots[slot]!;
        var lacking = new List<int>?[block[1].Length * block[2].Length];
        List<int> most = [];
        foreach (var i in block[0])
        {
            foreach (var cell in FalseCells(i))
            {
                if (cell.Owners != Token(slot))
                    continue;
                var rows = lacking[(Array.BinarySearch(block[1], cell.J) * block[2].Length) + Array.BinarySearch(block[2], cell.K)] ??= [];
                rows.Add(i);
                most = rows.Count > most.Count ? rows : most;
            }
        }

        return most.ToArray();
    }

    /// <summary>The blocks in the order of their slots, each once.</summary>
    public List<Block> Blocks() => [.. slots.OfType<Block>().Distinct()];

    public int Add(Block block)
    {
        slots.Add(null);
        Set(slots.Count - 1, block);
        return slots.Count - 1;
    }

    /// <summary>Replaces the block in a slot; null or an empty block removes it.</summary>
    public void Set(int slot, Block? block)
    {
        history.Add(new Change(slot, slots[slot]));
        Put(slot, block);
    }

    public Checkpoint Save() => new(history.Count, TotalBits, Mismatches);

    /// <summary>Undoes the changes since the checkpoint unless they shortened the description, and returns whether they did.</summary>
    public bool KeepIfShorter(Checkpoint checkpoint) => KeepIf(TotalBits < checkpoint.Bits - 1e-6, checkpoint);

    /// <summary>The same, unless they took more than so many mismatches away.</summary>
    public bool KeepIfCloser(Checkpoint checkpoint, long by = 0) => KeepIf(Mismatches < checkpoint.Mismatches - by, checkpoint);

    private bool KeepIf(bool isBetter, Checkpoint checkpoint)
    {
        if (isBetter)
            return true;

        for (; history.Count > checkpoint.Changes; history.RemoveAt(history.Count - 1))
            Put(history[^1].Slot, history[^1].Before);
        stamped = Math.Min(stamped, history.Count);
        return false;
    }

    private void Put(int slot, Block? block)
    {
        var old = slots[slot];
        block = block is { Volume: > 0 } ? block : null;
        // Most changes move a few rows, and the other rows need not be touched.
        var sameFibres = old is not null && block is not null
            && old[1].AsSpan().SequenceEqual(block[1]) && old[2].AsSpan().SequenceEqual(block[2]);
        if (old is not null)
            Mark(old, -Token(slot), sameFibres ? block![0] : []);
        if (block is not null)
            Mark(block, Token(slot), sameFibres ? old![0] : []);

        Rank += (block is null ? 0 : 1) - (old is null ? 0 : 1);
        blockBits += bits.Of(block) - bits.Of(old);
        slots[slot] = block;
    }

    private void Mark(Block block, long token, int[] skippedRows)
    {
        var (rows, owners, change) = (Ascending.Except(block[0], skippedRows), Owners, 0);
        foreach (var j in block[1])
        {
            foreach (var k in block[2])
            {
                var fibre = tensor.Along(j, k);
                foreach (var i in rows)
                {
                    if (fibre.PlaceOf(i) is >= 0 and var place)
                        change += (owners[place] == 0 ? -1 : 0) + ((owners[place] += token) == 0 ? 1 : 0);
                    else
                        MarkFalse(i, j, k, token);
                }
            }
        }

        Mismatches += change;
    }

    private void MarkFalse(int i, int j, int k, long token)
    {
        var row = falseCells[i] ??= new FalseCell[2];
        var place = 0;
        while (place < falseCounts[i] && (row[place].J != j || row[place].K != k))
            place++;
        if (place == falseCounts[i])
        {
            if (place == row.Length)
            {
                var longer = falseCells[i] = new FalseCell[2 * place];
                Array.Copy(row, longer, place);
                row = longer;
            }

            row[falseCounts[i]++] = new FalseCell(j, k);
            Mismatches++;
        }

        row[place].Owners += token;
        if (row[place].Owners == 0)
        {
            row[place] = row[--falseCounts[i]];
            Mismatches--;
        }
    }

    public readonly record struct Checkpoint(int Changes, double Bits, long Mismatches);

    private sealed record Change(int Slot, Block? Before);
}
