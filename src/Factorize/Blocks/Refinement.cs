namespace Notf.Factorize;

/// <summary>
/// Local search on the discrete objective: improve each block, let neighbours take over from it, split it, drop what does not pay
/// and add what does. Moves are proposed for a batch of blocks at once, then tried one by one and kept only if the
/// description gets shorter.
/// </summary>
internal sealed class Refinement(Cover cover, SolverJob job)
{
    private const int BatchSize = 32;
    private const int MostRounds = 6;
    private const int MostPasses = 8;

    /// <summary>A pass or round that saves less than this share of the bits is the last.</summary>
    private const double Negligible = 1e-3;

    /// <summary>An heir must stand to gain this share of what the block does.</summary>
    private const double InheritedShare = 0.2;

    /// <summary>Heirs are the dearest move. Among so many blocks, a pass in which they save next to nothing is their last.</summary>
    private const int ManyBlocks = 1000;

    private readonly BlockSearch[] searches = job.PerThread(() => new BlockSearch(cover));

    /// <summary>Per slot, the block and its neighbours as they were when heirs were last sought.</summary>
    private readonly List<Block[]> examined = [];

    /// <summary>Per slot, the cover's stamp when each kind of move was last proposed.</summary>
    private readonly List<int> improvedAt = [], handedOverAt = [], splitAt = [];
    private bool heirsPay = true;

    public void Seed(int mostBlocks) => new Seeding(cover, searches, job).Grow(mostBlocks);

    /// <summary>Leaves the cover with the best blocks that it met, no more than asked for and at least one.</summary>
    public void Run(int mostBlocks)
    {
        var (seeding, limit) = (new Seeding(cover, searches, job), new RankLimit(cover, searches[0], mostBlocks));
        Settle(mostBlocks);
        // At the limit, as many blocks again are let in to compete with those that are there.
        var withRivals = (int)Math.Min(int.MaxValue, 2L * mostBlocks);
        for (var round = 0; round < MostRounds && !job.MustStop(); round++)
        {
            var before = cover.Save();
            if (!seeding.Grow(withRivals))
                break;

            Settle(withRivals);
            var isCrowded = cover.Rank > mostBlocks;
            if (isCrowded)
            {
                limit.TryWholeFibres(blockCost: limit.DropWeakest());
                seeding.Grow(mostBlocks);
                limit.DropWeakest();
                var unsettled = cover.Save();
                Settle(mostBlocks);
                cover.KeepIfCloser(unsettled);
            }

            // Bits choose the rank. Where the limit has chosen it, the places go to the blocks that leave the fewest mismatches.
            var goesOn = isCrowded
                ? cover.KeepIfCloser(before) && before.Mismatches - cover.Mismatches >= Negligible * before.Mismatches
                : cover.KeepIfShorter(before) && before.Bits - cover.TotalBits >= Negligible * before.Bits;
            if (!goesOn)
                break;
        }

        if (!job.MustStop())
            new SharedRows(cover).Add(mostBlocks);

        // A few rows cannot pay for any community, but their owner still wants to see the strongest.
        if (cover.Rank == 0 && !job.MustStop())
            cover.Add(seeding.Strongest());
    }

    private void Settle(int mostBlocks)
    {
        for (var pass = 0; pass < MostPasses && !job.MustStop(); pass++)
        {
            var before = cover.TotalBits;
            while (examined.Count < cover.Slots)
                examined.Add([]);
            InBatches(improvedAt, (thread, slot) => Improvement(searches[thread], slot), Replace);
            if (heirsPay)
                SeekHeirs();
            if (cover.Rank < mostBlocks)
                InBatches(splitAt, (thread, slot) => Splinter(searches[thread], slot), (slot, part) => Split(slot, part, mostBlocks));
            job.Report($"Factorizing: refining {cover.Rank:N0} communities, {cover.Mismatches:N0} mismatches");
            if (before - cover.TotalBits <= Negligible * before)
                return;
        }
    }

    private void SeekHeirs()
    {
        var (before, neighbours) = (cover.TotalBits, job.PerThread(() => new AlignedBlocks(cover)));
        InBatches(handedOverAt, (thread, slot) => Heirs(searches[thread], neighbours[thread], slot), HandOver);
        heirsPay = cover.Rank < ManyBlocks || before - cover.TotalBits > Negligible * before;
    }

    private void InBatches<TMove>(List<int> proposedAt, Func<int, int, TMove?> propose, Action<int, TMove> attempt)
        where TMove : class
    {
        var (slots, moves) = (new int[BatchSize], new TMove?[BatchSize]);
        for (var next = 0; next < cover.Slots && !job.MustStop();)
        {
            var (count, now) = (0, cover.Stamp());
            for (; next < cover.Slots && count < BatchSize; next++)
            {
                if (next == proposedAt.Count)
                    proposedAt.Add(-1);
                if (IsUnsettled(next, proposedAt[next]))
                    (slots[count++], proposedAt[next]) = (next, now);
            }

            job.ForEach(count, (thread, n) => moves[n] = propose(thread, slots[n]));
            for (var n = 0; n < count && !job.MustStop(); n++)
            {
                if (moves[n] is { } move && cover[slots[n]] is not null)
                    attempt(slots[n], move);
            }
        }
    }

    /// <summary>A block gets another look only after a change among its own Js or its neighbours'.</summary>
    private bool IsUnsettled(int slot, int since)
    {
        if (cover[slot] is not { } block)
            return false;
        var isUnsettled = cover.HasChanged(block, since);
        foreach (var neighbour in slot < examined.Count ? examined[slot] : [])
            isUnsettled |= cover.HasChanged(neighbour, since);
        return isUnsettled;
    }

