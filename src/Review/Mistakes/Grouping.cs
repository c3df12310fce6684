namespace Notf.Review.Mistakes;

/// <summary>Gathers the fixes that are one fault, so that one decision settles them.</summary>
internal static class Grouping
{
    /// <summary>From here up a fix is right so often that reading a list for the exceptions beats deciding each.</summary>
    private const double Likely = 0.7;

    /// <summary>A list of different firms has to be read line by line, so it is kept to what a reviewer will read.</summary>
    private const int LongestList = 50;

    /// <summary>A firm with this share of its rows flagged is in doubt as a whole, whatever its name looks like.</summary>
    private const double NearlyAll = 0.8;

    /// <param name="hasMoreRowsThan">Whether a firm is in more than so many rows of the occurrences.</param>
    public static IEnumerable<Fix[]> Group(IEnumerable<Fix> fixes, Func<int, int, bool> hasMoreRowsThan)
    {
        var left = fixes.OrderByDescending(fix => fix.Probability).ThenBy(fix => fix.Lead.Id, StringComparer.Ordinal).ToList();
        var doubted = left.Where(fix => fix.Wrong is not null).GroupBy(fix => fix.Row.Institution)
            .Where(firm => firm.Count() > 1
                && (firm.All(fix => fix.Lead.IsJunkName) || !hasMoreRowsThan(firm.Key, (int)(firm.Count() / NearlyAll))))
            .Select(firm => firm.Key).ToHashSet();

        // Two alike may be chance, so they go together only if no list has taken them.
        return
        [
            .. Take(left, WrongEverywhere, least: 3),
            .. Take(left, FirmInRole, least: 3),
            .. Take(left, fix => fix.Action == Fix.Remove ? fix.Row.Institution : (int?)null, least: 3),
            .. Take(left, fix => fix.Probability >= Likely ? (fix.Action, fix.Row.Role) : default((string, int)?), least: 3,
                most: LongestList),
            .. Take(left, WrongEverywhere, least: 2),
            .. Take(left, FirmInRole, least: 2),
            .. left.Select(fix => new[] { fix }),
        ];

        int? WrongEverywhere(Fix fix) => fix.Wrong is not null && doubted.Contains(fix.Row.Institution) ? fix.Row.Institution : null;

        static (string, int, int)? FirmInRole(Fix fix) => (fix.Lead.Kind, fix.Row.Institution, fix.Row.Role);
    }

    /// <summary>Takes the fixes that share a key out of the list. A null key passes a fix by.</summary>
    private static List<Fix[]> Take<TKey>(List<Fix> left, Func<Fix, TKey?> key, int least, int most = int.MaxValue)
        where TKey : struct
    {
        var groups = left.GroupBy(key).Where(group => group.Key is not null && group.Count() >= least)
            .SelectMany(group => group.Chunk(Math.Min(most, group.Count()))).ToList();
        var taken = groups.SelectMany(group => group).ToHashSet(ReferenceEqualityComparer.Instance);
        left.RemoveAll(taken.Contains);
        return groups;
    }
}
