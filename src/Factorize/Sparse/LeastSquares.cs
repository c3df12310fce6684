using System.Runtime.CompilerServices;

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

    private readonly IndexedTensor tensor;
    private readonly Job job;
    private readonly SparseVector[][] columns;
    private readonly Transposed rows;
    private readonly SparseVector[] products;
    private readonly SparseVector[] grams;
    private readonly double[] floors;
    private readonly Workspace[] workspaces;
    private readonly Action<int, int> prepare;
    private int mode;

    public LeastSquares(IndexedTensor tensor, List<Block> seeds, Job job)
    {
        (this.tensor, this.job, prepare) = (tensor, job, Prepare);
        var rank = seeds.Count;
        columns = [NewVectors(rank), NewVectors(rank), NewVectors(rank)];
        rows = new Transposed(tensor.LongestMode);
        (products, grams, floors) = (NewVectors(rank), NewVectors(rank), new double[rank]);
        workspaces = job.PerThread(() => new Workspace(new double[tensor.LongestMode], new Accumulator(tensor.LongestMode), new Accumulator(rank)));
        for (var n = 0; n < 3 * rank; n++)
        {
            foreach (var member in seeds[n / 3][n % 3])
                columns[n % 3][n / 3].Add(member, 1);
        }
    }

    /// <summary>The mode through whose rows overlapping terms are found, and along which the tensor is entered.</summary>
    private int Pivot => mode == 0 ? 1 : 0;

    private int Third => 3 - mode - Pivot;

    public void Sweep()
    {
        for (mode = 0; mode < 3 && !job.MustStop(); mode++)
        {
            // The first mode's rows serve both of the others.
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
                Array.Sort(members[n]);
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
    [MethodImpl(Simd.Hot)]
    private void Prepare(int thread, int term)
    {
        var (dense, sums, overlaps) = workspaces[thread];
        SparseVector pivot = columns[Pivot][term], third = columns[Third][term], product = products[term], gram = grams[term];
        product.Clear();
        gram.Clear();
        var norm = Simd.Dot(pivot.Values, pivot.Values) * Simd.Dot(third.Values, third.Values);
        if (norm == 0)
            return;

        third.AddTo(dense, 1);
        for (var n = 0; n < pivot.Count; n++)
        {
            var (index, weight) = (pivot.Indices[n], pivot.Values[n]);
            if (mode == 0)
                AddFibres(index, weight, dense, sums);
            else
                AddRow(index, weight, dense, sums);

            foreach (var other in rows[index])
                overlaps.Add(other.Index, weight * other.Weight);
        }

        foreach (var other in overlaps.Touched)
        {
            if (other != term && columns[Third][other].Dot(dense) is > 0 and var shared)
                gram.Add(other, overlaps[other] * shared / norm);
        }

        // The other terms can only lower a weight, so one that is under the floor already need not be kept.
        floors[term] = PruneShare * Term.Largest(columns[mode][term].Values);
        foreach (var index in sums.Touched)
        {
            if (sums[index] / norm > floors[term])
                product.Add(index, sums[index] / norm);
        }

        third.EraseFrom(dense);
        sums.Clear();
        overlaps.Clear();
    }

    [MethodImpl(Simd.Hot)]
    private void AddFibres(int j, double weight, double[] third, Accumulator sums)
    {
        for (var fibre = tensor.FirstFibre[j]; fibre < tensor.FirstFibre[j + 1]; fibre++)
        {
            if (weight * third[tensor.FibreK[fibre]] is > 0 and var amount)
            {
                foreach (var i in tensor.FibreRows.AsSpan(tensor.FibreStart[fibre]..tensor.FibreStart[fibre + 1]))
                    sums.Add(i, amount);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddRow(int i, double weight, double[] third, Accumulator sums)
    {
        int[] own = tensor.Index[mode], other = tensor.Index[Third];
        for (int cell = tensor.RowStart[i], end = tensor.RowStart[i + 1]; cell < end; cell++)
            sums.Add(own[cell], weight * third[other[cell]]);
    }

    [MethodImpl(Simd.Hot)]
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

    private sealed record Workspace(double[] Dense, Accumulator Sums, Accumulator Overlaps);
}
