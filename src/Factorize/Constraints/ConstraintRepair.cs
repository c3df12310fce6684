namespace Notf.Factorize;

/// <summary>
/// Moves rows into and out of blocks to honour the constraints, where the evidence allows: the cell was observed, or the rows that share
/// this row's other blocks nearly all agree. A move may cost one mismatch, and must break no other constraint.
/// </summary>
internal sealed class ConstraintRepair
{
    private const double Convincing = 0.7;
    private const double Doubtful = 0.3;

    private readonly IndexedTensor tensor;
    private readonly int mostBlocks;
    private readonly SolverJob job;
    private readonly Constraint[] limits;

    /// <summary>Per row, the slots of its blocks. Moves are made here alone.</summary>
    private readonly List<int>[] slotsOf;

    /// <summary>Per slot, the block's J and K, and the rows that it had at the start.</summary>
    private readonly List<Block> blocks = [];
    private readonly Dictionary<int, Dictionary<int, int>> sharedRows = [];
    private readonly Dictionary<int, List<int>> companions = [];
    private readonly Dictionary<(int J, int K), List<int>> slotsWithFibre = [];

    public ConstraintRepair(IndexedTensor tensor, List<Block> start, SolverJob job)
    {
        (this.tensor, this.job, mostBlocks) = (tensor, job, job.Options.Rank ?? int.MaxValue);
        limits =
            [.. job.Options.Constraints.Select(each => each with { K = ConstraintCheck.IndexOfK(tensor, each) })
                .Where(each => each.K >= 0)];
        slotsOf = [.. Enumerable.Range(0, tensor.Size[0]).Select(_ => new List<int>())];
        foreach (var block in start)
        {
            var slot = Register(block);
            foreach (var i in block[0])
                slotsOf[i].Add(slot);
        }
    }

    public List<Block> Run()
    {
        for (var i = 0; i < slotsOf.Length && !job.MustStop(); i++)
        {
            foreach (var (k, least, most) in limits)
            {
                for (var moved = true; moved;)
                    moved = CountAt(k, slotsOf[i]) is var count && (count < least ? Fill(i, k) : count > most && Trim(i, k));
            }
        }

        var rows = blocks.ConvertAll(_ => new List<int>());
        for (var i = 0; i < slotsOf.Length; i++)
            slotsOf[i].ForEach(slot => rows[slot].Add(i));
        return [.. blocks.Select((block, slot) => block.With(0, [.. rows[slot]])).Where(block => block.Volume > 0).Distinct()];
    }

    private int Register(Block block)
    {
        blocks.Add(block);
        foreach (var fibre in Fibres(blocks.Count - 1))
        {
            if (!slotsWithFibre.TryGetValue(fibre, out var slots))
                slotsWithFibre[fibre] = slots = [];
            slots.Add(blocks.Count - 1);
        }

        return blocks.Count - 1;
    }

    private IEnumerable<(int J, int K)> Fibres(int slot) => blocks[slot][1].SelectMany(j => blocks[slot][2].Select(k => (j, k)));

    private int CountAt(int k, IEnumerable<int> slots) => ConstraintCheck.CountAt(k, slots.Select(slot => blocks[slot]));

    /// <summary>The mismatches that a row is spared by being in a block, given its other blocks.</summary>
    private int Gain(int i, int slot) => Fibres(slot)
        .Where(fibre => !slotsOf[i].Exists(other => other != slot && blocks[other].Has(1, fibre.J) && blocks[other].Has(2, fibre.K)))
        .Sum(fibre => tensor.Find(i, fibre.J, fibre.K) >= 0 ? 1 : -1);

    /// <summary>Whether these blocks bring a row nearer to some limit, and further from none.</summary>
    private bool Mends(int i, List<int> slots)
    {
        var changes = Array.ConvertAll(limits, limit => Excess(limit, slots) - Excess(limit, slotsOf[i]));
        return changes.Max() <= 0 && changes.Min() < 0;
    }

