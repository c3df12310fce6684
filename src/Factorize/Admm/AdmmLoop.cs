using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Notf.Factorize;

/// <summary>Non-negative factors together with the cells that ADMM works on: all of them for the paper, few for the default.</summary>
internal interface IFactors
{
    /// <summary>O, padded with zeros by <see cref="AdmmLoop.NewCells"/>.</summary>
    double[] Observed { get; }

    /// <summary>X, the product of the factors, on the same cells.</summary>
    double[] Model { get; }

    /// <summary>Observed cells that are not among these, and so can never be matched.</summary>
    long ObservedElsewhere { get; }

    /// <summary>Moves the factors, and X with them, towards the least-squares fit of a target.</summary>
    void Fit(double[] target);
}

/// <summary>
/// The ADMM of Xu, Huang, Raschid and Goldstein (arXiv:1612.03350). Each iteration sets U = prox(X - O - L),
/// fits X to T = U + O + L, and sets L = L + U + O - X, which is T - X.
/// </summary>
internal sealed class AdmmLoop
{
    public const double Tolerance = 1e-3;

    // Sums are taken per chunk and then in order, so that they do not depend on the threads.
    private const int ChunkLength = 1 << 15;

    /// <summary>Rounding leaves this much in X where every weight has gone to zero.</summary>
    private const double Dust = 1e-12;

    private readonly IFactors factors;
    private readonly SolverJob job;
    private readonly double[] dual;
    private readonly double[] target;
    private readonly double[] previous;
    private readonly Sums[] sums;
    private readonly Action<int, int> setTarget;
    private readonly Action<int, int> setDual;
    private Proximal proximal;
    private double dualScale = 1;

    public AdmmLoop(IFactors factors, SolverJob job)
    {
        (this.factors, this.job) = (factors, job);
        var cells = factors.Observed.Length;
        (dual, target, previous) = (new double[cells], new double[cells], new double[cells]);
        sums = new Sums[(cells + ChunkLength - 1) / ChunkLength];
        (setTarget, setDual) = (SetTarget, SetDual);
    }

    /// <summary>The least norm of L that its change is measured against. The paper's floor lets rounding errors count as change.</summary>
    public double DualFloor { get; init; } = 1e-20;

    /// <summary>The relative change of X and L under which the loop ends.</summary>
    public double LeastChange { get; init; } = Tolerance;

    /// <summary>What a mismatch costs at each cell, for the L0 loss; null for 1 everywhere.</summary>
    public double[]? Weights { get; init; }

    public static double[] NewCells(int count) =>
        new double[(count + Vector<double>.Count - 1) / Vector<double>.Count * Vector<double>.Count];

    /// <summary>Cells that are zero in just one of X and O.</summary>
    public static long Mismatches(IFactors factors) => factors.ObservedElsewhere + Mismatches(factors.Model, factors.Observed);

    /// <summary>Iterates until the relative changes of X and L are under the tolerance, adding to the job's trace.</summary>
    public void Run(Penalty penalty)
    {
        for (var iteration = 0; iteration < job.Options.MaxIterations; iteration++)
        {
            if (job.MustStop())
                return;

            proximal = new Proximal(job.Options.LossPower, penalty.Tau);
            job.ForEach(sums.Length, setTarget);
            factors.Fit(target);
            job.ForEach(sums.Length, setDual);
            var total = default(Sums);
            foreach (var chunk in sums)
                total += chunk;

            var modelChange = Math.Sqrt(total.ModelStep) / Math.Max(Math.Sqrt(total.Model), 1e-20);
            var dualChange = Math.Sqrt(total.DualStep) / Math.Max(Math.Sqrt(total.Dual), DualFloor);
            // L starts at zero, so its first relative change is astronomical; the trace shows it as 1.
            var shownDualChange = total.Dual == 0 ? Math.Min(dualChange, 1) : dualChange;
            job.Trace.Add(
                new TracePoint(
                    job.Trace.Count + 1, modelChange, shownDualChange, penalty.Tau, total.Mismatches + factors.ObservedElsewhere));
            if (job.ReportsProgress)
                job.Report($"Factorizing: ADMM iteration {job.Trace.Count:N0}, {job.Trace[^1].Mismatches:N0} mismatches");
            if (job.MustStop() || (modelChange < LeastChange && dualChange < LeastChange && penalty.HasArrived))
                return;

            dualScale = 1 / penalty.Adapt(Math.Sqrt(total.DualStep));
        }

        job.RanOutOfIterations();
    }

