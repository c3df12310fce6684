using System.Numerics;
using System.Runtime.CompilerServices;

namespace Notf.Factorize;

/// <summary>Sets of indices, held as ascending lists.</summary>
internal static class Ascending
{
    public static int[] Union(int[] first, int[] second)
    {
        var (union, count) = (new int[first.Length + second.Length], 0);
        for (int a = 0, b = 0; a < first.Length || b < second.Length;)
        {
            var next = union[count++] = b == second.Length || (a < first.Length && first[a] < second[b]) ? first[a] : second[b];
            a += a < first.Length && first[a] == next ? 1 : 0;
            b += b < second.Length && second[b] == next ? 1 : 0;
        }

        return First(union, count);
    }

    public static int[] Intersection(ReadOnlySpan<int> few, ReadOnlySpan<int> many)
    {
        if (few.Length > many.Length)
            return Intersection(many, few);
        var (both, count, cursor) = (new int[few.Length], 0, 0);
        foreach (var index in few)
        {
            both[count] = index;
            count += Find(many, ref cursor, index) >= 0 ? 1 : 0;
        }

        return First(both, count);
    }

    public static int[] Except(int[] all, int[] unwanted)
    {
        if (unwanted.Length == 0)
            return all;
        var (rest, count, cursor) = (new int[all.Length], 0, 0);
        foreach (var index in all)
        {
            rest[count] = index;
            count += Find(unwanted, ref cursor, index) < 0 ? 1 : 0;
        }

        return First(rest, count);
    }

    /// <summary>The place of an index at or after the cursor, or -1. The cursor moves on, for a search of a higher index.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Find(ReadOnlySpan<int> list, ref int cursor, int index)
    {
        if (cursor < list.Length && list[cursor] < index)
            cursor = Gallop(list, cursor, index);
        return cursor < list.Length && list[cursor] == index ? cursor++ : -1;
    }

    public static int[] Sample(int[] list, int size)
    {
        var sample = new int[size];
        for (var n = 0; n < size; n++)
            sample[n] = list[SampledPlace(n, size, list.Length)];
        return sample;
    }

    /// <summary>A place in one of so many equal stretches of a list. It varies, so that no period in the data hides from it.</summary>
    public static int SampledPlace(int stretch, int stretches, int length)
    {
        const uint GoldenRatio = 2654435769;
        long start = (long)stretch * length / stretches, end = (stretch + 1L) * length / stretches;
        return (int)(start + (((end - start) * ((uint)stretch * GoldenRatio)) >> 32));
    }

    /// <summary>Sorts the first so many of some distinct indices. Many that lie close together are read back from a bitmap.</summary>
    public static void Sort(int[] indices, int count)
    {
        var (largest, isSorted) = (-1, true);
        for (var n = 0; n < count; n++)
            (isSorted, largest) = (isSorted & indices[n] > largest, indices[n] > largest ? indices[n] : largest);
        if (isSorted)
            return;
        if (count < 16 || largest / 64 > 8L * count)
        {
            Array.Sort(indices, 0, count);
            return;
        }

        var words = new ulong[(largest / 64) + 1];
        for (var n = 0; n < count; n++)
            words[indices[n] >> 6] |= 1UL << indices[n];
        for (int word = 0, n = 0; word < words.Length; word++)
        {
            for (var bits = words[word]; bits != 0; bits &= bits - 1)
                indices[n++] = (word * 64) + BitOperations.TrailingZeroCount(bits);
        }
    }

    public static int[] First(int[] indices, int count)
    {
        Array.Resize(ref indices, count);
        return indices;
    }

    /// <summary>Costs the logarithm of the gap, so it suits lists of equal and of very unequal length.</summary>
    private static int Gallop(ReadOnlySpan<int> list, int below, int index)
    {
        var step = 1;
        for (; step < list.Length - below && list[below + step] < index; step *= 2)
            below += step;
        for (step /= 2; step > 0; step /= 2)
            below += step < list.Length - below && list[below + step] < index ? step : 0;
        return below + 1;
    }
}
