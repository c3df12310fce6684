namespace Notf.Factorize;

/// <summary>Sums over a block's observed cells, in all and for each member. Each cell counts 1 unless amounts are given.</summary>
internal sealed class BlockTotals
{
    private readonly Block block;
    private readonly double[][] perMember;

    public BlockTotals(IndexedTensor tensor, Block block, double[]? amounts = null)
    {
        this.block = block;
        perMember = [new double[block[0].Length], new double[block[1].Length], new double[block[2].Length]];
        var (rows, byRow, observed) = (block[0], perMember[0], 0L);
        for (var j = 0; j < block[1].Length; j++)
        {
            for (var k = 0; k < block[2].Length; k++)
            {
                var fibre = tensor.Along(block[1][j], block[2][k]);
                var sum = 0.0;
                for (var i = 0; i < rows.Length; i++)
                {
                    if (fibre.PlaceOf(rows[i]) is not (>= 0 and var place))
                        continue;
                    var amount = amounts?[tensor.FibreCells[place]] ?? 1;
                    (byRow[i], sum, observed) = (byRow[i] + amount, sum + amount, observed + 1);
                }

                perMember[1][j] += sum;
                perMember[2][k] += sum;
            }
        }

        Observed = observed;
    }

    public long Observed { get; }

    public double[] this[int mode] => perMember[mode];

    /// <summary>
    /// Weights for a 0/1 model, whose product is about the chance that a cell was observed. An I weighs the share of its cells that
    /// were; a J or K weighs that share over the best in its mode.
    /// A member that a constraint brought in may have none, and counts half a cell.
    /// </summary>
    public Term Shares()
    {
        var weights = new double[3][];
        for (var mode = 0; mode < 3; mode++)
        {
            var whole = mode == 0 ? block.Volume / block[0].Length : Math.Max(0.5, Term.Largest(perMember[mode]));
            weights[mode] = new double[block[mode].Length];
            for (var n = 0; n < weights[mode].Length; n++)
                weights[mode][n] = Math.Max(0.5, perMember[mode][n]) / whole;
        }

        return new Term(block, weights);
    }
}
