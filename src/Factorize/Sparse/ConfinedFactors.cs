namespace Notf.Factorize;

/// <summary>
/// Terms whose weights move but whose blocks stay, so that ADMM needs state only on the cells of those blocks.
/// A sweep is HALS (Cichocki and Phan, 2009): each term in turn is fitted to what the others leave of the target.
/// </summary>
internal sealed class ConfinedFactors : IFactors
{
    private const int CellsWorthAThread = 20_000;

    /// <summary>Of the fit to a pattern only the members are kept, and they settle long before the weights do.</summary>
    private const double PatternTolerance = 0.01;

    private readonly List<Term> terms;
    private readonly SolverJob job;
    private readonly double tolerance;

    /// <summary>Per term, the number of each of its cells, with I running fastest.</summary>
    private readonly int[][] cells;

    /// <summary>Terms in one wave share no cell, so fitting them at once gives what fitting them in order would.</summary>
    private readonly List<List<int>> waves = [];
    private readonly List<int> waveVolumes = [];
    private readonly double[][] leftovers;
    private readonly double[][] rowWeights;
    private readonly Action<int, int> fitTerm;
    private List<int> wave = [];
    private double[] target = [];

    /// <summary>The values are those of the cells of the tensor, or null for ones.</summary>
    public ConfinedFactors(IndexedTensor tensor, double[]? values, List<Term> terms, SolverJob job)
    {
        (this.terms, this.job, fitTerm) = (terms, job, FitTerm);
        tolerance = values is null ? PatternTolerance : AdmmLoop.Tolerance;
        cells = new int[terms.Count][];
        var numbering = new CellNumbering(tensor);
        var largest = 0;
        for (var term = 0; term < terms.Count; term++)
        {
            cells[term] = numbering.Number(terms[term].Block);
            largest = Math.Max(largest, cells[term].Length);
        }

        Observed = AdmmLoop.NewCells(numbering.Count);
        Model = AdmmLoop.NewCells(numbering.Count);
        ObservedElsewhere = tensor.Count;
        for (var place = 0; place < tensor.Count; place++)
        {
            if (numbering.OfObserved(place) is >= 0 and var number)
                (Observed[number], ObservedElsewhere) = (values?[tensor.FibreCells[place]] ?? 1, ObservedElsewhere - 1);
        }

        leftovers = job.PerThread(() => new double[largest]);
        rowWeights = job.PerThread(() => new double[tensor.Size[0]]);
        var firstFreeWave = new int[numbering.Count];
        for (var term = 0; term < terms.Count; term++)
            Enter(term, firstFreeWave);
    }

    public double[] Observed { get; }

    public double[] Model { get; }

    public long ObservedElsewhere { get; }

    /// <summary>A value for each cell, from its indices.</summary>
    public double[] PerCell(Func<int, int, int, double> valueOf)
    {
        var values = new double[Observed.Length];
        job.ForEach(terms.Count, (_, term) =>
        {
            var (block, n) = (terms[term].Block, 0);
            foreach (var j in block[1])
            {
                foreach (var k in block[2])
                {
                    foreach (var i in block[0])
                        values[cells[term][n++]] = valueOf(i, j, k);
                }
            }
        });
        return values;
    }

    public void RunAdmm(double typicalValue, double[]? weights = null)
    {
        var options = job.Options;
        var loop = new AdmmLoop(this, job)
        {
            Weights = weights,
            LeastChange = tolerance,
            // L is near zero when the fit is exact, so its change is measured against the size of the data as well.
            DualFloor = Math.Sqrt(Math.Max(1, Observed.Length)),
        };
        loop.Run(options.AdaptiveTau ?? true ? Penalty.Adaptive(options.Tau, typicalValue) : Penalty.Fixed(options.Tau));
    }

    public void Fit(double[] target)
    {
        this.target = target;
        for (var n = 0; n < waves.Count; n++)
        {
            wave = waves[n];
            if (waveVolumes[n] >= CellsWorthAThread)
            {
                job.ForEach(wave.Count, fitTerm);
                continue;
            }

            for (var place = 0; place < wave.Count; place++)
                FitTerm(0, place);
        }
    }

