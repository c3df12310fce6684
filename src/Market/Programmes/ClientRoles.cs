namespace Notf.Market.Programmes;

/// <summary>Finds the roles of the clients: the firms whose contracts these are, and who hire the others.</summary>
internal static class ClientRoles
{
    private const int SampledContracts = 3000;

    /// <summary>A role with one of the usual names need only show that its firms have habits at all.</summary>
    private const double LeastLoyalty = 0.08;

    /// <summary>Any other role must have this many times the firms of every other, as clients outnumber advisers...</summary>
    private const double Outnumbering = 3;

    /// <summary>...or nearly decide who else is in the contract.</summary>
    private const double DecidingLoyalty = 0.7;

    private const double MainShare = 0.75;

    // The weights settle near ties in favour of the name that people know a programme by.
    private static readonly Dictionary<string, double> UsualNames = new(StringComparer.OrdinalIgnoreCase)
    {
        ["sponsor"] = 1.25,
        ["issuer"] = 1.1,
        ["borrower"] = 1.1,
        ["obligor"] = 1.05,
        ["depositor"] = 1,
    };

    /// <summary>The role that tells most about a contract's other parties comes first. Empty when the table names no clients.</summary>
    public static List<int> Of(Occurrences market, SeatTable table)
    {
        var roles = Numbers.Where(table.Roles, role => IsMainBusiness(table, role));
        var named = Measure(market, table, Numbers.Where(roles, role => UsualNames.ContainsKey(market.Roles[role])))
            .Where(role => role.Loyalty >= LeastLoyalty)
            .OrderByDescending(role => role.Loyalty * role.Contracts * UsualNames[market.Roles[role.Role]])
            .ToList().ConvertAll(role => role.Role);
        if (2 * Numbers.Sum(named.ToArray(), role => table.RowsOfRole[role]) >= table.Contracts)
            return named;

        var secondMostFirms = Numbers.Ordered(Numbers.Map(table.Roles, role => table.SeatsOfRole(role).Length)) is [.., var second, _]
            ? second : 0;
        var common = Numbers.Where(roles, role => !named.Contains(role) && 2 * table.RowsOfRole[role] >= table.Contracts);
        var inferred = Measure(market, table, common)
            .Where(role =>
                role.Loyalty >= (table.SeatsOfRole(role.Role).Length >= Outnumbering * secondMostFirms ? LeastLoyalty : DecidingLoyalty))
            .Where(role => 4 * role.Contracts >= table.Contracts && table.RowsOfRole[role.Role] <= 1.5 * table.Contracts)
            .OrderByDescending(role => role.Loyalty * role.Contracts).FirstOrDefault();
        if (inferred is not null)
            named.Add(inferred.Role);
        return named;
    }

    /// <summary>
    /// Whether its firms are seldom in a contract without it. An IPO's sponsor is a bank that does more for other sponsors' deals.
    /// </summary>
    private static bool IsMainBusiness(SeatTable table, int role) =>
        MainShare * table.RowsOfRole[role] <= Numbers.Sum(table.SeatsOfRole(role), seat =>
        {
            double contracts = table.Holders(seat).Length;
            return contracts * contracts / table.Holders(table.UsualSeat(table.Seats[seat].Institution)).Length;
        });

    private static Habits[] Measure(Occurrences market, SeatTable table, int[] roles) =>
        Array.ConvertAll(roles, role => Measure(market, table, role));

    private static Habits Measure(Occurrences market, SeatTable table, int role)
    {
        var (contracts, agreed, possible) = (0, 0.0, 0.0);
        var stride = 1 + table.RowsOfRole[role] / SampledContracts;
        foreach (var clientSeat in table.SeatsOfRole(role))
        {
            if (table.Holders(clientSeat).Length < ProgrammeFinder.FewestContracts)
                continue;
            var holders = Numbers.OrderedBy(table.Holders(clientSeat), contract => market.DayOf(contract));
            for (var at = 0; at < holders.Length; at++)
            {
                if (contracts++ % stride != 0 || OtherDeal(market, holders, at) is not { } other)
                    continue;
                foreach (var seat in table.SeatsOf(holders[at]))
                {
                    if (table.Seats[seat].Institution == table.Seats[clientSeat].Institution || table.Holders(seat).Length < 2)
                        continue;
                    var chance = table.Background(seat);
                    agreed += table.Rarity[seat] * ((table.Has(other, seat) ? 1 : 0) - chance);
                    possible += table.Rarity[seat] * (1 - chance);
                }
            }
        }

        return new Habits(role, contracts, possible > 0 ? agreed / possible : 0);
    }

    // Series issued on one day, or named alike, are one deal, and would make any role look loyal.
    private static int? OtherDeal(Occurrences market, int[] byDate, int at)
    {
        if (market.DateOf(byDate[at]) is not { } date)
            return byDate[(at + byDate.Length / 2) % byDate.Length];
        while (at >= 0 && market.DateOf(byDate[at]) == date)
            at--;
        return at < 0 ? null : byDate[at];
    }

    /// <summary>Loyalty is how far two contracts of one firm agree in their other parties: 0 by chance, and 1 if always.</summary>
    private sealed record Habits(int Role, int Contracts, double Loyalty);
}
