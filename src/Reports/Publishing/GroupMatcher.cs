namespace Notf.Reports.Publishing;

/// <summary>A community or a syndicate, as the cells contracts x seats, by database ids.</summary>
internal sealed record Group(string Label, int[] Contracts, HashSet<(int Institution, int Role)> Seats);

/// <summary>Recognises last night's groups among tonight's.</summary>
internal static class GroupMatcher
{
    // Either half of a group that splits evenly still passes.
    private const double LeastOverlap = 1.0 / 3;

    /// <summary>
    /// For each new group, the index of the old one that it continues, or -1. The best overlaps (shared cells over all cells)
    /// are paired first. Contracts that no old group held are not counted, so growth alone never breaks a match.
    /// </summary>
    public static int[] Match(IReadOnlyList<Group> old, IReadOnlyList<Group> current)
    {
        var holders = old.SelectMany((group, index) => group.Contracts.Select(contract => (contract, index))).ToLookup(x => x.contract, x => x.index);
        var pairs = new List<(double Overlap, int Current, int Old)>();
        foreach (var (index, group) in current.Index())
        {
            var known = group.Contracts.Count(holders.Contains);
            foreach (var (candidate, sharedContracts) in group.Contracts.SelectMany(contract => holders[contract]).CountBy(holder => holder))
            {
                var shared = (double)sharedContracts * group.Seats.Count(old[candidate].Seats.Contains);
                var overlap = shared / ((double)known * group.Seats.Count + (double)old[candidate].Contracts.Length * old[candidate].Seats.Count - shared);
                if (overlap >= LeastOverlap)
                    pairs.Add((-overlap, index, candidate));
            }
        }

        var matches = Enumerable.Repeat(-1, current.Count).ToArray();
        var taken = new HashSet<int>();
        foreach (var pair in pairs.Order())
        {
            if (matches[pair.Current] < 0 && taken.Add(pair.Old))
                matches[pair.Current] = pair.Old;
        }

        return matches;
    }
}
