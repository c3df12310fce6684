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
        workers.For(ties.Length, () => new Met(new Counter(table.Seats.Length), new Counter(syndicates.Count)), (index, met) =>
        {
            var community = Group.Of(model.Communities[index]);
            met.Syndicates.Clear();
            foreach (var contract in community.Contracts)
                met.Syndicates.Add(byContract[contract]);
            var served = Numbers.Where(
                met.Syndicates.Seen, syndicate => Serves(community, syndicates[syndicate], met.Syndicates[syndicate]));
            ties[index] = new CommunityTies(
                market.PeriodOf(community.Contracts), PartnersOf(community, table, met.Seats),
                Array.ConvertAll(Numbers.Ordered(served), syndicate => (syndicate, met.Syndicates[syndicate])));
        });
        return ties;
    }

    // Any large community is in a good part of a large team's contracts, so there it must hold a seat as well.
    private static bool Serves(Group community, Syndicate syndicate, int shared) =>
        shared >= Math.Max(2, LeastShare * syndicate.Contracts.Length)
        && (syndicate.Kind == SyndicateKind.Programme
            || Array.Exists(Group.Of(syndicate).Seats, seat => Array.Exists(community.Seats, held => held == seat)));

    /// <summary>The commonest, each in its main role, of those that are there more than chance.</summary>
    private static CommunityPartner[] PartnersOf(Group community, SeatTable table, Counter met)
    {
        var size = community.Contracts.Length;
        met.CountSeats(table, community.Contracts);
        var frequent = Numbers.Where(met.Seen, seat =>
            met[seat] >= Math.Max(Partnerships.FewestContracts, LeastShare * size) && Lift(seat) >= Partnerships.LeastLift
            && !Array.Exists(community.Seats, member => member.Institution == table.Seats[seat].Institution));
        var ranked = Numbers.OrderedBy(Numbers.OrderedBy(Numbers.Ordered(frequent), seat => -Lift(seat)), seat => -met[seat]);
        var firms = Numbers.GroupedBy(ranked, seat => table.Seats[seat].Institution);
        return Numbers.Map(Math.Min(MostPartners, firms.Count), rank => PartnerIn(firms[rank][0]));

        double Lift(int seat) => table.Lift(met[seat], size, seat);

        CommunityPartner PartnerIn(int seat) => new(table.Seats[seat], met[seat], Lift(seat));
    }

    private sealed record Met(Counter Seats, Counter Syndicates);
}
