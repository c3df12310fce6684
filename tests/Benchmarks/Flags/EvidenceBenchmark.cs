using Notf.Flags;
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
        foreach (var kind in Enum.GetValues<EvidenceKind>().Cast<EvidenceKind?>().Prepend(null))
            Row([kind?.ToString() ?? "nothing", .. trials.Zip(assessments, (run, assessment) => Precision(run.Trial, assessment, Without(kind)))]);
    }

    private static FlagModel Without(EvidenceKind? kind)
    {
        AdditiveModel Rest(AdditiveModel model) => model with { Terms = Array.FindAll(model.Terms, term => term.Evidence != kind) };
        return new FlagModel(Rest(FlagModel.Trained.Names), Array.ConvertAll(FlagModel.Trained.Rounds, round => new Round(Array.ConvertAll(round.Models, Rest))));
    }

    /// <summary>Leaving evidence out lowers all probabilities, so every judged cell is ranked.</summary>
    private static string Precision(Trial trial, Assessment assessment, FlagModel model)
    {
        assessment.Score(model);
        var cells = Enumerable.Range(0, assessment.Cells.Count).ToLookup(assessment.Cells.Kind, cell => (assessment.Cells.Triple(cell), (double)assessment.Probabilities[cell]));
        return string.Join(" / ", Enum.GetValues<FlagKind>().Select(kind => trial.Score(cells[kind], kind)).Where(score => score.Errors > 0).Select(score => Share(score.AveragePrecision)));
    }
}
