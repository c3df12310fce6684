namespace Notf.Factorize;

/// <summary>The default solver: greedy seeds, sparse least squares, sparse ADMM, then refinement of the 0/1 memberships.</summary>
internal sealed class NotfMethod(IndexedTensor tensor, Job job)
{
    private static readonly int LeastSquaresSweeps = (int)Tune.Get("SWEEPS", 8);

    private readonly DescriptionLength bits = new(tensor);
    private readonly int mostBlocks = job.Options.Rank ?? int.MaxValue;

    public List<Term> Run()
    {
        var seeds = Seed();
        var blocks = Tune.Get("SKIP", 0) == 2 ? seeds : Sparsify(FitLeastSquares(seeds));
        // The seeds are a better answer than a fit that was cut short.
        blocks = job.MustStop() ? seeds : Refine(blocks);
        return blocks.ConvertAll(block => new Tally(tensor, block).Shares());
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
        var penalty = job.Options.AdaptiveTau ?? true ? Penalty.Adaptive(job.Options.Tau, 1) : Penalty.Fixed(job.Options.Tau);
        if (Tune.Get("SKIP", 0) == 0)
        new AdmmLoop(factors, job) { DualFloor = Tune.Get("FLOOR", 1) * Math.Sqrt(tensor.Count) }.Run(penalty);
        var blocks = terms.ConvertAll(term => term.Pruned(Tune.Get("ROUND", 0.01)).Block).FindAll(block => block.Volume > 0);
        job.Finished("ADMM", blocks.Count, AdmmLoop.Mismatches(factors));
        return blocks;
    }

    public List<Block> Refine(List<Block> blocks)
    {
        var cover = new Cover(tensor, bits);
        foreach (var block in blocks)
            cover.Add(block);
        blocks = new Refinement(cover, job).Run(mostBlocks, out var mismatches);
        job.Finished("refinement", blocks.Count, mismatches);
        if (Tune.Get("BITS", 0) > 0) job.Finished("bits", 0, (long)(bits.OfMismatches(mismatches) + blocks.Sum(bits.Of)));
        return blocks;
    }
}
