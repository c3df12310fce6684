using System.Text.Json;
using CsCheck;
using static Notf.Factorize.Tests.Tensors;

namespace Notf.Factorize.Tests;

public sealed class InvariantTests
{
    private static readonly Gen<SparseTensor> SmallTensors =
        from shape in Gen.Select(Gen.Int[1, 9], Gen.Int[1, 6], Gen.Int[1, 4], (i, j, k) => new Shape(i, j, k))
        from values in OneOf(Gen.Const(1.0), Gen.Int[0, 4].Select(count => (double)count), OneOf(1e-300, 0.01, 1, 1e9, 1e308))
        from cells in Gen.Select(Gen.Int[0, shape.I - 1], Gen.Int[0, shape.J - 1], Gen.Int[0, shape.K - 1], values,
            (i, j, k, value) => new Cell(i, j, k, value)).Array[0, 120]
        from withDuplicates in Gen.Bool
        select new SparseTensor(shape, withDuplicates ? cells : cells.Distinct());

    private static readonly Gen<FactorizeOptions> Options =
        from rank in OneOf<int?>(null, 1, 2, 12)
        from power in OneOf(0, 0.5, 1, 2)
        from adaptive in OneOf<bool?>(null, true, false)
        from constraints in Gen.Select(
            Gen.Int[0, 4], Gen.Int[0, 2], Gen.Int[0, 1], (k, least, more) => new Constraint(k, least, least + more))
            .Array[0, 2]
        select new FactorizeOptions
        { Rank = rank, LossPower = power, AdaptiveTau = adaptive, Constraints = constraints, MaxIterations = 40 };

    [Theory]
    [InlineData(Method.Notf, 1500)]
    [InlineData(Method.Paper, 100)]
    public void Any_small_tensor_gives_a_consistent_model(Method method, int cases)
    {
        var random = new PCG(1, 7);
        for (var n = 0; n < cases; n++)
        {
            var (tensor, options) = Gen.Select(SmallTensors, Options).Generate(random, null, out _);
            AssertConsistent(tensor, options with { Method = method });
        }
    }

    [Theory]
    [InlineData(Method.Notf, 1, 1, 1)]
    [InlineData(Method.Notf, 7, 5, 3)]
    [InlineData(Method.Notf, 1, 40, 6)]
    [InlineData(Method.Paper, 1, 1, 1)]
    [InlineData(Method.Paper, 7, 5, 3)]
    public void All_ones_are_fitted_exactly_by_one_community(Method method, int i, int j, int k)
    {
        var model = AssertConsistent(
            Of(Box(..i, ..j, ..k)), new FactorizeOptions { Method = method, Rank = method == Method.Paper ? 1 : null });

        Assert.Equal(1, Assert.Single(model.Communities).Density);
        Assert.All(Predictions(model.Communities).Values, value => Assert.Equal(1, value, 1e-9));
        Assert.Empty(model.Residuals);
    }

    [Fact]
    public void At_a_rank_limit_two_long_fibres_that_mostly_overlap_are_kept_whole()
    {
        var strays = Enumerable.Range(0, 300).Select(n => new Cell(500 + n, 2 + n, 3 + (n % 20)));
        var tensor = Of([.. Box(..400, ..1, ..1), .. Box(40..440, ..1, 1..2), .. Box(440..500, 1..2, 2..3), .. strays]);

        var model = AssertConsistent(tensor, new FactorizeOptions { Rank = 2 });

        Assert.Equal([400, 400], model.Communities.Select(community => community.I.Count));
    }

    [Theory]
    [InlineData(Method.Notf)]
    [InlineData(Method.Paper)]
    public void A_single_cell_among_empty_slices_keeps_its_indices(Method method)
    {
        var tensor = new SparseTensor(new Shape(int.MaxValue, 1000, 50), [new Cell(2_000_000_000, 17, 49)]);

        var model = AssertConsistent(tensor, new FactorizeOptions { Method = method });

        Assert.Equal("2000000000 x 17 x 49", Members(Assert.Single(model.Communities)));
    }

    [Theory]
    [InlineData(Method.Notf)]
    [InlineData(Method.Paper)]
    public void An_empty_tensor_has_no_community(Method method) =>
        Assert.Empty(AssertConsistent(new SparseTensor(default, []), new FactorizeOptions { Method = method }).Communities);

    [Fact]
    public void Duplicate_coordinates_add_up_and_zeros_are_dropped()
    {
        var tensor = new SparseTensor(new Shape(2, 2, 2), [new(1, 0, 1, 2), new(0, 1, 0, 0), new(0, 0, 0), new(1, 0, 1, 3)]);

        Assert.Equal([new Cell(0, 0, 0), new Cell(1, 0, 1, 5)], tensor.Cells.ToArray());
    }

