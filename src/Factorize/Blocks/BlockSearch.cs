using System.Runtime.CompilerServices;

namespace Notf.Factorize;

/// <summary>A block, with the number of mismatches that it would take away.</summary>
internal sealed record BlockOffer(Block Block, long Gain);

/// <summary>Coordinate descent on one block's 0/1 memberships. It only reads the cover, so each thread can run one of these.</summary>
internal sealed class BlockSearch(Cover cover)
{
    private const int MostSteps = 30;

    private readonly IndexedTensor tensor = cover.Tensor;
    private readonly bool[][] isMember = [new bool[cover.Tensor.Size[0]], new bool[cover.Tensor.Size[1]], new bool[cover.Tensor.Size[2]]];

    // An index scores 2 for each observed cell that no other block holds, and 1 for each cell that another does.
    // Its score less the number of its cells is then the mismatches that it would take away by joining.
    private readonly Accumulator scores = new(cover.Tensor.LongestMode);
    private readonly int[] helpful = new int[cover.Tensor.LongestMode];
    private readonly int[] gains = new int[cover.Tensor.LongestMode];

    /// <summary>Chooses the best members of one mode after another until none changes. Null when nothing is left.</summary>
    public BlockOffer? Improve(Block block, Without without, int firstMode)
    {
        var bitsPerMismatch = cover.Bits.PerMismatch(cover.Mismatches);
        long gain = 0;
        for (int step = 0, settled = 0; step < MostSteps && settled < 3; step++)
        {
            var mode = (firstMode + step) % 3;
            var count = FindHelpful(block, mode, without, out var cells);
            if (count == 0)
                return null;

            var members = Choose(mode, count, cells, bitsPerMismatch, out gain);
            settled = members.SequenceEqual(block[mode]) ? settled + 1 : 1;
            if (settled == 1)
                block = block.With(mode, members.ToArray());
        }

        return new BlockOffer(block, gain);
    }

    /// <summary>The best that can be had by changing one mode alone, which keeps a block from drifting into another community.</summary>
    public BlockOffer? Stretch(Block block, Without without, int firstMode = 0)
    {
        BlockOffer? best = null;
        for (var mode = firstMode; mode < 3; mode++)
        {
            var count = FindHelpful(block, mode, without, out var cells);
            var members = Choose(mode, count, cells, cover.Bits.PerMismatch(cover.Mismatches), out var gain);
            if (gain > (best?.Gain ?? 0))
                best = new BlockOffer(block.With(mode, members.ToArray()), gain);
        }

        return best;
    }

    /// <summary>The mismatches that the block as it stands would take away.</summary>
    [MethodImpl(Simd.Hot)]
    public long Gain(Block block, Without without)
    {
        ScoreAcrossRows(block, 2, without);
        var gain = -block.Volume;
        foreach (var k in block[2])
            gain += (long)scores[k];
        return gain;
    }

