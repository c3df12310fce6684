using Notf.Factorize;
using Notf.Worker.Cli;

namespace Notf.Benchmarks.Solvers;

internal sealed class StagesBenchmark : IBenchmark
{
    private static readonly (string Name, FactorizeOptions Options)[] Variants =
    [
        ("default", new()), ("fixed tau", new() { AdaptiveTau = false }), ("L0.5", new() { LossPower = 0.5 }),
        ("L1", new() { LossPower = 1 }),
    ];

    public string Name => "stages";

    public string Description => "[FILE...] Mismatches after each stage of the default method, and with stages left out";

    public void Run(string[] arguments) => SolverInput.ForEach(arguments, scale: 1, (file, _) =>
    {
        var tensor = new IndexedTensor(file.Tensor);
        foreach (var rank in new int?[] { 20, null })
        {
            Terminal.Table([$"rank {rank?.ToString(null, null) ?? "automatic"}", "iterations", "stages"],
            [
                .. Variants.Select(variant => Row(variant.Name, variant.Options with { Rank = rank }, notf => notf.Run())),
                Row("all, then all again", new() { Rank = rank },
                    notf => notf.Refine(notf.Sparsify(notf.FitLeastSquares(notf.Run().ConvertAll(term => term.Block))))),
                Row("no ADMM", new() { Rank = rank },
                    notf => notf.Refine(notf.FitLeastSquares(notf.Seed()).ConvertAll(term => term.Block))),
                Row("no least squares or ADMM", new() { Rank = rank }, notf => notf.Refine(notf.Seed())),
            ]);
        }

        var holders = file.Tensor.Cells.ToArray().CountBy(cell => (cell.J, cell.K)).ToDictionary();
        var residuals = Factorizer.Run(file.Tensor, new FactorizeOptions()).Residuals;
        Console.WriteLine(
            $"Of {residuals.Count:N0} mismatches, {residuals.Count(cell => cell.Observed > 0 && holders[(cell.J, cell.K)] < 8):N0} "
            + $"are firms with under eight contracts in their role, "
            + $"and {residuals.Count(cell => cell.Observed == 0):N0} are false positives.");

        object[] Row(string name, FactorizeOptions options, Action<NotfMethod> run)
        {
            var job = new SolverJob(options, Environment.ProcessorCount);
            run(new NotfMethod(tensor, job));
            var stages = job.Stages.Select(stage => $"{stage.Name} {stage.Mismatches:N0} at rank {stage.Rank}");
            return [name, job.Trace.Count, string.Join("; ", stages)];
        }
    });
}
