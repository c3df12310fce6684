namespace Notf.Market.Summaries;

/// <summary>Some contracts of a role, and their amounts.</summary>
internal readonly record struct Business(int Contracts, AmountSum Amounts)
{
    public Business With(double? amount) => new(Contracts + 1, Amounts.With(amount));
}

/// <summary>A seat's place among those of its role, in a year or over all years. Equal figures have equal ranks.</summary>
/// <param name="Year">Null for the undated, and over all years.</param>
/// <param name="Own">Its contracts. Firms that share the role in one are credited with equal parts of its amount.</param>
/// <param name="Sole">Those in which the role has no second firm.</param>
internal sealed record Standing(Seat Seat, int? Year, Business Own, Business Sole, Period Period)
{
    /// <summary>The contracts that fill the role.</summary>
    public Business Role { get; init; }

    public int Rank { get; init; }

    /// <summary>Of the places filled, so that shares add up where a contract has several firms.</summary>
    public double Share { get; init; }

    public int? AmountRank { get; init; }

    public double? AmountShare => Own.Amounts.Contracts == 0 ? null : Own.Amounts.ShareOf(Role.Amounts);
}

/// <summary>How few firms hold most of a role, by count or by amount.</summary>
/// <param name="Hhi">The Herfindahl-Hirschman index: the sum of the squared shares.</param>
/// <param name="Leaders">How many firms are tied with <paramref name="Leader"/>, itself included.</param>
internal sealed record Dominance(double Hhi, int Leader, int Leaders, double LeaderShare, double TopThreeShare)
{
    public static Dominance? Of(List<Standing> year, Func<Standing, int?> rankOf, Func<Standing, double?> shareOf)
    {
        var ranked = year.FindAll(firm => shareOf(firm) is not null);
        ranked.Sort((one, other) =>
            rankOf(one) - rankOf(other) is { } lead and not 0 ? lead : one.Seat.Institution - other.Seat.Institution);
        return ranked.Count == 0 ? null : new Dominance(
            ranked.Sum(firm => Share(firm) * Share(firm)), ranked[0].Seat.Institution, ranked.Count(firm => rankOf(firm) == 1),
            Share(ranked[0]), Math.Min(1, ranked.Take(3).Sum(Share)));

        double Share(Standing firm) => shareOf(firm)!.Value;
    }
}

/// <summary>A role in a year, which is null for the undated.</summary>
internal sealed record Concentration(
    int Role, int? Year, Business Filled, int Places, int Institutions, Dominance ByCount, Dominance? ByAmount);

internal sealed record RoleShares(IReadOnlyList<Standing> League, IReadOnlyList<Standing> Years, IReadOnlyList<Concentration> Concentration)
{
    public static RoleShares Of(Occurrences market, SeatTable table, MarketAmounts amounts, Workers workers)
    {
        var roles = new RoleShares[table.Roles];
        workers.For(roles.Length, () => new Counter(table.Contracts), (role, headcounts) =>
            roles[role] = OfRole(role, market, table, amounts, headcounts));
        return new RoleShares([.. roles.SelectMany(role => role.League)], [.. roles.SelectMany(role => role.Years)],
            [.. roles.SelectMany(role => role.Concentration)]);
    }

    private static RoleShares OfRole(int role, Occurrences market, SeatTable table, MarketAmounts amounts, Counter headcounts)
    {
        headcounts.CountFirms(table, role);
        var (overall, yearly) = (new List<Standing>(), new List<Standing>());
        foreach (var seat in table.SeatsOfRole(role))
        {
            overall.Add(Measure(seat, null, table.Holders(seat)));
            foreach (var contracts in market.ByYear(table.Holders(seat)))
                yearly.Add(Measure(seat, YearOf(contracts), contracts));
        }

        var filled = market.ByYear(headcounts.Seen);
        var years = Numbers.GroupedBy(Numbers.Map(yearly.Count, place => place), place => yearly[place].Year ?? 0).ConvertAll(places =>
            Ranked([.. Array.ConvertAll(places, place => yearly[place])],
                Whole(filled.Find(year => YearOf(year) == yearly[places[0]].Year))));
        return new RoleShares(Ranked(overall, Whole(headcounts.Seen)), [.. years.SelectMany(year => year)], years.ConvertAll(Summarize));

        int? YearOf(int[] contracts) => market.DateOf(contracts[0])?.Year;

        Business Whole(ReadOnlySpan<int> contracts) => new(contracts.Length, amounts.Of(contracts));

        Standing Measure(int seat, int? year, ReadOnlySpan<int> contracts)
        {
            Business own = default, sole = default;
            foreach (var contract in contracts)
            {
                var credit = amounts.Of(contract) / headcounts[contract];
                (own, sole) = (own.With(credit), headcounts[contract] == 1 ? sole.With(credit) : sole);
            }

            return new Standing(table.Seats[seat], year, own, sole, market.PeriodOf(contracts));
        }
    }

    /// <summary>By count, the largest first.</summary>
    private static List<Standing> Ranked(List<Standing> standings, Business role)
    {
        var places = standings.Sum(standing => standing.Own.Contracts);
        var (byCount, byAmount) = (Ranks(standings, own => own.Contracts), Ranks(standings, own => own.Amounts.Amount));
        var order = Numbers.OrderedBy(Numbers.Map(standings.Count, place => place), place => byCount[place]!.Value);
        return [.. Array.ConvertAll(order, place => standings[place] with
        {
            Role = role,
            Rank = byCount[place]!.Value,
            Share = (double)standings[place].Own.Contracts / places,
            AmountRank = byAmount[place],
        })];
    }

    /// <summary>Null where there is no figure.</summary>
    private static int?[] Ranks(List<Standing> standings, Func<Business, double?> figureOf)
    {
        var (figures, ranks) = (Numbers.Map(standings.Count, place => figureOf(standings[place].Own)), new int?[standings.Count]);
        var order = Numbers.OrderedBy(Numbers.Where(figures.Length, place => figures[place] is not null), place => -figures[place]!.Value);
        for (var ahead = 0; ahead < order.Length; ahead++)
            ranks[order[ahead]] = ahead > 0 && figures[order[ahead]] == figures[order[ahead - 1]] ? ranks[order[ahead - 1]] : ahead + 1;
        return ranks;
    }

    private static Concentration Summarize(List<Standing> year) => new(
        year[0].Seat.Role, year[0].Year, year[0].Role, year.Sum(standing => standing.Own.Contracts), year.Count,
        Dominance.Of(year, firm => firm.Rank, firm => firm.Share)!, Dominance.Of(year, firm => firm.AmountRank, firm => firm.AmountShare));
}
