using Notf.Flags.Trials;
using static Notf.Benchmarks.Flags.Figures;

namespace Notf.Benchmarks.Flags;

internal sealed class SyndicatesBenchmark : IBenchmark
{
    private const int Teams = 25;

    public string Name => "syndicates";

    public string Description => "Recovery of planted teams. [seeds]";

    public void Run(string[] arguments)
    {
        Header("Seats switched", "Errors", "Contracts of no team", "Syndicates found", "Overlap of contracts", "Overlap of seats");
        foreach (var (switching, errors, loners) in new[] { (0.0, 0.0, 0), (0.05, 0.06, 0), (0.15, 0.06, 300), (0.3, 0.2, 300) })
        {
            var runs = Seeds(arguments, 5).Select(seed =>
            {
                var market = new InventedMarket(Teams, 700, seed, switching, loners);
                var trial = Faults.Plant(market.Rows, "added and lost", errors, seed);
                return (Found: trial.Syndicates.Count, Overlaps: market.Recovery(trial).ToList());
            }).ToList();
            var overlaps = runs.SelectMany(run => run.Overlaps).ToList();
            Row($"{100 * switching:F0}%", $"{100 * errors:F0}%", $"{loners}", $"{runs.Average(run => run.Found):F1} of {Teams}",
                Share(overlaps.Average(team => team.Contracts)), Share(overlaps.Average(team => team.Seats)));
        }
    }
}
