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
        var served = Numbers.Where(table.Contracts, contract => structure.ClientOf(contract) is not null);
        foreach (var contracts in Numbers.GroupedBy(served, contract => structure.ClientOf(contract)!.Value))
        {
            counts.Clear();
            filled.Clear();
            // Latest first, so that a seat is first met at its last deal, with the later ones counted.
            foreach (var day in Enumerable.Reverse(market.ByDay(contracts)))
            {
                foreach (var contract in day)
                    Meet(contract, market.DateOf(contract));
                foreach (var role in filled.Seen)
                    laterOfRole[role] = filled[role];
            }

            foreach (var role in filled.Seen)
                laterOfRole[role] = 0;
            var client = structure.ClientOf(contracts[0])!.Value;
            foreach (var seat in counts.Seen)
            {
                if (table.Seats[seat].Institution != client)
                {
                    shares.Add(new ClientShare(
                        client, table.Seats[seat], counts[seat], contracts.Length, periods[seat],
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
