namespace Notf.Market.Time;

/// <summary>A firm that took the usual firm's place in some of a syndicate's contracts, and did not keep it.</summary>
internal sealed record StandIn(int Syndicate, int Role, int Usual, int Substitute, int Contracts, DateOnly? Last);

/// <summary>Finds the contracts of one syndicate that lack one firm which held a role at the time, and have one other in it.</summary>
/// <param name="roles">Empty when none of its contracts is dated.</param>
internal sealed class StandInFinder(Occurrences market, SeatTable table, Syndicate syndicate, List<RoleTenures> roles)
{
    /// <summary>Without dates, a seat counts as held when this share of the contracts have it.</summary>
    private const double UsualShare = 0.6;

    private readonly List<Holding> holdings = roles.Count == 0
        ? [.. Array.ConvertAll(
            Numbers.Where(syndicate.Seats.Count, place => syndicate.Seats[place].Share >= UsualShare),
            place => new Holding(table.Find(syndicate.Seats[place].Institution, syndicate.Seats[place].Role), null, null))]
        : [.. roles.SelectMany(role => role.Tenures, (role, tenure) =>
            new Holding(tenure.Seat, role.History.Dates[tenure.First], tenure.IsOpen ? null : role.History.Dates[tenure.Last]))];

    public IEnumerable<StandIn> Find(int index)
    {
        var found = new List<StandIn>();
        foreach (var contract in syndicate.Contracts)
        {
            if (roles.Count == 0 || market.DateOf(contract) is not null)
                AddSubstitutions(index, contract, found);
        }

        return found.GroupBy(one => one with { Last = null }, (firms, all) => firms with
        {
            Contracts = all.Count(),
            Last = all.Aggregate((latest, one) => one.Last > latest.Last ? one : latest).Last,
        });
    }

    private void AddSubstitutions(int index, int contract, List<StandIn> found)
    {
        var date = market.DateOf(contract);
        var lacking = holdings.FindAll(holding => holding.Covers(date) && !table.Has(contract, holding.Seat));
        foreach (var holding in lacking)
        {
            var (usual, role) = table.Seats[holding.Seat];
            if (lacking.FindAll(other => table.Seats[other.Seat].Role == role).Count > 1)
                continue;
            var others = Numbers.Where(table.SeatsOf(contract), seat =>
                table.Seats[seat].Role == role && !holdings.Exists(other => other.Seat == seat && other.Covers(date)));
            if (others is [var substitute])
                found.Add(new StandIn(index, role, usual, table.Seats[substitute].Institution, 1, date));
        }
    }

    /// <summary>A null date sets no limit.</summary>
    private sealed record Holding(int Seat, DateOnly? From, DateOnly? To)
    {
        public bool Covers(DateOnly? date) => !(date < From) && !(date > To);
    }
}
