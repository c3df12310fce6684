using Notf.Factorize;

namespace Notf.Worker.Experiments;

/// <summary>How far a model is from a tensor.</summary>
internal readonly record struct Errors(int FalsePositives, int FalseNegatives, double MeanSquared)
{
    public int Mismatches => FalsePositives + FalseNegatives;
}

/// <summary>The paper's synthetic data: three sparse rank-one terms in 50 x 20 x 10 cells, and what is observed of them.</summary>
internal sealed class PlantedTensor
{
    public const int Rank = 3;

    private static readonly Shape Shape = new(50, 20, 10);

    private PlantedTensor(double[] truth, double[] observed) => (Truth, Observed) = (truth, observed);

    /// <summary>Every cell, with K running fastest.</summary>
    public double[] Truth { get; }

    public double[] Observed { get; }

    public SparseTensor Tensor =>
        new(Shape, Observed.Select((value, n) => new Cell(n / (Shape.J * Shape.K), n / Shape.K % Shape.J, n % Shape.K, value)));

    /// <summary>The 0/1 support of the terms, each cell flipped with the given chance. One seed gives one truth at every noise.</summary>
    public static PlantedTensor Binary(int seed, double noise)
    {
        var random = new Random(seed);
        var truth = Array.ConvertAll(Product(Plant(random, mostWeight: 1)), value => Math.Min(value, 1));
        return new PlantedTensor(truth, Array.ConvertAll(truth, value => random.NextDouble() < noise ? 1 - value : value));
    }

    /// <summary>The sum of terms with weights of 1 to 3. A noisy cell is lost or, as often, raised by 1 to <c>mostError</c>.</summary>
    public static PlantedTensor Counts(int seed, double noise, int mostError)
    {
        var random = new Random(seed);
        var truth = Product(Plant(random, mostWeight: 3));
        double Spoil(double value) => value > 0 && random.Next(2) == 0 ? 0 : value + random.Next(1, mostError + 1);
        return new PlantedTensor(truth, Array.ConvertAll(truth, value => random.NextDouble() < noise ? Spoil(value) : value));
    }

    public static double[] Product(IEnumerable<Community> communities)
    {
        var cells = new double[Shape.I * Shape.J * Shape.K];
        foreach (var (i, j, k) in from each in communities from i in each.I from j in each.J from k in each.K select (i, j, k))
            cells[(((i.Index * Shape.J) + j.Index) * Shape.K) + k.Index] += i.Weight * j.Weight * k.Weight;
        return cells;
    }

    public static Errors Compare(double[] model, double[] tensor)
    {
        var pairs = model.Zip(tensor, (held, actual) => (Held: held, Actual: actual)).ToList();
        return new Errors(
            pairs.Count(cell => cell is { Held: > 0, Actual: 0 }),
            pairs.Count(cell => cell is { Held: 0, Actual: > 0 }),
            pairs.Average(cell => Math.Pow(cell.Held - cell.Actual, 2)));
    }

    private static Community[] Plant(Random random, int mostWeight)
    {
        Member[] Members(int size, double zeroShare) =>
            [.. Enumerable.Range(0, size).Where(_ => random.NextDouble() >= zeroShare)
                .Select(index => new Member(index, random.Next(1, mostWeight + 1)))];
        return [.. Enumerable.Range(0, Rank)
            .Select(_ => new Community(Members(Shape.I, 0.7067), Members(Shape.J, 0.55), Members(Shape.K, 0.3), 1))];
    }
}
