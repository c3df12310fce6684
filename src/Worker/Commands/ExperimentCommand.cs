using System.CommandLine;
using Notf.Common;
using Notf.Worker.Cli;
using Notf.Worker.Experiments;
using Notf.Worker.TensorFiles;

namespace Notf.Worker.Commands;

internal static class ExperimentCommand
{
    private const int MostSeeds = 10_000;

    public static NotfCommand Create()
    {
        var seeds = new Option<int>("--seeds") { HelpName = "N", Description = "How many tensors to plant", DefaultValueFactory = _ => 20 };
        var output = OutputFolder.Option(defaultFolder: "experiment");
        return new NotfCommand(
            "experiment",
            "Rerun the paper's noise and rank sweeps for its L0, L1 and L2 losses and the default method, writing CSV and a page.",
            "notf experiment --seeds 5") { seeds, output, SolverOptions.Seed, SolverOptions.Threads }
            .Does(invocation => Run(invocation, invocation.Parsed.GetValue(seeds), invocation.Parsed.GetRequiredValue(output)));
    }

    private static ExitCode Run(Invocation invocation, int seeds, string output)
    {
        if (seeds is < 1 or > MostSeeds)
            throw new NotfException($"--seeds must be from 1 to {MostSeeds:N0}.", ExitCode.Usage);

        var folder = new OutputFolder(output);
        invocation.CheckOutput(folder["experiment.csv"]);
        invocation.CheckOutput(folder["index.html"]);
        var options = invocation.Settings.ToFactorizeOptions();
        var results = Experiment.Run(options.Seed, seeds, options.Threads, invocation.Progress, invocation.Cancellation);
        folder.WriteCsv(
            "experiment.csv",
            [
                "sweep", "method", "noise", "rank", "seed", "communities", "iterations",
                "false_positives", "false_negatives", "mse", "false_positives_observed", "false_negatives_observed", "mse_observed",
            ],
            results.Select(Row));
        folder.WriteLines("index.html", [ExperimentPage.Render(results)]);

        Terminal.Line($"Against the planted truth at {Experiment.MostNoisePercent}% noise, as means of {Plural.Of(seeds, "seed")}:");
        Terminal.Table(
            ["method", "rank", "exact", "false positives", "false negatives", "iterations"],
            results.Where(
                run => run.Trial is { Sweep: Sweep.Noise, NoisePercent: Experiment.MostNoisePercent } or { Rank: Experiment.MostRank })
                .GroupBy(result => (result.Trial.Contender.Name, result.Trial.Rank),
                    (key, runs) => Summary(key.Name, key.Rank, [.. runs])));
        Terminal.Line($"Wrote experiment.csv and index.html to {folder.FullPath}");
        return ExitCode.Done;
    }

    private static object[] Row(TrialResult result)
    {
        var (trial, communities, iterations, truth, observed) = result;
        return
        [
            trial.Sweep == Sweep.Noise ? "noise" : "rank", trial.Contender.Name, trial.NoisePercent / 100.0,
            (object?)trial.Rank ?? "", trial.Seed,
            communities, iterations,
            truth.FalsePositives, truth.FalseNegatives, truth.MeanSquared, observed.FalsePositives, observed.FalseNegatives,
            observed.MeanSquared,
        ];
    }

    private static object[] Summary(string method, int? rank, List<TrialResult> runs) =>
    [
        method, (object?)rank ?? "auto", $"{runs.Count(run => run.IsExact)} of {runs.Count}",
        $"{runs.Average(run => run.AgainstTruth.FalsePositives):0.#}", $"{runs.Average(run => run.AgainstTruth.FalseNegatives):0.#}",
        $"{runs.Average(run => run.Iterations):0}",
    ];
}
