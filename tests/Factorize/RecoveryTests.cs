using static Notf.Factorize.Tests.Tensors;

namespace Notf.Factorize.Tests;

public sealed class RecoveryTests
{
    [Theory]
    [InlineData(null)]
    [InlineData(10)]
    public void The_papers_tensor_is_recovered_exactly_through_ten_percent_noise(int? rank)
    {
        var exact = Enumerable.Range(1, 60).Count(seed =>
        {
            var (observed, truth) = Noisy(seed, 0.1);
            var model = Factorizer.Run(observed, new FactorizeOptions { Rank = rank });
            return model.Communities.Count == 3 && truth.SetEquals(Support(model.Communities));
        });

        Assert.InRange(exact, 57, 60);
    }

    [Fact]
    public void Planted_counts_are_recovered_through_lost_and_wild_cells()
    {
        var exact = Enumerable.Range(1, 10).Count(seed =>
        {
            var random = new Random(seed);
            var truth = Predictions(Planted(random, mostWeight: 3));
            var observed = Box(..50, ..20, ..10).Select(cell => cell with
            {
                Value = random.NextDouble() switch { < 0.04 => 0, < 0.08 => random.Next(1, 200), _ => truth.GetValueOrDefault(cell) },
            });
            var found = Predictions(Factorizer.Run(Of(observed), new FactorizeOptions()).Communities);
            return found.Count == truth.Count && truth.All(cell => Math.Abs(found.GetValueOrDefault(cell.Key) - cell.Value) < 0.1);
        });

        Assert.InRange(exact, 9, 10);
    }

    [Fact]
    public void A_community_that_shows_only_in_the_counts_is_found()
    {
        var inner = Box(5..15, 2..7, 0..3).ToHashSet();
        var tensor = Of(Box(..40, ..15, ..6).Select(cell => cell with { Value = inner.Contains(cell) ? 7 : 2 }));

        var model = Factorizer.Run(tensor, new FactorizeOptions());

        Assert.Equal(2, model.Communities.Count);
        Assert.Equal(inner, Support([model.Communities[1]]));
        Assert.Empty(model.Residuals);
    }

    [Fact]
    public void A_count_that_does_not_fit_is_the_only_residual()
    {
        var tensor = Of(Box(..10, ..4, ..3).Select(cell => cell with { Value = cell is (4, 1, 2, _) ? 1000 : 3 }));

        var residual = Assert.Single(Factorizer.Run(tensor, new FactorizeOptions()).Residuals);

        Assert.Equal((4, 1, 2, 1000), (residual.I, residual.J, residual.K, residual.Observed));
        Assert.Equal(3, residual.Predicted, 0.05);
    }

    [Fact]
    public void Two_communities_that_one_block_nearly_fits_are_told_apart()
    {
        var model = Factorizer.Run(Of(Box(..30, ..8, ..4).Concat(Box(30..50, ..6, ..4))), new FactorizeOptions());

        Assert.Equal((2, 0), (model.Communities.Count, model.Mismatches()));
    }

    [Fact]
    public void Noise_alone_gives_only_the_one_community_that_is_always_kept()
    {
        var random = new Random(1);

        Assert.Single(
            Factorizer.Run(Of(Box(..200, ..30, ..10).Where(_ => random.NextDouble() < 0.05)), new FactorizeOptions()).Communities);
    }

    [Theory]
    [InlineData(10, 4, 3)]
    [InlineData(3, 3, 2)]
    [InlineData(2, 3, 3)]
    [InlineData(30, 2, 4)]
    public void A_small_table_of_plain_teams_is_explained_whole(int teams, int rowsEach, int roles)
    {
        var model = Factorizer.Run(Of(Teams(teams, rowsEach, roles)), new FactorizeOptions());

        Assert.Equal((teams * roles, 0), (model.Communities.Count, model.Mismatches()));
    }

