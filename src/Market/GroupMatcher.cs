using Notf.Factorize;

namespace Notf.Market;

/// <summary>A community or a syndicate as the cells contracts x seats. The contracts are in ascending order.</summary>
internal sealed record Group(int[] Contracts, Seat[] Seats)
{
    /// <summary>A client's one team has the cells of its programme, and must not take its id.</summary>
    public bool? IsProgramme { get; init; }

    public static Group Of(Community community) => new(
        [.. community.I.Select(member => member.Index)],
        [.. community.J.SelectMany(_ => community.K, (j, k) => new Seat(j.Index, k.Index))]);

    public static Group Of(Syndicate syndicate) =>
        new(syndicate.Contracts, [.. syndicate.Seats.Select(seat => new Seat(seat.Institution, seat.Role))])
        {
            IsProgramme = syndicate.Kind == SyndicateKind.Programme,
        };

    public Group Keeping(Predicate<int> contract) => this with { Contracts = Array.FindAll(Contracts, contract) };
}

/// <summary>Recognises the groups of one analysis among those of another.</summary>
internal static class GroupMatcher
{
    /// <summary>
    /// For each new group, the index of the old one that it continues, or -1. The best overlaps (shared cells over all cells)
    /// are paired first. Contracts that no old group held are not counted, so growth alone never breaks a match.
    /// </summary>
    public static int[] Match(IReadOnlyList<Group> old, IReadOnlyList<Group> current, double leastOverlap)
    {
        var holders = old.SelectMany((group, index) => group.Seats.Select(seat => (seat, index))).ToLookup(x => x.seat, x => x.index);
        var known = old.SelectMany(group => group.Contracts).ToHashSet();
        var sharedSeats = new Counter(old.Count);
        var pairs = new List<(double Overlap, int Current, int Old)>();
        foreach (var (index, group) in current.Index())
        {
            sharedSeats.Clear();
            foreach (var candidate in group.Seats.SelectMany(seat => holders[seat]))
                sharedSeats.Add(candidate);
            var cells = (double)group.Contracts.Count(known.Contains) * group.Seats.Length;
            foreach (var candidate in sharedSeats.Seen)
            {
                var other = old[candidate];
                if ((other.IsProgramme ^ group.IsProgramme) == true
                    || sharedSeats[candidate] < leastOverlap * Math.Max(group.Seats.Length, other.Seats.Length))
                {
                    continue;
                }

                var shared = (double)Overlap.Count(group.Contracts, other.Contracts) * sharedSeats[candidate];
                var overlap = shared / (cells + (double)other.Contracts.Length * other.Seats.Length - shared);
                if (overlap >= leastOverlap)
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
