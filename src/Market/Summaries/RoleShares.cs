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
    public static Dominance? Of(IEnumerable<(int Institution, int? Rank, double? Share)> firms)
    {
        var ranked = firms.Where(firm => firm.Share is not null).OrderBy(firm => (firm.Rank, firm.Institution)).ToList();
        var shares = ranked.ConvertAll(firm => firm.Share!.Value);
        return ranked.Count == 0 ? null : new Dominance(
            shares.Sum(share => share * share), ranked[0].Institution, ranked.Count(firm => firm.Rank == 1), shares[0],
            Math.Min(1, shares.Take(3).Sum()));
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
        int[] seats = [.. table.SeatsOfRole(role)], filling = [.. headcounts.Seen];
        var league = Ranked([.. seats.Select(seat => Measure(seat, null, table.Holders(seat)))], Whole(filling));
        var filled = ByYear(filling).ToDictionary(year => year.Year ?? 0, year => Whole(year.Contracts));
        var years = seats.SelectMany(seat => ByYear([.. table.Holders(seat)]), (seat, year) => Measure(seat, year.Year, year.Contracts))
            .GroupBy(standing => standing.Year, (year, standings) => Ranked([.. standings], filled[year ?? 0])).ToList();
        return new RoleShares(league, [.. years.SelectMany(year => year)], years.ConvertAll(Summarize));

        IEnumerable<(int? Year, int[] Contracts)> ByYear(int[] contracts) => contracts.Length == 0 ? []
            : market.Dates.Count == 0 ? [(null, contracts)]
            : contracts.GroupBy(contract => market.DateOf(contract)?.Year, (year, dated) => (year, dated.ToArray()));

        Business Whole(int[] contracts) => new(contracts.Length, amounts.Of(contracts));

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
        var byCount = Ranks(standings.Select(standing => (double)standing.Own.Contracts));
        var byAmount = Ranks(standings.Select(standing => standing.Own.Amounts.Amount).OfType<double>());
        return [.. standings.OrderByDescending(standing => standing.Own.Contracts).Select(standing => standing with
        {
            Role = role,
            Rank = byCount[standing.Own.Contracts],
            Share = (double)standing.Own.Contracts / places,
            AmountRank = standing.Own.Amounts.Amount is { } amount ? byAmount[amount] : null,
        })];
    }

    private static Dictionary<double, int> Ranks(IEnumerable<double> figures)
    {
        var ranks = new Dictionary<double, int>();
        foreach (var (place, figure) in figures.OrderDescending().Index())
            ranks.TryAdd(figure, place + 1);
        return ranks;
    }

    private static Concentration Summarize(List<Standing> year) => new(
        year[0].Seat.Role, year[0].Year, year[0].Role, year.Sum(standing => standing.Own.Contracts), year.Count,
        Dominance.Of(year.Select(standing => (standing.Seat.Institution, (int?)standing.Rank, (double?)standing.Share)))!,
        Dominance.Of(year.Select(standing => (standing.Seat.Institution, standing.AmountRank, standing.AmountShare))));
}
