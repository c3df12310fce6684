namespace Notf.Factorize;

/// <summary>A block, with the number of mismatches that it would take away.</summary>
internal sealed record BlockOffer(Block Block, long Gain);

/// <summary>Coordinate descent on one block's 0/1 memberships. It only reads the cover, so each thread can run one of these.</summary>
internal sealed class BlockSearch(Cover cover)
{
    private const int MostSteps = 30;

    /// <summary>A J or K must be in half of a block's cells to help, so a quarter of those of so many rows will show it.</summary>
    private const int SampledRows = 24;

    /// <summary>A fibre that is this many times longer than all others of a block is looked into only where they have a row.</summary>
    private const int FarLonger = 2;

    private readonly IndexedTensor tensor = cover.Tensor;
    private readonly Membership members = new(cover.Tensor);

    // An index scores 2 for each observed cell that no other block holds, and 1 for each cell that another does.
    // Its score less the number of its cells is then the mismatches that it would take away by joining.
    private readonly Accumulator scores = new(cover.Tensor.LongestMode);
    private readonly int[] helpful = new int[cover.Tensor.LongestMode];
    private readonly int[] gains = new int[cover.Tensor.LongestMode];
    private readonly int[] histogram = new int[cover.Tensor.LongestMode];

    /// <summary>Chooses the best members of one mode after another until none changes. Null when nothing is left.</summary>
    public BlockOffer? Improve(Block block, Without without, int firstMode)
    {
        long gain = 0;
        for (int step = 0, settled = 0; step < MostSteps && settled < 3; step++)
        {
            var mode = (firstMode + step) % 3;
            var rivals = Likely(block, mode, without);
            // A lone J or K without a rival stays, and the gain with it.
            if (step > 0 && rivals is [_])
            {
                settled++;
                continue;
            }

            var chosen = BestMembers(block, mode, rivals, without, out gain);
            if (chosen.IsEmpty)
                return null;

            settled = chosen.SequenceEqual(block[mode]) ? settled + 1 : 1;
            if (settled == 1)
                block = block.With(mode, chosen.ToArray());
        }

        return new BlockOffer(block, gain);
    }

    /// <summary>The best that can be had by changing one mode alone, which keeps a block from drifting into another community.</summary>
    public BlockOffer? Stretch(Block block, Without without, int mode)
    {
        var chosen = BestMembers(block, mode, Likely(block, mode, without), without, out var gain);
        return gain > 0 ? new BlockOffer(block.With(mode, chosen.ToArray()), gain) : null;
    }

    /// <summary>The mismatches that the block as it stands would take away.</summary>
    public long Gain(Block block, Without without)
    {
        var gain = -block.Volume;
        foreach (var j in block[1])
        {
            foreach (var k in block[2])
                gain += Score(block[0], j, k, without);
        }

        return gain;
    }

    private Span<int> BestMembers(Block block, int mode, int[]? likely, Without without, out long gain)
    {
        if (mode == 0 && block[1] is [var j] && block[2] is [var k])
            return helpful.AsSpan(0, (int)(gain = FindFreeRows(tensor.FibreAt(j, k), without)));
        var count = FindHelpful(block, mode, likely, without, out var cells);
        return Choose(mode, count, cells, cover.Bits.PerMismatch(cover.Mismatches), out gain);
    }

    /// <summary>Most blocks are one fibre, whose best rows need no scores.</summary>
    private int FindFreeRows(int fibre, Without without)
    {
        if (fibre < 0)
            return 0;
        var (owners, rows, free, count) = (cover.Owners, tensor.FibreRows, helpful, 0);
        for (int place = tensor.FibreStart[fibre], end = tensor.FibreStart[fibre + 1]; place < end; place++)
        {
            free[count] = rows[place];
            count += without.Frees(owners[place]) ? 1 : 0;
        }

        return count;
    }

    /// <summary>Lists the indices of a mode that would take away a mismatch, and returns how many they are.</summary>
    private int FindHelpful(Block block, int mode, int[]? likely, Without without, out long cells)
    {
        cells = mode == 0 ? (long)block[1].Length * block[2].Length : (long)block[0].Length * block[3 - mode].Length;
        if (mode == 0)
            ScoreAlongFibres(block, without);
        else if (likely is not null)
            ScoreEach(likely, block, mode, without);
        else
            ScoreAcrossRows(block[0], block, mode, without);

        var count = 0;
        foreach (var index in scores.Touched)
        {
            if (scores[index] > cells)
                helpful[count++] = index;
        }

        return count;
    }

    /// <summary>
    /// Keeps those of the helpful indices whose gain pays for naming them. Equal gains are treated alike, and the best always
    /// stay.
    /// </summary>
    private Span<int> Choose(int mode, int count, long cells, double bitsPerMismatch, out long gain)
    {
        SortGains(count, cells);
        var (best, least) = (double.NegativeInfinity, 0);
        long sum = gain = 0;
        for (var n = count - 1; n >= 0; n--)
        {
            sum += gains[n];
            if (n > 0 && gains[n - 1] == gains[n])
                continue;
            var saving = (bitsPerMismatch * sum) - cover.Bits.OfMembers(mode, count - n);
            if (saving > best)
                (best, least, gain) = (saving, gains[n], sum);
        }

        var kept = 0;
        for (var n = 0; n < count; n++)
        {
            if (scores[helpful[n]] - cells >= least)
                helpful[kept++] = helpful[n];
        }

        Ascending.Sort(helpful, kept);
        return helpful.AsSpan(0, kept);
    }

