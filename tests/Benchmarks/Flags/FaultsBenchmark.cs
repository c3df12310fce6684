using Notf.Flags.Trials;
using static Notf.Benchmarks.Flags.Figures;

namespace Notf.Benchmarks.Flags;

internal sealed class FaultsBenchmark : IBenchmark
{
    private const int Seed = 301;

    private static readonly int[] DatedSeeds = [.. Enumerable.Range(Seed, 5)];

    public string Name => "flag-faults";

    public string Description => "precision on dated programmes and on uneven faults; with `all`, on many more faults [all]";

    public void Run(string[] arguments)
    {
        ScoreHeader("A peer in one deal");
        ScoreRow("without dates", DatedSeeds.Select(seed => Faults.PeerInOneDeal(seed, dated: false)));
        ScoreRow("with dates", DatedSeeds.Select(seed => Faults.PeerInOneDeal(seed, dated: true)));
        if (!SharedDataIsThere())
            return;

        foreach (var data in new[] { "market", "debentures" })
        {
            var clean = Shared.Planted(data, Seed, rate: 0).Clean;
            foreach (var (set, faults) in new[]
            { ("Later faults", LaterFaults.All), ("Uneven", UnevenFaults.All) }.Take(arguments is ["all"] ? 2 : 1))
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
