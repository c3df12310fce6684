using System.Numerics;
using static Notf.Factorize.Tests.Tensors;

namespace Notf.Factorize.Tests;

public sealed class KernelTests
{
    [Fact]
    public void Vector_kernels_match_plain_loops_at_every_length()
    {
        var random = new Random(1);
        for (var length = 0; length < 40; length++)
        {
            double[] Draw() => [.. Enumerable.Range(0, length).Select(_ => random.NextDouble() - 0.5)];
            var (x, y) = (Draw(), Draw());
            var expected = y.Zip(x, (b, a) => b + (0.3 * a)).ToArray();

            Assert.Equal(x.Zip(y, (a, b) => a * b).Sum(), Simd.Dot(x, y), 1e-13);
            Simd.AddScaled(y, 0.3, x);
            Assert.Equal(expected, y);
        }
    }

    [Theory]
    [InlineData(0)]
    [InlineData(0.2)]
    [InlineData(0.5)]
    [InlineData(0.9)]
    [InlineData(1)]
    [InlineData(2)]
    public void The_proximal_step_finds_the_minimum(double power)
    {
        const double tau = 10;
        for (var z = -1.5; z < 1.5; z += 0.037)
        {
            double Cost(double u) => (u == 0 ? 0 : Math.Pow(Math.Abs(u), power)) + (tau / 2 * (u - z) * (u - z));
            var best = Enumerable.Range(-3000, 6001).Min(step => Cost(step / 2000.0));

            Assert.InRange(Cost(new Proximal(power, tau).Of(new Vector<double>(z))[0]), best - 1e-5, best + 1e-12);
        }
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void Sparse_least_squares_matches_dense_hals(int seed)
    {
        var (tensor, blocks) = Start(seed);
        var sparse = new LeastSquares(tensor, blocks, new SolverJob(new FactorizeOptions(), 3));
        var plain = new PlainFactors(tensor, blocks.ConvertAll(Term.Ones));

        for (var sweep = 0; sweep < 3; sweep++)
        {
            sparse.Sweep();
            foreach (var (mode, term) in from mode in Enumerable.Range(0, 3)
                                         from term in Enumerable.Range(0, blocks.Count)
                                         select (mode, term))
            {
                plain.Update(term, mode, plain.Observed, (_, value, largest) => value > LeastSquares.PruneShare * largest ? value : 0);
            }
        }

        AssertSame(plain, new PlainFactors(tensor, sparse.Terms()));
    }

    [Theory]
    [InlineData(1, 0)]
    [InlineData(2, 0)]
    [InlineData(3, 1)]
    [InlineData(4, 2)]
    public void Sparse_admm_matches_a_dense_iteration_over_every_cell(int seed, double power)
    {
        const double tau = 7;
        var (tensor, blocks) = Start(seed);
        var job = new SolverJob(new FactorizeOptions { MaxIterations = 6, LossPower = power }, 3);
        var terms = blocks.ConvertAll(Term.Ones);
        terms.ForEach(term => term.Scale(0.41));
        var plain = new PlainFactors(tensor, terms);
        new AdmmLoop(new ConfinedFactors(tensor, null, terms, job), job).Run(Penalty.Fixed(tau));

        var (o, l) = (plain.Observed, new double[plain.Observed.Length]);
        Assert.Equal(6, job.Trace.Count);
        foreach (var point in job.Trace)
        {
            var u = plain.Model.Select((x, n) => x - o[n] - l[n]).Select(z => power switch
            {
                0 => Math.Abs(z) > Math.Sqrt(2 / tau) ? z : 0,
                1 => Math.Sign(z) * Math.Max(0, Math.Abs(z) - (1 / tau)),
                _ => z / (1 + (2 / tau)),
            }).ToArray();
            var target = u.Select((value, n) => value + o[n] + l[n]).ToArray();
            foreach (var (term, mode) in from term in Enumerable.Range(0, blocks.Count)
                                         from mode in Enumerable.Range(0, 3)
                                         select (term, mode))
            {
                plain.Update(term, mode, target, (index, value, _) => blocks[term].Has(mode, index) ? Math.Max(0, value) : 0);
            }
            l = [.. plain.Model.Select((x, n) => l[n] + u[n] + o[n] - x)];

            Assert.Equal(plain.Model.Where((x, n) => x > 1e-12 != o[n] > 0).Count(), point.Mismatches);
        }

        AssertSame(plain, new PlainFactors(tensor, terms));
    }

    [Fact]
    public void Sweeps_and_iterations_allocate_nothing()
    {
        var (tensor, blocks) = Start(seed: 1);
        var job = new SolverJob(new FactorizeOptions { MaxIterations = 3 }, 1);
        job.Trace.Capacity = 10;
        var fit = new LeastSquares(tensor, blocks, job);
        var loop = new AdmmLoop(new ConfinedFactors(tensor, null, blocks.ConvertAll(Term.Ones), job), job);
        var penalty = Penalty.Adaptive(10, 1);
        for (var sweep = 0; sweep < 30; sweep++)
            fit.Sweep();
        loop.Run(penalty);

        var before = GC.GetAllocatedBytesForCurrentThread();
        fit.Sweep();
        loop.Run(penalty);

        Assert.Equal(0, GC.GetAllocatedBytesForCurrentThread() - before);
    }

    [Fact]
    public void The_cover_and_its_gains_match_a_recount()
    {
        var (tensor, _) = Start(seed: 5);
        var random = new Random(5);
        var cover = new Cover(tensor, new DescriptionLength(tensor));
        var search = new BlockSearch(cover);
        int Recount()
        {
            var wrong = cover.Blocks().SelectMany(block => Product(block[0], block[1], block[2])).ToHashSet();
            wrong.SymmetricExceptWith(
                Enumerable.Range(0, tensor.Count).Select(n => new Cell(tensor.Index[0][n], tensor.Index[1][n], tensor.Index[2][n])));
            return wrong.Count;
        }

        for (var step = 0; step < 100; step++)
        {
            var slot = cover.Slots < 4 ? cover.Add(Block.Empty) : random.Next(4);
            var block = RandomBlock(tensor, random);
            var offer = step % 2 == 0 ? search.Improve(block, new Without(slot), step % 3) : null;
            offer ??= new BlockOffer(block, search.Gain(block, new Without(slot)));
            cover.Set(slot, null);
            var without = Recount();
            cover.Set(slot, offer.Block);

            Assert.Equal(Recount(), cover.Mismatches);
            Assert.Equal(without - Recount(), offer.Gain);
        }
    }

    /// <summary>Overlapping blocks, and a noisy tensor of them.</summary>
    private static (IndexedTensor Tensor, List<Block> Blocks) Start(int seed)
    {
        var random = new Random(seed);
        var whole = new IndexedTensor(Of(Box(..21, ..9, ..6)));
        var blocks = Enumerable.Range(0, 4).Select(_ => RandomBlock(whole, random)).ToList();
        var inside = blocks.SelectMany(block => Product(block[0], block[1], block[2])).ToHashSet();
        return (new IndexedTensor(
            Of(Box(..21, ..9, ..6).Where(cell => random.NextDouble() < (inside.Contains(cell) ? 0.75 : 0.17)))), blocks);
    }

    private static Block RandomBlock(IndexedTensor tensor, Random random)
    {
        int[] Some(int mode) => [.. Enumerable.Range(0, tensor.Size[mode]).OrderBy(_ => random.Next()).Take(tensor.Size[mode] / 2).Order()];
        return new Block(Some(0), Some(1), Some(2));
    }

    private static void AssertSame(PlainFactors expected, PlainFactors actual)
    {
        Assert.True(expected.Model.Max() > 0.5);
        Assert.InRange(expected.Model.Zip(actual.Model, (a, b) => Math.Abs(a - b)).Max(), 0, 1e-10);
    }
}