    /// <summary>Puts a term in the first wave after those of all earlier terms that it overlaps, and adds it to the model.</summary>
    private void Enter(int term, int[] firstFreeWave)
    {
        var first = 0;
        foreach (var cell in cells[term])
            first = Math.Max(first, firstFreeWave[cell]);
        foreach (var cell in cells[term])
            firstFreeWave[cell] = first + 1;
        if (first == waves.Count)
        {
            waves.Add([]);
            waveVolumes.Add(0);
        }

        waves[first].Add(term);
        waveVolumes[first] += cells[term].Length;

        var product = leftovers[0].AsSpan(0, cells[term].Length);
        product.Clear();
        AddProduct(product, terms[term].Weights);
        for (var n = 0; n < product.Length; n++)
            Model[cells[term][n]] += product[n];
    }

    private void FitTerm(int thread, int place)
    {
        var term = terms[wave[place]];
        var numbers = cells[wave[place]];
        var (model, goal) = (Model, target);
        var leftover = leftovers[thread].AsSpan(0, numbers.Length);
        for (var n = 0; n < numbers.Length; n++)
            leftover[n] = goal[numbers[n]] - model[numbers[n]];

        AddProduct(leftover, term.Weights);
        FitRankOne(leftover, term.Weights, rowWeights[thread]);
        term.Normalize();
        AddProduct(leftover, term.Weights, -1);
        for (var n = 0; n < numbers.Length; n++)
            model[numbers[n]] = goal[numbers[n]] - leftover[n];
    }

    private static void AddProduct(Span<double> block, double[][] weights, double sign = 1)
    {
        double[] a = weights[0], b = weights[1], c = weights[2];
        for (int j = 0, start = 0; j < b.Length; j++)
        {
            for (var k = 0; k < c.Length; k++, start += a.Length)
            {
                if (b[j] * c[k] != 0)
                    Simd.AddScaled(block.Slice(start, a.Length), sign * b[j] * c[k], a);
            }
        }
    }

    /// <summary>Solves for a, then b, then c. The block is left as it was, and a term that has died stays dead.</summary>
    private static void FitRankOne(ReadOnlySpan<double> block, double[][] weights, double[] scratch)
    {
        double[] a = weights[0], b = weights[1], c = weights[2];
        var sums = scratch.AsSpan(0, a.Length);
        sums.Clear();
        for (var fibre = 0; fibre < b.Length * c.Length; fibre++)
        {
            if (b[fibre / c.Length] * c[fibre % c.Length] is > 0 and var weight)
                Simd.AddScaled(sums, weight, block.Slice(fibre * a.Length, a.Length));
        }

        var cc = Simd.Dot(c, c);
        var scale = Inverse(Simd.Dot(b, b) * cc);
        for (var i = 0; i < a.Length; i++)
            a[i] = Positive(sums[i] * scale);

        var aa = Simd.Dot(a, a);
        scale = Inverse(aa * cc);
        for (var j = 0; j < b.Length; j++)
        {
            var sum = 0.0;
            for (var k = 0; k < c.Length; k++)
                sum += c[k] == 0 ? 0 : c[k] * Simd.Dot(a, block.Slice(((j * c.Length) + k) * a.Length, a.Length));
            b[j] = Positive(sum * scale);
        }

        scale = Inverse(aa * Simd.Dot(b, b));
        for (var k = 0; k < c.Length; k++)
        {
            var sum = 0.0;
            for (var j = 0; j < b.Length; j++)
                sum += b[j] == 0 ? 0 : b[j] * Simd.Dot(a, block.Slice(((j * c.Length) + k) * a.Length, a.Length));
            c[k] = Positive(sum * scale);
        }
    }

    private static double Inverse(double norm) => norm > 1e-30 ? 1 / norm : 0;

    private static double Positive(double value) => value > 0 ? value : 0;
}
