using Notf.Db;
using Notf.Worker.Settings;

namespace Notf.Worker.Jobs;

/// <summary>What `notf status` reports. State is `ok`, `failed`, `interrupted`, `overdue` or `never_run`.</summary>
internal sealed record Health(string State, string Message)
{
    public bool Healthy => State == "ok";

    public required string Database { get; init; }

    public required bool Running { get; init; }

    public required LastJob? LastJob { get; init; }

    public required string? OverdueAt { get; init; }

    public required Dictionary<string, object?>? PublishedRun { get; init; }

    public required long OpenFlags { get; init; }

    public required long RejectedRows { get; init; }

    public required long FailedSources { get; init; }

    public static Health Of(Database database, NotfSettings settings, DateTimeOffset now)
    {
        // Asked on both sides of the snapshot, so that a run starting or ending just now is not taken for dead.
        var held = RunLock.IsHeld(database.Path);
        using var snapshot = database.Snapshot();
        var unfinished = database.Text("select started_at from runs where status = 'running'");
        var running = unfinished is not null && (held || RunLock.IsHeld(database.Path));
        var job = LastJob.Read(database);
        var overdueAt = job is null ? null : settings.ToSchedule().DueAfter(Timestamp.Parse(job.StartedAt))?.AddMinutes(settings.GraceMinutes);
        var (state, message) = job switch
        {
            _ when unfinished is not null && !running => ("interrupted", $"The run that started at {unfinished} died before it finished."),
            null => ("never_run", running ? "The first run is under way." : "Nothing has run yet."),
            { Outcome: LastJob.Failed } => ("failed", job.Message),
            _ when now > overdueAt => ("overdue", $"No run has finished since {job.FinishedAt}."),
            _ => ("ok", job.Message),
        };
        return new Health(state, message)
        {
            Database = database.Path,
            Running = running,
            LastJob = job,
            OverdueAt = overdueAt is { } time ? Timestamp.Of(time) : null,
            PublishedRun = database.Query(
                """
                select run_id, finished_at, contracts, institutions, roles, nonzeros, rank as communities, syndicates
                from runs where status = 'succeeded' order by run_id desc limit 1
                """,
                row => Enumerable.Range(0, row.ColumnCount).ToDictionary(row.ColumnName, row.Value)).FirstOrDefault(),
            OpenFlags = database.Number("select count(*) from flags where status = 'open'"),
            RejectedRows = database.Number("select count(*) from rejected_rows"),
            FailedSources = database.Number("select count(*) from sources where status = 'failed'"),
        };
    }
}
