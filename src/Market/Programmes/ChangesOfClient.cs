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
            var clients = usual.ProgrammesOf(seat).ToArray().OrderBy(programme => periods[programme].First).ToArray();
            if (clients.Sum(client => Overlap.Count(programmes[client].Contracts, table.Holders(seat))) < ExclusiveShare
                * table.Holders(seat).Length)
            {
                continue;
            }

            foreach (var (earlier, later) in clients.Zip(clients.Skip(1)))
            {
                if (Continues(earlier, later))
                    heirs[earlier] ??= later;
            }
        }

        var joined = programmes.ToList();
        foreach (var earlier in Enumerable.Range(0, programmes.Count).OrderBy(programme => periods[programme].First))
        {
            if (heirs[earlier] is not { } heir)
                continue;
            joined[heir] = joined[heir] with { Contracts = [.. joined[heir].Contracts.Concat(joined[earlier].Contracts).Order()] };
            joined[earlier] = joined[earlier] with { Contracts = [] };
        }

        return joined;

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
