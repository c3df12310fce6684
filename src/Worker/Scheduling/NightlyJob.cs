using Notf.Common;
using Notf.Worker.Cli;
using Notf.Worker.Jobs;
using Quartz;

namespace Notf.Worker.Scheduling;

/// <summary>Runs the pipeline on the inbox. No failure leaves it, so a bad night never ends the worker.</summary>
[DisallowConcurrentExecution]
internal sealed class NightlyJob(Invocation worker) : IJob
{
    public ValueTask Execute(IJobExecutionContext context, CancellationToken cancellationToken = default)
    {
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(worker.Cancellation, cancellationToken);
        var invocation = worker with { Cancellation = stop.Token };
        try
        {
            // Somebody's `notf ingest` at the scheduled minute must not cost the night.
            using var hold = invocation.HoldDatabase(TimeSpan.MaxValue);
            Logging.Inform(Job.RunOnInbox(invocation).Message);
        }
        catch (Exception failure)
        {
            Failures.Log(failure, invocation.Settings.Db);
        }

        if (!stop.IsCancellationRequested)
            AnnounceNext(invocation);

        // The process idles for a day after this, so a large run's memory goes back now.
        GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive, blocking: true, compacting: true);
        return ValueTask.CompletedTask;
    }

    public static void AnnounceNext(Invocation invocation) => Logging.Inform(
        invocation.Settings.ToSchedule().NextAfter(invocation.Clock.GetUtcNow()) is { } next
            ? $"The next run is at {Timestamp.Of(next)}."
            : "The schedule has no further runs.");
}
