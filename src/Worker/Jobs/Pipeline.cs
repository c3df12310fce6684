using Notf.Common;
using Notf.Db;
using Notf.Db.Documents;
using Notf.Db.Runs;
using Notf.Ingest;
using Notf.Publishing;
using Notf.Reports.Pages;
using Notf.TensorBuild;
using Notf.Worker.Cli;

namespace Notf.Worker.Jobs;

/// <summary>One job, from files to pages. The caller holds the run lock.</summary>
internal sealed class Pipeline(Invocation invocation, Database database)
{
    private const string NothingChanged =
        "Nothing has changed since the last run, so this one is skipped. Use `notf run --force` to run anyway.";

    // A new build may compute differently, so it runs again on unchanged data.
    private static readonly string ThisBuild = Build.Of(typeof(Pipeline).Assembly);

    private readonly StepTimer steps = new(invocation.Clock, invocation.Cancellation);
    private readonly string startedAt = Timestamp.Now(invocation.Clock);

    public IReadOnlyList<FileResult> Files { get; private set; } = [];

    public int? PublishedRunId { get; private set; }

    /// <summary>Runs the job and records how it ended, also when it throws.</summary>
    public LastJob Run(Func<Database, IReadOnlyList<FileResult>> ingest, bool force)
    {
        RunRecord? run = null;
        try
        {
            run = RunRecord.Start(database, invocation.Clock, invocation.Settings.Seed, invocation.Settings.DescribeAnalysis());
            return Run(run, ingest, force);
        }
        catch (Exception failure) when (PublishedRunId is { } id && Failures.IsCancellation(failure))
        {
            var stopped = new NotfException(
                $"Stopped on request after run {id} was published. The pages are one run behind until the next job or `notf report`.");
            RecordFailure(run, stopped.Message, cancelled: true);
            throw stopped;
        }
        catch (Exception failure)
        {
            RecordFailure(run, Failures.Describe(failure, database.Path), Failures.IsCancellation(failure));
            throw;
        }
    }

    private LastJob Run(RunRecord run, Func<Database, IReadOnlyList<FileResult>> ingest, bool force)
    {
        var settings = invocation.Settings;
        Files = steps.Time("ingest", () => ingest(database));
        Attention.Set(database, Attention.NoNewInput, JobState.LackOfInput(database, Health.Expected(invocation))?.Message,
            invocation.Clock);
        ReportFolder.CheckWritable(invocation);

        // Taken before the tensor is built, so that a decision made meanwhile counts as a change next time.
        var method = settings.DescribeAnalysis();
        var writes = WriteCount.Of(database);
        if (!force && run.PreviousStandsOn(writes, ThisBuild + method))
        {
            // The pages still say what came in, and that tonight's job ran.
            var idle = Finish(LastJob.Skipped, NothingChanged, run.Discard);
            RefreshPages();
            return idle;
        }

        var job = Analyse(run, method, force);
        if (PublishedRunId is null)
        {
            WritePages();
        }
        else
        {
            run.SaveSteps(steps.Steps);
            steps.Time("reports", WritePages);
            run.SaveSteps(steps.Steps);
        }

        if (job.Outcome != LastJob.Empty)
            RunRecord.NoteBasis(database, writes, ThisBuild + method);
        return job;
    }

    /// <summary>From the tensor to the published tables. All that it holds in memory is free again before the pages are written.</summary>
    private LastJob Analyse(RunRecord run, string method, bool force)
    {
        var (data, hashes) = steps.Time("build", () => BuildTensor(method));
        if (data.IsEmpty && !RunRecord.AnySucceeded(database))
            return Finish(LastJob.Empty, string.Join(' ', ["There are no occurrences to analyse.", .. data.LeftOut]), run.Discard);
        if (!force && hashes.Fingerprint == run.PreviousFingerprint)
            return Finish(LastJob.Skipped, NothingChanged, run.Discard);

        var result = new Analysis(invocation, database, steps).Of(data, hashes.Fingerprint);
        var job = steps.Time("publish", () => Finish(LastJob.Succeeded, Summary(run, result), () =>
        {
            run.Identify(ThisBuild, hashes.Citation);
            Publisher.Publish(database, run, result with { Notes = [.. result.Notes, .. NotesOnInputs()] });
            run.ForgetOlderThan(invocation.Settings.KeepRuns);
        }));
        PublishedRunId = run.Id;
        return job;
    }

    private (OccurrenceTensor Data, RunHashes Hashes) BuildTensor(string method)
    {
        using var snapshot = database.Snapshot();
        var data = TensorBuilder.Build(database, invocation.Settings.ToTensorOptions());
        return (data, RunHashes.Of(database, data, method, ThisBuild));
    }

    /// <summary>The ingest has said these already, so the summary leaves them out.</summary>
    private IEnumerable<string> NotesOnInputs() =>
        Intake.RolesThatMayBeOne(invocation, database).Prepend(Pairings.Counts(database)?.ToString()).OfType<string>();

    private static string Summary(RunRecord run, RunResult result) => string.Join(' ',
    [
        $"Run {run.Id}: {Plural.Of(result.Data.Tensor.Cells.Length, "occurrence")} in "
            + $"{Plural.Of(result.Data.Contracts.Length, "contract")} gave",
        $"{Plural.Of(result.Model.Communities.Count, "community")}, "
            + $"{Plural.Of(result.Syndicates.Count, "syndicate")} and {Plural.Of(result.Flags.Count, "flag")}.",
        .. result.Notes,
    ]);

    private LastJob Finish(string outcome, string message, Action record)
    {
        using var transaction = database.WriteBookkeeping();
        record();
        var job = new LastJob(startedAt, Timestamp.Now(invocation.Clock), outcome, message);
        job.Save(database);
        transaction.Commit();
        return job;
    }

    private void WritePages() => ReportWriter.Write(database, invocation.Settings.Reports, invocation.Clock, invocation.Cancellation);

    private void RefreshPages() => ReportWriter.Refresh(database, invocation.Settings.Reports, invocation.Clock, invocation.Cancellation);

    private void RecordFailure(RunRecord? run, string message, bool cancelled)
    {
        if (run is null || !Failures.TryToRecord(() => Finish(LastJob.Failed, message, () => run.Abandon(cancelled, message))))
            Failures.TryToRecord(() => LastJob.NoteFailure(database.Path, message));
        else if (!cancelled)
            Failures.TryToRecord(RefreshPages);
    }
}
