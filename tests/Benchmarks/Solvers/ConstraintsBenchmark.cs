using Notf.Factorize;
using Notf.Worker.Cli;
using Notf.Worker.TensorFiles;

namespace Notf.Benchmarks.Solvers;

internal sealed class ConstraintsBenchmark : IBenchmark
{
    private static readonly string[] SingleRoles = ["issuer", "depositor", "trustee"];

    public string Name => "constraints";

    public string Description =>
        "[FILE...] The effect of one issuer, depositor and trustee a contract, against the errors.csv beside the file";

    public void Run(string[] arguments) => SolverInput.ForEach(arguments, scale: 1, (file, path) =>
    {
        var errors = SolverInput.Read(Path.Combine(Path.GetDirectoryName(path)!, "errors.csv"));
        var truth = Labels(file, file.Tensor.Cells.ToArray());
        truth.SymmetricExceptWith(Labels(errors, errors.Tensor.Cells.ToArray()));
        Constraint[] constraints =
            [.. Enumerable.Range(0, file.Tensor.Shape.K).Where(k => SingleRoles.Contains(file.Modes[2].Label(k)))
                .Select(k => new Constraint(k, 1, 1))];

        Terminal.Table(
            ["constraints", "rank", "violations", "wrong cells in those roles", "wrong cells in all"],
            [Row("off", []), Row("on", constraints)]);

        object[] Row(string name, Constraint[] given)
        {
            var model = Factorizer.Run(file.Tensor, new FactorizeOptions { Constraints = given });
            var cells = (from each in model.Communities
                         from i in each.I
                         from j in each.J
                         from k in each.K
                         select new Cell(i.Index, j.Index, k.Index)).ToHashSet();
            var kept = cells.CountBy(cell => (cell.I, cell.K))
                .Count(seat => seat.Value == 1 && constraints.Any(each => each.K == seat.Key.K));
            var wrong = Labels(file, cells);
            wrong.SymmetricExceptWith(truth);
            var violations = (file.Tensor.Shape.I * constraints.Length) - kept;
            return [name, model.Communities.Count, violations, wrong.Count(cell => SingleRoles.Contains(cell.Role)), wrong.Count];
        }
    });

    private static HashSet<(string Contract, string Institution, string Role)> Labels(TensorFile file, IEnumerable<Cell> cells) =>
        [.. cells.Select(cell => (file.Modes[0].Label(cell.I), file.Modes[1].Label(cell.J), file.Modes[2].Label(cell.K)))];
}
