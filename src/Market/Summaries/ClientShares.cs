namespace Notf.Market.Summaries;

/// <summary>How much of one client's work a seat has had.</summary>
/// <param name="Later">The client's contracts after the seat's last in which another firm has the role.</param>
internal readonly record struct ClientShare(int Client, Seat Seat, int Contracts, int ClientContracts, Period Period, int? Later);

internal static class ClientShares
{
    /// <summary>For every client, however few its contracts.</summary>
    public static List<ClientShare> Of(MarketStructure structure)
    {
        var (market, table, shares) = (structure.Market, structure.Table, new List<ClientShare>());
        var (counts, filled, periods) = (new Counter(table.Seats.Length), new Counter(table.Roles), new Period[table.Seats.Length]);
        var (laterOfRole, later, countedIn) = (new int[table.Roles], new int[table.Seats.Length], new int[table.Roles]);
        Array.Fill(countedIn, -1);
        foreach (var client in Enumerable.Range(0, table.Contracts).GroupBy(structure.ClientOf).Where(client => client.Key is not null))
        {
            counts.Clear();
            filled.Clear();
            // Latest first, so that a seat is first met at its last deal, with the later ones counted.
            foreach (var day in client.GroupBy(market.DateOf).OrderByDescending(day => day.Key))
            {
                foreach (var contract in day)
                    Meet(contract, day.Key);
                foreach (var role in filled.Seen)
                    laterOfRole[role] = filled[role];
            }

            foreach (var role in filled.Seen)
                laterOfRole[role] = 0;
            var all = client.Count();
            foreach (var seat in counts.Seen)
            {
                if (table.Seats[seat].Institution != client.Key)
                {
                    shares.Add(new ClientShare(
                        client.Key!.Value, table.Seats[seat], counts[seat], all, periods[seat],
                        periods[seat].Last is null ? null : later[seat]));
                }
            }
        }

        return shares;

        void Meet(int contract, DateOnly? date)
        {
            foreach (var seat in table.SeatsOf(contract))
            {
                var role = table.Seats[seat].Role;
                if (counts[seat] == 0)
                    (periods[seat], later[seat]) = (default, laterOfRole[role]);
                counts.Add(seat);
                periods[seat] = periods[seat].With(date);
                if (countedIn[role] != contract)
                    filled.Add(role);
                countedIn[role] = contract;
            }
        }
    }
}
