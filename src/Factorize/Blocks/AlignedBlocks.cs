using System.Runtime.CompilerServices;

namespace Notf.Factorize;

/// <summary>Finds the blocks that lie in line with a block: a good share of their cells agree with it in two of the three modes.</summary>
internal sealed class AlignedBlocks(Cover cover)
{
    private const int Most = 3;
    private const int SampleSize = 32;
    private const double LeastShare = 0.2;

    private readonly IndexedTensor tensor = cover.Tensor;
    private readonly Membership members = new(cover.Tensor);
    private readonly Accumulator cells = new(cover.Slots);

    /// <summary>Their slots, the nearest first.</summary>
    public List<int> Of(int slot)
    {
        var block = cover[slot]!;
        cells.Clear();
        SampleRows(block);
        SampleFibres(block);
        var nearest = new List<int>();
        foreach (var other in cells.Touched)
        {
            if (other == slot || Share(other, block) is var share && share < LeastShare)
                continue;
            var place = 0;
            while (place < nearest.Count && Share(nearest[place], block) >= share)
                place++;
            nearest.Insert(place, other);
        }

        return nearest.GetRange(0, Math.Min(Most, nearest.Count));
    }

    /// <summary>A block with far fewer rows could not take over much, however well it lines up.</summary>
    private double Share(int other, Block block) =>
        cells[other] / cover[other]!.Volume * Math.Min(1, 4.0 * cover[other]![0].Length / block[0].Length);

    private void SampleRows(Block block)
    {
        var rows = block[0].Length > SampleSize ? Ascending.Sample(block[0], SampleSize) : block[0];
        bool[] hasJ = members.Set(block, 1), hasK = members.Set(block, 2);
        var (js, ks, each) = (tensor.Index[1], tensor.Index[2], (double)block[0].Length / rows.Length);
        tensor.PrefetchRows(rows);
        foreach (var i in rows)
        {
            for (int cell = tensor.RowStart[i], end = tensor.RowStart[i + 1]; cell < end; cell++)
            {
                if (hasJ[js[cell]] | hasK[ks[cell]])
                    Count(tensor.PlaceOf[cell], each);
            }
        }

        members.Clear(block, 1);
        members.Clear(block, 2);
    }

    private void SampleFibres(Block block)
    {
        var hasK = members.Set(block, 2);
        foreach (var j in block[1])
        {
            for (var fibre = tensor.FirstFibre[j]; fibre < tensor.FirstFibre[j + 1]; fibre++)
            {
                if (!hasK[tensor.FibreK[fibre]])
                    continue;
                var stride = 1 + (tensor.LengthOf(fibre) / (2 * SampleSize));
                for (var place = tensor.FibreStart[fibre]; place < tensor.FibreStart[fibre + 1]; place += stride)
                    Count(place, stride);
            }
        }

        members.Clear(block, 2);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Count(int place, double each)
    {
        if (Cover.SoleOwner(cover.Owners[place]) is >= 0 and var owner)
            cells.Add(owner, each);
    }
}
