using System.CommandLine;
using Notf.Common;
using Notf.Factorize;
using Notf.TensorBuild;
using Notf.Worker.Cli;
using Notf.Worker.TensorFiles;

namespace Notf.Worker.Commands;

internal static class FactorizeCommand
{
    public static NotfCommand Create()
    {
        var file = new Argument<string>("FILE") { Description = "A FROSTT .tns file or a CSV of triples, plain or gzip; - is standard input" };
        var output = OutputFolder.Option(defaultFolder: "factorization");
        var command = new NotfCommand(
            "factorize",
            "Factorize any three-way tensor, with no database, and write its factors and residuals as CSV.",
            "notf factorize network.tns --values counts --output network") { file, output };
        SolverOptions.AddTo(command);
        return command.Does(invocation => Run(invocation, invocation.Parsed.GetRequiredValue(file), invocation.Parsed.GetRequiredValue(output)));
    }

    private static ExitCode Run(Invocation invocation, string path, string output)
    {
        var settings = invocation.Settings;
        var file = TensorFile.Read(path, settings.Ingest.MaxMegabytes, invocation.Cancellation);
        var folder = new OutputFolder(output);
        if (FactorFiles.Names.Any(name => folder[name] == Path.GetFullPath(path)))
            throw new NotfException($"{path} would be overwritten by the results. Choose another --output.", ExitCode.Usage);

        var tensor = settings.Values == TensorValues.Counts ? file.Tensor : file.Pattern();
        if (!tensor.Cells.SequenceEqual(file.Tensor.Cells))
            Logging.Warn("Every non-zero cell is taken as 1. To fit the values, add --values counts.");

        var model = Solver.Run(tensor, settings.ToFactorizeOptions(), invocation);
        invocation.Cancellation.ThrowIfCancellationRequested();
        FactorFiles.Write(folder, file.Modes, model);

        Terminal.Line($"{tensor.Shape.I:N0} x {tensor.Shape.J:N0} x {tensor.Shape.K:N0} with {Plural.Of(tensor.Cells.Length, "non-zero cell")}");
        Terminal.Table(["stage", "rank", "mismatches"], model.Stages.Select(stage => new object[] { stage.Name, stage.Rank, stage.Mismatches }));
        Terminal.Line($"{Plural.Of(model.Communities.Count, "community")}, {Plural.Of(model.FalsePositives, "false positive")}, "
            + $"{Plural.Of(model.FalseNegatives, "false negative")}; {Ending(model.StopReason)} after {Plural.Of(model.Iterations, "iteration")}");
        Terminal.Line($"Wrote {string.Join(", ", FactorFiles.Names)} to {folder.FullPath}");
        return ExitCode.Done;
    }

    private static string Ending(StopReason reason) => reason switch
    {
        StopReason.IterationLimit => "reached the iteration limit",
        StopReason.TimeLimit => "reached the time limit",
        _ => "converged",
    };
}
