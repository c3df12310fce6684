using Notf.Db;
using Notf.Factorize;
using Notf.TensorBuild;

namespace Notf.Benchmarks.Markets;

internal sealed class TeamsBenchmark : IBenchmark
{
    public string Name => "teams";

    public string Description => "DATABASE...: With a tenth of the rows hidden, what the teams explain and put back; means of ten seeds";

    public void Run(string[] arguments)
    {
        if (arguments.Length == 0)
            Console.WriteLine("Skipped: name a database.");
        foreach (var path in arguments)
        {
            using var database = Database.Open(path);
            var tensor = TensorBuilder.Build(database, new TensorOptions()).Tensor;
            var runs = Enumerable.Range(101, 10).Select(seed => Hide(tensor, new Random(seed))).ToList();
            Console.WriteLine(
                $"{path}: {runs.Average(run => run.Teams):F1} teams explain {runs.Average(run => run.Explained):F2} of the rows "
                + $"and put back {runs.Average(run => run.PutBack):F2} of the hidden; "
                + $"{runs.Sum(run => run.Right):N0} of {runs.Sum(run => run.Predicted):N0} rows put back are right.");
            foreach (var stage in Factorizer.FindBlockTerms(tensor, new FactorizeOptions()).Stages)
            {
                Console.WriteLine(
                    $"  with nothing hidden, {stage.Name}: {stage.Terms} terms, {stage.Mismatches:N0} mismatches, {stage.Loss:N0} bits");
            }
        }
    }

    private static Trial Hide(SparseTensor tensor, Random random)
    {
        var isHidden = tensor.Cells.ToArray().ToLookup(_ => random.NextDouble() < 0.1, cell => cell with { Value = 1 });
        var teams = Factorizer.FindBlockTerms(new SparseTensor(tensor.Shape, isHidden[false]), new FactorizeOptions()).Terms
            .Where(term => term.Seats.DistinctBy(seat => seat.J).Count() > 1).ToList();
        var held = (from team in teams from i in team.I from seat in team.Seats select new Cell(i.Index, seat.J, seat.K)).ToHashSet();
        var (explained, right) = (isHidden[false].Count(held.Contains), isHidden[true].Count(held.Contains));
        return new Trial(
            teams.Count, (double)explained / isHidden[false].Count(), (double)right / isHidden[true].Count(), right,
            held.Count - explained);
    }

    private sealed record Trial(int Teams, double Explained, double PutBack, int Right, int Predicted);
}
