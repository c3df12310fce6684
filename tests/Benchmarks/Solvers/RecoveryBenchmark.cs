using Notf.Factorize;
using Notf.Worker.Cli;
using Notf.Worker.Experiments;

namespace Notf.Benchmarks.Solvers;

internal sealed class RecoveryBenchmark : IBenchmark
{
    private const int Seeds = 100;

    private static readonly FactorizeOptions Paper = new() { Method = Method.Paper, Rank = PlantedTensor.Rank };

    private static readonly (string Name, FactorizeOptions Options)[] Solvers =
    [
        ("notf", new()),
        ("notf, one ADMM iteration", new() { MaxIterations = 1 }),
        ("notf, fixed tau", new() { AdaptiveTau = false }),
        ("notf, L0.5", new() { LossPower = 0.5 }),
        ("notf, L1", new() { LossPower = 1 }),
        ("notf, L2", new() { LossPower = 2 }),
        ("paper", Paper),
        ("paper, adaptive tau", Paper with { AdaptiveTau = true }),
        ("paper, L0.5", Paper with { LossPower = 0.5 }),
    ];

    public string Name => "recovery";

    public string Description => $"Recovery of planted tensors by each loss and tau, over {Seeds} seeds";

    public void Run(string[] arguments)
    {
        Measure("Binary, 10% flipped", seed => PlantedTensor.Binary(seed, 0.1), (held, planted) => held > 0 != planted > 0);
        Measure("Binary, 20% flipped", seed => PlantedTensor.Binary(seed, 0.2), (held, planted) => held > 0 != planted > 0);
        Measure("Counts, 10% lost or raised by up to 5", seed => PlantedTensor.Counts(seed, 0.1, 5), RoundsToAnother);
        Measure("Counts, 10% lost or raised by up to 1,000", seed => PlantedTensor.Counts(seed, 0.1, 1000), RoundsToAnother);
    }

    private static bool RoundsToAnother(double held, double planted) => Math.Abs(held - planted) >= 0.5;

    private static void Measure(string title, Func<int, PlantedTensor> plant, Func<double, double, bool> isWrong)
    {
        Console.WriteLine(title);
        Terminal.Table(["solver", "exact", "wrong cells", "iterations"], Solvers.Select(solver =>
        {
            var runs = Enumerable.Range(1, Seeds).Select(seed =>
            {
                var planted = plant(seed);
                var model = Factorizer.Run(planted.Tensor, solver.Options with { Seed = seed });
                return (Wrong: PlantedTensor.Product(model.Communities).Zip(planted.Truth, isWrong)
                    .Count(wrong => wrong), model.Iterations);
            }).ToList();
            var (wrongCells, iterations) = (runs.Average(run => run.Wrong), runs.Average(run => run.Iterations));
            return new object[] { solver.Name, runs.Count(run => run.Wrong == 0), $"{wrongCells:0.##}", $"{iterations:0}" };
        }));
    }
}
