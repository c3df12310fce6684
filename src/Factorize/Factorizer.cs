namespace Notf.Factorize;

/// <summary>The entry point of the library.</summary>
public static class Factorizer
{
    /// <summary>Under this many cells, handing work to other threads costs more than it saves.</summary>
    private const int CellsWorthThreads = 50_000;

    private const int MostThreads = 64;

    /// <summary>Factorizes a tensor into non-negative rank-one communities.</summary>
    /// <param name="tensor">The data. When every value is 1 it is treated as binary, and otherwise as counts.</param>
    /// <param name="options">The solver and its settings.</param>
    /// <param name="progress">Receives a line of text at each step, on the calling thread.</param>
    /// <param name="cancellation">Stops the solver, which returns its best model so far and does not throw.</param>
    /// <exception cref="ArgumentException">An option is out of range, or the tensor is too large for the method.</exception>
    public static Factorization Run(
        SparseTensor tensor, FactorizeOptions options, IProgress<string>? progress = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(tensor);
        ArgumentNullException.ThrowIfNull(options);
        options.Validate();

        var indexed = new IndexedTensor(tensor);
        var cells = options.Method == Method.Paper ? indexed.Volume : indexed.Count;
        var job = new SolverJob(options, Threads(cells, options), progress, cancellation);
        var terms = indexed.Count == 0 ? []
            : options.Method == Method.Paper ? PaperMethod.Run(indexed, job)
            : new NotfMethod(indexed, job).Run();
        return Outcome.Of(indexed, terms, job);
    }

    /// <summary>
    /// Factorizes a tensor's pattern into block terms, in which each J has its own K: the firms that work together, each in its role.
    /// A cell that a term holds and the tensor lacks costs little where its I has no other J at that K.
    /// </summary>
    /// <param name="tensor">The data. Every non-zero cell is taken as 1.</param>
    /// <param name="options">The settings. The rank is the most terms to return.</param>
    /// <param name="progress">Receives a line of text at each step, on the calling thread.</param>
    /// <param name="cancellation">Stops the solver, which returns its best terms so far and does not throw.</param>
    /// <exception cref="ArgumentException">An option is out of range, or asks for another method or loss, or for constraints.</exception>
    public static BlockTermFit FindBlockTerms(
        SparseTensor tensor, FactorizeOptions options, IProgress<string>? progress = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(tensor);
        ArgumentNullException.ThrowIfNull(options);
        options.Validate();
        if (options is not { Method: Method.Notf, LossPower: 0, Constraints.Count: 0 })
            throw new ArgumentException("Block terms are found by the method notf with the loss l0, and take no constraints.");

        return tensor.Cells.IsEmpty
            ? new BlockTermFit { Terms = [], Predicted = [], StopReason = StopReason.Converged }
            : new BlockTermMethod(tensor, new SolverJob(options, Threads(tensor.Cells.Length, options), progress, cancellation)).Run();
    }

    private static int Threads(double cells, FactorizeOptions options) =>
        cells < CellsWorthThreads ? 1 : Math.Min(options.Threads, MostThreads);
}
