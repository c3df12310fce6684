namespace Notf.Factorize;

/// <summary>
/// Non-negative least squares on the tensor's 0/1 pattern by HALS, with sparse factors that may gain and lose members.
/// Column r of a mode becomes (m_r - sum over s != r of G_rs a_s) / G_rr, where m is the tensor times the other two modes
/// and G the product of their Gram matrices. Both are sparse, so the cost follows cells and memberships, not rank times dimensions.
/// </summary>
internal sealed class LeastSquares
{
    /// <summary>Weights under this share of their column's largest are dropped; without that a fit touches nearly every cell.</summary>
    public const double PruneShare = 0.2;

    /// <summary>A term's Js and Ks are fitted in so many of its rows. This only proposes members, which ADMM weighs in all rows.</summary>
    private const int SampledRows = 64;

    private readonly IndexedTensor tensor;
    private readonly SolverJob job;
    private readonly SparseVector[][] columns;
    private readonly Transposed rows;
    private readonly SparseVector[] products;
    private readonly SparseVector[] grams;
    private readonly SparseVector[] overlaps;
    private readonly SparseVector[] fibreSums;
    private readonly SparseVector[] samples;
    private readonly double[] floors;
    private readonly Workspace[] workspaces;
    private readonly Action<int, int> prepare;
    private int mode;

    public LeastSquares(IndexedTensor tensor, List<Block> seeds, SolverJob job)
    {
        (this.tensor, this.job, prepare) = (tensor, job, Prepare);
        var rank = seeds.Count;
        columns = [NewVectors(rank), NewVectors(rank), NewVectors(rank)];
        rows = new Transposed(tensor.LongestMode);
        (products, grams, floors) = (NewVectors(rank), NewVectors(rank), new double[rank]);
        (overlaps, fibreSums, samples) = (NewVectors(rank), NewVectors(rank), NewVectors(rank));
        var longest = Math.Max(tensor.LongestMode, Math.Max(tensor.Fibres, rank));
        workspaces = job.PerThread(() => new Workspace(new double[tensor.LongestMode], new Accumulator(longest)));
        for (var n = 0; n < 3 * rank; n++)
        {
            foreach (var member in seeds[n / 3][n % 3])
                columns[n % 3][n / 3].Add(member, 1);
        }
    }

    /// <summary>The mode through whose rows overlapping terms are found, and along which the tensor is entered.</summary>
    private int Pivot => mode == 0 ? 1 : 0;

    private int Third => 3 - mode - Pivot;

    /// <summary>False when long rows are in so many terms that the sums kept for each term would be far larger than the data.</summary>
    public static bool IsAffordable(IndexedTensor tensor, List<Block> seeds)
    {
        long sums = 0;
        foreach (var seed in seeds)
        {
            long cells = 0;
            foreach (var i in seed[0])
                cells += tensor.RowStart[i + 1] - tensor.RowStart[i];
            sums += Math.Min(cells, tensor.Fibres);
        }

        return sums <= 5_000_000 + (30L * tensor.Count);
    }

    public void Sweep()
    {
        for (mode = 0; mode < 3 && !job.MustStop(); mode++)
        {
            if (mode < 2)
                rows.Fill(columns[Pivot]);
            job.ForEach(products.Length, prepare);
            for (var term = 0; term < products.Length; term++)
                Solve(term, workspaces[0].Dense);
        }
    }

    public List<Term> Terms()
    {
        var terms = new List<Term>();
        for (var term = 0; term < products.Length; term++)
        {
            var (members, weights) = (new int[3][], new double[3][]);
            for (var n = 0; n < 3; n++)
            {
                var column = columns[n][term];
                var dense = workspaces[0].Dense;
                column.AddTo(dense, 1);
                (members[n], weights[n]) = (column.Indices.ToArray(), new double[column.Count]);
                Ascending.Sort(members[n], column.Count);
                for (var place = 0; place < column.Count; place++)
                    weights[n][place] = dense[members[n][place]];
                column.EraseFrom(dense);
            }

            terms.Add(new Term(new Block(members[0], members[1], members[2]), weights));
        }

        return terms;
    }

    private static SparseVector[] NewVectors(int count)
    {
        var vectors = new SparseVector[count];
        for (var n = 0; n < count; n++)
            vectors[n] = new SparseVector();
        return vectors;
    }

