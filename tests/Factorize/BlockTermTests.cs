using CsCheck;
using static Notf.Factorize.Tests.Tensors;

namespace Notf.Factorize.Tests;

public sealed class BlockTermTests
{
    /// <summary>Five teams of three firms, each firm in a role of its own, with twelve contracts a team.</summary>
    private static IEnumerable<Cell> Teams =>
        from i in Enumerable.Range(0, 60) from k in Enumerable.Range(0, 3) select new Cell(i, (3 * (i % 5)) + k, k);

    [Fact]
    public void Each_firm_has_its_own_role()
    {
        var fit = Consistent(Of(Teams));

        Assert.Equal(5, fit.Terms.Count);
        Assert.Equal([new TermSeat(3, 0, 1), new TermSeat(4, 1, 1), new TermSeat(5, 2, 1)], fit.Terms[1].Seats);
        Assert.Equal(0, fit.Stages[^1].Mismatches);
    }

    [Fact]
    public void A_seat_is_put_back_in_an_empty_role_and_not_where_another_firm_has_it()
    {
        var fit = Consistent(Of(Teams.Except([new Cell(0, 2, 2), new Cell(1, 5, 2)]).Append(new Cell(1, 2, 2))));

        Assert.Equal([new Cell(0, 2, 2)], fit.Predicted);
    }

    [Fact]
    public void Terms_overlap_in_contracts_and_in_cells()
    {
        // Firms 0 and 1 serve the first half of the market, and with them three others serve a part of it.
        var cells = from i in Enumerable.Range(0, 400)
                    from k in Enumerable.Range(0, 5)
                    select new Cell(i, (k < 2 ? i < 60 : i < 10) ? k : 5 + (5 * i) + k, k);

        var fit = Consistent(Of(cells));

        Assert.Equal([(60, 2), (10, 5)], fit.Terms.Select(term => (term.I.Count, term.Seats.Count)));
    }

    [Fact]
    public void Admm_lowers_the_loss_that_the_seeds_leave()
    {
        var stages = Consistent(Market(400, 30, seed: 2)).Stages;

        Assert.Equal(["seeds", "ADMM", "refinement"], stages.Select(stage => stage.Name));
        Assert.True(stages[1].Loss < stages[0].Loss && stages[1].Mismatches < stages[0].Mismatches, string.Join('\n', stages));
    }

    [Theory]
    [InlineData(1, 1)]
    [InlineData(5, 1)]
    [InlineData(1, 20)]
    public void Strangers_make_no_term_whatever_the_kinds_and_sizes_of_their_contracts(int kinds, int mostFirms)
    {
        var random = new Random(kinds);
        var cells = from i in Enumerable.Range(0, 1000)
                    let kind = Popular(kinds)
                    from k in Enumerable.Range(0, 4)
                    from firm in Enumerable.Range(0, k == 0 ? 1 + Popular(mostFirms) : 1)
                    select new Cell(i, Popular(k == 0 ? 60 : 10), (4 * kind) + k);

        Assert.Empty(Consistent(Of(cells)).Terms);

        int Popular(int among) => (int)(among * Math.Pow(random.NextDouble(), 2));
    }

    [Fact]
    public void Any_small_tensor_gets_a_consistent_fit() =>
        Gen.Select(Gen.Int[0, 30], Gen.Int[0, 3], Gen.Int[0, 2]).List[1, 60].ForAll(cells =>
        {
            Consistent(Of(cells.SelectMany(cell => Enumerable.Range(0, 1 + (2 * cell.Item3)),
                (cell, more) => new Cell(7 * cell.Item1, cell.Item2 + (4 * more), (cell.Item2 + more) % 4))));
        }, count: 60);

    [Fact]
    public void Threads_do_not_change_the_terms()
    {
        var tensor = Market(6000, 400, seed: 3);

        var (one, four) = (Fit(1), Fit(4));

        Assert.InRange(one.Terms.Count, 300, 450);
        Assert.Equal(one.Stages, four.Stages);
        Assert.Equal(one.Terms.SelectMany(term => term.I), four.Terms.SelectMany(term => term.I));

        BlockTermFit Fit(int threads) => Factorizer.FindBlockTerms(tensor, new FactorizeOptions { Threads = threads });
    }

    [Fact]
    public void Limits_and_refusals_hold()
    {
        var tensor = Of(Teams);

        Assert.Equal(2, Factorizer.FindBlockTerms(tensor, new FactorizeOptions { Rank = 2 }).Terms.Count);
        Assert.Equal(StopReason.TimeLimit,
            Factorizer.FindBlockTerms(tensor, new FactorizeOptions { TimeLimit = TimeSpan.Zero }).StopReason);
        Assert.Equal(StopReason.Cancelled, Factorizer.FindBlockTerms(tensor, new FactorizeOptions(), null, new(true)).StopReason);
        Assert.Empty(Factorizer.FindBlockTerms(new SparseTensor(default, []), new FactorizeOptions()).Terms);
        Assert.Throws<ArgumentException>(() => Factorizer.FindBlockTerms(tensor, new FactorizeOptions { LossPower = 1 }));
    }

    /// <summary>Fits the tensor, and holds what the fit says of itself to a plain count of its terms' cells.</summary>
    private static BlockTermFit Consistent(SparseTensor tensor)
    {
        var fit = Factorizer.FindBlockTerms(tensor, new FactorizeOptions());
        var observed = tensor.Cells.ToArray().ToHashSet();
        var held = (from term in fit.Terms from i in term.I from seat in term.Seats select new Cell(i.Index, seat.J, seat.K)).ToHashSet();
        Assert.Equal(held.Except(observed).OrderBy(cell => (cell.I, cell.J, cell.K)), fit.Predicted);
        Assert.Equal(held.Count(observed.Contains), fit.Stages[^1].Explained);
        Assert.Equal(held.Union(observed).Count() - held.Count(observed.Contains), fit.Stages[^1].Mismatches);
        Assert.All(fit.Terms, term => Assert.All(term.Seats, seat =>
            Assert.Equal(term.I.Average(i => observed.Contains(new Cell(i.Index, seat.J, seat.K)) ? 1 : 0), seat.Share, 9)));
        return fit;
    }
}
