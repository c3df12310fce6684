namespace Notf.Factorize.Tests;

/// <summary>Invented tensors, and plain ways to look at a model.</summary>
internal static class Tensors
{
    public static IEnumerable<Cell> Box(Range i, Range j, Range k) => Product(Indices(i), Indices(j), Indices(k));

    public static SparseTensor Of(IEnumerable<Cell> cells)
    {
        var all = cells.Distinct().ToList();
        return new SparseTensor(new Shape(all.Max(cell => cell.I) + 1, all.Max(cell => cell.J) + 1, all.Max(cell => cell.K) + 1), all);
    }

    /// <summary>Three random terms in 50 x 20 x 10 cells, as sparse as the paper's, with whole weights.</summary>
    public static Community[] Planted(Random random, int mostWeight)
    {
        Member[] Some(int size, double share) =>
            [.. Enumerable.Range(0, size).Where(_ => random.NextDouble() < share)
                .Select(index => new Member(index, random.Next(1, mostWeight + 1)))];
        return [.. Enumerable.Range(0, 3).Select(_ => new Community(Some(50, 0.2933), Some(20, 0.45), Some(10, 0.7), 1))];
    }

    public static (SparseTensor Observed, HashSet<Cell> Truth) Noisy(int seed, double noise)
    {
        var random = new Random(seed);
        var truth = Support(Planted(random, 1));
        return (Of(Box(..50, ..20, ..10).Where(cell => truth.Contains(cell) != random.NextDouble() < noise)), truth);
    }

    /// <summary>Rows that follow one of a few teams, each of four firms in a few roles, with cells lost and added.</summary>
    public static SparseTensor Market(int rows, int teams, int seed)
    {
        var random = new Random(seed);
        var seats = Enumerable.Range(0, teams)
            .Select(_ => Enumerable.Range(0, 4).Select(_ => random.Next(2 * teams))
                .SelectMany(firm => Enumerable.Range(0, random.Next(1, 5)).Select(_ => (Firm: firm, Role: random.Next(12)))).ToList())
            .ToList();
        return Of(Enumerable.Range(0, rows).SelectMany(row => seats[random.Next(teams)].Where(_ => random.NextDouble() > 0.05)
            .Select(seat => new Cell(row, random.NextDouble() < 0.04 ? random.Next(2 * teams) : seat.Firm, seat.Role))));
    }

    /// <summary>The model's value in each of its cells. Keys have the value 1.</summary>
    public static Dictionary<Cell, double> Predictions(IEnumerable<Community> communities) =>
        (from each in communities
         from i in each.I
         from j in each.J
         from k in each.K
         select (Cell: new Cell(i.Index, j.Index, k.Index), Value: i.Weight * j.Weight * k.Weight))
        .AggregateBy(part => part.Cell, 0.0, (sum, part) => sum + part.Value).ToDictionary();

    public static HashSet<Cell> Support(IEnumerable<Community> communities) => [.. Predictions(communities).Keys];

    public static long Mismatches(this Factorization model) => model.FalsePositives + model.FalseNegatives;

    public static string Members(Community community) =>
        string.Join(
            " x ", new[] { community.I, community.J, community.K }.Select(mode => string.Join(',', mode.Select(member => member.Index))));

    public static IEnumerable<Cell> Product(IEnumerable<int> rows, IEnumerable<int> js, IEnumerable<int> ks) =>
        from i in rows from j in js from k in ks select new Cell(i, j, k);

    private static IEnumerable<int> Indices(Range range) => Enumerable.Range(range.Start.Value, range.End.Value - range.Start.Value);
}
