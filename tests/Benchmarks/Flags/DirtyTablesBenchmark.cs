using Notf.Flags.Trials;
using static Notf.Benchmarks.Flags.Figures;

namespace Notf.Benchmarks.Flags;

internal sealed class DirtyTablesBenchmark : IBenchmark
{
    private const int Seed = 301;
    private const double Rate = 0.2;

    private static readonly string[] Causes = ["firm replaced", "role replaced", "name garbled", "row borrowed"];

    public string Name => "flag-dirty";

    public string Description => "precision on tables with a fifth of their rows wrong, beside rarity and three counts";

    public void Run(string[] arguments)
    {
        ScoreHeader("A fifth wrong");
        ScoreRow("copied reports", [CopiedReports.Plant(1.5 * Rate, Seed)]);
        if (!SharedDataIsThere())
            return;
        (string Name, HashSet<Row> Rows)[] tables =
            [("hospital", Shared.RealErrors("hospital").Clean), ("debentures", Shared.Planted("debentures", Seed, rate: 0).Clean)];
        foreach (var cause in Causes)
        {
            foreach (var (name, rows) in tables)
                ScoreRow($"{name}, {cause}", [Faults.Plant(rows, cause, Rate, Seed)]);
            ScoreRow($"kern-county, {cause}", [SharedTrials.KernCounty(cause, Rate, Seed)]);
        }
    }
}
