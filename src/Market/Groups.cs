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

    public ReadOnlySpan<int> this[int group] => values.AsSpan(starts[group], starts[group + 1] - starts[group]);

    /// <summary>How many values the earlier groups hold.</summary>
    public int Start(int group) => starts[group];
}
