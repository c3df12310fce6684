using Microsoft.Data.Sqlite;
using Notf.Db;
using Notf.Db.Runs;
using Notf.Ingest;
using Notf.Ingest.Edgar;
using Notf.Worker.Cli;
using Notf.Worker.Notices;

namespace Notf.Worker.Jobs;

/// <summary>Starts the pipeline and sees to what follows it, however it ends.</summary>
internal static class Job
{
    /// <summary>The nightly job. The caller holds the run lock.</summary>
    public static LastJob RunOnInbox(Invocation invocation) => Run(
        invocation,
        database =>
        {
            NightlyFetch.Run(invocation.ForFetch(), database);
            return Intake.StoreInbox(invocation, database);
        },
        force: false);

    /// <summary>The caller holds the run lock. A failure is recorded, and then thrown on.</summary>
    public static LastJob Run(Invocation invocation, Func<Database, IReadOnlyList<FileResult>> ingest, bool force)
    {
        Database? database = null;
        Pipeline? pipeline = null;
        try
        {
            database = Open(invocation);
            pipeline = new Pipeline(invocation, database);
            var job = pipeline.Run(ingest, force);
            Conclude(invocation, database, pipeline, JobState.Read(database));
            return job;
        }
        catch (Exception failure)
        {
            Conclude(invocation, database, pipeline, new JobState(JobState.Failed, Failures.Describe(failure, invocation.Settings.Db)));
            throw;
        }
        finally
        {
            database?.Dispose();
        }
    }

    private static Database Open(Invocation invocation)
    {
        try
        {
            return invocation.OpenDatabase();
        }
        catch (Exception failure) when (failure is SqliteException or IOException)
        {
            Failures.TryToRecord(() => LastJob.NoteFailure(invocation.Settings.Db, Failures.Describe(failure, invocation.Settings.Db)));
            throw;
        }
    }

    /// <param name="database">Null when it could not be opened.</param>
    private static void Conclude(Invocation invocation, Database? database, Pipeline? pipeline, JobState state)
    {
        if (state.State == JobState.NeedsAttention)
            Logging.Warn($"Needs attention: {state.Message}");

        // A job that was stopped on request sends no notice, and one that cannot be sent costs only a warning.
        var settings = invocation.Settings;
        if (!invocation.Cancellation.IsCancellationRequested && NoticeSender.IsWanted(settings.Notify, state.State)
            && NoticeSender.Send(settings.Notify, Compose, invocation.Cancellation) is { } cause)
        {
            Logging.Warn($"The notice to `notify.url` was not sent: {cause}.");
        }

        Notice Compose() => Notice.Of(state, pipeline?.Files ?? [], pipeline?.PublishedRunId, settings.Db, database) with
        {
            Link = settings.Serve.QueueLink(),
        };
    }
}
