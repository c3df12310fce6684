using System.Security.Cryptography;
using System.Text;
using Notf.Common;
using Notf.Db.Model;

namespace Notf.Db.Runs;

internal sealed record RunFigures(
    string Fingerprint, int Contracts, int Institutions, int Roles, int Nonzeros, int Rank, int Iterations, string StopReason,
    long FalsePositives, long FalseNegatives, int Syndicates, int Flags);

/// <summary>One row of `runs`, from `running` to its end. Only the holder of the run lock may start one.</summary>
internal sealed class RunRecord
{
    private const string BasisName = "run_basis";

    private readonly Database database;
    private readonly TimeProvider clock;

    private RunRecord(Database database, TimeProvider clock, int id) => (this.database, this.clock, Id) = (database, clock, id);

    public int Id { get; }

    /// <summary>The fingerprint of the run before this one, if that succeeded.</summary>
    public string? PreviousFingerprint => database.Text("select fingerprint from notf_run where id < ? order by id desc limit 1", Id);

    public static bool AnySucceeded(Database database) => database.Any("select 1 from notf_run where status = 'succeeded'");

    public static RunRecord Start(Database database, TimeProvider clock, int seed, string settings)
    {
        using var transaction = database.WriteBookkeeping();
        database.Execute(
            "update notf_run set status = 'interrupted', error = 'The process ended before the run did.' where status = 'running'");
        var id = (int)database.Number("select max(id) from notf_run") + 1;
        database.Execute("insert into notf_run (id, status, started_at, seed, settings) values (?, 'running', ?, ?, ?)", id,
            Timestamp.Now(clock), seed, settings);
        transaction.Commit();
        return new RunRecord(database, clock, id);
    }

    /// <summary>
    /// Notes what the published run and its pages are known to be right for: a count of writes, and a build with settings.
    /// </summary>
    public static void NoteBasis(Database database, long writeCount, string method)
    {
        using var transaction = database.WriteBookkeeping();
        database.SetState(BasisName, Mark(writeCount, database.Number("select max(id) from notf_run"), method));
        transaction.Commit();
    }

    /// <summary>Whether nothing has been written since the published run was last known to be right.</summary>
    public static bool StandsOnEveryWrite(Database database) =>
        database.GetState(BasisName)?.StartsWith($"{WriteCount.Of(database)} writes ", StringComparison.Ordinal) == true;

    public bool PreviousStandsOn(long writeCount, string method) => database.GetState(BasisName) == Mark(writeCount, Id - 1, method);

    /// <summary>Removes the record of a run that found nothing to do.</summary>
    public void Discard() => database.Execute("delete from notf_run where id = ?", Id);

    /// <summary>A run that has published stays succeeded, whatever happens after.</summary>
    public void Abandon(bool cancelled, string error) => database.Execute(
        "update notf_run set status = ?, stop_reason = ?, error = ?, finished_at = ? where id = ? and status = 'running'",
        cancelled ? "interrupted" : "failed", cancelled ? "cancelled" : null, error, Timestamp.Now(clock), Id);

    /// <summary>Notes what the run can be cited by.</summary>
    public void Identify(string build, string hash) =>
        database.Execute("update notf_run set build = ?, hash = ? where id = ?", build, hash, Id);

    public void MarkSucceeded(RunFigures run) => database.Run(
        """
        update notf_run set status = 'succeeded', finished_at = @now, fingerprint = @Fingerprint, contracts = @Contracts,
          institutions = @Institutions, roles = @Roles, nonzeros = @Nonzeros, rank = @Rank, iterations = @Iterations,
          stop_reason = @StopReason, false_positives = @FalsePositives, false_negatives = @FalseNegatives, syndicates = @Syndicates,
          flags = @Flags, last_source_id = (select max(id) from notf_source)
        where id = @Id
        """,
        NamedRows.Both(run, new { Id, now = Timestamp.Now(clock) }));

    public void SaveStages(IEnumerable<(string Name, int Rank, long Mismatches)> stages) =>
        database.InsertAll(stages.Select((stage, index) =>
        new RunStage { RunId = Id, Position = index + 1, Stage = stage.Name, Rank = stage.Rank, Mismatches = stage.Mismatches }));

    public void SaveTrace(IEnumerable<(int Iteration, double ModelChange, double DualChange, double Tau, long Mismatches)> trace) =>
        database.InsertAll(trace.Select(point => new RunTrace
        {
            RunId = Id,
            Position = point.Iteration,
            ModelChange = point.ModelChange,
            DualChange = point.DualChange,
            Tau = point.Tau,
            Mismatches = point.Mismatches,
        }));

    public void SaveRankCurve(IEnumerable<(int Rank, long Mismatches)> curve) =>
        database.InsertAll(curve.Select(point => new RunRank { RunId = Id, Position = point.Rank, Mismatches = point.Mismatches }));

    public void SaveNotes(IEnumerable<string> notes) =>
        database.InsertAll(notes.Select((note, index) => new RunNote { RunId = Id, Position = index + 1, Note = note }));

    public void SaveSteps(IEnumerable<(string Step, TimeSpan Time)> steps)
    {
        using var transaction = database.WriteBookkeeping();
        database.Execute("delete from notf_run_step where run_id = ?", Id);
        database.InsertAll(steps.Select((step, index) =>
            new RunStep { RunId = Id, Position = index + 1, Step = step.Step, Seconds = Math.Round(step.Time.TotalSeconds, 3) }));
        transaction.Commit();
    }

    /// <summary>Forgets all but the newest runs, with their details. The published run always stays.</summary>
    public void ForgetOlderThan(int keepRuns) => database.Execute(
        """
        delete from notf_run
        where id not in (select id from notf_run order by id desc limit ?)
          and id is not (select max(id) from notf_run where status = 'succeeded')
        """,
        keepRuns);

    private static string Mark(long writeCount, long runId, string method) =>
        $"{writeCount} writes {runId} {Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(method)))}";
}