    private static Span<double> Part(double[] cells, int chunk) =>
        cells.AsSpan(chunk * ChunkLength, Math.Min(ChunkLength, cells.Length - (chunk * ChunkLength)));

    private static Span<Vector<double>> Vectors(double[] cells, int chunk) =>
        MemoryMarshal.Cast<double, Vector<double>>(Part(cells, chunk));

    [MethodImpl(Simd.Hot)]
    private static long Mismatches(ReadOnlySpan<double> model, ReadOnlySpan<double> observed)
    {
        var x = MemoryMarshal.Cast<double, Vector<double>>(model);
        var o = MemoryMarshal.Cast<double, Vector<double>>(observed);
        var count = Vector<long>.Zero;
        for (var n = 0; n < x.Length; n++)
            count -= Vector.GreaterThan(Vector.Abs(x[n]), new Vector<double>(Dust)) ^ Vector.GreaterThan(o[n], Vector<double>.Zero);
        return Vector.Sum(count);
    }

    [MethodImpl(Simd.Hot)]
    private void SetTarget(int thread, int chunk)
    {
        Span<Vector<double>> x = Vectors(factors.Model, chunk), o = Vectors(factors.Observed, chunk), l = Vectors(dual, chunk);
        Span<Vector<double>> t = Vectors(target, chunk), before = Vectors(previous, chunk);
        var weights = Weights is null ? [] : Vectors(Weights, chunk);
        for (var n = 0; n < x.Length; n++)
        {
            // L is the multiplier divided by tau, so it shrinks when tau grows.
            l[n] *= dualScale;
            var z = x[n] - o[n] - l[n];
            t[n] = (weights.IsEmpty ? proximal.Of(z) : proximal.OfWeightedL0(z, weights[n])) + o[n] + l[n];
            before[n] = x[n];
        }
    }

    [MethodImpl(Simd.Hot)]
    private void SetDual(int thread, int chunk)
    {
        Span<Vector<double>> x = Vectors(factors.Model, chunk), l = Vectors(dual, chunk);
        Span<Vector<double>> t = Vectors(target, chunk), before = Vectors(previous, chunk);
        Vector<double> model = default, modelStep = default, oldDual = default, dualStep = default;
        for (var n = 0; n < x.Length; n++)
        {
            var next = t[n] - x[n];
            model += before[n] * before[n];
            modelStep += (x[n] - before[n]) * (x[n] - before[n]);
            oldDual += l[n] * l[n];
            dualStep += (next - l[n]) * (next - l[n]);
            l[n] = next;
        }

        var mismatches = Mismatches(Part(factors.Model, chunk), Part(factors.Observed, chunk));
        sums[chunk] = new Sums(Vector.Sum(model), Vector.Sum(modelStep), Vector.Sum(oldDual), Vector.Sum(dualStep), mismatches);
    }

    /// <summary>Squared norms of X and L before the iteration and of their steps.</summary>
    private readonly record struct Sums(double Model, double ModelStep, double Dual, double DualStep, long Mismatches)
    {
        public static Sums operator +(Sums a, Sums b) =>
            new(a.Model + b.Model, a.ModelStep + b.ModelStep, a.Dual + b.Dual, a.DualStep + b.DualStep, a.Mismatches + b.Mismatches);
    }
}
