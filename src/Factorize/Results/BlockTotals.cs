using System.Runtime.CompilerServices;

namespace Notf.Factorize;

/// <summary>Sums over a block's observed cells, in all and for each member. Each cell counts 1 unless amounts are given.</summary>
internal sealed class BlockTotals
{
    private readonly Block block;
    private readonly double[][] perMember;

    [MethodImpl(Simd.Hot)]
    public BlockTotals(IndexedTensor tensor, Block block, double[]? amounts = null)
    {
        this.block = block;
        perMember = [new double[block[0].Length], new double[block[1].Length], new double[block[2].Length]];
        int[] js = block[1], ks = block[2];
        for (var i = 0; i < block[0].Length; i++)
        {
            var j = 0;
            for (var cell = tensor.RowStart[block[0][i]]; cell < tensor.RowStart[block[0][i] + 1] && j < js.Length; cell++)
            {
                while (j < js.Length && js[j] < tensor.Index[1][cell])
                    j++;
                if (j == js.Length || js[j] != tensor.Index[1][cell]
                    || Array.BinarySearch(ks, tensor.Index[2][cell]) is not (>= 0 and var k))
                {
                    continue;
                }

                var amount = amounts?[cell] ?? 1;
                perMember[0][i] += amount;
                perMember[1][j] += amount;
                perMember[2][k] += amount;
                Observed++;
            }
        }
    }

    public long Observed { get; }

    public double[] this[int mode] => perMember[mode];

    /// <summary>
    /// Weights for a 0/1 model, whose product is about the chance that a cell was observed. An I weighs the share of its cells that
    /// were; a J or K weighs that share over the best in its mode.
    /// A member that a constraint brought in may have none, and counts half a cell.
    /// </summary>
    [MethodImpl(Simd.Hot)]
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
