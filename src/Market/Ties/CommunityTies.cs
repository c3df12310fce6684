using Notf.Factorize;

namespace Notf.Market.Ties;

/// <summary>A seat outside a community, with the number of the community's contracts that have it.</summary>
internal readonly record struct CommunityPartner(Seat Seat, int Contracts, double Lift);

/// <summary>Where a community stands in the market: its dates, its usual partners, and the syndicates that it serves.</summary>
internal sealed record CommunityTies(Period Period, CommunityPartner[] Partners, (int Syndicate, int Contracts)[] Syndicates)
{
    private const int MostPartners = 5;
    private const double LeastShare = 0.2;

    public static CommunityTies[] Of(
        Occurrences market, SeatTable table, Factorization model, IReadOnlyList<Syndicate> syndicates, Workers workers)
    {
        var byContract = SyndicateFinder.ByContract(syndicates, table.Contracts);
        var ties = new CommunityTies[model.Communities.Count];
        workers.For(ties.Length, () => (Seats: new Counter(table.Seats.Length), Syndicates: new Counter(syndicates.Count)), (index, met) =>
        {
            var community = Group.Of(model.Communities[index]);
            met.Syndicates.Clear();
            foreach (var contract in community.Contracts)
                met.Syndicates.Add(byContract[contract]);
            var served = met.Syndicates.Seen.ToArray()
                .Where(syndicate => Serves(community, syndicates[syndicate], met.Syndicates[syndicate]))
                .Order();
            ties[index] = new CommunityTies(
                market.PeriodOf(community.Contracts), PartnersOf(community, table, met.Seats),
                    [.. served.Select(syndicate => (syndicate, met.Syndicates[syndicate]))]);
        });
        return ties;
    }

    // Any large community is in a good part of a large team's contracts, so there it must hold a seat as well.
    private static bool Serves(Group community, Syndicate syndicate, int shared) =>
        shared >= Math.Max(2, LeastShare * syndicate.Contracts.Length)
        && (syndicate.Kind == SyndicateKind.Programme
            || syndicate.Seats.Any(seat => community.Seats.Contains(new Seat(seat.Institution, seat.Role))));

    /// <summary>The commonest, each in its main role, of those that are there more than chance.</summary>
    private static CommunityPartner[] PartnersOf(Group community, SeatTable table, Counter met)
    {
        var size = community.Contracts.Length;
        met.CountSeats(table, community.Contracts);
        var partners = new List<CommunityPartner>();
        foreach (var seat in met.Seen)
        {
            if (met[seat] >= Math.Max(Partnerships.FewestContracts, LeastShare * size)
                && table.Lift(met[seat], size, seat) is >= Partnerships.LeastLift and var lift)
            {
                partners.Add(new CommunityPartner(table.Seats[seat], met[seat], lift));
            }
        }

        var members = community.Seats.Select(seat => seat.Institution).ToHashSet();
        return [.. partners.Where(partner => !members.Contains(partner.Seat.Institution))
            .OrderBy(partner => (-partner.Contracts, -partner.Lift, partner.Seat.Institution, partner.Seat.Role))
            .DistinctBy(partner => partner.Seat.Institution).Take(MostPartners)];
    }
}
