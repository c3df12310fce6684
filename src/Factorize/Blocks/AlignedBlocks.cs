using System.Runtime.CompilerServices;

namespace Notf.Factorize;

/// <summary>Finds the blocks that lie in line with a block: a good share of their cells agree with it in two of the three modes.</summary>
internal sealed class AlignedBlocks(Cover cover)
{
    private const int Most = 3;
    private const int SampleSize = 64;
    private const double LeastShare = 0.2;

    private readonly IndexedTensor tensor = cover.Tensor;
    private readonly Accumulator shares = new(cover.Slots);

    /// <summary>Their slots, the nearest first.</summary>
    public List<int> Of(int slot)
    {
        shares.Clear();
        SampleRows(slot);
        SampleFibres(slot);
        var nearest = new List<int>();
        foreach (var other in shares.Touched)
        {
            if (other == slot || shares[other] < LeastShare)
                continue;
            var place = 0;
            while (place < nearest.Count && shares[nearest[place]] >= shares[other])
                place++;
            nearest.Insert(place, other);
        }

        return nearest.GetRange(0, Math.Min(Most, nearest.Count));
    }

    [MethodImpl(Simd.Hot)]
    private void SampleRows(int slot)
    {
        var block = cover[slot]!;
        var stride = 1 + (block[0].Length / SampleSize);
        for (var n = 0; n < block[0].Length; n += stride)
        {
            for (var cell = tensor.RowStart[block[0][n]]; cell < tensor.RowStart[block[0][n] + 1]; cell++)
            {
                if (block.Has(1, tensor.Index[1][cell]) || block.Has(2, tensor.Index[2][cell]))
                    Count(cell, stride, block);
            }
        }
    }

    [MethodImpl(Simd.Hot)]
    private void SampleFibres(int slot)
    {
        var block = cover[slot]!;
        foreach (var j in block[1])
        {
            for (var fibre = tensor.FirstFibre[j]; fibre < tensor.FirstFibre[j + 1]; fibre++)
            {
                if (!block.Has(2, tensor.FibreK[fibre]))
                    continue;
                var stride = 1 + ((tensor.FibreStart[fibre + 1] - tensor.FibreStart[fibre]) / SampleSize);
                for (var n = tensor.FibreStart[fibre]; n < tensor.FibreStart[fibre + 1]; n += stride)
                    Count(tensor.FibreCells[n], stride, block);
            }
        }
    }

    private void Count(int cell, double stride, Block block)
    {
        // A block with far fewer rows could not take over much, however well it lines up.
        if (Cover.SoleOwner(cover.Owners[cell]) is >= 0 and var owner && cover[owner] is { } other)
            shares.Add(owner, stride / other.Volume * Math.Min(1, 4.0 * other[0].Length / block[0].Length));
    }
}
