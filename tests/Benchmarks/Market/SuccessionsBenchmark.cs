using Notf.Market.Trials;
using Notf.Worker.Cli;

namespace Notf.Benchmarks.Markets;

internal sealed class SuccessionsBenchmark : IBenchmark
{
    public string Name => "successions";

    public string Description => "Precision and recall of successions in invented dated programmes";

    public void Run(string[] arguments) => Terminal.Table(
        ["slips", "firms a role", "deals", "changes", "precision", "recall", "precision of every change"],
        [.. new[] { (0.0, 6), (0.03, 6), (0.05, 3), (0.05, 30), (0.1, 6), (0.2, 6) }.SelectMany(_ => new[] { 10, 24 }, (noise, deals) =>
            Row(noise.Item1, noise.Item2, deals))]);

    private static object[] Row(double slips, int peers, int deals)
    {
        double planted = 0, found = 0, right = 0, everyChange = 0;
        foreach (var market in Enumerable.Range(101, 10).Select(seed => new DatedProgrammes(20, deals, seed, slips, peers)))
        {
            var successions = new Sample(market.Rows, market.Dates).Successions.ToList();
            (planted, found, right) =
                (planted + market.Changes.Count, found + successions.Count, right + successions.Count(market.Changes.Contains));
            everyChange += market.Rows.Chunk(deals)
                .Sum(role => role.Zip(role.Skip(1)).Count(pair => pair.First.Institution != pair.Second.Institution));
        }

        return [$"{slips:P0}", peers, deals, $"{planted}", $"{right / found:F2}", $"{right / planted:F2}", $"{planted / everyChange:F2}"];
    }
}