    [Fact]
    public void Small_teams_are_found_among_lost_and_stray_cells()
    {
        var clean = Teams(12, 5, 4).ToList();
        Cell[] strays = [new(3, 20, 1), new(17, 2, 3), new(41, 48, 0)];

        var model = Factorizer.Run(Of(clean.Where((_, at) => at % 23 != 0).Concat(strays)), new FactorizeOptions());

        Assert.Equal(strays, model.Residuals.Select(cell => new Cell(cell.I, cell.J, cell.K)));
    }

    [Fact]
    public void At_a_low_rank_every_small_team_gets_a_community_before_any_gets_two()
    {
        var model = Factorizer.Run(Of(Teams(10, 4, 3)), new FactorizeOptions { Rank = 10 });

        Assert.Equal(Enumerable.Range(0, 10), model.Communities.Select(community => community.I[0].Index).Order());
    }

    [Fact]
    public void Rows_that_share_nothing_but_one_firm_give_one_community()
    {
        var cells = Enumerable.Range(0, 20_000).SelectMany(row => new Cell[] { new(row, 0, 0), new(row, row + 1, row % 2) });

        var community = Assert.Single(Factorizer.Run(Of(cells), new FactorizeOptions()).Communities);

        Assert.Equal((20_000, 1, 1), (community.I.Count, community.J.Count, community.K.Count));
    }

    [Fact]
    public void A_tensor_with_its_long_mode_last_gives_the_same_communities()
    {
        var market = Market(1000, 8, seed: 5);
        var swapped = Of(market.Cells.ToArray().Select(cell => new Cell(cell.K, cell.J, cell.I)));

        var model = InvariantTests.AssertConsistent(swapped, new FactorizeOptions());

        Assert.Equal(
            Factorizer.Run(market, new FactorizeOptions()).Communities.Select(Members).Order(),
            model.Communities.Select(each => Members(each with { I = each.K, K = each.I })).Order());
    }

    [Fact]
    public void Admm_takes_away_the_false_cells_that_least_squares_spreads()
    {
        var model = Factorizer.Run(Market(1000, 12, seed: 3), new FactorizeOptions { Rank = 12 });
        var after = model.Stages.ToDictionary(stage => stage.Name, stage => stage.Mismatches);

        Assert.Equal(["seeds", "least squares", "ADMM", "refinement"], after.Keys);
        Assert.True(after["ADMM"] < 0.9 * after["least squares"], string.Join(", ", model.Stages));
        Assert.Equal(after["ADMM"], model.Trace[^1].Mismatches);
        Assert.Equal(after["refinement"], model.Mismatches());
        Assert.Equal(StopReason.Converged, model.StopReason);
    }

    [Fact]
    public void Communities_stay_recognisable_when_two_percent_of_rows_are_new()
    {
        var cells = Market(1020, 15, seed: 4).Cells.ToArray();
        List<HashSet<Cell>> Night(int rows) =>
            [.. Factorizer.Run(Of(cells.Where(cell => cell.I < rows)), new FactorizeOptions()).Communities.Select(each => Support([each]))];
        var (first, second) = (Night(1000), Night(1020));

        var kept = first.Count(old => second.Exists(next => old.Intersect(next).Count() >= 0.8 * old.Union(next).Count()));

        Assert.InRange(kept, 0.9 * first.Count, first.Count);
    }

    [Fact]
    public void The_example_in_the_package_readme_holds()
    {
        var model = Factorizer.Run(Of(Box(..6, ..4, ..1).Where(cell => cell != new Cell(5, 3, 0))), new FactorizeOptions());

        Assert.Equal("0,1,2,3,4,5 x 0,1,2,3 x 0", Members(Assert.Single(model.Communities)));
        Assert.True(Assert.Single(model.Residuals) is (5, 3, 0, 0, > 0));
    }

    /// <summary>Teams that take the rows in turn, with a firm of their own in each role.</summary>
    private static IEnumerable<Cell> Teams(int teams, int rowsEach, int roles) =>
        Enumerable.Range(0, teams * rowsEach)
            .SelectMany(_ => Enumerable.Range(0, roles), (row, role) => new Cell(row, (row % teams * roles) + role, role));
}
