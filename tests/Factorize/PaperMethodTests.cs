using System.Text.Json;
using MathNet.Numerics.LinearAlgebra;
using static Notf.Factorize.Tests.Tensors;

namespace Notf.Factorize.Tests;

public sealed class PaperMethodTests
{
    [Theory]
    [Trait("Category", "Acceptance")]
    [InlineData("binary-rank3.json")]
    [InlineData("binary-rank4.json")]
    [InlineData("counts-rank3.json")]
    public void It_matches_the_authors_program(string file)
    {
        Assert.SkipUnless(Checkout.HasSharedData, Checkout.NoSharedData);
        var reference = JsonElement.Parse(File.ReadAllText(Checkout.Shared($"reference/{file}")));
        var cells = reference.GetProperty("cells").Deserialize<double[][]>()!;
        var tensor = new IndexedTensor(Of(cells.Select(cell => new Cell((int)cell[0], (int)cell[1], (int)cell[2], cell[3]))));

        Assert.Equal(3, reference.GetProperty("after").GetArrayLength());
        foreach (var after in reference.GetProperty("after").EnumerateArray())
        {
            var job = new SolverJob(new FactorizeOptions { MaxIterations = after.GetProperty("maxIterations").GetInt32() }, 1);
            var ours = Load(reference.GetProperty("start"), job);
            new AdmmLoop(ours, job).Run(Penalty.Fixed(reference.GetProperty("tau").GetDouble()));

            Assert.Equal(after.GetProperty("iterations").GetInt32(), job.Trace.Count);
            Assert.InRange(Load(after, job).Model.Zip(ours.Model, (theirs, mine) => Math.Abs(theirs - mine)).Max(), 0, 1e-8);
        }

        DenseFactors Load(JsonElement factors, SolverJob job)
        {
            var matrices = "ABC".Select(
                name => Matrix<double>.Build.DenseOfRowArrays(factors.GetProperty($"{name}").Deserialize<double[][]>()));
            var loaded = new DenseFactors(tensor, 1, [.. matrices], job);
            loaded.UpdateModel();
            return loaded;
        }
    }

    [Fact]
    public void Least_squares_spreads_over_the_noise_and_L0_does_not()
    {
        var (observed, truth) = Noisy(seed: 2, 0.1);
        HashSet<Cell> Fit(double power) =>
            Support(Factorizer.Run(observed, new FactorizeOptions { Method = Method.Paper, Rank = 3, LossPower = power }).Communities);

        Assert.InRange(Fit(0).Except(truth).Count(), 0, 50);
        Assert.InRange(Fit(2).Except(truth).Count(), 5000, 10_000);
        Assert.Empty(truth.Except(Fit(2)));
    }

    [Fact]
    public void A_tensor_too_large_to_hold_is_refused_before_it_is_allocated()
    {
        var tensor = Of(Enumerable.Range(0, 3000).Select(n => new Cell(n, n, n % 10)));
        var before = GC.GetAllocatedBytesForCurrentThread();

        var refusal = Assert.Throws<ArgumentException>(() => Factorizer.Run(tensor, new FactorizeOptions { Method = Method.Paper }));

        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 1_000_000);
        Assert.Contains("3,000 x 3,000 x 10", refusal.Message, StringComparison.Ordinal);
        Assert.Contains("--method notf", refusal.Message, StringComparison.Ordinal);
    }
}
