using Notf.Db;
using Notf.Ingest;
using Notf.Worker.Cli;
using Notf.Worker.Jobs;
using Quartz;

namespace Notf.Worker.Scheduling;

/// <summary>Runs the pipeline on the inbox. No failure leaves it, so a bad night never ends the worker.</summary>
[DisallowConcurrentExecution]
internal sealed class NightlyJob(Invocation worker) : IJob
{
    public async ValueTask Execute(IJobExecutionContext context, CancellationToken cancellationToken = default)
    {
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(worker.Cancellation, cancellationToken);
        var invocation = worker with { Cancellation = stop.Token };
        try
        {
            using var hold = await WaitForDatabase(invocation);
            Logging.Inform(Pipeline.Run(invocation, database => IngestInbox(invocation, database), force: false).Message);
        }
        catch (Exception failure)
        {
            Failures.Log(failure, invocation.Settings.Db);
        }

        if (!stop.IsCancellationRequested)
            AnnounceNext(invocation);

        // The process idles for a day after this, so a large run's memory goes back now.
        GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive, blocking: true, compacting: true);
    }

    public static void AnnounceNext(Invocation invocation) => Logging.Inform(
        invocation.Settings.ToSchedule().NextAfter(invocation.Clock.GetUtcNow()) is { } next
            ? $"The next run is at {Timestamp.Of(next)}."
            : "The schedule has no further runs.");

    /// <summary>Somebody's `notf ingest` at the scheduled minute must not cost the night.</summary>
    private static async Task<IDisposable> WaitForDatabase(Invocation invocation)
    {
        for (var attempt = 0; ; attempt++)
        {
            try
            {
                return invocation.HoldDatabase();
            }
            catch (NotfException busy) when (busy.ExitCode == ExitCode.Busy)
            {
                if (attempt == 0)
                    Logging.Inform($"{busy.Message} Waiting for it.");
                await Task.Delay(TimeSpan.FromSeconds(1), invocation.Clock, invocation.Cancellation);
            }
        }
    }

    private static void IngestInbox(Invocation invocation, Database database)
    {
        var settings = invocation.Settings;
        if (!Directory.Exists(settings.Inbox))
            throw new NotfException($"The inbox {Path.GetFullPath(settings.Inbox)} is gone.");

        // A file finished just before the run gets one short wait, rather than a whole day.
        var settleTime = TimeSpan.FromSeconds(settings.SettleSeconds);
        var files = Intake.Store(invocation, database, [settings.Inbox], settleTime).ToList();
        if (files.RemoveAll(file => file.Outcome == IngestOutcome.Deferred) > 0)
        {
            Task.Delay(settleTime * 1.01, invocation.Clock, invocation.Cancellation).GetAwaiter().GetResult();
            files = [.. files.Where(file => file.Outcome != IngestOutcome.Unchanged)
                .UnionBy(Intake.Store(invocation, database, [settings.Inbox], settleTime), file => file.Path)];
        }

        foreach (var file in files)
        {
            if (file.Outcome is IngestOutcome.Failed or IngestOutcome.Empty)
                Logging.Warn($"{file.Path}: {file.Problem}");
            else if (file.Outcome == IngestOutcome.Deferred)
                Logging.Inform($"{file.Path} is still being written, and is left for next time.");
            else if (file.Outcome == IngestOutcome.Stored)
                Logging.Inform($"{file.Path}: {Plural.Of(file.Mentions, "mention")} stored, {Plural.Of(file.RejectedRows, "row")} rejected.");
        }
    }
}
