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
            .Select(programme => SeatsOf(programme, table, counts) is [_, ..] seats
                ? new Syndicate(SyndicateKind.Programme, labels.ForProgramme(programme), seats, programme.Contracts)
                {
                    Client = table.Seats[programme.ClientSeat].Institution,
                    Clients = 1,
                }
                : null).OfType<Syndicate>();
        var clients = new Counter(table.Institutions);
        var teams = structure.Teams.Select(team => new Syndicate(SyndicateKind.Team, team.Label, SeatsOf(team, table), team.Contracts)
        {
            Clients = CountClients(team, structure, clients),
        });
        return Nest([.. programmes.Concat(teams).OrderByDescending(syndicate => syndicate.Contracts.Length)], table.Contracts);
    }

    /// <summary>For each contract, the indices of its syndicates, largest first.</summary>
    public static Groups ByContract(IReadOnlyList<Syndicate> syndicates, int contracts) =>
        Groups.Inverse(contracts, [.. syndicates.Select(syndicate => syndicate.Contracts)]);

    private static int? CountClients(Team team, MarketStructure structure, Counter clients)
    {
        clients.Clear();
        foreach (var contract in team.Contracts)
        {
            if (structure.ClientOf(contract) is { } client)
                clients.Add(client);
        }

        return clients.Seen.IsEmpty ? null : clients.Seen.Length;
    }

    /// <summary>The usual seats, and at least the commonest partner. Empty for a client who never hired a firm twice.</summary>
    private static SyndicateSeat[] SeatsOf(Programme programme, SeatTable table, Counter counts)
    {
        counts.CountSeats(table, programme.Contracts);
        var client = table.Seats[programme.ClientSeat].Institution;
        var partners = Numbers.Where(counts.Seen, seat => table.Seats[seat].Institution != client);
        if (Numbers.Best(partners, seat => counts[seat]) is not { } commonest || counts[commonest] < 2)
            return [];
        var least = Math.Max(2, Math.Min(counts[commonest], ListedShare * programme.Contracts.Length));
        var listed = Numbers.Ordered(Numbers.Where(counts.Seen, seat => counts[seat] >= least || seat == programme.ClientSeat));
        return Array.ConvertAll(
            Numbers.OrderedBy(listed, seat => -counts[seat]), seat => SeatOf(table.Seats[seat], counts[seat], programme.Contracts));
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
            var larger = Numbers.Where(shared.Seen, other =>
                shared[other] > least && syndicates[other].Contracts.Length > syndicate.Contracts.Length
                && syndicates[other].Kind == SyndicateKind.Team && (syndicate.Kind == SyndicateKind.Team || syndicates[other].Clients > 1));
            return syndicate with { Parent = Numbers.Best(larger, other => shared[other] + ((double)other / syndicates.Length)) };
        });
    }
}
