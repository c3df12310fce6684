using Notf.Factorize;

namespace Notf.Worker.TensorFiles;

/// <summary>Writes block terms as CSV files, with the labels of the file that the tensor came from.</summary>
internal static class BlockTermFiles
{
    private const string Seats = "term_seats.csv", Members = "term_members.csv", Predicted = "predicted.csv";

    public static IReadOnlyList<string> Names { get; } = [Seats, Members, Predicted, FactorFiles.Trace];

    public static void Write(OutputFolder folder, LabelledMode[] modes, BlockTermFit fit)
    {
        folder.WriteCsv(
            Seats,
            ["term", modes[1].Name, modes[2].Name, "share"],
            from term in fit.Terms.Index()
            from seat in term.Item.Seats
            select new object[] { term.Index + 1, modes[1].Label(seat.J), modes[2].Label(seat.K), seat.Share });
        folder.WriteCsv(
            Members,
            ["term", modes[0].Name, "share"],
            from term in fit.Terms.Index()
            from member in term.Item.I
            select new object[] { term.Index + 1, modes[0].Label(member.Index), member.Weight });
        folder.WriteCsv(
            Predicted,
            [.. modes.Select(mode => mode.Name)],
            fit.Predicted.Select(cell => new object[] { modes[0].Label(cell.I), modes[1].Label(cell.J), modes[2].Label(cell.K) }));
        FactorFiles.WriteTrace(folder, fit.Trace);
    }
}
