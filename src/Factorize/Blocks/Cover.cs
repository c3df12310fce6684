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
    private double blockBits;

    public IndexedTensor Tensor => tensor;

    public DescriptionLength Bits => bits;

    /// <summary>By cell number.</summary>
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

    public ReadOnlySpan<FalseCell> FalseCells(int i) => falseCells[i].AsSpan(0, falseCounts[i]);

    /// <summary>Readies a row that a loop over these rows will soon reach.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Prefetch(int[] rows, int place)
    {
        var i = rows[Math.Min(place + Simd.Lookahead, rows.Length - 1)];
        Simd.Prefetch(tensor.Row(tensor.Index[1], i));
        Simd.Prefetch(tensor.Row(tensor.Index[2], i));
        Simd.Prefetch(tensor.Row(Owners, i));
    }

    /// <summary>The rows that miss the fibre where a block alone is most often wrong.</summary>
    [MethodImpl(Simd.Hot)]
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

    public Checkpoint Save() => new(history.Count, TotalBits);

    /// <summary>Undoes the changes since the checkpoint unless they shortened the description, and returns whether they did.</summary>
    public bool KeepIfShorter(Checkpoint checkpoint)
    {
        if (TotalBits < checkpoint.Bits - 1e-6)
            return true;

        for (; history.Count > checkpoint.Changes; history.RemoveAt(history.Count - 1))
            Put(history[^1].Slot, history[^1].Before);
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

    [MethodImpl(Simd.Hot)]
    private void Mark(Block block, long token, int[] skippedRows)
    {
        var skipped = 0;
        var rows = block[0];
        for (var n = 0; n < rows.Length; n++)
        {
            var i = rows[n];
            while (skipped < skippedRows.Length && skippedRows[skipped] < i)
                skipped++;
            if (skipped < skippedRows.Length && skippedRows[skipped] == i)
                continue;

            Prefetch(rows, n);
            foreach (var j in block[1])
            {
                foreach (var k in block[2])
                {
                    var cell = tensor.Find(i, j, k);
                    if (cell < 0)
                    {
                        MarkFalse(i, j, k, token);
                        continue;
                    }

                    Mismatches -= Owners[cell] == 0 ? 1 : 0;
                    Owners[cell] += token;
                    Mismatches += Owners[cell] == 0 ? 1 : 0;
                }
            }
        }
    }

    [MethodImpl(Simd.Hot)]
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

    public readonly record struct Checkpoint(int Changes, double Bits);

    private sealed record Change(int Slot, Block? Before);
}
