namespace Notf.Factorize.Tests;

/// <summary>Dense factors with the plainest possible loops over every cell, to hold the sparse kernels to.</summary>
internal sealed class PlainFactors
{
    private readonly int[][] cells;

    /// <summary>By term, mode and index.</summary>
    private readonly double[][][] weights;

    public PlainFactors(IndexedTensor tensor, List<Term> terms)
    {
        cells = [.. Tensors.Box(..tensor.Size[0], ..tensor.Size[1], ..tensor.Size[2]).Select(cell => new[] { cell.I, cell.J, cell.K })];
        Observed = Array.ConvertAll(cells, at => tensor.Find(at[0], at[1], at[2]) is >= 0 and var cell ? tensor.Values[cell] : 0);
        weights = [.. terms.Select(term => tensor.Size.Select((size, mode) => Enumerable.Range(0, size)
            .Select(index => Array.IndexOf(term.Block[mode], index) is >= 0 and var place ? term.Weights[mode][place] : 0)
                .ToArray()).ToArray())];
    }

    public double[] Observed { get; }

    public double[] Model => Array.ConvertAll(cells, at => weights.Sum(term => term[0][at[0]] * term[1][at[1]] * term[2][at[2]]));

    /// <summary>
    /// Sets one column to its least-squares value, then to whatever <c>limit(index, value, largest before)</c> makes of that.
    /// </summary>
    public void Update(int term, int mode, double[] target, Func<int, double, double, double> limit)
    {
        var (column, model) = (weights[term][mode], Model);
        var (sums, norms, largest) = (new double[column.Length], new double[column.Length], column.Max());
        foreach (var (n, at) in cells.Index())
        {
            var others = weights[term][(mode + 1) % 3][at[(mode + 1) % 3]] * weights[term][(mode + 2) % 3][at[(mode + 2) % 3]];
            sums[at[mode]] += others * (target[n] - model[n] + (others * column[at[mode]]));
            norms[at[mode]] += others * others;
        }

        for (var index = 0; index < column.Length; index++)
            column[index] = norms[index] > 0 ? limit(index, sums[index] / norms[index], largest) : 0;
    }
}
