using Notf.Worker.Cli;

namespace Notf.Worker.Jobs;

/// <summary>Announces and times the steps of a run, and frees memory between them.</summary>
internal sealed class StepTimer(TimeProvider clock, CancellationToken cancellation)
{
    private const long BytesWorthCollecting = 200_000_000;

    public List<(string Step, TimeSpan Time)> Steps { get; } = [];

    public T Time<T>(string step, Func<T> work)
    {
        cancellation.ThrowIfCancellationRequested();
        Logging.Inform($"Step: {step}");
        var start = clock.GetTimestamp();

        // The collector is slow to reclaim a step's large arrays, and the next step's would come on top of them.
        if (GC.GetTotalMemory(forceFullCollection: false) > BytesWorthCollecting)
            GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive, blocking: true, compacting: true);
        var result = work();
        Steps.Add((step, clock.GetElapsedTime(start)));
        return result;
    }

    public void Time(string step, Action work) => Time(step, () =>
    {
        work();
        return 0;
    });
}
