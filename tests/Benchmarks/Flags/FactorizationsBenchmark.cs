using Notf.Flags.Scoring;
using Notf.Flags.Trials;
using static Notf.Benchmarks.Flags.Figures;

namespace Notf.Benchmarks.Flags;

internal sealed class FactorizationsBenchmark : IBenchmark
{
    private const int Seed = 101;

    public string Name => "flag-teams";

    public string Description => "what the communities and the teams each add to the flags on real tables";

    public void Run(string[] arguments)
    {
        if (!SharedDataIsThere())
            return;
        Header("Table", "Neither", "Communities", "Teams", "Both");
        foreach (var name in SharedTrials.WithRealErrors)
            Print(name, Shared.RealErrors(name));
        Print("kern-county, planted", SharedTrials.KernCounty("added and lost", 0.06, Seed));
        Print("debentures, planted", Shared.Planted("debentures", Seed));
        Print("ipo-advisers, planted", Shared.Planted("ipo-advisers", Seed));
    }

    private static void Print(string name, Trial trial)
    {
        const EvidenceKind Communities = EvidenceKind.Prediction, Teams = EvidenceKind.TeamPrediction;
        FlagModel[] models = [Without(Communities, Teams), Without(Teams), Without(Communities), FlagModel.Trained];
        var assessment = trial.Assess();
        Row([name, .. models.Select(model => Precision(trial, assessment, model, "F3"))]);
    }
}