    /// <summary>A better block for the slot, <see cref="Block.Empty"/> when none pays, or null when it is best as it is.</summary>
    private Block? Improvement(BlockSearch search, int slot)
    {
        var (block, without) = (cover[slot]!, new Without(slot));
        var better = search.Improve(block, without, 0);
        var unchanged = block.Equals(better?.Block);
        var mismatchesWithout = cover.Mismatches + (unchanged ? better!.Gain : search.Gain(block, without));
        if (better is null || cover.Bits.Saving(better.Block, better.Gain, mismatchesWithout) <= 0)
            return Block.Empty;
        return unchanged ? null : better.Block;
    }

    private void Replace(int slot, Block block)
    {
        // An earlier move of the batch may have spoilt this one, which then gets a second look.
        if (!TryReplace(slot, block) && Improvement(searches[0], slot) is { } again)
            TryReplace(slot, again);
    }

    private bool TryReplace(int slot, Block block)
    {
        var before = cover.Save();
        cover.Set(slot, block);
        return cover.KeepIfShorter(before);
    }

    /// <summary>The neighbours that would grow into a good part of the block's cells if it were gone.</summary>
    private List<Heir>? Heirs(BlockSearch search, AlignedBlocks neighbours, int slot)
    {
        List<Heir>? heirs = null;
        double? least = null;
        var (block, nearest, before) = (cover[slot]!, neighbours.Of(slot), examined[slot]);
        examined[slot] = [block, .. nearest.ConvertAll(other => cover[other]!)];
        foreach (var other in nearest)
        {
            if (before.Contains(block) && before.Contains(cover[other]!))
                continue;

            least ??= InheritedShare * search.Gain(block, new Without(slot));
            var heir = cover[other]!;
            var (grown, mode) = Grown(search, heir, block, new Without(slot, other), least.Value);
            if (grown is not null && !grown.Block.Equals(heir) && grown.Gain - search.Gain(heir, new Without(other)) > least)
                (heirs ??= []).Add(new Heir(other, mode));
        }

        return heirs;
    }

    /// <summary>The heir at its best along one of the modes that would bring more than so many of the block's cells in reach.</summary>
    private static (BlockOffer? Offer, int Mode) Grown(BlockSearch search, Block heir, Block block, Without both, double least)
    {
        var shared = new long[3];
        for (var mode = 0; mode < 3; mode++)
            shared[mode] = Ascending.Intersection(heir[mode], block[mode]).Length;
        (BlockOffer? Offer, int Mode) best = default;
        for (var mode = 0; mode < 3; mode++)
        {
            if (block[mode].Length * shared[(mode + 1) % 3] * shared[(mode + 2) % 3] > least
                && search.Stretch(heir, both, mode) is { } offer && offer.Gain > (best.Offer?.Gain ?? 0))
            {
                best = (offer, mode);
            }
        }

        return best;
    }

    /// <summary>
    /// Takes a block out, lets its heirs grow, and fits it again to what they leave. This joins halves of one community,
    /// and parts two communities that were taken for one.
    /// </summary>
    private void HandOver(int slot, List<Heir> heirs)
    {
        var (block, before) = (cover[slot]!, cover.Save());
        cover.Set(slot, null);
        foreach (var (heir, mode) in heirs)
        {
            if (cover[heir] is { } small && searches[0].Stretch(small, new Without(heir), mode) is { } grown)
                cover.Set(heir, grown.Block);
        }

        if (searches[0].Improve(block, Without.Nothing, 0) is { } rest && cover.Bits.Saving(rest.Block, rest.Gain, cover.Mismatches) > 0)
            cover.Set(slot, rest.Block);
        foreach (var heir in heirs)
            Refit(heir.Slot);
        Refit(slot);
        cover.KeepIfShorter(before);
    }

    /// <summary>
    /// The rows that lack the block's emptiest fibre, if a smaller block would fit them so much better that it could pay.
    /// </summary>
    private Block? Splinter(BlockSearch search, int slot)
    {
        var (block, without) = (cover[slot]!, new Without(slot));
        var part = block.With(0, cover.RowsLackingEmptiestFibre(slot));
        if (part[0].Length < 2)
            return null;
        var (byJ, byK) = (search.Stretch(part, without, 1), search.Stretch(part, without, 2));
        if ((byK?.Gain > (byJ?.Gain ?? 0) ? byK : byJ) is not { } narrower)
            return null;

        var saved = (narrower.Gain - search.Gain(part, without)) * cover.Bits.PerMismatch(cover.Mismatches);
        return saved > cover.Bits.Of(narrower.Block) - cover.Bits.OfMembers(0, part[0].Length) ? narrower.Block : null;
    }

    private void Split(int slot, Block splinter, int mostBlocks)
    {
        if (cover.Rank >= mostBlocks)
            return;

        var (block, before) = (cover[slot]!, cover.Save());
        cover.Set(slot, block.With(0, Ascending.Except(block[0], splinter[0])));
        Refit(cover.Add(splinter));
        Refit(slot);
        cover.KeepIfShorter(before);
    }

    private void Refit(int slot)
    {
        if (cover[slot] is not null && Improvement(searches[0], slot) is { } better)
            cover.Set(slot, better);
    }

    /// <summary>A block that would take over cells by growing along a mode.</summary>
    private sealed record Heir(int Slot, int Mode);
}