    /// <summary>No gain exceeds the number of cells, so those of many rows are sorted by counting.</summary>
    private void SortGains(int count, long cells)
    {
        for (var n = 0; n < count; n++)
            gains[n] = (int)(scores[helpful[n]] - cells);
        if (cells >= count)
        {
            Array.Sort(gains, 0, count);
            return;
        }

        for (var n = 0; n < count; n++)
            histogram[gains[n]]++;
        for (int gain = 1, n = 0; gain <= cells; histogram[gain++] = 0)
        {
            for (var end = n + histogram[gain]; n < end; n++)
                gains[n] = gain;
        }
    }

    private void ScoreAlongFibres(Block block, Without without)
    {
        scores.Clear();
        bool[] hasJ = members.Set(block, 1), hasK = members.Set(block, 2);
        var (longest, all) = (-1, 0L);
        foreach (var j in block[1])
        {
            for (var fibre = tensor.FirstFibre[j]; fibre < tensor.FirstFibre[j + 1]; fibre++)
            {
                if (!hasK[tensor.FibreK[fibre]])
                    continue;
                all += tensor.LengthOf(fibre);
                var shorter = fibre;
                if (longest < 0 || tensor.LengthOf(fibre) > tensor.LengthOf(longest))
                    (shorter, longest) = (longest, fibre);
                if (shorter >= 0)
                    ScoreFibre(shorter, without);
            }
        }

        if (longest >= 0 && tensor.LengthOf(longest) > FarLonger * (all - tensor.LengthOf(longest) + 4))
            ScoreFibreInTouchedRows(longest, without);
        else if (longest >= 0)
            ScoreFibre(longest, without);

        foreach (var i in scores.Touched)
        {
            foreach (var cell in cover.FalseCells(i))
            {
                if (hasJ[cell.J] && hasK[cell.K] && !without.Frees(cell.Owners))
                    scores.Add(i, 1);
            }
        }

        members.Clear(block, 1);
        members.Clear(block, 2);
    }

    private void ScoreFibre(int fibre, Without without)
    {
        var (owners, rows) = (cover.Owners, tensor.FibreRows);
        for (int place = tensor.FibreStart[fibre], end = tensor.FibreStart[fibre + 1]; place < end; place++)
            scores.Add(rows[place], without.Frees(owners[place]) ? 2 : 1);
    }

    private void ScoreFibreInTouchedRows(int fibre, Without without)
    {
        Ascending.Sort(helpful, scores.CopyTouched(helpful));
        var cursor = tensor.Along(tensor.FibreJ[fibre], tensor.FibreK[fibre]);
        for (var n = 0; n < scores.Touched.Length; n++)
        {
            if (cursor.PlaceOf(helpful[n]) is >= 0 and var place)
                scores.Add(helpful[n], without.Frees(cover.Owners[place]) ? 2 : 1);
        }
    }

    /// <summary>The block's Js or Ks, and those that do well in a sample of its rows. Null where all have to be scored.</summary>
    private int[]? Likely(Block block, int mode, Without without)
    {
        if (mode == 0 || block[0].Length <= 3 * SampledRows / 2)
            return null;

        ScoreAcrossRows(Ascending.Sample(block[0], SampledRows), block, mode, without);
        var (least, count) = ((double)SampledRows * block[3 - mode].Length / 2, 0);
        scores.AddAt(block[mode], least + 1);
        foreach (var index in scores.Touched)
        {
            if (scores[index] > least)
                helpful[count++] = index;
        }

        return helpful[..count];
    }

    private void ScoreEach(int[] indices, Block block, int mode, Without without)
    {
        scores.Clear();
        foreach (var index in indices)
        {
            foreach (var other in block[3 - mode])
                scores.Add(index, Score(block[0], mode == 1 ? index : other, mode == 1 ? other : index, without));
        }
    }

    private void ScoreAcrossRows(int[] rows, Block block, int mode, Without without)
    {
        scores.Clear();
        tensor.PrefetchRows(rows);
        var hasOther = members.Set(block, 3 - mode);
        var (owners, places, own, other) = (cover.Owners, tensor.PlaceOf, tensor.Index[mode], tensor.Index[3 - mode]);
        foreach (var cell in members.CellsOf(rows, other, hasOther))
            scores.Add(own[cell], without.Frees(owners[places[cell]]) ? 2 : 1);
        foreach (var i in rows)
        {
            foreach (var cell in cover.FalseCells(i))
            {
                if (hasOther[mode == 1 ? cell.K : cell.J] && !without.Frees(cell.Owners))
                    scores.Add(mode == 1 ? cell.J : cell.K, 1);
            }
        }

        members.Clear(block, 3 - mode);
    }

    /// <summary>The score of one fibre in some rows.</summary>
    private int Score(int[] rows, int j, int k, Without without)
    {
        var fibre = tensor.Along(j, k);
        var (owners, score) = (cover.Owners, 0);
        foreach (var i in rows)
        {
            if (fibre.PlaceOf(i) is >= 0 and var place)
            {
                score += without.Frees(owners[place]) ? 2 : 1;
                continue;
            }

            foreach (var cell in cover.FalseCells(i))
                score += cell.J == j & cell.K == k & !without.Frees(cell.Owners) ? 1 : 0;
        }

        return score;
    }
}
