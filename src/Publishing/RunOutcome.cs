using System.Text.Json;
using Notf.Db.Runs;

namespace Notf.Publishing;

internal static class RunOutcome
{
    /// <summary>Marks the run succeeded, with the figures and the solver's record of its result.</summary>
    public static void Succeed(this RunRecord run, RunResult result)
    {
        var (data, model) = (result.Data, result.Model);
        run.MarkSucceeded(new RunFigures(
            result.Fingerprint, data.Contracts.Length, data.Institutions.Length, data.Roles.Length, data.Tensor.Cells.Length,
            model.Communities.Count, model.Iterations, JsonNamingPolicy.SnakeCaseLower.ConvertName(model.StopReason.ToString()),
            model.FalsePositives, model.FalseNegatives, result.Syndicates.Count, result.Flags.Count));
        run.SaveStages(model.Stages.Select(stage => (stage.Name, stage.Rank, stage.Mismatches)));
        run.SaveTrace(model.Trace.Select(point => (point.Iteration, point.ModelChange, point.DualChange, point.Tau, point.Mismatches)));
        run.SaveRankCurve(model.RankCurve.Select(point => (point.Rank, point.Mismatches)));
        run.SaveNotes(result.Notes);
    }
}
