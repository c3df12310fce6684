using System.Collections.Concurrent;

namespace Notf.Common;

internal static class ReadAhead
{
    private const int BatchSize = 512;
    private const int BatchesAhead = 8;

    /// <summary>
    /// The same items, produced on another thread a few batches ahead. A failure is thrown where it arose among them,
    /// and the other thread has ended by the time the enumeration has.
    /// </summary>
    public static IEnumerable<T> Of<T>(IEnumerable<T> items)
    {
        using var batches = new BlockingCollection<List<T>>(BatchesAhead);
        using var abandoned = new CancellationTokenSource();
        var producer = Task.Factory.StartNew(
            () => Produce(items, batches, abandoned.Token), CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        try
        {
            foreach (var item in batches.GetConsumingEnumerable().SelectMany(batch => batch))
                yield return item;
            producer.GetAwaiter().GetResult();
        }
        finally
        {
            abandoned.Cancel();
            Task.WaitAny(producer);
        }
    }

    private static void Produce<T>(IEnumerable<T> items, BlockingCollection<List<T>> batches, CancellationToken abandoned)
    {
        var batch = new List<T>(BatchSize);
        try
        {
            foreach (var item in items)
            {
                batch.Add(item);
                if (batch.Count < BatchSize)
                    continue;
                batches.Add(batch, abandoned);
                batch = new(BatchSize);
            }
        }
        finally
        {
            batches.Add(batch, abandoned);
            batches.CompleteAdding();
        }
    }
}
