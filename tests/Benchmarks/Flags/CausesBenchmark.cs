using Notf.Flags;
using Notf.Flags.Learning;
using Notf.Flags.Trials;
using static Notf.Benchmarks.Flags.Figures;

namespace Notf.Benchmarks.Flags;

internal sealed class CausesBenchmark : IBenchmark
{
    private static readonly string[] Data = ["market", "debentures"];

    // The learned causes that each fault resembles most.
    private static readonly Dictionary<string, Cause[]> Counterparts = new()
    {
        ["added and lost"] = [Cause.StrayName, Cause.Dropped],
        ["row borrowed"] = [Cause.Borrowed],
        ["contract leaks"] = [Cause.Leak],
        ["contract cut short"] = [Cause.Truncated],
        ["firm replaced"] = [Cause.WrongFirm],
        ["role replaced"] = [Cause.WrongRole],
        ["roles swapped"] = [Cause.SwappedRoles],
        ["columns shifted"] = [Cause.SwappedRoles],
        ["name garbled"] = [Cause.GarbledName],
        ["row repeated"] = [Cause.RepeatedAddition],
        ["boilerplate"] = [Cause.RepeatedAddition],
        ["role doubled"] = [Cause.RepeatedAddition],
        ["role misread"] = [Cause.RepeatedConfusion],
        ["confusable firm"] = [Cause.RepeatedConfusion],
        ["firm replaced by a peer"] = [Cause.LookAlike],
    };

    public string Name => "flag-causes";

    public string Description => "The flags on each cause of error, also with that cause left out of the learning. [seeds]";

    public void Run(string[] arguments)
    {
        if (!SharedDataIsThere())
            return;
        var seeds = Seeds(arguments, 1);
        var clean = Array.ConvertAll(Data, data => Array.ConvertAll(seeds, seed => Shared(data, seed, rate: 0).Clean));
        Header(["Fault", .. Data.SelectMany(data => new[] { $"{data}: vote", "flags", "left out", "right at 0.8" })]);
        foreach (var fault in Faults.All.Keys)
        {
            var trials = clean.Select(markets => markets.Zip(seeds, (rows, seed) => Faults.Plant(rows, fault, 0.03, seed)).ToArray());
            Row([fault, .. trials.SelectMany(ofData => Measure(fault, ofData))]);
        }
    }

    private static string[] Measure(string fault, Trial[] trials)
    {
        var without = Trial.Thorough with { Causes = [.. Enum.GetValues<Cause>().Except(Counterparts[fault])] };
        var runs = Array.ConvertAll(trials, trial => Scores(trial, trial.Flags()));
        var both = new Score([.. Pooled(runs, FlagKind.Spurious).Flags, .. Pooled(runs, FlagKind.Missing).Flags], 0);
        return
        [
            Precision(trials.Select(trial => Scores(trial, Baselines.Vote(trial)))), Precision(runs),
            Precision(trials.Select(trial => Scores(trial, trial.Flags(without)))), $"{Share(both.SurePrecision)} ({both.Sure})",
        ];
    }
}
