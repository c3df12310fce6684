using System.Diagnostics;
using Notf.Factorize;

namespace Notf.Benchmarks.Solvers;

internal sealed class FactorizeBenchmark : IBenchmark
{
    public string Name => "factorize";

    public string Description => "[FILE] The default method against the paper's at rank 20; a market of scale 1 if no file is named";

    public void Run(string[] arguments) => SolverInput.ForEach(arguments, scale: 1, (file, _) =>
    {
        var options = new FactorizeOptions { Rank = 20 };
        var first = Time("default, first call", file.Tensor, options);
        Time("default, second call", file.Tensor, options);
        Time("default, automatic rank", file.Tensor, options with { Rank = null });
        var paper = Time("paper", file.Tensor, options with { Method = Method.Paper });
        Console.WriteLine($"The default's first call, compilation included, is {paper / first:0} times faster than the paper's method.");
    });

    private static double Time(string name, SparseTensor tensor, FactorizeOptions options)
    {
        var (watch, cpu) = (Stopwatch.StartNew(), Environment.CpuUsage.TotalTime);
        var model = Factorizer.Run(tensor, options);
        var seconds = watch.Elapsed.TotalSeconds;
        Console.WriteLine($"{name}: {seconds:0.000} s, {(Environment.CpuUsage.TotalTime - cpu).TotalSeconds:0.000} s of CPU, "
            + $"rank {model.Communities.Count}, {model.Iterations} iterations, {model.Mismatches():N0} mismatches");
        return seconds;
    }
}
