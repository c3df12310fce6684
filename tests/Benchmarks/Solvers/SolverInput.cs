using Notf.Worker.TensorFiles;

namespace Notf.Benchmarks.Solvers;

internal static class SolverInput
{
    /// <summary>Measures each named file, or with none named, a market of this scale from the evaluation tools.</summary>
    public static void ForEach(string[] files, int scale, Action<TensorFile, string> measure)
    {
        if (files.Length == 0 && !Checkout.HasSharedData)
        {
            Console.WriteLine($"Skipped: name a file of triples. {Checkout.NoSharedData}");
            return;
        }

        using var folder = new TempFolder();
        if (files.Length == 0)
        {
            var makeData = Checkout.Shared("tools/make-data");
            ChildProcess.Run(ChildProcess.Command(folder.Path, makeData, "market", ".", "--scale", $"{scale}")).Succeeded();
        }

        foreach (var path in files.DefaultIfEmpty(folder["occurrences.csv"]))
        {
            var file = Read(path);
            var shape = file.Tensor.Shape;
            Console.WriteLine($"{shape.I:N0} x {shape.J:N0} x {shape.K:N0}, {file.Tensor.Cells.Length:N0} cells");
            measure(file with { Tensor = file.Pattern() }, path);
        }
    }

    public static TensorFile Read(string path) => TensorFile.Read(path, maxMegabytes: 4096, default);

    public static long Mismatches(this Factorize.Factorization model) => model.FalsePositives + model.FalseNegatives;
}
