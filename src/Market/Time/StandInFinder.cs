namespace Notf.Market.Time;

/// <summary>A firm that took the usual firm's place in some of a syndicate's contracts, and did not keep it.</summary>
internal sealed record StandIn(int Syndicate, int Role, int Usual, int Substitute, int Contracts, DateOnly? Last);

/// <summary>Finds the contracts of one syndicate that lack one firm which held a role at the time, and have one other in it.</summary>
/// <param name="roles">Empty when none of its contracts is dated.</param>
internal sealed class StandInFinder(
    Occurrences market, SeatTable table, Syndicate syndicate, List<(RoleHistory History, List<Tenure> Tenures)> roles)
{
    /// <summary>Without dates, a seat counts as held when this share of the contracts have it.</summary>
    private const double UsualShare = 0.6;

    private readonly List<Holding> holdings = roles.Count == 0
        ? [.. syndicate.Seats.Where(seat => seat.Share >= UsualShare)
            .Select(seat => new Holding(table.Find(seat.Institution, seat.Role), null, null))]
        : [.. roles.SelectMany(role => role.Tenures, (role, tenure) =>
            new Holding(tenure.Seat, role.History.Dates[tenure.First], tenure.IsOpen ? null : role.History.Dates[tenure.Last]))];

    public IEnumerable<StandIn> Find(int index) =>
        syndicate.Contracts.Where(contract => roles.Count == 0 || market.DateOf(contract) is not null)
        .SelectMany(Substitutions, (contract, firms) => (contract, firms)).GroupBy(found => found.firms, found => found.contract)
        .Select(found => new StandIn(index, found.Key.Usual.Role, found.Key.Usual.Institution, found.Key.Substitute, found.Count(),
            found.Max(market.DateOf)));

    private IEnumerable<(Seat Usual, int Substitute)> Substitutions(int contract)
    {
        var date = market.DateOf(contract);
        var lacking = holdings.FindAll(holding => holding.Covers(date) && !table.Has(contract, holding.Seat))
            .ConvertAll(holding => table.Seats[holding.Seat]);
        foreach (var usual in lacking.Where(seat => lacking.Count(other => other.Role == seat.Role) == 1))
        {
            var others = Array.FindAll(table.SeatsOf(contract).ToArray(), seat =>
                table.Seats[seat].Role == usual.Role && !holdings.Exists(holding => holding.Seat == seat && holding.Covers(date)));
            if (others.Length == 1)
                yield return (usual, table.Seats[others[0]].Institution);
        }
    }

    /// <summary>A null date sets no limit.</summary>
    private readonly record struct Holding(int Seat, DateOnly? From, DateOnly? To)
    {
        public bool Covers(DateOnly? date) => !(date < From) && !(date > To);
    }
}
