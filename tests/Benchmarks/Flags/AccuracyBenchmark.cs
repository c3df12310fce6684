using Notf.Flags;
using Notf.Flags.Trials;
using static Notf.Benchmarks.Flags.Figures;

namespace Notf.Benchmarks.Flags;

internal sealed class AccuracyBenchmark : IBenchmark
{
    private static readonly string[] Data = ["market", "debentures", "umls", "ipo-advisers"];
    private static readonly double[] Bands = [0.01, 0.2, 0.4, 0.6, 0.8, 0.95, 1];

    public string Name => "flags";

    public string Description => "Precision and calibration of the flags, beside residuals and a neighbour vote. [seeds]";

    public void Run(string[] arguments)
    {
        if (!SharedDataIsThere())
            return;
        var seeds = Seeds(arguments, 5);
        var runs = new OrderedDictionary<string, List<Score[]>>();
        Header("Data", "Residuals", "Neighbour vote", "Flags", "Spurious at 0.8: right", "Spurious at 0.8: errors covered");
        foreach (var data in Data)
        {
            var trials = Array.ConvertAll(seeds, seed => Shared(data, seed));
            runs[data] = [.. trials.Select(trial => Scores(trial, trial.Flags()))];
            var spurious = Pooled(runs[data], FlagKind.Spurious);
            Row(data, Precision(trials.Select(trial => Scores(trial, Baselines.Residuals(trial)))),
                Precision(trials.Select(trial => Scores(trial, Baselines.Vote(trial)))),
                Precision(runs[data]), Share(spurious.SurePrecision), Share(spurious.SureRecall));
        }

        foreach (var rate in new[] { 0.005, 0.1 })
        {
            var trials = seeds.Select(seed => Shared("market", seed, rate));
            runs[$"market, {100 * rate:0.#}% errors"] = [.. trials.Select(trial => Scores(trial, trial.Flags()))];
        }

        PrintCalibration(runs);
        PrintCleanData(seeds[0]);
    }

    private static void PrintCalibration(OrderedDictionary<string, List<Score[]>> runs)
    {
        var bands = Bands.Zip(Bands[1..]).ToList();
        Header(["Data", "Kind", .. bands.Select(band => $"{Share(band.First)} to {Share(band.Second)}")]);
        foreach (var (data, scores) in runs)
        {
            foreach (var kind in Kinds)
            {
                var flags = Pooled(scores, kind).Flags;
                Row([data, $"{kind}",
                    .. bands.Select(band => Array.FindAll(flags, flag => flag.Probability >= band.First && flag.Probability < band.Second))
                    .Select(band => band.Length == 0 ? "-" : $"{Share(band.Average(flag => flag.Right ? 1.0 : 0))} ({band.Length:N0})")]);
            }
        }
    }

    private static void PrintCleanData(int seed)
    {
        Header("Nothing planted", "Rows", "Spurious at 0.2", "Missing at 0.2", "Spurious at 0.8", "Missing at 0.8");
        foreach (var data in Data)
        {
            var trial = Shared(data, seed, rate: 0);
            var scores = Scores(trial, trial.Flags(new FlagOptions()));
            Row([data, $"{trial.Observed.Count:N0}", .. scores.Select(score => $"{score.Flags.Length}"),
                .. scores.Select(score => $"{score.Sure}")]);
        }
    }
}
