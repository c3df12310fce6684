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
        var file = new Argument<string>("FILE")
        { Description = "A FROSTT .tns file or a CSV of triples, plain or gzip; - is standard input" };
        var output = OutputFolder.Option(defaultFolder: "factorization");
        var blockTerms = new Option<bool>("--block-terms")
        { Description = "Find teams, in which each firm has its own role, not communities" };
        var command = new NotfCommand(
            "factorize",
            "Factorize any three-way tensor, with no database, and write its factors and residuals as CSV.",
            "notf factorize network.tns --values counts --output network") { file, output, blockTerms };
        SolverOptions.AddTo(command);
        return command.Does(invocation => Run(
            invocation, invocation.Parsed.GetRequiredValue(file), invocation.Parsed.GetRequiredValue(output),
            invocation.Parsed.GetValue(blockTerms)));
    }

    private static ExitCode Run(Invocation invocation, string path, string output, bool blockTerms)
    {
        var settings = invocation.Settings;
        var counts = settings.Values == TensorValues.Counts;
        if (blockTerms && (counts || settings.ToFactorizeOptions() is not { Method: Method.Notf, LossPower: 0 }))
            throw new NotfException("--block-terms goes with --method notf, --loss l0 and --values binary only.", ExitCode.Usage);

        var file = TensorFile.Read(path, settings.Ingest.MaxMegabytes, invocation.Cancellation);
        var (folder, names) = (new OutputFolder(output), blockTerms ? BlockTermFiles.Names : FactorFiles.Names);
        foreach (var name in names)
            invocation.CheckOutput(folder[name], path);

        var tensor = counts ? file.Tensor : file.Pattern();
        if (tensor != file.Tensor)
            Logging.Warn($"Every non-zero cell is taken as 1.{(blockTerms ? "" : " To fit the values, add --values counts.")}");

        if (blockTerms)
            FindBlockTerms(invocation, file with { Tensor = tensor }, folder);
        else
            FindCommunities(invocation, file with { Tensor = tensor }, folder);
        Terminal.Line($"Wrote {string.Join(", ", names)} to {folder.FullPath}");
        return ExitCode.Done;
    }

    private static void FindCommunities(Invocation invocation, TensorFile file, OutputFolder folder)
    {
        var model = Solver.Run(file.Tensor, invocation.Settings.ToFactorizeOptions(), invocation);
        invocation.Cancellation.ThrowIfCancellationRequested();
        FactorFiles.Write(folder, file.Modes, model);

        Terminal.Line(Size(file.Tensor));
        Terminal.Table(["stage", "rank", "mismatches"],
            model.Stages.Select(stage => new object[] { stage.Name, stage.Rank, stage.Mismatches }));
        Terminal.Line($"{Plural.Of(model.Communities.Count, "community")}, {Plural.Of(model.FalsePositives, "false positive")}, "
            + $"{Plural.Of(model.FalseNegatives, "false negative")}; "
            + $"{Ending(model.StopReason)} after {Plural.Of(model.Iterations, "iteration")}");
    }

    private static void FindBlockTerms(Invocation invocation, TensorFile file, OutputFolder folder)
    {
        var fit = Solver.FindBlockTerms(file.Tensor, invocation.Settings.ToFactorizeOptions(), invocation);
        invocation.Cancellation.ThrowIfCancellationRequested();
        BlockTermFiles.Write(folder, file.Modes, fit);

        Terminal.Line(Size(file.Tensor));
        Terminal.Table(
            ["stage", "terms", "explained", "predicted", "mismatches", "loss"],
            fit.Stages.Select(stage => new object[]
            {
                stage.Name, stage.Terms, stage.Explained, stage.Predicted, stage.Mismatches, (long)Math.Round(stage.Loss),
            }));
        Terminal.Line(
            $"{Plural.Of(fit.Terms.Count, "block term")}; {Ending(fit.StopReason)} after {Plural.Of(fit.Trace.Count, "iteration")}");
    }

    private static string Size(SparseTensor tensor) =>
        $"{tensor.Shape.I:N0} x {tensor.Shape.J:N0} x {tensor.Shape.K:N0} with {Plural.Of(tensor.Cells.Length, "non-zero cell")}";

    private static string Ending(StopReason reason) => reason switch
    {
        StopReason.IterationLimit => "reached the iteration limit",
        StopReason.TimeLimit => "reached the time limit",
        _ => "converged",
    };
}
