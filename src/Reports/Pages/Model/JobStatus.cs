using Notf.Db;

namespace Notf.Reports.Pages.Model;

/// <summary>The answer to "did last night's run succeed?". The tone is a CSS class: good, idle or bad.</summary>
internal sealed record JobStatus(string Tone, string Headline, string? Detail, string? At)
{
    public static JobStatus Read(Database database, Run? newest)
    {
        var job = database.Query("select outcome, message, finished_at from last_job", Describe).FirstOrDefault();

        // A run that was killed, or is still going, has told last_job nothing.
        if (newest is { Status: "running" or "interrupted" } && string.CompareOrdinal(newest.StartedAt, job?.At) >= 0)
        {
            return newest.Status == "running"
                ? new("idle", "A run has started and not finished", "`notf status` tells whether it is still going.", newest.StartedAt)
                : new("bad", "The last run was interrupted", newest.Error, newest.StartedAt);
        }

        return job ?? new("idle", "No run yet", "Start one with `notf run FILE`.", null);
    }

    private static JobStatus Describe(Statement job) => job.Text(0) switch
    {
        "succeeded" => new("good", "The last run succeeded", null, job.Text(2)),
        "skipped" => new("good", "Up to date", "Nothing had changed, so the run was skipped.", job.Text(2)),
        "empty" => new("idle", "Nothing to analyse", job.TextOrNull(1), job.Text(2)),
        _ => new("bad", "The last run failed", job.TextOrNull(1), job.Text(2)),
    };
}
