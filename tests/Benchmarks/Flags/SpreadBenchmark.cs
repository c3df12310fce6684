using Notf.Flags;
using Notf.Flags.Scoring;
using Notf.Flags.Trials;
using static Notf.Benchmarks.Flags.Figures;

namespace Notf.Benchmarks.Flags;

internal sealed class SpreadBenchmark : IBenchmark
{
    private const int Seed = 301;

    public string Name => "flag-spread";

    public string Description => "average precision of each model that tools/FlagTraining left in a folder, beside the one in use [FOLDER]";

    public void Run(string[] arguments)
    {
        if (!SharedDataIsThere())
            return;
        string[] files = [.. arguments.SelectMany(folder => Directory.GetFiles(folder, "*.txt")).Order(StringComparer.Ordinal)];
        FlagModel[] models = [.. files.Select(file => ModelFile.Read(File.ReadAllText(file)))];
        Header(["Table", "In use", .. files.Select(file => Path.GetFileNameWithoutExtension(file))]);
        foreach (var name in SharedTrials.WithRealErrors)
            Print(name, Shared.RealErrors(name));
        Print("market", Shared.Planted("market", Seed));
        Print("debentures", Shared.Planted("debentures", Seed));
        Print("umls", Shared.Planted("umls", Seed));

        void Print(string name, Trial trial)
        {
            var assessment = trial.Assess();
            Row([name, .. models.Prepend(FlagModel.Trained).Select(model => Precision(trial, assessment, model) + Right())]);

            string Right() => !SharedTrials.WithRealErrors.Contains(name)
                ? "" : $" ({Share(Rank(trial, assessment, FlagKind.Spurious).Precision())})";
        }
    }
}
