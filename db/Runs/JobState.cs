using System.Globalization;
using Notf.Common;

namespace Notf.Db.Runs;

/// <summary>How the nightly job stands. `notf status`, the worker, the pages and the notices all take it from here.</summary>
internal sealed record JobState(string State, string Message)
{
    public const string Ok = "ok";
    public const string NeedsAttention = "needs_attention";
    public const string Failed = "failed";
    public const string Interrupted = "interrupted";
    public const string Overdue = "overdue";
    public const string NeverRun = "never_run";

    public bool Running { get; init; }

    public LastJob? LastJob { get; init; }

    public string? OverdueAt { get; init; }

    public IReadOnlyList<Attention> Attention { get; init; } = [];

    /// <summary>Without expectations it is the state as the last job left it, which no passing of time changes.</summary>
    public static JobState Read(Database database, Expectations? expected = null)
    {
        // Asked on both sides of the snapshot, so that a run starting or ending just now is not taken for dead.
        var held = RunLock.IsHeld(database.Path);
        using var snapshot = database.Snapshot();
        var unfinished = database.Text("select started_at from notf_run where status = 'running'");
        var running = unfinished is not null && (held || RunLock.IsHeld(database.Path));
        var job = LastJob.Read(database);
        var overdueAt = job is null ? null : expected?.OverdueAfter(Timestamp.Parse(job.StartedAt));
        var causes = Causes(database, expected);
        var (state, message) = job switch
        {
            _ when unfinished is not null && !running => (Interrupted, $"The run that started at {unfinished} died before it finished."),
            null => (NeverRun, running ? "The first run is under way." : "Nothing has run yet."),
            { Outcome: LastJob.Failed } => (Failed, job.Message),
            _ when expected?.Now > overdueAt => (Overdue, $"No run has finished since {job.FinishedAt}."),
            _ when causes is [var first, .. var rest] => (NeedsAttention, first + (rest.Count == 0 ? "" : $" (and {rest.Count:N0} more)")),
            _ => (Ok, job.Message),
        };
        return new JobState(state, message)
        {
            Running = running,
            LastJob = job,
            OverdueAt = overdueAt is { } time ? Timestamp.Of(time) : null,
            Attention = causes,
        };
    }

    /// <summary>
    /// The alarm for an inbox that has gone quiet, or null. Content that was met before, or that gave no row, is not new input.
    /// </summary>
    public static Attention? LackOfInput(Database database, Expectations expected)
    {
        if (expected.MaxDaysWithoutInput is not { } days)
            return null;
        var latest = database.Text(
            """
            select f.ingested_at from notf_source f
            where f.problem is null and (f.mentions > 0 or exists (select 1 from notf_repeat p where p.source_id = f.id))
              and not exists (select 1 from notf_source e where e.sha256 = f.sha256 and e.id < f.id and e.problem is null)
            order by f.id desc limit 1
            """);
        var due = latest is null ? expected.Now : Timestamp.Parse(latest).AddDays(days);
        var message = latest is null
            ? "No input has come yet."
            : string.Create(CultureInfo.InvariantCulture, $"No new input has come since {latest}, and maxDaysWithoutInput is {days}.");
        return expected.Now < due ? null : new Attention(Runs.Attention.NoNewInput, "", message, Timestamp.Of(due));
    }

    private static List<Attention> Causes(Database database, Expectations? expected)
    {
        var causes = Runs.Attention.All(database);
        if (expected is null)
            return causes;
        causes.RemoveAll(cause => cause.Cause == Runs.Attention.NoNewInput);
        return LackOfInput(database, expected) is { } alarm ? [.. causes, alarm] : causes;
    }
}

/// <summary>What the settings lead one to expect by now.</summary>
/// <param name="OverdueAfter">From the start of one job, the time by which the next should have ended.</param>
internal sealed record Expectations(DateTimeOffset Now, Func<DateTimeOffset, DateTimeOffset?> OverdueAfter, double? MaxDaysWithoutInput);
