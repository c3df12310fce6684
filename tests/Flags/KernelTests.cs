using Notf.Flags.Evidence;
using Notf.Flags.Learning;

namespace Notf.Flags.Tests;

/// <summary>The fast code against plain versions of it.</summary>
public class KernelTests
{
    private readonly Random random = new(1);

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void The_matrix_product_equals_the_plain_one(bool transposed)
    {
        const int Rows = 6, Depth = 13, Width = 64;
        var (left, right, product) = (Numbers(Rows * Depth), Numbers(Depth * Width), new float[Rows * Width]);
        var (rowStride, innerStride) = transposed ? (1, Rows) : (Depth, 1);

        Layer.Multiply(left, rowStride, innerStride, right, product, Width);

        foreach (var (at, value) in product.Index())
        {
            var terms = Enumerable.Range(0, Depth)
                .Select(inner => left[at / Width * rowStride + inner * innerStride] * right[inner * Width + at % Width]);
            Assert.Equal(terms.Sum(), value, 1e-5);
        }
    }

    [Theory]
    [InlineData(-1, 0.9f)]
    [InlineData(2, 0)]
    [InlineData(Mixture.Slots + 3, 0.05f)]
    public void The_slope_is_that_of_the_likelihood(int slot, float chanceIfWrong)
    {
        var ratios = Enumerable.Range(0, Mixture.Causes).Select(_ => random.NextDouble()).ToArray();
        var (mixture, scores) = (new Mixture(ratios), Numbers(Network.Outputs));
        var slopes = scores.ToArray();

        mixture.Exponentiate(slopes);
        mixture.Slope(slopes, new Label(slot, chanceIfWrong), weight: 1);

        for (var nudged = 0; nudged < scores.Length; nudged++)
            Assert.Equal((Loss(nudged, 1e-4) - Loss(nudged, -1e-4)) / 2e-4, slopes[nudged], 1e-5);

        double Loss(int nudged, double by)
        {
            double Odds(int at) => Math.Exp(scores[at] + (at == nudged ? by : 0));
            var errors = ratios.Select((ratio, cause) => ratio * Odds(cause)).Sum();
            var bystanders = ratios.Select((ratio, cause) => ratio * Odds(Mixture.Slots + cause)).Sum();
            var planted = ratios.Select((_, cause) => Odds(cause) + Odds(Mixture.Slots + cause)).Sum();
            return -Math.Log((chanceIfWrong * errors + (slot < 0 ? 1 + bystanders : Odds(slot))) / (1 + errors + bystanders + planted));
        }
    }

    [Fact]
    public void Overlap_equals_the_plain_intersection()
    {
        for (var turn = 0; turn < 300; turn++)
        {
            var (one, other) = (Ascending(random.NextDouble()), Ascending(Math.Pow(random.NextDouble(), 4)));
            Assert.Equal(one.Intersect(other).Count(), Overlap.Count(one, other));
        }

        int[] Ascending(double share) => [.. Enumerable.Range(0, 200).Where(_ => random.NextDouble() < share)];
    }

    [Fact]
    public void The_quick_logarithm_is_close() =>
        Assert.All(Numbers(500), power => Assert.Equal(20 * power, Clues.Log(MathF.Exp(20 * power)), 0.01));

    [Fact]
    public void The_nearest_neighbours_are_those_of_a_full_search()
    {
        var table = Table(contracts: 400);
        var neighbours = new Neighbours(table, new Workers(2, CancellationToken.None));

        for (var contract = 0; contract < table.Contracts; contract += 7)
        {
            var best = Enumerable.Range(0, table.Contracts).Where(other => other != contract).Select(other => Cosine(contract, other))
                .OrderDescending();
            Assert.Equal(best.Take(5), neighbours.Similarities(contract)[..5].ToArray(), (one, other) => Math.Abs(one - other) < 1e-5);
        }

        float Cosine(int one, int other) => table.SeatsOf(one).ToArray().Where(seat => table.Has(other, seat)).Sum(seat => table.Rarity[seat])
            / MathF.Sqrt(table.Mass[one] * table.Mass[other]);
    }

    [Fact]
    public void The_regression_predicts_as_if_fitted_without_the_seat()
    {
        var table = Table(contracts: 60);
        var neighbours = new Neighbours(table, new Workers(1, CancellationToken.None));
        var panel = new Panel(table, neighbours);
        var regression = new Regression(table, panel);
        panel.Convene(0);
        regression.Study(0, new Sheet<float>(table.Seats.Length));
        var others = neighbours.Of(0).ToArray().Take(32).ToArray();

        foreach (var seat in table.SeatsOf(0).ToArray().Union(table.SeatsOf(others[5]).ToArray()))
        {
            var values = new float[3];
            var clues = new Clues(values);
            regression.Testify(seat, table.Has(0, seat) ? 1 : 0, ref clues);

            double Shared(int one, int other) => table.SeatsOf(one).ToArray().Count(held => held != seat && table.Has(other, held));
            var gram = Array.ConvertAll(others, one => Array.ConvertAll(others, other => Shared(one, other)));
            var (ridge, weights) = (2 + 0.15 * table.SeatsOf(0).Length, new double[others.Length]);
            for (var step = 0; step < 500 * others.Length; step++)
            {
                var at = step % others.Length;
                var fitted = gram[at].Zip(weights, (entry, weight) => entry * weight).Sum() + ridge * weights[at];
                weights[at] += (Shared(0, others[at]) - fitted) / (gram[at][at] + ridge);
            }

            Assert.Equal(weights.Where((_, at) => table.Has(others[at], seat)).Sum(), values[0], 1e-3);
        }
    }

    [Fact]
    public void A_planted_copy_differs_by_exactly_its_errors_of_every_cause()
    {
        var table = Table(contracts: 300);

        var copy = new Planter(table, random).Plant([.. Enumerable.Repeat(0.01, Mixture.Causes)], open: [.. Enumerable.Range(0, 200)]);

        Assert.All(copy.Errors.Keys, cell => Assert.InRange(cell.Contract, 0, 199));
        var changed = table.Rows.ToHashSet();
        changed.SymmetricExceptWith(copy.Table.Rows);
        Assert.True(changed.SetEquals(copy.Errors.Keys));
        Assert.Equal(Enum.GetValues<Cause>(), copy.Errors.Values.Distinct().Order());
        Assert.Equal(copy.Table.Rows.OrderBy(row => (row.Contract, row.Institution, row.Role)), copy.Table.Rows);
    }

    private static SeatTable Table(int contracts) =>
        SeatTable.Of(Markets.Clean(new InventedMarket(teams: 8, contracts, seed: 1, switching: 0.2).Rows).Market.Tensor);

    private float[] Numbers(int count) => [.. Enumerable.Range(0, count).Select(_ => 2 * random.NextSingle() - 1)];
}
