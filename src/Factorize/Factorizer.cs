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
        var job = new Job(options, cells < CellsWorthThreads ? 1 : Math.Min(options.Threads, MostThreads), progress, cancellation);
        var terms = indexed.Count == 0 ? []
            : options.Method == Method.Paper ? PaperMethod.Run(indexed, job)
            : new NotfMethod(indexed, job).Run();
        return Outcome.Of(indexed, terms, job);
    }
}
