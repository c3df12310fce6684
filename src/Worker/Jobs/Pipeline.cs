using Microsoft.Data.Sqlite;
using Notf.Db;
using Notf.Reports.Pages;
using Notf.Reports.Publishing;
using Notf.TensorBuild;
using Notf.Worker.Cli;

namespace Notf.Worker.Jobs;

/// <summary>One job, from files to pages. The caller holds the run lock.</summary>
internal sealed class Pipeline
{
    // A new build may compute differently, so it runs again on unchanged data.
    private static readonly string Build = string.Concat(
        new[] { typeof(Factorize.Factorizer), typeof(Flags.FlagFinder), typeof(Publisher) }.Select(type => type.Module.ModuleVersionId));

    private readonly Invocation invocation;
    private readonly Database database;
    private readonly StepTimer steps;
    private readonly string startedAt;

    private Pipeline(Invocation invocation, Database database)
    {
        (this.invocation, this.database) = (invocation, database);
        steps = new StepTimer(invocation.Clock, invocation.Cancellation);
        startedAt = Timestamp.Now(invocation.Clock);
    }

    /// <summary>Runs the job and records how it ended, also when it throws.</summary>
    public static LastJob Run(Invocation invocation, Action<Database> ingest, bool force)
    {
        using var database = Open(invocation);
        var pipeline = new Pipeline(invocation, database);
        RunRecord? run = null;
        try
        {
            run = RunRecord.Start(database, invocation.Clock, invocation.Settings.Seed, invocation.Settings.DescribeAnalysis());
            return pipeline.Run(run, ingest, force);
        }
        catch (Exception failure)
        {
            pipeline.RecordFailure(run, failure);
            throw;
        }
    }

    private static Database Open(Invocation invocation)
    {
        try
        {
            return invocation.OpenDatabase();
        }
        catch (SqliteException failure)
        {
            Succeeds(() => LastJob.NoteFailure(invocation.Settings.Db, Failures.Describe(failure, invocation.Settings.Db)));
            throw;
        }
    }

    private LastJob Run(RunRecord run, Action<Database> ingest, bool force)
    {
        var settings = invocation.Settings;
        steps.Time("ingest", () => ingest(database));
        ReportFolder.CheckWritable(settings.Reports);

        var data = steps.Time("build", () => TensorBuilder.Build(database, settings.ToTensorOptions()));
        var fingerprint = data.Fingerprint(Build + settings.DescribeAnalysis());
        if (data.IsEmpty && !RunRecord.AnySucceeded(database))
            return Skip(run, LastJob.Empty, string.Join(' ', ["There are no occurrences to analyse.", .. data.LeftOut]));
        if (!force && fingerprint == run.PreviousFingerprint)
            return Skip(run, LastJob.Skipped, "Nothing has changed since the last run, so this one is skipped. Use `notf run --force` to run anyway.");

        var result = new Analysis(invocation, steps).Of(data, fingerprint);
        var job = steps.Time("publish", () => Finish(LastJob.Succeeded, Summary(run, result), () =>
        {
            Publisher.Publish(database, run, result);
            run.ForgetOlderThan(settings.KeepRuns);
        }));
        run.SaveSteps(steps.Steps);
        steps.Time("reports", WritePages);
        run.SaveSteps(steps.Steps);
        return job;
    }

    private static string Summary(RunRecord run, RunResult result) => string.Join(' ',
    [
        $"Run {run.Id}: {Plural.Of(result.Data.Tensor.Cells.Length, "occurrence")} in {Plural.Of(result.Data.Contracts.Length, "contract")} gave",
        $"{Plural.Of(result.Model.Communities.Count, "community")}, {Plural.Of(result.Syndicates.Count, "syndicate")} and {Plural.Of(result.Flags.Count, "flag")}.",
        .. result.Notes,
    ]);

    /// <summary>The pages are still written, since they say what came in and that tonight's job ran.</summary>
    private LastJob Skip(RunRecord run, string outcome, string message)
    {
        var job = Finish(outcome, message, run.Discard);
        WritePages();
        return job;
    }

    private LastJob Finish(string outcome, string message, Action record)
    {
        using var transaction = database.Write();
        record();
        var job = new LastJob(startedAt, Timestamp.Now(invocation.Clock), outcome, message);
        job.Save(database);
        transaction.Commit();
        return job;
    }

    private void WritePages() => ReportWriter.Write(database, invocation.Settings.Reports, invocation.Clock, invocation.Cancellation);

    /// <summary>Whatever broke the run may break this too, and must not hide the first cause.</summary>
    private void RecordFailure(RunRecord? run, Exception failure)
    {
        var (message, cancelled) = (Failures.Describe(failure, database.Path), Failures.IsCancellation(failure));
        if (run is null || !Succeeds(() => Finish(LastJob.Failed, message, () => run.Abandon(cancelled, message))))
            Succeeds(() => LastJob.NoteFailure(database.Path, message));
        else if (!cancelled)
            Succeeds(WritePages);
    }

    private static bool Succeeds(Action action)
    {
        try
        {
            action();
            return true;
        }
        catch (Exception failure)
        {
            Logging.Warn($"The failure could not be recorded in full: {failure.Message}");
            return false;
        }
    }
}