    /// <summary>Lists the indices of a mode that would take away a mismatch, and returns how many they are.</summary>
    [MethodImpl(Simd.Hot)]
    private int FindHelpful(Block block, int mode, Without without, out long cells)
    {
        cells = mode == 0 ? (long)block[1].Length * block[2].Length : (long)block[0].Length * block[3 - mode].Length;
        if (mode == 0)
            ScoreAlongFibres(block, without, cells);
        else
            ScoreAcrossRows(block, mode, without);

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
    [MethodImpl(Simd.Hot)]
    private Span<int> Choose(int mode, int count, long cells, double bitsPerMismatch, out long gain)
    {
        for (var n = 0; n < count; n++)
            gains[n] = (int)(scores[helpful[n]] - cells);
        Array.Sort(gains, 0, count);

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

        Array.Sort(helpful, 0, kept);
        return helpful.AsSpan(0, kept);
    }

    [MethodImpl(Simd.Hot)]
    private void ScoreAlongFibres(Block block, Without without, long cells)
    {
        scores.Clear();
        bool[] hasJ = Flag(block, 1, true), hasK = Flag(block, 2, true);
        var (owners, numbers, rows) = (cover.Owners, tensor.FibreCells, tensor.FibreRows);
        foreach (var j in block[1])
        {
            for (var fibre = tensor.FirstFibre[j]; fibre < tensor.FirstFibre[j + 1]; fibre++)
            {
                if (!hasK[tensor.FibreK[fibre]])
                    continue;
                for (int n = tensor.FibreStart[fibre], end = tensor.FibreStart[fibre + 1]; n < end; n++)
                    scores.Add(rows[n], without.Frees(owners[numbers[n]]) ? 2 : 1);
            }
        }

        foreach (var i in cells > 1 ? scores.Touched : [])
        {
            // A row needs an observed cell of its own to gain anything.
            if (scores[i] < 2)
                continue;
            foreach (var cell in cover.FalseCells(i))
            {
                if (hasJ[cell.J] && hasK[cell.K] && !without.Frees(cell.Owners))
                    scores.Add(i, 1);
            }
        }

        Flag(block, 1, false);
        Flag(block, 2, false);
    }

    [MethodImpl(Simd.Hot)]
    private void ScoreAcrossRows(Block block, int mode, Without without)
    {
        scores.Clear();
        var hasOther = Flag(block, 3 - mode, true);
        var (owners, own, other) = (cover.Owners, tensor.Index[mode], tensor.Index[3 - mode]);
        var rows = block[0];
        if (mode == 2 && AreFibresShorter(block))
        {
            ScoreObservedInFibres(block, without);
        }
        else
        {
            for (var n = 0; n < rows.Length; n++)
            {
                cover.Prefetch(rows, n);
                for (int cell = tensor.RowStart[rows[n]], end = tensor.RowStart[rows[n] + 1]; cell < end; cell++)
                {
                    if (hasOther[other[cell]])
                        scores.Add(own[cell], without.Frees(owners[cell]) ? 2 : 1);
                }
            }
        }

        foreach (var i in rows)
        {
            foreach (var cell in cover.FalseCells(i))
            {
                if (hasOther[mode == 1 ? cell.K : cell.J] && !without.Frees(cell.Owners))
                    scores.Add(mode == 1 ? cell.J : cell.K, 1);
            }
        }

        Flag(block, 3 - mode, false);
    }

    /// <summary>
    /// Whether the cells of the block's Js are fewer than those of its rows. They lie together, so twice as many still cost less.
    /// </summary>
    private bool AreFibresShorter(Block block)
    {
        long cells = 0;
        foreach (var j in block[1])
            cells += tensor.FibreStart[tensor.FirstFibre[j + 1]] - tensor.FibreStart[tensor.FirstFibre[j]];
        return cells < 2L * block[0].Length * tensor.Count / tensor.Size[0];
    }

    [MethodImpl(Simd.Hot)]
    private void ScoreObservedInFibres(Block block, Without without)
    {
        var (hasRow, owners, numbers, rows) = (Flag(block, 0, true), cover.Owners, tensor.FibreCells, tensor.FibreRows);
        foreach (var j in block[1])
        {
            for (var fibre = tensor.FirstFibre[j]; fibre < tensor.FirstFibre[j + 1]; fibre++)
            {
                var score = 0;
                for (int n = tensor.FibreStart[fibre], end = tensor.FibreStart[fibre + 1]; n < end; n++)
                {
                    if (hasRow[rows[n]])
                        score += without.Frees(owners[numbers[n]]) ? 2 : 1;
                }

                scores.Add(tensor.FibreK[fibre], score);
            }
        }

        Flag(block, 0, false);
    }

    [MethodImpl(Simd.Hot)]
    private bool[] Flag(Block block, int mode, bool value)
    {
        foreach (var index in block[mode])
            isMember[mode][index] = value;
        return isMember[mode];
    }
}
