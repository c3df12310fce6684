namespace Notf.Market.Time;

/// <summary>
/// Who filled one role of a syndicate, deal by deal. Contracts of one day are one deal, and deals that leave the role empty are
/// left out: they say nothing about who holds it.
/// </summary>
/// <param name="Dates">The date of each deal, in order.</param>
/// <param name="Deals">For each seat, the deals in which at least half of the contracts have it, in order.</param>
internal sealed record RoleHistory(int Role, List<DateOnly> Dates, Dictionary<int, List<int>> Deals)
{
    public static List<RoleHistory> Of(Syndicate syndicate, Occurrences market, SeatTable table, Counter seats)
    {
        var histories = new Dictionary<int, RoleHistory>();
        foreach (var contracts in market.ByDay(Numbers.Where(syndicate.Contracts, contract => market.DateOf(contract) is not null)))
        {
            var day = market.DateOf(contracts[0])!.Value;
            seats.CountSeats(table, contracts);
            foreach (var seat in seats.Seen)
            {
                if (2 * seats[seat] < contracts.Length)
                    continue;
                var role = table.Seats[seat].Role;
                if (!histories.TryGetValue(role, out var history))
                    histories[role] = history = new RoleHistory(role, [], []);
                if (history.Dates.Count == 0 || history.Dates[^1] != day)
                    history.Dates.Add(day);
                if (!history.Deals.TryGetValue(seat, out var deals))
                    history.Deals[seat] = deals = [];
                deals.Add(history.Dates.Count - 1);
            }
        }

        return [.. histories.Values.OrderBy(history => history.Role)];
    }
}
