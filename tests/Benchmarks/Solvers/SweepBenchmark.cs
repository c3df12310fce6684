using System.Diagnostics;
using Notf.Factorize;

namespace Notf.Benchmarks.Solvers;

internal sealed class SweepBenchmark : IBenchmark
{
    private const int Sweeps = 5;

    public string Name => "sweep";

    public string Description => "[FILE] One least-squares sweep at ranks 20 and 256; a market of scale 100 if no file is named";

    public void Run(string[] arguments) => SolverInput.ForEach(arguments, scale: 100, (file, _) =>
    {
        var tensor = new IndexedTensor(file.Tensor);
        foreach (var rank in new[] { 20, 256 })
        {
            var job = new SolverJob(new FactorizeOptions { Rank = rank }, Environment.ProcessorCount);
            var seeds = new NotfMethod(tensor, job).Seed();
            var fit = new LeastSquares(tensor, seeds, job);
            var (watch, cpu) = (Stopwatch.StartNew(), Environment.CpuUsage.TotalTime);
            for (var sweep = 0; sweep < Sweeps; sweep++)
                fit.Sweep();
            Console.WriteLine($"rank {seeds.Count}: {watch.Elapsed.TotalSeconds / Sweeps:0.0000} s a sweep, "
                + $"{(Environment.CpuUsage.TotalTime - cpu).TotalSeconds / Sweeps:0.0000} s of CPU, as the mean of the first {Sweeps}");
        }
    });
}
