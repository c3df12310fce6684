namespace Notf.Factorize;

/// <summary>
/// The search reads a whole row for each of its cells, so a tensor with very long rows is searched with two modes swapped.
/// </summary>
internal static class Orientation
{
    /// <summary>The caller's first mode stays first unless another is this many times cheaper.</summary>
    private const double WorthSwapping = 10;

    public static int BestFirstMode(IndexedTensor tensor)
    {
        double[] costs = [Cost(tensor, 0) / WorthSwapping, Cost(tensor, 1), Cost(tensor, 2)];
        return costs[0] <= Math.Min(costs[1], costs[2]) ? 0 : costs[1] <= costs[2] ? 1 : 2;
    }

    /// <summary>The pattern of the tensor, with a mode and the first changing places.</summary>
    public static IndexedTensor Swap(IndexedTensor tensor, int mode)
    {
        var (i, j, k) = mode == 1 ? (1, 0, 2) : (2, 1, 0);
        var cells = Enumerable.Range(0, tensor.Count)
            .Select(cell => new Cell(tensor.Index[i][cell], tensor.Index[j][cell], tensor.Index[k][cell]));
        return new IndexedTensor(new SparseTensor(new Shape(tensor.Size[i], tensor.Size[j], tensor.Size[k]), cells));
    }

    public static Block Swap(Block block, int mode) => block.With(0, block[mode]).With(mode, block[0]);

    private static double Cost(IndexedTensor tensor, int mode)
    {
        var lengths = new double[tensor.Size[mode]];
        foreach (var index in tensor.Index[mode])
            lengths[index]++;
        return Simd.Dot(lengths, lengths);
    }
}
