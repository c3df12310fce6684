using System.Runtime.CompilerServices;

namespace Notf.Flags.Scoring;

/// <summary>Sums by a numbered key, for reuse from contract to contract: clearing costs only the keys that were used.</summary>
internal sealed class SparseSums(int keys)
{
    private readonly float[] sums = new float[keys];
    private readonly int[] used = new int[keys + 1];
    private int count;

    /// <summary>Those with a sum above zero, in the order in which they got it.</summary>
    public ReadOnlySpan<int> Keys => new(used, 0, count);

    public float this[int key] => sums[key];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int key, float amount = 1)
    {
        if (amount <= 0)
            return;
        ref var sum = ref sums[key];
        used[count] = key;
        count += sum == 0 ? 1 : 0;
        sum += amount;
    }

    public void Add(ReadOnlySpan<int> several, float amount = 1)
    {
        if (amount <= 0)
            return;
        var (all, listed, length) = (sums, used, count);
        foreach (var key in several)
        {
            listed[length] = key;
            length += all[key] == 0 ? 1 : 0;
            all[key] += amount;
        }

        count = length;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Raise(int key, float value) => Add(key, value - sums[key]);

    /// <summary>The keys with the highest sums, the highest first; equal ones keep their order.</summary>
    public int[] Highest(ReadOnlySpan<int> among, int most)
    {
        // Positive floats order as their bits do.
        var ranked = new long[among.Length];
        for (var at = 0; at < ranked.Length; at++)
            ranked[at] = (long)~BitConverter.SingleToInt32Bits(sums[among[at]]) << 32 | (uint)at;
        Array.Sort(ranked);
        var highest = new int[Math.Min(most, ranked.Length)];
        for (var rank = 0; rank < highest.Length; rank++)
            highest[rank] = among[(int)ranked[rank]];
        return highest;
    }

    public void Clear()
    {
        foreach (var key in Keys)
            sums[key] = 0;
        count = 0;
    }
}

/// <summary>The highest score under each key, such as a role, and the runner-up, so that a cell can ask for the best but its own.</summary>
internal sealed class Leaders(int keys)
{
    private readonly Entry[] entries = new Entry[keys];
    private readonly int[] used = new int[keys];
    private int count;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Offer(int key, int cell, float score)
    {
        ref var entry = ref entries[key];
        if (score > entry.Best)
        {
            if (entry.Best == 0)
                used[count++] = key;
            entry = new Entry(cell, score, entry.Best);
        }
        else if (score > entry.Second)
        {
            entry.Second = score;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public float BestBut(int key, int cell) => entries[key].Cell == cell ? entries[key].Second : entries[key].Best;

    public void Clear()
    {
        while (count > 0)
            entries[used[--count]] = default;
    }

    private record struct Entry(int Cell, float Best, float Second);
}