    /// <summary>Finds m_r / G_rr and G_rs / G_rr, neither of which depends on the mode being solved.</summary>
    private void Prepare(int thread, int term)
    {
        var (dense, sums) = workspaces[thread];
        if (mode == 1)
            samples[term] = columns[0][term].Sample(SampledRows);
        SparseVector pivot = mode == 0 ? columns[1][term] : samples[term], third = columns[Third][term];
        SparseVector gram = grams[term], overlap = overlaps[term];
        products[term].Clear();
        gram.Clear();
        var norm = Simd.Dot(pivot.Values, pivot.Values) * Simd.Dot(third.Values, third.Values);
        if (norm == 0)
            return;

        // The first mode stays as it is while the other two are solved, so the last reuses the sums over its rows.
        if (mode < 2)
            SumOverlaps(pivot, sums, overlap);
        if (mode == 1)
            SumRows(pivot, sums, fibreSums[term]);

        third.AddTo(dense, 1);
        for (var n = 0; n < overlap.Count; n++)
        {
            if (overlap.Indices[n] != term && columns[Third][overlap.Indices[n]].Dot(dense) is > 0 and var shared)
                gram.Add(overlap.Indices[n], overlap.Values[n] * shared / norm);
        }

        if (mode == 0)
            AddFibres(pivot, dense, sums);
        else
            FoldFibres(fibreSums[term], dense, sums);
        third.EraseFrom(dense);

        // The other terms can only lower a weight, so one that is under the floor already need not be kept.
        floors[term] = PruneShare * Term.Largest(columns[mode][term].Values);
        sums.MoveTo(products[term], 1 / norm, floors[term]);
    }

    private void SumOverlaps(SparseVector pivot, Accumulator sums, SparseVector overlap)
    {
        var weights = pivot.Values;
        var indices = pivot.Indices;
        for (var n = 0; n < indices.Length; n++)
        {
            Simd.Prefetch(rows[indices[Math.Min(n + Simd.Lookahead, indices.Length - 1)]]);
            sums.AddScaled(rows[indices[n]], weights[n]);
        }

        sums.MoveTo(overlap);
    }

    private void SumRows(SparseVector a, Accumulator sums, SparseVector byFibre)
    {
        var weights = a.Values;
        var indices = a.Indices;
        for (var n = 0; n < indices.Length; n++)
        {
            Simd.Prefetch(tensor.Row(tensor.FibreOf, indices[Math.Min(n + Simd.Lookahead, indices.Length - 1)]));
            sums.AddAt(tensor.Row(tensor.FibreOf, indices[n]), weights[n]);
        }

        sums.MoveTo(byFibre);
    }

    private void AddFibres(SparseVector b, double[] c, Accumulator sums)
    {
        for (var n = 0; n < b.Count; n++)
        {
            for (var fibre = tensor.FirstFibre[b.Indices[n]]; fibre < tensor.FirstFibre[b.Indices[n] + 1]; fibre++)
            {
                if (b.Values[n] * c[tensor.FibreK[fibre]] is > 0 and var amount)
                    sums.AddAt(tensor.FibreRows.AsSpan(tensor.FibreStart[fibre]..tensor.FibreStart[fibre + 1]), amount);
            }
        }
    }

    private void FoldFibres(SparseVector byFibre, double[] third, Accumulator sums)
    {
        var (own, other) = mode == 1 ? (tensor.FibreJ, tensor.FibreK) : (tensor.FibreK, tensor.FibreJ);
        var values = byFibre.Values;
        var fibres = byFibre.Indices;
        for (var n = 0; n < fibres.Length; n++)
        {
            if (third[other[fibres[n]]] is > 0 and var weight)
                sums.Add(own[fibres[n]], weight * values[n]);
        }
    }

    private void Solve(int term, double[] explained)
    {
        SparseVector column = columns[mode][term], product = products[term], gram = grams[term];
        for (var n = 0; n < gram.Count; n++)
            columns[mode][gram.Indices[n]].AddTo(explained, gram.Values[n]);

        column.Clear();
        for (var n = 0; n < product.Count; n++)
        {
            var weight = product.Values[n] - explained[product.Indices[n]];
            if (weight > floors[term])
                column.Add(product.Indices[n], weight);
        }

        foreach (var other in gram.Indices)
            columns[mode][other].EraseFrom(explained);
    }

    private sealed record Workspace(double[] Dense, Accumulator Sums);
}
