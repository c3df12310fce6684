using System.Runtime.InteropServices;
using Notf.Factorize;

namespace Notf.Market;

/// <summary>A community or a syndicate as the cells contracts x seats. The contracts are in ascending order.</summary>
internal sealed record Group(int[] Contracts, Seat[] Seats)
{
    /// <summary>A client's one team has the cells of its programme, and must not take its id.</summary>
    public bool? IsProgramme { get; init; }

    public static Group Of(Community community) => new(
        Numbers.Map(community.I.Count, n => community.I[n].Index),
        Numbers.Map(
            community.J.Count * community.K.Count,
            n => new Seat(community.J[n / community.K.Count].Index, community.K[n % community.K.Count].Index)));

    public static Group Of(Syndicate syndicate) =>
        new(syndicate.Contracts, Numbers.Map(syndicate.Seats.Count, n => new Seat(syndicate.Seats[n].Institution, syndicate.Seats[n].Role)))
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
        var (holders, known) = (new Dictionary<Seat, List<int>>(), new HashSet<int>());
        for (var index = 0; index < old.Count; index++)
        {
            foreach (var seat in old[index].Seats)
                (CollectionsMarshal.GetValueRefOrAddDefault(holders, seat, out _) ??= []).Add(index);
            foreach (var contract in old[index].Contracts)
                known.Add(contract);
        }

        var (sharedSeats, pairs) = (new Counter(old.Count), new List<Pair>());
        for (var index = 0; index < current.Count; index++)
        {
            var group = current[index];
            sharedSeats.Clear();
            foreach (var seat in group.Seats)
                sharedSeats.Add(holders.TryGetValue(seat, out var holding) ? CollectionsMarshal.AsSpan(holding) : []);
            var cells = Numbers.Sum(group.Contracts, contract => known.Contains(contract) ? group.Seats.Length : 0);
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
                    pairs.Add(new Pair(overlap, index, candidate));
            }
        }

        var (matches, taken) = (Numbers.Map(current.Count, _ => -1), new HashSet<int>());
        pairs.Sort((one, other) => one.Overlap != other.Overlap ? other.Overlap.CompareTo(one.Overlap)
            : one.Current != other.Current ? one.Current - other.Current : one.Old - other.Old);
        foreach (var pair in pairs)
        {
            if (matches[pair.Current] < 0 && taken.Add(pair.Old))
                matches[pair.Current] = pair.Old;
        }

        return matches;
    }

    private sealed record Pair(double Overlap, int Current, int Old);
}
