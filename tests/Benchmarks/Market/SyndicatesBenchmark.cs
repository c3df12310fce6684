using Notf.Market.Trials;

namespace Notf.Benchmarks.Markets;

internal sealed class SyndicatesBenchmark : IBenchmark
{
    private const int Teams = 25;

    public string Name => "syndicates";

    public string Description => "Recovery of planted teams.";

    public void Run(string[] arguments)
    {
        Console.WriteLine("| Seats switched | Errors | Contracts of no team | With issuers: teams, contracts, seats | Without |");
        foreach (var (switching, errors, loners) in new[] { (0.0, 0.0, 0), (0.05, 0.06, 0), (0.15, 0.06, 300), (0.3, 0.2, 300) })
        {
            Console.WriteLine(
                $"| {switching:P0} | {errors:P0} | {loners} | {Recover(_ => true)} | {Recover(row => row.Role != "issuer")} |");

            string Recover(Func<Party, bool> isKept)
            {
                var runs = Enumerable.Range(101, 5).Select(seed =>
                {
                    var market = new PlantedTeams(Teams, 700, seed, switching, loners);
                    var sample = new Sample(market.WithErrors(errors, seed).Where(isKept));
                    return (Found: sample.Teams.Count, Overlaps: market.Recovery(sample).ToList());
                }).ToList();
                var overlaps = runs.SelectMany(run => run.Overlaps).ToList();
                return $"{runs.Average(run => run.Found):F1}, {overlaps.Average(team => team.Contracts):F2}, "
                    + $"{overlaps.Average(team => team.Seats):F2}";
            }
        }
    }
}
