using MathNet.Numerics.LinearAlgebra;

namespace Notf.Factorize;

/// <summary>The paper's solver: an unconstrained CP-ALS fit from a random start, then dense ADMM.</summary>
internal static class PaperMethod
{
    /// <summary>The rank that the paper uses on its real data.</summary>
    private const int DefaultRank = 20;
    private const int MostRank = 200;

    /// <summary>Five arrays of this many doubles take 800 MB.</summary>
    private const int MostCells = 20_000_000;

    // The defaults of the Tensor Toolbox's cp_als, which the paper starts from.
    private const int MostStartSweeps = 50;
    private const double StartTolerance = 1e-4;

    public static List<Term> Run(IndexedTensor tensor, SolverJob job)
    {
        var rank = job.Options.Rank ?? DefaultRank;
        RefuseIfTooLarge(tensor, rank);
        // Values are left as they are unless their squares could overflow or vanish.
        var unit = Term.Largest(tensor.Values) is (> 1e30 or < 1e-10) and var largest ? largest : 1;
        var random = new Random(job.Options.Seed);
        var start = Array.ConvertAll(tensor.Size, size => Matrix<double>.Build.Dense(size, rank, (_, _) => random.NextDouble()));
        var factors = new DenseFactors(tensor, unit, start, job);
        FitUnconstrained(factors, job);
        if (job.MustStop())
            return [];

        job.Finished("least squares", rank, AdmmLoop.Mismatches(factors));
        var typicalValue = tensor.Values.Average(value => value / unit);
        new AdmmLoop(factors, job)
            .Run(job.Options.AdaptiveTau ?? false ? Penalty.Adaptive(job.Options.Tau, typicalValue) : Penalty.Fixed(job.Options.Tau));
        var terms = Terms(factors);
        terms.ForEach(term => term.Scale(unit));
        return terms;
    }

    private static void RefuseIfTooLarge(IndexedTensor tensor, int rank)
    {
        var (i, j, k) = (tensor.Size[0], tensor.Size[1], tensor.Size[2]);
        if (tensor.Volume > MostCells)
        {
            throw new ArgumentException(
                $"The paper's method holds every cell in memory, and {i:N0} x {j:N0} x {k:N0} is more than its limit of {MostCells:N0}. "
                + "Use the default, --method notf, which holds only the cells in use.");
        }

        var mostRank = Math.Clamp(MostCells / (i + (j * k)), 1, MostRank);
        if (rank > mostRank)
        {
            throw new ArgumentException(
                $"The paper's method can fit at most rank {mostRank} to this tensor. Lower the rank, or use the default, --method notf.");
        }
    }

    private static void FitUnconstrained(DenseFactors factors, SolverJob job)
    {
        for (var sweep = 1; sweep <= MostStartSweeps; sweep++)
        {
            job.Report($"Factorizing: least squares, sweep {sweep}");
            var change = factors.Sweep(factors.Observed, nonNegative: false);
            for (var term = 0; term < factors.Rank; term++)
                MoveScaleAndSignToC(factors.Factors, term);
            if (change < StartTolerance)
                break;
        }

        factors.UpdateModel();
    }

    /// <summary>A term with two negative factors is as good a fit, but ADMM's first projection would wipe it out.</summary>
    private static void MoveScaleAndSignToC(Matrix<double>[] factors, int term)
    {
        for (var mode = 0; mode < 2; mode++)
        {
            var column = factors[mode].Column(term);
            if (Math.CopySign(column.L2Norm(), column[column.AbsoluteMaximumIndex()]) is not 0 and var scale)
            {
                factors[mode].SetColumn(term, column / scale);
                factors[2].SetColumn(term, factors[2].Column(term) * scale);
            }
        }
    }

    private static List<Term> Terms(DenseFactors factors)
    {
        var everything = Array.ConvertAll(factors.Factors, factor => Enumerable.Range(0, factor.RowCount).ToArray());
        var terms = new List<Term>();
        for (var column = 0; column < factors.Rank; column++)
        {
            var weights = Array.ConvertAll(factors.Factors, factor => factor.Column(column).ToArray());
            var term = new Term(new Block(everything[0], everything[1], everything[2]), weights).Pruned(1e-12);
            term.Normalize();
            var isRoundingError = Term.Largest(term.Weights[0]) < 1e-20;
            if (term.Block.Volume > 0 && !isRoundingError && !terms.Exists(earlier => Absorb(earlier, term)))
                terms.Add(term);
        }

        return terms;
    }

    /// <summary>Adds a twin to an earlier term when the sum is still of rank one, which is when they agree in two modes.</summary>
    private static bool Absorb(Term earlier, Term twin)
    {
        if (!earlier.Block.Equals(twin.Block))
            return false;

        var (ratio, differing) = (1.0, -1);
        for (var mode = 0; mode < 3; mode++)
        {
            var (x, y) = (earlier.Weights[mode], twin.Weights[mode]);
            if (Simd.Dot(x, y) >= (1 - 1e-12) * Math.Sqrt(Simd.Dot(x, x) * Simd.Dot(y, y)) && (mode < 2 || differing >= 0))
                ratio *= Simd.Dot(x, y) / Simd.Dot(x, x);
            else if (differing < 0)
                differing = mode;
            else
                return false;
        }

        Simd.AddScaled(earlier.Weights[differing], ratio, twin.Weights[differing]);
        earlier.Normalize();
        return true;
    }
}
