namespace Notf.Market;

/// <summary>Many short lists in two arrays, so that millions of them cost no objects.</summary>
internal sealed class Groups
{
    private readonly int[] starts;
    private readonly int[] values;

    /// <summary>Files each value under its key, keeping their order.</summary>
    public Groups(int groups, int entries, Func<int, int> keyOf, Func<int, int> valueOf)
    {
        starts = new int[groups + 1];
        values = new int[entries];
        for (var entry = 0; entry < entries; entry++)
            starts[keyOf(entry) + 1]++;
        for (var group = 0; group < groups; group++)
            starts[group + 1] += starts[group];
        var next = starts[..^1];
        for (var entry = 0; entry < entries; entry++)
            values[next[keyOf(entry)]++] = valueOf(entry);
    }

    /// <summary>For each number under a limit, the indices of the lists that have it, in order.</summary>
    public static Groups Inverse(int numbers, IReadOnlyList<int[]> lists)
    {
        var entries = lists.SelectMany((list, index) => list.Select(number => (Number: number, Index: index))).ToArray();
        return new Groups(numbers, entries.Length, entry => entries[entry].Number, entry => entries[entry].Index);
    }

    public ReadOnlySpan<int> this[int group] => values.AsSpan(starts[group], starts[group + 1] - starts[group]);

    /// <summary>How many values the earlier groups hold.</summary>
    public int Start(int group) => starts[group];
}