    [Theory]
    [InlineData(2, 1)]
    [InlineData(-1, 1)]
    [InlineData(0, -1)]
    [InlineData(0, double.NaN)]
    [InlineData(0, double.PositiveInfinity)]
    public void A_bad_cell_is_refused(int i, double value) =>
        Assert.Throws<ArgumentException>(() => new SparseTensor(new Shape(2, 2, 2), [new Cell(i, 0, 0, value)]));

    [Theory]
    [InlineData(Method.Notf, false)]
    [InlineData(Method.Notf, true)]
    [InlineData(Method.Paper, false)]
    public void Neither_threads_nor_the_order_of_cells_change_the_result(Method method, bool counts)
    {
        var market = method == Method.Paper ? Market(400, 10, seed: 1) : Market(8000, 40, seed: 1);
        var cells = Array.ConvertAll(market.Cells.ToArray(), cell => cell with { Value = counts ? 1 + ((cell.I + cell.K) % 3) : 1 });
        var options = new FactorizeOptions { Method = method, Rank = method == Method.Paper ? 5 : null, MaxIterations = 15, Threads = 1 };
        var alone = Factorizer.Run(Of(cells), options);

        new Random(1).Shuffle(cells);
        var together = Factorizer.Run(Of(cells), options with { Threads = 5 });

        Assert.NotEmpty(alone.Communities);
        Assert.Equal(JsonSerializer.Serialize(alone), JsonSerializer.Serialize(together));
    }

    [Fact]
    public void A_market_gives_a_consistent_model_with_a_short_rank_curve()
    {
        var model = AssertConsistent(Market(4000, 120, seed: 2), new FactorizeOptions());

        Assert.True(model.Communities.Count > 200);
        Assert.InRange(model.RankCurve.Count, 100, 200);
    }

    internal static Factorization AssertConsistent(SparseTensor tensor, FactorizeOptions options)
    {
        var model = Factorizer.Run(tensor, options);
        var observed = tensor.Cells.ToArray().ToDictionary(cell => cell with { Value = 1 }, cell => cell.Value);
        var held = Support(model.Communities);

        Assert.Equal(held.Count(cell => !observed.ContainsKey(cell)), model.FalsePositives);
        Assert.Equal(observed.Keys.Count(cell => !held.Contains(cell)), model.FalseNegatives);
        AssertResiduals(model, observed, held);
        AssertCommunities(model, options, observed);
        Assert.Equal(Violations(tensor, options, held), model.Violations);
        Assert.Equal(model.Iterations, model.Trace.Count);
        Assert.All(model.Trace, point => Assert.True(double.IsFinite(point.ModelChange + point.DualChange + point.Tau)));
        foreach (var point in model.RankCurve.Take(3).Concat(model.RankCurve.TakeLast(1)))
        {
            var wrong = Support(model.Communities.Take(point.Rank));
            wrong.SymmetricExceptWith(observed.Keys);
            Assert.Equal(wrong.Count, point.Mismatches);
        }

        return model;
    }

    private static Gen<T> OneOf<T>(params T[] choices) => Gen.Int[0, choices.Length - 1].Select(n => choices[n]);

    private static void AssertResiduals(Factorization model, Dictionary<Cell, double> observed, HashSet<Cell> held)
    {
        var cells = model.Residuals.Select(residual => new Cell(residual.I, residual.J, residual.K)).ToList();
        Assert.Equal(cells.Distinct().OrderBy(cell => (cell.I, cell.J, cell.K)), cells);
        Assert.Equal(model.Mismatches(), model.Residuals.Count(residual => residual.Observed == 0 || residual.Predicted == 0));
        foreach (var (cell, residual) in cells.Zip(model.Residuals))
        {
            Assert.Equal(observed.GetValueOrDefault(cell), residual.Observed);
            Assert.Equal(held.Contains(cell), residual.Predicted > 0);
            Assert.True(double.IsFinite(residual.Predicted));
        }
    }

    private static void AssertCommunities(Factorization model, FactorizeOptions options, Dictionary<Cell, double> observed)
    {
        Assert.InRange(model.Communities.Count, 0, options.Rank ?? int.MaxValue);
        // The paper's terms may share their members and still differ in their weights.
        if (options.Method == Method.Notf)
            Assert.Distinct(model.Communities.Select(Members));
        foreach (var community in model.Communities)
        {
            Assert.Equal(Support([community]).Average(cell => observed.ContainsKey(cell) ? 1 : 0), community.Density, 1e-12);
            Assert.All(
                community.I.Concat(community.J).Concat(community.K),
                member => Assert.InRange(member.Weight, double.Epsilon, double.MaxValue));
        }
    }

    private static IEnumerable<Violation> Violations(SparseTensor tensor, FactorizeOptions options, HashSet<Cell> held) =>
        from i in tensor.Cells.ToArray().Select(cell => cell.I).Distinct()
        from constraint in options.Constraints
        let count = held.Count(cell => cell.I == i && cell.K == constraint.K)
        where count < constraint.Least || count > constraint.Most
        select new Violation(constraint, i, count);
}
