using Notf.Flags.Evidence;
using Notf.Flags.Trials;
using static Notf.Benchmarks.Flags.Figures;

namespace Notf.Benchmarks.Flags;

internal sealed class EvidenceBenchmark : IBenchmark
{
    private static readonly string[] Data = ["market", "debentures"];

    public string Name => "flag-evidence";

    public string Description => "What each kind of evidence does alone, and what is lost without it. [seeds]";

    public void Run(string[] arguments)
    {
        if (!SharedDataIsThere())
            return;
        var trials = Array.ConvertAll(Data, data => Array.ConvertAll(Seeds(arguments, 1), seed => Shared(data, seed)));
        Header(["Evidence", .. Data.Select(data => $"Alone: {data}"), .. Data.Select(data => $"Without: {data}")]);
        Row(["All", .. With(EvidenceKinds.All), "", ""]);
        foreach (var kind in Enum.GetValues<EvidenceKinds>().Except([EvidenceKinds.None, EvidenceKinds.All]))
            Row([$"{kind}", .. With(kind), .. With(EvidenceKinds.All & ~kind)]);

        var ipo = Array.ConvertAll(Seeds(arguments, 3), seed => Shared("ipo-advisers", seed));
        Header("Extractor gives", "ipo-advisers");
        Row("Nothing", Precision(ipo.Select(trial => Scores(trial, trial.Flags()))));
        Row("Counts", Precision(ipo.Select(trial => Scores(trial, trial.Flags(market: Extractor.WithCounts(trial, 1))))));
        Row("Confidence", Precision(ipo.Select(trial =>
            Scores(trial, trial.Flags(market: Extractor.WithConfidences(trial, meaningful: true, 1))))));
        Row("Meaningless confidence",
            Precision(ipo.Select(trial => Scores(trial, trial.Flags(market: Extractor.WithConfidences(trial, meaningful: false, 1))))));

        IEnumerable<string> With(EvidenceKinds evidence) =>
            trials.Select(ofData => Precision(ofData.Select(trial => Scores(trial, trial.Flags(Trial.Thorough with { Evidence = evidence })))));
    }
}
