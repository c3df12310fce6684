using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics.X86;

namespace Notf.Market;

/// <summary>Many short lists in two arrays, so that millions of them cost no objects.</summary>
internal sealed class Groups
{
    private readonly int[] starts;
    private readonly int[] values;

    /// <summary>Files each value under its key, keeping their order.</summary>
    public Groups(int groups, int entries, Func<int, int> keyOf, Func<int, int> valueOf)
        : this(groups, Numbers.Map(entries, keyOf), Numbers.Map(entries, valueOf))
    {
    }

    public Groups(int groups, ReadOnlySpan<int> keys, ReadOnlySpan<int> values)
    {
        (starts, this.values) = (new int[groups + 1], new int[keys.Length]);
        foreach (var key in keys)
            starts[key + 1]++;
        for (var group = 0; group < groups; group++)
            starts[group + 1] += starts[group];
        var next = starts[..^1];
        for (var entry = 0; entry < keys.Length; entry++)
            this.values[next[keys[entry]]++] = values[entry];
    }

    /// <summary>For each number under a limit, the indices of the lists that have it, in order.</summary>
    public static Groups Inverse(int numbers, IReadOnlyList<int[]> lists)
    {
        var entries = lists.Sum(list => list.Length);
        var (keys, indices) = (new int[entries], new int[entries]);
        for (int index = 0, entry = 0; index < lists.Count; entry += lists[index++].Length)
        {
            lists[index].CopyTo(keys, entry);
            Array.Fill(indices, index, entry, lists[index].Length);
        }

        return new Groups(numbers, keys, indices);
    }

    public ReadOnlySpan<int> this[int group]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => new(values, starts[group], starts[group + 1] - starts[group]);
    }

    /// <summary>The group at a place in a list of scattered ones. It asks for a later one's memory, which is only a hint.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public unsafe ReadOnlySpan<int> At(ReadOnlySpan<int> groups, int place)
    {
        const int Lookahead = 8;
        if (Sse.IsSupported && place + Lookahead < groups.Length)
        {
            var first = (int*)Unsafe.AsPointer(ref MemoryMarshal.GetArrayDataReference(values));
            Sse.Prefetch0(first + starts[groups[place + Lookahead]]);
            Sse.Prefetch0(first + starts[groups[place + Lookahead] + 1]);
        }

        return this[groups[place]];
    }

    /// <summary>How many values the earlier groups hold.</summary>
    public int Start(int group) => starts[group];
}