    private int Excess(Constraint limit, List<int> slots)
    {
        var count = CountAt(limit.K, slots);
        return Math.Max(0, Math.Max(limit.Least - count, count - limit.Most));
    }

    private bool Fill(int i, int k)
    {
        bool CanJoin(int slot) => !slotsOf[i].Contains(slot) && Mends(i, [.. slotsOf[i], slot]);

        for (var cell = tensor.RowStart[i]; cell < tensor.RowStart[i + 1]; cell++)
        {
            var j = tensor.Index[1][cell];
            if (tensor.Index[2][cell] != k || slotsOf[i].Exists(slot => blocks[slot].Has(1, j) && blocks[slot].Has(2, k)))
                continue;

            // An observed cell goes to a block that has its fibre, or to a new one; a block's other cells must not outweigh it.
            var holders = slotsWithFibre.GetValueOrDefault((j, k), [])
                .FindAll(slot => Gain(i, slot) >= (blocks.Count < mostBlocks ? 1 : 0));
            if (holders.Count == 0 && blocks.Count < mostBlocks)
                holders.Add(Register(new Block([], [j], [k])));
            if (holders.FindAll(CanJoin) is [_, ..] allowed)
                return Join(i, allowed.MaxBy(slot => Gain(i, slot)));
        }

        var likely = slotsOf[i].SelectMany(Companions).Where(slot => blocks[slot].Has(2, k)).Distinct()
            .Where(slot => Support(i, slot) >= Convincing && CanJoin(slot) && Gain(i, slot) >= -1).ToList();
        return likely.Count > 0 && Join(i, likely.MaxBy(slot => (Gain(i, slot), Support(i, slot))));
    }

    private bool Join(int i, int slot)
    {
        slotsOf[i].Add(slot);
        return true;
    }

    private bool Trim(int i, int k)
    {
        var rivals = slotsOf[i].FindAll(slot => blocks[slot].Has(2, k));
        foreach (var slot in rivals.OrderBy(slot => Support(i, slot)))
        {
            var unobserved = Array.Exists(blocks[slot][1], j => tensor.Find(i, j, k) < 0);
            var outvoted = Support(i, slot) <= Doubtful && rivals.Exists(rival => Support(i, rival) >= Convincing);
            if ((unobserved || outvoted) && Gain(i, slot) <= 1 && Mends(i, slotsOf[i].FindAll(other => other != slot)))
                return slotsOf[i].Remove(slot);
        }

        return false;
    }

    /// <summary>
    /// Of the row's other blocks, the largest share of rows that are in this one. The row itself does not vote, and two more
    /// vote against.
    /// </summary>
    private double Support(int i, int slot)
    {
        var support = 0.0;
        foreach (var own in slotsOf[i].Where(own => own != slot))
        {
            var self = blocks[own].Has(0, i) ? 1 : 0;
            var votes = SharedRows(own).GetValueOrDefault(slot) - (blocks[slot].Has(0, i) ? self : 0);
            support = Math.Max(support, votes / (blocks[own][0].Length - self + 2.0));
        }

        return support;
    }

    /// <summary>The few blocks that hold enough of this one's rows to be convincing.</summary>
    private List<int> Companions(int slot) => companions.TryGetValue(slot, out var known)
        ? known
        : companions[slot] = [.. SharedRows(slot).Where(other => other.Value >= Convincing * blocks[slot][0].Length)
            .Select(other => other.Key)];

    /// <summary>For each block, how many rows it shared with this one at the start.</summary>
    private Dictionary<int, int> SharedRows(int slot)
    {
        if (sharedRows.TryGetValue(slot, out var shared))
            return shared;

        sharedRows[slot] = shared = [];
        foreach (var i in blocks[slot][0])
        {
            foreach (var other in slotsOf[i].Where(other => blocks[other].Has(0, i)))
                shared[other] = shared.GetValueOrDefault(other) + 1;
        }

        return shared;
    }
}
