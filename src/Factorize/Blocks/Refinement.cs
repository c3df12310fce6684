using System.Runtime.CompilerServices;

namespace Notf.Factorize;

/// <summary>
/// Local search on the discrete objective: improve each block, merge neighbours, drop what does not pay, add what does.
/// Moves are proposed for a batch of blocks at once, then tried one by one and kept only if the description gets shorter.
/// </summary>
internal sealed class Refinement(Cover cover, Job job)
{
    private const int BatchSize = 32;
    private static readonly int MostRounds = (int)Tune.Get("ROUNDS", 6);
    private const int MostPasses = 8;

    /// <summary>A pass that saves less than this share of the bits is the last.</summary>
    private const double Negligible = 5e-4;

    private readonly BlockSearch[] searches = job.PerThread(() => new BlockSearch(cover));
    private readonly Move?[] moves = new Move?[BatchSize];

    public void Seed(int mostBlocks) => new Seeding(cover, searches, job).Grow(mostBlocks);

    /// <summary>Returns the best blocks it met, no more than asked for and never none.</summary>
    public List<Block> Run(int mostBlocks, out long mismatches)
    {
        var seeding = new Seeding(cover, searches, job);
        Descend(mostBlocks);
        (var best, var bits, mismatches) = (cover.Blocks(), cover.TotalBits, cover.Mismatches);
        // At the limit, a few blocks too many are let in to compete with those that are there.
        var withRivals = (int)Math.Min(int.MaxValue, mostBlocks + 1L + (long)(mostBlocks * Tune.Get("RIVALS", 0.25)));
        for (var round = 0; round < MostRounds && seeding.Grow(withRivals); round++)
        {
            Descend(mostBlocks);
            var saved = bits - cover.TotalBits;
            if (saved > 0)
                (best, bits, mismatches) = (cover.Blocks(), cover.TotalBits, cover.Mismatches);
            if (saved < Negligible * bits)
                break;
        }

        if (best.Count > 0 || job.MustStop())
            return best;

        // A few rows cannot pay for any community, but their owner still wants to see the strongest.
        cover.Add(seeding.Strongest());
        mismatches = cover.Mismatches;
        return cover.Blocks();
    }

    private void Descend(int mostBlocks)
    {
        Settle();
        if (cover.Rank <= mostBlocks)
            return;

        DropWeakest(mostBlocks);
        Settle();
    }

    private void Settle()
    {
        for (var pass = 0; pass < MostPasses && !job.MustStop(); pass++)
        {
            var before = cover.TotalBits;
            TryMoves((thread, slot) => Improvement(searches[thread], slot));
            var neighbours = job.PerThread(() => new Accumulator(cover.Slots));

            TryMoves((thread, slot) => Merger(searches[thread], neighbours[thread], slot));
            job.Report($"Factorizing: refining {cover.Rank:N0} communities, {cover.Mismatches:N0} mismatches");
            if (before - cover.TotalBits <= Negligible * before)
                return;
        }
    }

    private void TryMoves(Func<int, int, Move?> propose)
    {
        for (var first = 0; first < cover.Slots && !job.MustStop(); first += BatchSize)
        {
            var count = Math.Min(BatchSize, cover.Slots - first);
            job.ForEach(count, (thread, n) => moves[n] = cover[first + n] is null ? null : propose(thread, first + n));
            for (var n = 0; n < count; n++)
            {
                // An earlier move of the batch may have spoilt this one, which then gets a second look.
                if (moves[n] is { } move && !Try(first + n, move) && cover[first + n] is not null && propose(0, first + n) is { } again)
                    Try(first + n, again);
            }
        }
    }

    private bool Try(int slot, Move move)
    {
        var (old, absorbed, before) = (cover[slot], move.Absorbs < 0 ? null : cover[move.Absorbs], cover.TotalBits);
        if (old is null)
            return false;

        cover.Set(slot, move.Block);
        if (absorbed is not null)
            cover.Set(move.Absorbs, null);
        if (cover.TotalBits < before - 1e-6)
            return true;

        cover.Set(slot, old);
        if (absorbed is not null)
            cover.Set(move.Absorbs, absorbed);
        return false;
    }

    private Move? Improvement(BlockSearch search, int slot)
    {
        var (block, without) = (cover[slot]!, new Without(slot));
        var better = search.Improve(block, without, 0);
        var unchanged = better is not null && better.Block.CompareTo(block) == 0;
        var mismatchesWithout = cover.Mismatches + (unchanged ? better!.Gain : search.Gain(block, without));
        if (better is null || cover.Bits.Saving(better.Block, better.Gain, mismatchesWithout) <= 0)
            return new Move(null);
        return unchanged ? null : new Move(better.Block);
    }

    private Move? Merger(BlockSearch search, Accumulator neighbours, int slot)
    {
        var block = cover[slot]!;
        if (ClosestNeighbour(slot, neighbours) is not (>= 0 and var other))
            return null;

        var both = new Without(slot, other);
        if (search.Improve(block.Union(cover[other]!), both, 0) is not { } merged)
            return null;

        // Cells that only the two share are left out of their gains, so this is hopeful; trying the move settles it.
        var lost = search.Gain(block, new Without(slot)) + search.Gain(cover[other]!, new Without(other)) - merged.Gain;
        var savedBits = cover.Bits.Of(block) + cover.Bits.Of(cover[other]) - cover.Bits.Of(merged.Block);
        return savedBits > lost * cover.Bits.PerMismatch(cover.Mismatches) ? new Move(merged.Block, other) : null;
    }

    /// <summary>The block with the largest share of its cells in line with this one along J or K, if that share is over a half.</summary>
    [MethodImpl(Simd.Hot)]
    private int ClosestNeighbour(int slot, Accumulator shares)
    {
        var (block, tensor) = (cover[slot]!, cover.Tensor);
        shares.Clear();
        // A sample of the rows tells shares well enough.
        var stride = 1 + (block[0].Length / 64);
        for (var n = 0; n < block[0].Length; n += stride)
        {
            for (var cell = tensor.RowStart[block[0][n]]; cell < tensor.RowStart[block[0][n] + 1]; cell++)
            {
                var owner = Cover.SoleOwner(cover.Owners[cell]);
                if (owner >= 0 && owner != slot && (block.Has(1, tensor.Index[1][cell]) || block.Has(2, tensor.Index[2][cell])))
                    shares.Add(owner, (double)stride / Math.Max(block[0].Length, cover[owner]![0].Length) / cover[owner]![1].Length / cover[owner]![2].Length);
            }
        }

        return shares.Top() is >= 0 and var top && shares[top] > Tune.Get("NEAR", 0.3) ? top : -1;
    }

    private void DropWeakest(int mostBlocks)
    {
        var queue = new PriorityQueue<int, double>();
        for (var slot = 0; slot < cover.Slots; slot++)
        {
            if (cover[slot] is { } block)
                queue.Enqueue(slot, searches[0].Gain(block, new Without(slot)));
        }

        // Dropping a block can raise the gain of those that it overlapped.
        while (cover.Rank > mostBlocks && queue.TryDequeue(out var slot, out var gain))
        {
            var current = searches[0].Gain(cover[slot]!, new Without(slot));
            if (current > gain)
                queue.Enqueue(slot, current);
            else
                cover.Set(slot, null);
        }
    }

    /// <summary>A new block for a slot, or none, which may take the place of a second block too.</summary>
    private sealed record Move(Block? Block, int Absorbs = -1);
}
