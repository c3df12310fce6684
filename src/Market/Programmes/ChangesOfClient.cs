namespace Notf.Market.Programmes;

/// <summary>
/// Keeps a programme whole when its client is renamed or bought: one client's deals end, another's begin with the same team,
/// and some firm in that team works for nobody else.
/// </summary>
internal static class ChangesOfClient
{
    private const int MostClients = 3;
    private const double ExclusiveShare = 0.9;
    private const double SameTeam = 0.6;

    /// <summary>A joined programme takes the later client, and leaves the earlier with no contracts.</summary>
    public static List<Programme> Join(Occurrences market, SeatTable table, List<Programme> programmes, UsualSeats usual)
    {
        var periods = programmes.ConvertAll(programme => market.PeriodOf(programme.Contracts));
        var heirs = new int?[programmes.Count];
        for (var seat = 0; seat < table.Seats.Length; seat++)
        {
            if (usual.ProgrammesOf(seat).Length is < 2 or > MostClients)
                continue;
            var clients = Numbers.OrderedBy(usual.ProgrammesOf(seat), FirstDay);
            var held = Numbers.Sum(clients, client => Overlap.Count(programmes[client].Contracts, table.Holders(seat)));
            for (var later = 1; later < clients.Length && held >= ExclusiveShare * table.Holders(seat).Length; later++)
            {
                if (Continues(clients[later - 1], clients[later]))
                    heirs[clients[later - 1]] ??= clients[later];
            }
        }

        var joined = programmes.ToList();
        foreach (var earlier in Numbers.OrderedBy(Numbers.Where(heirs.Length, programme => heirs[programme] is not null), FirstDay))
        {
            var heir = heirs[earlier]!.Value;
            joined[heir] = joined[heir] with { Contracts = Numbers.Ordered([.. joined[heir].Contracts, .. joined[earlier].Contracts]) };
            joined[earlier] = joined[earlier] with { Contracts = [] };
        }

        return joined;

        double FirstDay(int programme) => periods[programme].First?.DayNumber ?? -1;

        bool Continues(int earlier, int later)
        {
            var (before, after) = (periods[earlier], periods[later]);
            if (!(before.First < before.Last && before.Last < after.First && after.First < after.Last))
                return false;
            var last = table.SeatsOf(Array.Find(programmes[earlier].Contracts, contract => market.DateOf(contract) == before.Last));
            var first = table.SeatsOf(Array.Find(programmes[later].Contracts, contract => market.DateOf(contract) == after.First));
            return Overlap.Count(last, first) >= Math.Max(3, SameTeam * (Math.Max(last.Length, first.Length) - 1));
        }
    }
}
