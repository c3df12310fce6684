namespace Notf.Factorize;

/// <summary>
/// Fits the weights of known blocks to counts: least squares first, then ADMM, which writes off the counts that do not fit.
/// Counts that stay too high may hide communities that the 0/1 pattern could not show, so those are searched in turn.
/// </summary>
internal sealed class CountFit
{
    private const int StartSweeps = 15;
    private const int MostRounds = 4;

    /// <summary>A member of the pattern's communities stays one, with at least this share of its mode's largest weight.</summary>
    private const double LeastWeight = 1e-6;

    private readonly IndexedTensor tensor;
    private readonly SolverJob job;
    private readonly double unit;
    private readonly double[] values;
    private readonly double[] logs;

    public CountFit(IndexedTensor tensor, SolverJob job)
    {
        (this.tensor, this.job) = (tensor, job);
        // Tau is meant for counts, so values far smaller or larger are brought to their scale.
        var median = Quantile(tensor.Values, 0.5);
        unit = median < 1 ? median : Math.Max(1, median / 20);
        values = Array.ConvertAll(tensor.Values, value => Math.Clamp(value / unit, 1e-6, 1e9));
        logs = Array.ConvertAll(values, Math.Log);
    }

    public List<Term> Run(List<Block> blocks, int mostBlocks)
    {
        var terms = Fit(blocks, blocks.Count);
        var fit = new Comparison(tensor, terms);
        for (var round = 0; round < MostRounds && blocks.Count < mostBlocks && !job.MustStop(); round++)
        {
            // Each round starts again from the pattern's terms, which the round before has freed of the excess.
            var hidden = HiddenBlocks(
                round == 0 ? fit : new Comparison(tensor, terms.GetRange(0, blocks.Count)), mostBlocks - blocks.Count);
            hidden.RemoveAll(blocks.Contains);
            if (hidden.Count == 0)
                break;

            var deeper = Fit([.. blocks, .. hidden], blocks.Count);
            var deeperFit = new Comparison(tensor, deeper);
            if (job.MustStop() || Cost(deeper, deeperFit) >= Cost(terms, fit))
                break;
            (terms, fit) = (deeper, deeperFit);
        }

        job.Finished("counts", terms.Count, fit.FalsePositives + fit.FalseNegatives);
        return terms;
    }

    private static int Weights(Block block) => block[0].Length + block[1].Length + block[2].Length;

    /// <summary>The numbers that it takes to write down the model and the counts that it misses.</summary>
    private static long Cost(List<Term> terms, Comparison fit) => fit.Residuals.Count + terms.Sum(term => (long)Weights(term.Block));

    private static void KeepEveryMember(Term term)
    {
        foreach (var weights in term.Weights)
        {
            var least = LeastWeight * (Term.Largest(weights) is > 0 and var largest ? largest : 1);
            foreach (ref var weight in weights.AsSpan())
                weight = Math.Max(weight, least);
        }
    }

    private static double Quantile(double[] values, double share)
    {
        var sorted = (double[])values.Clone();
        Array.Sort(sorted);
        return sorted.Length == 0 ? 0 : sorted[(int)(share * (sorted.Length - 1))];
    }

    /// <summary>Weights from the geometric means of each member's counts, which a wild count hardly moves.</summary>
    private Term Start(Block block)
    {
        var (cells, sums, term) = (new BlockTotals(tensor, block), new BlockTotals(tensor, block, logs), Term.Ones(block));
        var mean = sums[2].Sum() / Math.Max(1, cells.Observed);
        for (var mode = 0; mode < 3; mode++)
        {
            for (var n = 0; n < block[mode].Length; n++)
                term.Weights[mode][n] = Math.Exp((cells[mode][n] > 0 ? sums[mode][n] / cells[mode][n] : mean) - (mode == 0 ? 0 : mean));
        }

        return term;
    }

    /// <summary>One wild count would capture a plain fit, so none is seen as more than about three times the start.</summary>
    private void FitLeastSquares(ConfinedFactors factors)
    {
        var capped = new double[factors.Observed.Length];
        for (var cell = 0; cell < capped.Length; cell++)
            capped[cell] = Math.Min(factors.Observed[cell], (3 * factors.Model[cell]) + 1);
        for (var sweep = 0; sweep < StartSweeps && !job.MustStop(); sweep++)
            factors.Fit(capped);
    }

    /// <summary>The first blocks come from the pattern; the others may lose members, or vanish.</summary>
    private List<Term> Fit(List<Block> blocks, int fromPattern)
    {
        var terms = blocks.ConvertAll(Start);
        if (!job.MustStop())
        {
            var factors = new ConfinedFactors(tensor, values, terms, job);
            FitLeastSquares(factors);
            factors.RunAdmm(typicalValue: Quantile(factors.Model, 0.99));
        }

        var kept = new List<Term>();
        for (var n = 0; n < terms.Count; n++)
        {
            if (n < fromPattern)
                KeepEveryMember(terms[n]);
            var term = n < fromPattern ? terms[n] : terms[n].Pruned(1e-3);
            term.Normalize();
            term.Scale(unit);
            if (n < fromPattern || (term.Block.Volume > 0 && !kept.Exists(other => other.Block.Equals(term.Block))))
                kept.Add(term);
        }

        return kept;
    }

    /// <summary>
    /// Blocks of counts that the model holds too low. A block with a weight for nearly every cell could fit any noise, and is
    /// left out.
    /// </summary>
    private List<Block> HiddenBlocks(Comparison fit, int mostBlocks)
    {
        var tooLow = fit.Residuals.Where(cell => cell.Predicted > 0 && cell.Observed > cell.Predicted)
            .Select(cell => new Cell(cell.I, cell.J, cell.K));
        var excess = new IndexedTensor(new SparseTensor(new Shape(int.MaxValue, int.MaxValue, int.MaxValue), tooLow));
        var cover = new Cover(excess, new DescriptionLength(excess));
        var refinement = new Refinement(cover, job);
        refinement.Seed(mostBlocks);
        if (excess.Count > 0)
            refinement.Run(mostBlocks);

        int[] Ours(Block block, int mode) =>
            Array.ConvertAll(block[mode], index => Array.BinarySearch(tensor.Original[mode], excess.Original[mode][index]));
        return cover.Blocks().FindAll(block => block.Volume >= 3L * Weights(block))
            .ConvertAll(block => new Block(Ours(block, 0), Ours(block, 1), Ours(block, 2)));
    }
}
