using Notf.Factorize;

namespace Notf.Worker.TensorFiles;

/// <summary>Writes a model as CSV files, with the labels of the file that the tensor came from.</summary>
internal static class FactorFiles
{
    public const string Trace = "trace.csv";
    private const string Communities = "communities.csv", Factors = "factors.csv", Residuals = "residuals.csv";

    public static IReadOnlyList<string> Names { get; } = [Communities, Factors, Residuals, Trace];

    public static void Write(OutputFolder folder, LabelledMode[] modes, Factorization model)
    {
        folder.WriteCsv(
            Communities,
            ["community", .. modes.Select(mode => $"{mode.Name}_members"), "density"],
            model.Communities.Select((each, n) => new object[] { n + 1, each.I.Count, each.J.Count, each.K.Count, each.Density }));
        folder.WriteCsv(Factors, ["community", "mode", "member", "weight"], FactorRows(modes, model.Communities));
        folder.WriteCsv(Residuals, [.. modes.Select(mode => mode.Name), "observed", "predicted"], ResidualRows(modes, model.Residuals));
        WriteTrace(folder, model.Trace);
    }

    public static void WriteTrace(OutputFolder folder, IReadOnlyList<TracePoint> trace) =>
        folder.WriteCsv(Trace, ["iteration", "model_change", "dual_change", "tau", "mismatches"], TraceRows(trace));

    // These are loops, since a query over structs is compiled anew in every process, which takes longer than writing a small model.
    private static IEnumerable<object[]> FactorRows(LabelledMode[] modes, IReadOnlyList<Community> communities)
    {
        for (var n = 0; n < communities.Count; n++)
        {
            for (var mode = 0; mode < modes.Length; mode++)
            {
                foreach (var member in mode == 0 ? communities[n].I : mode == 1 ? communities[n].J : communities[n].K)
                    yield return [n + 1, modes[mode].Name, modes[mode].Label(member.Index), member.Weight];
            }
        }
    }

    private static IEnumerable<object[]> ResidualRows(LabelledMode[] modes, IReadOnlyList<Residual> residuals)
    {
        foreach (var cell in residuals)
            yield return [modes[0].Label(cell.I), modes[1].Label(cell.J), modes[2].Label(cell.K), cell.Observed, cell.Predicted];
    }

    private static IEnumerable<object[]> TraceRows(IReadOnlyList<TracePoint> trace)
    {
        foreach (var point in trace)
            yield return [point.Iteration, point.ModelChange, point.DualChange, point.Tau, point.Mismatches];
    }
}
