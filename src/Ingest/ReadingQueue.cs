using Notf.Db;

namespace Notf.Ingest;

/// <summary>Extracts documents ahead on other threads, and stores every input in its order on this one.</summary>
internal sealed class ReadingQueue(Database database, FileProgress tally, IProgress<string>? progress, CancellationToken cancellation)
{
    /// <summary>Bounds the documents that are in memory at once, whatever the number of cores.</summary>
    private const long MaxBytesInFlight = 64L << 20;

    /// <summary>Enough that the other cores have work for as long as one is on a long document.</summary>
    private const int MaxFilesInFlight = 64;

    private const int SynchronousNormal = 1;

    /// <summary>Empties the queue, so that each input's memory is freed when it is done.</summary>
    public List<FileResult> Store(Queue<QueuedInput> waiting)
    {
        // Each file has a transaction, but need not wait for the disk: the next ordinary commit does that for them all.
        using var lazySync = database.WithPragma("synchronous", SynchronousNormal);
        var results = new List<FileResult>();
        var pending = new Queue<QueuedInput>();
        var isBatch = waiting.Count > 1;
        tally.Start([.. waiting.Select(intake => intake.Bytes)]);
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        var cores = new ConcurrentExclusiveSchedulerPair(TaskScheduler.Default, Environment.ProcessorCount).ConcurrentScheduler;
        try
        {
            while (waiting.TryDequeue(out var intake))
            {
                cancellation.ThrowIfCancellationRequested();
                pending.Enqueue(intake);
                intake.Open();
                while (pending.Count > 1
                    && (pending.Count > MaxFilesInFlight || pending.Sum(other => other.DocumentBytes) > MaxBytesInFlight))
                {
                    FinishNext();
                }

                intake.StartExtracting(cores, stop.Token);
                while (pending.Count > 0 && intake.IsTable)
                    FinishNext();
            }

            while (pending.Count > 0)
                FinishNext();
            return results;
        }
        finally
        {
            stop.Cancel();
            foreach (var abandoned in pending)
                abandoned.Dispose();
        }

        void FinishNext()
        {
            using var next = pending.Dequeue();
            if (isBatch)
                progress?.Report(tally.Before(Path.GetFileName(next.Path)));
            var wasRead = next.IsTable || next.DocumentBytes > 0;
            if (next.Finish() is { } result)
                results.Add(result);
            tally.Done(wasRead, pending.Sum(other => other.IsExtracted ? other.Bytes : 0));
        }
    }
}
