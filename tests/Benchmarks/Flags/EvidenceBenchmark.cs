using Notf.Flags.Scoring;
using Notf.Flags.Trials;
using static Notf.Benchmarks.Flags.Figures;

namespace Notf.Benchmarks.Flags;

internal sealed class EvidenceBenchmark : IBenchmark
{
    public string Name => "flag-evidence";

    public string Description => "average precision with each kind of evidence left out of the trained model";

    public void Run(string[] arguments)
    {
        if (!SharedDataIsThere())
            return;
        (string Name, Trial Trial)[] trials =
        [
            ("hk-junk", Shared.RealErrors("hk-junk")), ("hospital", Shared.RealErrors("hospital")),
            ("market", Shared.Planted("market", 101)), ("debentures", Shared.Planted("debentures", 101)),
        ];
        var assessments = Array.ConvertAll(trials, run => run.Trial.Assess());
        Header(["Without", .. trials.Select(run => run.Name)]);
        Print("nothing", FlagModel.Trained);
        foreach (var kind in Enum.GetValues<EvidenceKind>())
            Print($"{kind}", Without(kind));

        void Print(string name, FlagModel model) =>
            Row([name, .. trials.Zip(assessments, (run, assessment) => Precision(run.Trial, assessment, model))]);
    }
}
