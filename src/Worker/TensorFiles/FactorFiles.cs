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
        folder.WriteCsv(
            Factors,
            ["community", "mode", "member", "weight"],
            from each in model.Communities.Index()
            from factor in modes.Zip([each.Item.I, each.Item.J, each.Item.K])
            from member in factor.Second
            select new object[] { each.Index + 1, factor.First.Name, factor.First.Label(member.Index), member.Weight });
        folder.WriteCsv(
            Residuals,
            [.. modes.Select(mode => mode.Name), "observed", "predicted"],
            model.Residuals.Select(
                cell => new object[]
                { modes[0].Label(cell.I), modes[1].Label(cell.J), modes[2].Label(cell.K), cell.Observed, cell.Predicted }));
        WriteTrace(folder, model.Trace);
    }

    public static void WriteTrace(OutputFolder folder, IReadOnlyList<TracePoint> trace) => folder.WriteCsv(
        Trace,
        ["iteration", "model_change", "dual_change", "tau", "mismatches"],
        trace.Select(point => new object[] { point.Iteration, point.ModelChange, point.DualChange, point.Tau, point.Mismatches }));
}
