namespace Notf.Factorize;

/// <summary>One factorization under way: its threads, its deadline, and the record of its stages.</summary>
internal sealed class SolverJob(
    FactorizeOptions options, int threads, IProgress<string>? progress = null, CancellationToken cancellation = default)
{
    private readonly long started = options.Clock.GetTimestamp();
    private volatile StopReason stopReason = StopReason.Converged;

    public FactorizeOptions Options => options;

    public int Threads => threads;

    public List<Stage> Stages { get; } = [];

    public List<TracePoint> Trace { get; } = [];

    public StopReason StopReason => stopReason;

    /// <summary>Whether the caller has cancelled or time is up. Once true it stays true.</summary>
    public bool MustStop()
    {
        if (stopReason is StopReason.Cancelled or StopReason.TimeLimit)
            return true;
        if (cancellation.IsCancellationRequested)
            stopReason = StopReason.Cancelled;
        else if (options.TimeLimit is { } limit && options.Clock.GetElapsedTime(started) >= limit)
            stopReason = StopReason.TimeLimit;
        else
            return false;
        return true;
    }

    public void RanOutOfIterations() => stopReason = StopReason.IterationLimit;

    public void Report(string message) => progress?.Report(message);

    public bool ReportsProgress => progress is not null;

    public void Finished(string stage, int rank, long mismatches)
    {
        Stages.Add(new Stage(stage, rank, mismatches));
        Report($"Factorizing: {rank:N0} communities and {mismatches:N0} mismatches after {stage}");
    }

    /// <summary>
    /// Calls <c>work(thread, item)</c> for each item. Items must not depend on each other, so that threads cannot change a
    /// result.
    /// </summary>
    public void ForEach(int items, Action<int, int> work)
    {
        if (threads > 1 && items > 1)
        {
            InParallel(items, work);
            return;
        }

        for (var item = 0; item < items; item++)
            work(0, item);
    }

    public T[] PerThread<T>(Func<T> create)
    {
        var workspaces = new T[threads];
        for (var thread = 0; thread < threads; thread++)
            workspaces[thread] = create();
        return workspaces;
    }

    private void InParallel(int items, Action<int, int> work)
    {
        var taken = -1;
        Parallel.For(0, Math.Min(threads, items), thread =>
        {
            for (int item; (item = Interlocked.Increment(ref taken)) < items;)
                work(thread, item);
        });
    }
}
