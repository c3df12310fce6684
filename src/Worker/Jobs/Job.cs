using Microsoft.Data.Sqlite;
using Notf.Db;
using Notf.Db.Runs;
using Notf.Ingest;
using Notf.Ingest.Edgar;
using Notf.Worker.Cli;
using Notf.Worker.Notices;

namespace Notf.Worker.Jobs;

/// <summary>How a job ended. The run is the one that this job published, if any.</summary>
internal sealed record JobSummary(JobState State, IReadOnlyList<FileResult> Files, int? PublishedRunId);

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
            Conclude(invocation, database, Summarize(JobState.Read(database)));
            return job;
        }
        catch (Exception failure)
        {
            Conclude(invocation, database, Summarize(new JobState(JobState.Failed, Failures.Describe(failure, invocation.Settings.Db))));
            throw;
        }
        finally
        {
            database?.Dispose();
        }

        JobSummary Summarize(JobState state) => new(state, pipeline?.Files ?? [], pipeline?.PublishedRunId);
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
    private static void Conclude(Invocation invocation, Database? database, JobSummary summary)
    {
        if (summary.State.State == JobState.NeedsAttention)
            Logging.Warn($"Needs attention: {summary.State.Message}");
        NoticeSender.Send(invocation, database, summary);
    }
}
