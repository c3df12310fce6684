namespace Notf.Factorize;

/// <summary>Moves for a cover that could use more blocks than it may have. A block then costs what the weakest one gains.</summary>
internal sealed class RankLimit(Cover cover, BlockSearch search, int mostBlocks)
{
    private readonly IndexedTensor tensor = cover.Tensor;

    /// <summary>Returns the gain of the last block that had to go.</summary>
    public long DropWeakest()
    {
        var queue = new PriorityQueue<int, double>();
        for (var slot = 0; slot < cover.Slots; slot++)
        {
            if (cover[slot] is { } block)
                queue.Enqueue(slot, search.Gain(block, new Without(slot)));
        }

        // Dropping a block can raise the gain of those that it overlapped.
        long current = 0;
        while (cover.Rank > mostBlocks && queue.TryDequeue(out var slot, out var gain))
        {
            current = search.Gain(cover[slot]!, new Without(slot));
            if (current > gain)
                queue.Enqueue(slot, current);
            else
                cover.Set(slot, null);
        }

        return current;
    }

    /// <summary>
    /// A wide block may hold so much of a long fibre that the rest is worth no block, although the whole is. So each long fibre is tried
    /// as a block, with the others fitted around it. The rank may end on either side of the limit.
    /// </summary>
    public void TryWholeFibres(long blockCost)
    {
        for (var fibre = 0; fibre < tensor.Fibres; fibre++)
        {
            if (tensor.LengthOf(fibre) <= blockCost || cover.CountFree(fibre) == 0)
                continue;

            var (before, rank) = (cover.Save(), cover.Rank);
            var (j, k) = (tensor.FibreJ[fibre], tensor.FibreK[fibre]);
            var whole = cover.Add(new Block(tensor.FibreRows[tensor.FibreStart[fibre]..tensor.FibreStart[fibre + 1]], [j], [k]));
            for (var slot = 0; slot < whole; slot++)
            {
                if (cover[slot] is { } block && block.Has(1, j) && block.Has(2, k))
                    Refit(slot, blockCost);
            }

            cover.KeepIfCloser(before, by: blockCost * (cover.Rank - rank));
        }
    }

    private void Refit(int slot, long blockCost) =>
        cover.Set(slot, search.Improve(cover[slot]!, new Without(slot), 0) is { } offer && offer.Gain > blockCost ? offer.Block : null);
}
