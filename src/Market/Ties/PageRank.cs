namespace Notf.Market.Ties;

/// <summary>
/// Centrality (Page, Brin, Motwani and Winograd, 1999): the share of its time that a walk along shared contracts spends at each firm.
/// The walk goes through the contracts, so no pair of firms is ever listed.
/// </summary>
internal static class PageRank
{
    private const double Damping = 0.85;
    private const double Tolerance = 1e-7;

    /// <summary>Adds up to 1 over the firms that have a contract.</summary>
    public static double[] Of(Network network)
    {
        var firms = Numbers.Where(network.Institutions, firm => !network.ContractsOf(firm).IsEmpty);
        var (ranks, strengths, sent) =
            (new double[network.Institutions], new double[network.Institutions], new double[network.Institutions]);
        var received = new double[network.Institutions];
        foreach (var firm in firms)
        {
            ranks[firm] = 1.0 / firms.Length;
            foreach (var contract in network.ContractsOf(firm))
                strengths[firm] += Math.Max(0, network.PairedIn(contract).Length - 1);
        }

        for (var change = 1.0; change > Tolerance;)
        {
            var restart = (1 - Damping + (Damping * Numbers.Sum(firms, firm => strengths[firm] == 0 ? ranks[firm] : 0))) / firms.Length;
            foreach (var firm in firms)
                (sent[firm], received[firm]) = (strengths[firm] == 0 ? 0 : ranks[firm] / strengths[firm], 0);
            Step(network, sent, received);
            change = 0;
            foreach (var firm in firms)
            {
                var next = restart + (Damping * received[firm]);
                (change, ranks[firm]) = (change + Math.Abs(next - ranks[firm]), next);
            }
        }

        return ranks;
    }

    private static void Step(Network network, double[] sent, double[] received)
    {
        for (var contract = 0; contract < network.Contracts; contract++)
        {
            var parties = network.PairedIn(contract);
            var sum = 0.0;
            foreach (var firm in parties)
                sum += sent[firm];
            foreach (var firm in parties)
                received[firm] += sum - sent[firm];
        }
    }
}
