using Notf.Market.Ties;

namespace Notf.Market.Summaries;

/// <summary>How much of the market a firm touches, in any role.</summary>
/// <param name="All">Its contracts, each at its whole amount.</param>
/// <param name="Sole">Those in which it has some role with no second firm.</param>
internal readonly record struct Reach(Business All, Business Sole, int Partners, double PageRank);

/// <summary>The figures that can be had for legal entities, and again for their owners.</summary>
internal sealed record FirmFigures(RoleShares Shares, Reach[] Reach, IReadOnlyList<Tie> Ties, IReadOnlyList<TopPartner> TopPartners)
{
    public static FirmFigures Of(Occurrences market, SeatTable table, Network network, MarketAmounts amounts, Workers workers)
    {
        var (partners, ranks, sole) = (new ClosestPartners(market, table, network, workers), PageRank.Of(network), Sole(table, amounts));
        var reach = Numbers.Map(table.Institutions, firm => new Reach(
            new Business(network.ContractsOf(firm).Length, amounts.Of(network.ContractsOf(firm))), sole[firm], partners.Count(firm),
            ranks[firm]));
        return new FirmFigures(RoleShares.Of(market, table, amounts, workers), reach, partners.Ties, partners.Top);
    }

    private static Business[] Sole(SeatTable table, MarketAmounts amounts)
    {
        var (sole, headcounts) = (new Business[table.Institutions], new Counter(table.Roles));
        for (var contract = 0; contract < table.Contracts; contract++)
        {
            headcounts.Clear();
            foreach (var seat in table.SeatsOf(contract))
                headcounts.Add(table.Seats[seat].Role);
            var counted = -1;
            foreach (var seat in table.SeatsOf(contract))
            {
                if (table.Seats[seat] is var (firm, role) && firm != counted && headcounts[role] == 1)
                    (sole[firm], counted) = (sole[firm].With(amounts.Of(contract)), firm);
            }
        }

        return sole;
    }
}
