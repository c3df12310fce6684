using Notf.Common;
using Notf.Db;

namespace Notf.Reports.Pages.Model;

internal sealed record ShownRun(
    long Id, string Status, string StartedAt, string? FinishedAt, long Contracts, long Institutions, long Roles, long Nonzeros, long Rank,
    long Iterations, string StopReason, long FalsePositives, long FalseNegatives, long Flags, long Seed, string Settings, string? Error,
    string? Build, string? Hash)
{
    private const int RecentCount = 14;

    private const string Select = """
        select run_id as id, status, started_at, finished_at, contracts, institutions, roles, nonzeros, rank,
          iterations, stop_reason, false_positives, false_negatives, flags, seed, settings, error, build, hash
        from runs
        """;

    public long Mismatches => FalsePositives + FalseNegatives;

    public bool Succeeded => Status == "succeeded";

    public double? Seconds => FinishedAt is null ? null : (Timestamp.Parse(FinishedAt) - Timestamp.Parse(StartedAt)).TotalSeconds;

    public static ShownRun? LatestSuccessful(Database database) =>
        database.FirstOrDefault<ShownRun>($"{Select} where status = 'succeeded' order by run_id desc limit 1");

    /// <summary>Newest first.</summary>
    public static List<ShownRun> Recent(Database database) => database.Rows<ShownRun>($"{Select} order by run_id desc limit {RecentCount}");
}
