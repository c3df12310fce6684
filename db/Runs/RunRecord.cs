using System.Security.Cryptography;
using System.Text;
using Notf.Common;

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

    public static bool AnySucceeded(Database database) => database.Number("select 1 from notf_run where status = 'succeeded' limit 1") == 1;

    public static RunRecord Start(Database database, TimeProvider clock, int seed, string settings)
    {
        using var transaction = database.WriteBookkeeping();
        database.Execute("update notf_run set status = 'interrupted', error = 'The process ended before the run did.' where status = 'running'");
        var id = (int)database.Number("select max(id) from notf_run") + 1;
        database.Execute("insert into notf_run (id, status, started_at, seed, settings) values (?, 'running', ?, ?, ?)", id, Timestamp.Now(clock), seed, settings);
        transaction.Commit();
        return new RunRecord(database, clock, id);
    }

    /// <summary>Notes what the published run and its pages are known to be right for: a revision of the data, settings and a build.</summary>
    public static void NoteBasis(Database database, string basis)
    {
        using var transaction = database.WriteBookkeeping();
        database.SetState(BasisName, Mark(basis, database.Number("select max(id) from notf_run")));
        transaction.Commit();
    }

    public bool PreviousStandsOn(string basis) => database.GetState(BasisName) == Mark(basis, Id - 1);

    /// <summary>Removes the record of a run that found nothing to do.</summary>
    public void Discard() => database.Execute("delete from notf_run where id = ?", Id);

    /// <summary>A run that has published stays succeeded, whatever happens after.</summary>
    public void Abandon(bool cancelled, string error) => database.Execute(
        "update notf_run set status = ?, stop_reason = ?, error = ?, finished_at = ? where id = ? and status = 'running'",
        cancelled ? "interrupted" : "failed", cancelled ? "cancelled" : null, error, Timestamp.Now(clock), Id);

    public void MarkSucceeded(RunFigures run) => database.Execute(
        """
        update notf_run set status = 'succeeded', finished_at = ?, fingerprint = ?, contracts = ?, institutions = ?, roles = ?, nonzeros = ?,
          rank = ?, iterations = ?, stop_reason = ?, false_positives = ?, false_negatives = ?, syndicates = ?, flags = ?,
          last_source_id = (select max(id) from notf_source)
        where id = ?
        """,
        Timestamp.Now(clock), run.Fingerprint, run.Contracts, run.Institutions, run.Roles, run.Nonzeros,
        run.Rank, run.Iterations, run.StopReason, run.FalsePositives, run.FalseNegatives, run.Syndicates, run.Flags, Id);

    public void SaveStages(IEnumerable<(string Name, int Rank, long Mismatches)> stages) => AddDetails(
        "notf_run_stage", "stage, rank, mismatches", stages.Select((stage, index) => new object[] { index + 1, stage.Name, stage.Rank, stage.Mismatches }));

    public void SaveTrace(IEnumerable<(int Iteration, double ModelChange, double DualChange, double Tau, long Mismatches)> trace) => AddDetails(
        "notf_run_trace", "model_change, dual_change, tau, mismatches",
        trace.Select(point => new object[] { point.Iteration, point.ModelChange, point.DualChange, point.Tau, point.Mismatches }));

    public void SaveRankCurve(IEnumerable<(int Rank, long Mismatches)> curve) =>
        AddDetails("notf_run_rank", "mismatches", curve.Select(point => new object[] { point.Rank, point.Mismatches }));

    public void SaveNotes(IEnumerable<string> notes) => AddDetails("notf_run_note", "note", notes.Select((note, index) => new object[] { index + 1, note }));

    public void SaveSteps(IEnumerable<(string Step, TimeSpan Time)> steps)
    {
        using var transaction = database.WriteBookkeeping();
        database.Execute("delete from notf_run_step where run_id = ?", Id);
        AddDetails("notf_run_step", "step, seconds", steps.Select((step, index) => new object[] { index + 1, step.Step, Math.Round(step.Time.TotalSeconds, 3) }));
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

    private static string Mark(string basis, long runId) => $"{runId} {Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(basis)))}";

    private void AddDetails(string table, string columns, IEnumerable<object[]> rows)
    {
        using var insert = database.Inserter(table, $"run_id, position, {columns}");
        foreach (var row in rows)
            insert.Bind(Id).BindAll(row).Run();
    }
}
