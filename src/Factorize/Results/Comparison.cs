namespace Notf.Factorize;

/// <summary>Walks a model and a tensor together, one (I, J) line at a time, and notes where they differ.</summary>
internal sealed class Comparison
{
    private const int MostRankPoints = 200;

    private readonly IndexedTensor tensor;
    private readonly List<Term> terms;
    private readonly double halfUnit;
    private readonly double[] predicted;
    private readonly int[] firstTerm;
    private readonly int[] ks;
    private readonly long[] mismatchesAdded;

    /// <summary>For each term of the row, how far its Js have been read, and the J there.</summary>
    private readonly int[] places, nextJ;
    private int count;

    public Comparison(IndexedTensor tensor, List<Term> terms)
    {
        (this.tensor, this.terms) = (tensor, terms);
        halfUnit = 0.5;
        foreach (var value in tensor.Values)
            halfUnit = Math.Min(halfUnit, value / 2);
        (predicted, firstTerm, ks) = (new double[tensor.Size[2]], new int[tensor.Size[2]], new int[tensor.Size[2]]);
        mismatchesAdded = new long[terms.Count + 1];
        (places, nextJ) = (new int[terms.Count], new int[terms.Count]);

        var rows = Transposed.RowsOf(terms, tensor.Size[0]);
        for (var i = 0; i < tensor.Size[0]; i++)
            CompareRow(i, rows[i]);
    }

    /// <summary>With the caller's indices.</summary>
    public List<Residual> Residuals { get; } = [];

    public long FalsePositives { get; private set; }

    public long FalseNegatives { get; private set; }

    public List<RankPoint> RankCurve()
    {
        var curve = new List<RankPoint>();
        var step = (terms.Count + MostRankPoints - 2) / (MostRankPoints - 1);
        long mismatches = tensor.Count;
        for (var rank = 1; rank <= terms.Count; rank++)
        {
            mismatches += mismatchesAdded[rank];
            if (rank == 1 || (terms.Count - rank) % step == 0)
                curve.Add(new RankPoint(rank, mismatches));
        }

        return curve;
    }

    /// <summary>Whether a prediction would round to another count, and is more than a tenth out.</summary>
    private bool DiffersMaterially(double observed, double value) => Math.Abs(observed - value) > Math.Max(halfUnit, observed / 10);

    /// <summary>Merges the row's cells with the J lists of its terms.</summary>
    private void CompareRow(int i, ReadOnlySpan<Member> row)
    {
        for (var n = 0; n < row.Length; n++)
            MoveTo(n, terms[row[n].Index], 0);
        var (cell, end) = (tensor.RowStart[i], tensor.RowStart[i + 1]);
        var next = nextJ.AsSpan(0, row.Length);
        while (true)
        {
            var j = cell < end ? tensor.Index[1][cell] : int.MaxValue;
            foreach (var other in next)
                j = Math.Min(j, other);
            if (j == int.MaxValue)
                return;

            for (var n = 0; n < next.Length; n++)
            {
                if (next[n] != j)
                    continue;
                var term = terms[row[n].Index];
                Predict(row[n].Index, row[n].Weight * term.Weights[1][places[n]]);
                MoveTo(n, term, places[n] + 1);
            }

            cell = CompareLine(i, j, cell, end);
        }
    }

    private void MoveTo(int n, Term term, int place) =>
        (places[n], nextJ[n]) = (place, place < term.Block[1].Length ? term.Block[1][place] : int.MaxValue);

    private void Predict(int term, double weight)
    {
        var (members, weights) = (terms[term].Block[2], terms[term].Weights[2]);
        for (var n = 0; n < members.Length; n++)
        {
            var k = members[n];
            if (firstTerm[k] == 0)
                (firstTerm[k], ks[count++]) = (term + 1, k);
            predicted[k] += weight * weights[n];
        }
    }

    /// <summary>Returns the first cell after the line.</summary>
    private int CompareLine(int i, int j, int cell, int end)
    {
        Ascending.Sort(ks, count);
        for (var n = 0; ;)
        {
            var observedK = cell < end && tensor.Index[1][cell] == j ? tensor.Index[2][cell] : int.MaxValue;
            var k = Math.Min(observedK, n < count ? ks[n] : int.MaxValue);
            if (k == int.MaxValue)
                break;

            var observed = k == observedK ? tensor.Values[cell++] : 0;
            var inModel = firstTerm[k] > 0;
            n += inModel ? 1 : 0;
            mismatchesAdded[firstTerm[k]] += observed > 0 ? -1 : 1;
            FalsePositives += observed == 0 ? 1 : 0;
            FalseNegatives += inModel ? 0 : 1;
            var value = inModel ? Math.Clamp(predicted[k], double.Epsilon, double.MaxValue) : 0;
            if (observed == 0 || !inModel || (!tensor.IsBinary && DiffersMaterially(observed, value)))
                Residuals.Add(new Residual(tensor.Original[0][i], tensor.Original[1][j], tensor.Original[2][k], observed, value));
            (predicted[k], firstTerm[k]) = (0, 0);
        }

        count = 0;
        return cell;
    }
}
