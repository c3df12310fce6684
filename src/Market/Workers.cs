using System.Runtime.InteropServices;

namespace Notf.Market;

/// <summary>Runs a loop on several threads. Each item writes only its own result, so the thread count cannot change any.</summary>
internal sealed class Workers(int threads, CancellationToken cancellation)
{
    private const int Batch = 32;

    public int Threads => threads;

    public CancellationToken Cancellation => cancellation;

    public void For(int count, Action<int> body) => For(count, () => body, (item, _) => body(item));

    public void For<TScratch>(int count, Func<TScratch> newScratch, Action<int, TScratch> body)
    {
        var taken = 0;
        Each(Math.Min(threads, (count + Batch - 1) / Batch), _ =>
        {
            var scratch = newScratch();
            for (int end; (end = Interlocked.Add(ref taken, Batch)) - Batch < count;)
            {
                for (var item = end - Batch; item < Math.Min(end, count) && !cancellation.IsCancellationRequested; item++)
                    body(item, scratch);
            }
        });
    }

    /// <summary>The lists that the items wrote, one after another.</summary>
    public static List<T> Joined<T>(List<T>?[] lists)
    {
        var joined = new List<T>(lists.Sum(list => list?.Count ?? 0));
        foreach (var list in lists)
            joined.AddRange(CollectionsMarshal.AsSpan(list));
        return joined;
    }

    /// <summary>For a few long items.</summary>
    public void Each(int count, Action<int> body)
    {
        Parallel.For(0, count, new ParallelOptions { MaxDegreeOfParallelism = threads, CancellationToken = cancellation }, body);
        cancellation.ThrowIfCancellationRequested();
    }
}
