using Notf.Flags.Trials;
using static Notf.Benchmarks.Flags.Figures;

namespace Notf.Benchmarks.Flags;

internal sealed class FaultsBenchmark : IBenchmark
{
    private const int Seed = 101;

    public string Name => "flag-faults";

    public string Description => "precision on unforeseen and other uneven faults, on dated programmes, and with `all` on evenly spread causes [all]";

    public void Run(string[] arguments)
    {
        ScoreHeader("A peer in one deal");
        var market = new InventedMarket(teams: 25, contracts: 1000, Seed, changing: 0.03);
        var peers = Faults.Plant(market.Rows, "peer in one deal", 0.015, Seed);
        ScoreRow("without dates", [peers]);
        ScoreRow("with dates", [new Trial(peers.Clean, peers.Observed, contract => market.Dates[contract])]);
        if (!SharedDataIsThere())
            return;

        foreach (var data in new[] { "market", "debentures" })
        {
            var clean = Shared.Planted(data, Seed, rate: 0).Clean;
            foreach (var (set, faults) in new[] { ("Unforeseen", UnforeseenFaults.All), ("Uneven", UnevenFaults.All) })
            {
                ScoreHeader($"{set}, {data}");
                foreach (var (at, (name, fault)) in faults.Index())
                    ScoreRow(name, [Misreading.Plant(clean, fault, Seed + at)]);
            }

            if (arguments is not ["all"])
                continue;
            ScoreHeader($"Evenly spread, {data}");
            foreach (var fault in Faults.All.Keys)
                ScoreRow(fault, [Faults.Plant(clean, fault, 0.03, Seed)]);
        }
    }
}
