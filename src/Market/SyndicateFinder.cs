using Notf.Factorize;
using Notf.Market.Programmes;
using Notf.Market.Teams;

namespace Notf.Market;

internal static class SyndicateFinder
{
    private const double ListedShare = 0.4;

    /// <summary>A team is inside a larger one that has over this share of its contracts. For a programme, over half will do.</summary>
    private const double InsideShare = 0.75;

    /// <summary>The programmes and teams, largest first.</summary>
    public static IReadOnlyList<Syndicate> Find(MarketStructure structure, Factorization model, Workers workers)
    {
        var (market, table) = (structure.Market, structure.Table);
        var (counts, labels) = (new Counter(table.Seats.Length), new SyndicateLabels(market, table));
        var programmes = structure.Programmes.OrderByDescending(programme => programme.Contracts.Length)
            .Select(programme => (Programme: programme, Seats: SeatsOf(programme, table, counts))).Where(found => found.Seats.Length > 0).ToList();
        var teams = new TeamFinder(table, programmes.ConvertAll(found => found.Programme), workers).Find(model);
        Syndicate[] syndicates =
        [
            .. teams.OrderByDescending(team => team.Contracts.Length).ThenBy(team => team.Contracts[0])
                .Select(team => new Syndicate(SyndicateKind.Team, labels.ForTeam(team.Seats), SeatsOf(team, table, counts), team.Contracts)),
            .. programmes.Select(found =>
                new Syndicate(SyndicateKind.Programme, labels.ForProgramme(found.Programme), found.Seats, found.Programme.Contracts)
                {
                    Client = table.Seats[found.Programme.ClientSeat].Institution,
                }),
        ];
        return Nest([.. syndicates.OrderByDescending(syndicate => syndicate.Contracts.Length)], table.Contracts);
    }

    /// <summary>For each contract, the indices of its syndicates, largest first.</summary>
    public static Groups ByContract(IReadOnlyList<Syndicate> syndicates, int contracts)
    {
        var entries = syndicates.SelectMany((syndicate, index) => syndicate.Contracts.Select(contract => (Contract: contract, Index: index)))
            .ToArray();
        return new Groups(contracts, entries.Length, entry => entries[entry].Contract, entry => entries[entry].Index);
    }

    /// <summary>The usual seats, and at least the commonest partner. Empty for a client who never hired a firm twice.</summary>
    private static SyndicateSeat[] SeatsOf(Programme programme, SeatTable table, Counter counts)
    {
        counts.CountSeats(table, programme.Contracts);
        var client = table.Seats[programme.ClientSeat].Institution;
        var most = counts.Seen.ToArray().Max(seat => table.Seats[seat].Institution == client ? 0 : counts[seat]);
        var least = Math.Min(most, ListedShare * programme.Contracts.Length);
        return most < 2 ? [] : Listed(table, counts, programme.Contracts.Length, seat =>
            counts[seat] >= Math.Max(2, least) || seat == programme.ClientSeat);
    }

    /// <summary>The seats that are clearly commoner in the team than in the market.</summary>
    private static SyndicateSeat[] SeatsOf(Team team, SeatTable table, Counter counts)
    {
        counts.CountSeats(table, team.Contracts);
        return Listed(table, counts, team.Contracts.Length, seat => Array.Exists(team.Seats, core => core.Seat == seat && core.Share >= 0.8)
            || counts[seat] >= Math.Max(2, Math.Max(ListedShare, 2 * table.Background(seat)) * team.Contracts.Length));
    }

    private static SyndicateSeat[] Listed(SeatTable table, Counter counts, int contracts, Func<int, bool> isListed) =>
    [
        .. counts.Seen.ToArray().Where(isListed).OrderByDescending(seat => counts[seat]).ThenBy(seat => seat)
            .Select(seat => new SyndicateSeat(table.Seats[seat].Institution, table.Seats[seat].Role, (double)counts[seat] / contracts)),
    ];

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
                    .Where(other => syndicates[other].Kind == SyndicateKind.Team && syndicates[other].Contracts.Length > syndicate.Contracts.Length)
                    .Where(other => shared[other] > least).OrderBy(other => (shared[other], other)).Cast<int?>().LastOrDefault(),
            };
        });
    }
}
