using Notf.Market.Programmes;
using Notf.Market.Teams;

namespace Notf.Market;

internal static class SyndicateFinder
{
    private const double ListedShare = 0.4;

    /// <summary>A team is inside a larger one that has over this share of its contracts. For a programme, over half will do.</summary>
    private const double InsideShare = 0.75;

    /// <summary>The programmes and teams, largest first.</summary>
    public static IReadOnlyList<Syndicate> Find(MarketStructure structure)
    {
        var table = structure.Table;
        var (counts, labels) = (new Counter(table.Seats.Length), new SyndicateLabels(structure.Market, table));
        var programmes = structure.Programmes.OrderByDescending(programme => programme.Contracts.Length)
            .Select(programme => (Programme: programme, Seats: SeatsOf(programme, table, counts))).Where(found => found.Seats.Length > 0)
            .Select(found =>
                new Syndicate(SyndicateKind.Programme, labels.ForProgramme(found.Programme), found.Seats, found.Programme.Contracts)
                {
                    Client = table.Seats[found.Programme.ClientSeat].Institution,
                    Clients = 1,
                });
        var teams = structure.Teams.Select(team => new Syndicate(SyndicateKind.Team, team.Label, SeatsOf(team, table), team.Contracts)
        {
            Clients = team.Contracts.Select(structure.ClientOf).OfType<int>().Distinct().Count() is > 0 and var clients ? clients : null,
        });
        return Nest([.. programmes.Concat(teams).OrderByDescending(syndicate => syndicate.Contracts.Length)], table.Contracts);
    }

    /// <summary>For each contract, the indices of its syndicates, largest first.</summary>
    public static Groups ByContract(IReadOnlyList<Syndicate> syndicates, int contracts) =>
        Groups.Inverse(contracts, [.. syndicates.Select(syndicate => syndicate.Contracts)]);

    /// <summary>The usual seats, and at least the commonest partner. Empty for a client who never hired a firm twice.</summary>
    private static SyndicateSeat[] SeatsOf(Programme programme, SeatTable table, Counter counts)
    {
        counts.CountSeats(table, programme.Contracts);
        var client = table.Seats[programme.ClientSeat].Institution;
        var most = counts.Seen.ToArray().Max(seat => table.Seats[seat].Institution == client ? 0 : counts[seat]);
        var least = Math.Min(most, ListedShare * programme.Contracts.Length);
        var listed = counts.Seen.ToArray().Where(seat => counts[seat] >= Math.Max(2, least) || seat == programme.ClientSeat)
            .OrderBy(seat => (-counts[seat], seat));
        return most < 2 ? [] : [.. listed.Select(seat => SeatOf(table.Seats[seat], counts[seat], programme.Contracts))];
    }

    private static SyndicateSeat[] SeatsOf(Team team, SeatTable table) =>
        Array.ConvertAll(team.Seats, seat => SeatOf(table.Seats[seat.Seat], seat.Contracts, team.Contracts));

    private static SyndicateSeat SeatOf(Seat seat, int having, int[] contracts) =>
        new(seat.Institution, seat.Role, (double)having / contracts.Length);

    /// <summary>Puts each syndicate inside the larger team that has most of its contracts, the smallest on a tie.</summary>
    private static Syndicate[] Nest(Syndicate[] syndicates, int contracts)
    {
        var (byContract, shared) = (ByContract(syndicates, contracts), new Counter(syndicates.Length));
        return Array.ConvertAll(syndicates, syndicate =>
        {
            shared.Clear();
            foreach (var contract in syndicate.Contracts)
                shared.Add(byContract[contract]);
            var least = (syndicate.Kind == SyndicateKind.Team ? InsideShare : 0.5) * syndicate.Contracts.Length;
            return syndicate with
            {
                Parent = shared.Seen.ToArray()
                    .Where(other => syndicates[other].Contracts.Length > syndicate.Contracts.Length)
                    .Where(other => syndicates[other].Kind == SyndicateKind.Team)
                    .Where(other => syndicate.Kind == SyndicateKind.Team || syndicates[other].Clients > 1)
                    .Where(other => shared[other] > least).OrderBy(other => (shared[other], other)).Cast<int?>().LastOrDefault(),
            };
        });
    }
}
