namespace Notf.Factorize;

/// <summary>
/// The default solver. It finds communities in the tensor's 0/1 pattern by greedy seeds, sparse least squares, sparse ADMM and
/// discrete refinement; then it honours the constraints, and for counts fits the weights.
/// </summary>
internal sealed class NotfMethod(IndexedTensor tensor, SolverJob job)
{
    private const int LeastSquaresSweeps = 3;

    /// <summary>ADMM drives the weights that it rejects towards zero; those under this share of their mode's largest are gone.</summary>
    private const double Vanished = 0.01;

    private readonly DescriptionLength bits = new(tensor);
    private readonly int mostBlocks = job.Options.Rank ?? int.MaxValue;

    public List<Term> Run()
    {
        var first = Orientation.BestFirstMode(tensor);
        var blocks = first == 0
            ? FindBlocks()
            : new NotfMethod(Orientation.Swap(tensor, first), job).FindBlocks().ConvertAll(block => Orientation.Swap(block, first));
        if (job.Options.Constraints.Count > 0 && !job.MustStop())
            blocks = Constrain(blocks);
        if (!tensor.IsBinary)
            return new CountFit(tensor, job).Run(blocks, mostBlocks);
        var terms = new Term[blocks.Count];
        job.ForEach(terms.Length, (_, n) => terms[n] = new BlockTotals(tensor, blocks[n]).Shares());
        return [.. terms];
    }

    public List<Block> Seed()
    {
        var cover = new Cover(tensor, bits);
        new Refinement(cover, job).Seed(mostBlocks);
        job.Finished("seeds", cover.Rank, cover.Mismatches);
        return cover.Blocks();
    }

    public List<Term> FitLeastSquares(List<Block> seeds)
    {
        if (!LeastSquares.IsAffordable(tensor, seeds))
            return seeds.ConvertAll(Term.Ones);

        var fit = new LeastSquares(tensor, seeds, job);
        for (var sweep = 1; sweep <= LeastSquaresSweeps && !job.MustStop(); sweep++)
        {
            job.Report($"Factorizing: least squares, sweep {sweep} of {LeastSquaresSweeps}");
            fit.Sweep();
        }

        var terms = fit.Terms();
        // A term that has spread into a thin background would cost ADMM memory out of all proportion to the data.
        for (var n = 0; n < terms.Count; n++)
        {
            if (terms[n].Block.Volume > 1000 + (20 * seeds[n].Volume))
                terms[n] = Term.Ones(seeds[n]);
        }

        return terms.FindAll(term => term.Block.Volume > 0);
    }

    public List<Block> Sparsify(List<Term> terms)
    {
        if (job.MustStop())
            return [];

        var factors = new ConfinedFactors(tensor, null, terms, job);
        job.Finished("least squares", terms.Count, AdmmLoop.Mismatches(factors));
        factors.RunAdmm(typicalValue: 1);
        var blocks = terms.ConvertAll(term => term.Pruned(Vanished).Block).FindAll(block => block.Volume > 0);
        job.Finished("ADMM", blocks.Count, AdmmLoop.Mismatches(factors));
        return blocks;
    }

    public List<Block> Refine(List<Block> blocks)
    {
        var cover = CoverOf(blocks);
        new Refinement(cover, job).Run(mostBlocks);
        job.Finished("refinement", cover.Rank, cover.Mismatches);
        return cover.Blocks();
    }

    private List<Block> FindBlocks()
    {
        var seeds = Seed();
        var sparsified = Sparsify(FitLeastSquares(seeds));
        // The seeds are a better answer than a fit that was cut short.
        return job.MustStop() ? seeds : Refine(sparsified);
    }

    private List<Block> Constrain(List<Block> blocks)
    {
        var cover = CoverOf(new ConstraintRepair(tensor, blocks, job).Run());
        job.Finished("constraints", cover.Rank, cover.Mismatches);
        return cover.Blocks();
    }

    private Cover CoverOf(List<Block> blocks)
    {
        var cover = new Cover(tensor, bits);
        blocks.ForEach(block => cover.Add(block));
        return cover;
    }
}
