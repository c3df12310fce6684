namespace Notf.Market;

/// <summary>
/// Queries on lists of numbers. System.Linq over numbers, tuples and structs cannot be compiled ahead of time, and compiling it took
/// longer than all the work on a small market.
/// </summary>
internal static class Numbers
{
    /// <summary>A value for each number under a limit.</summary>
    public static T[] Map<T>(int limit, Func<int, T> valueOf)
    {
        var values = new T[limit];
        for (var number = 0; number < limit; number++)
            values[number] = valueOf(number);
        return values;
    }

    /// <summary>The numbers under a limit that pass.</summary>
    public static int[] Where(int limit, Func<int, bool> passes) => Where(Map(limit, number => number), passes);

    public static int[] Where(ReadOnlySpan<int> numbers, Func<int, bool> passes)
    {
        var passed = new List<int>();
        foreach (var number in numbers)
        {
            if (passes(number))
                passed.Add(number);
        }

        return passed.ToArray();
    }

    public static double Sum(ReadOnlySpan<int> numbers, Func<int, double> amountOf)
    {
        var sum = 0.0;
        foreach (var number in numbers)
            sum += amountOf(number);
        return sum;
    }

    /// <summary>The first of those that score highest; null when there are none.</summary>
    public static int? Best(ReadOnlySpan<int> numbers, Func<int, double> scoreOf)
    {
        var (best, most) = ((int?)null, 0.0);
        foreach (var number in numbers)
        {
            if (scoreOf(number) is var score && (best is null || score > most))
                (best, most) = (number, score);
        }

        return best;
    }

    public static int[] Ordered(ReadOnlySpan<int> numbers)
    {
        var ordered = numbers.ToArray();
        Array.Sort(ordered);
        return ordered;
    }

    /// <summary>Those with equal keys keep their order.</summary>
    public static int[] OrderedBy(ReadOnlySpan<int> numbers, Func<int, double> keyOf)
    {
        var (keys, ordered) = (new double[numbers.Length], new int[numbers.Length]);
        for (var place = 0; place < keys.Length; place++)
            (keys[place], ordered[place]) = (keyOf(numbers[place]), place);
        Array.Sort(ordered, (one, other) => keys[one] < keys[other] ? -1 : keys[one] > keys[other] ? 1 : one - other);
        foreach (ref var place in ordered.AsSpan())
            place = numbers[place];
        return ordered;
    }

    /// <summary>The numbers of each key in their own order, and the keys in the order in which they first come.</summary>
    public static List<int[]> GroupedBy(ReadOnlySpan<int> numbers, Func<int, int> keyOf)
    {
        var (groups, places) = (new List<List<int>>(), new Dictionary<int, int>());
        foreach (var number in numbers)
        {
            var key = keyOf(number);
            if (!places.TryGetValue(key, out var place))
            {
                places[key] = place = groups.Count;
                groups.Add([]);
            }

            groups[place].Add(number);
        }

        return groups.ConvertAll(group => group.ToArray());
    }
}
