using Notf.Db;
using Notf.Db.Runs;
using Notf.Db.Sources;
using Notf.Worker.Cli;

namespace Notf.Worker.Jobs;

/// <summary>What `notf status` reports: the job's state, and what waits to be seen to.</summary>
internal sealed class Health(JobState job)
{
    public string State => job.State;

    public string Message => job.Message;

    public bool Healthy => State == JobState.Ok;

    public required string Database { get; init; }

    public bool Running => job.Running;

    public LastJob? LastJob => job.LastJob;

    public string? OverdueAt => job.OverdueAt;

    public IReadOnlyList<Attention> Attention => job.Attention;

    public required RunFigures? PublishedRun { get; init; }

    public required long OpenFlags { get; init; }

    public required long RejectedRows { get; init; }

    public required long FailedSources { get; init; }

    public required IReadOnlyList<LackingVersion> VersionsLackingRows { get; init; }

    public static Expectations Expected(Invocation invocation)
    {
        var settings = invocation.Settings;
        return new(
            invocation.Clock.GetUtcNow(),
            started => settings.ToSchedule().DueAfter(started)?.AddMinutes(settings.GraceMinutes),
            settings.MaxDaysWithoutInput);
    }

    public static Health Of(Database database, Invocation invocation) => new(JobState.Read(database, Expected(invocation)))
    {
        Database = database.Path,
        PublishedRun = database.FirstOrDefault<RunFigures>(
            """
            select run_id, finished_at, contracts, institutions, roles, nonzeros, rank as communities, syndicates
            from runs where status = 'succeeded' order by run_id desc limit 1
            """),
        OpenFlags = database.Number("select count(*) from flags where status = 'open'"),
        RejectedRows = database.Number("select count(*) from rejected_rows"),
        FailedSources = database.Number("select count(*) from sources where status = 'failed'"),
        VersionsLackingRows = SourceContents.Lacking(database),
    };

    internal sealed record RunFigures(
        long RunId, string? FinishedAt, long? Contracts, long? Institutions, long? Roles,
        long? Nonzeros, long? Communities, long? Syndicates);
}
