namespace Notf.Market.Programmes;

/// <summary>Sorts contracts into programmes by their clients, and by their other parties where the client is missing or in doubt.</summary>
internal static class ProgrammeFinder
{
    public const int FewestContracts = 3;

    /// <summary>A contract is in one programme at most.</summary>
    public static List<Programme> Find(Occurrences market, SeatTable table, List<int> clientRoles)
    {
        var drafts = ByClient(table, clientRoles);
        var usual = new UsualSeats(table, drafts);
        var draftsOf = Groups.Inverse(table.Contracts, drafts.ConvertAll(draft => draft.Contracts));
        var members = drafts.ConvertAll(_ => new List<int>());
        for (var contract = 0; contract < table.Contracts && drafts.Count > 0; contract++)
        {
            if (usual.Home(contract, draftsOf[contract]) is { } home)
                members[home].Add(contract);
        }

        var programmes = drafts.Select((draft, index) => draft with { Contracts = [.. members[index]] }).ToList();
        return ChangesOfClient.Join(market, table, programmes, usual).FindAll(programme => programme.Contracts.Length >= FewestContracts);
    }

    /// <summary>A later role gathers only the contracts that earlier ones left, so that loans can stand beside securitizations.</summary>
    private static List<Programme> ByClient(SeatTable table, List<int> roles)
    {
        var drafts = new List<Programme>();
        var taken = new bool[table.Contracts];
        foreach (var role in roles)
        {
            var earlier = drafts.Count;
            foreach (var seat in table.SeatsOfRole(role))
            {
                var free = Numbers.Where(table.Holders(seat), contract => !taken[contract]);
                if (free.Length >= FewestContracts && 2 * free.Length > table.Holders(seat).Length)
                    drafts.Add(new Programme(seat, free));
            }

            foreach (var draft in drafts.Skip(earlier))
                Array.ForEach(draft.Contracts, contract => taken[contract] = true);
        }

        return drafts;
    }
}
