using Notf.Common;
using Notf.Db;

namespace Notf.Reports.Pages.Model;

internal sealed record Run(
    long Id, string Status, string StartedAt, string? FinishedAt, long Contracts, long Institutions, long Roles, long Nonzeros, long Rank,
    long Iterations, string StopReason, long FalsePositives, long FalseNegatives, long Flags, long Seed, string Settings, string? Error)
{
    private const int RecentCount = 14;

    private const string Select = """
        select run_id, status, started_at, finished_at, contracts, institutions, roles, nonzeros, rank,
          iterations, stop_reason, false_positives, false_negatives, flags, seed, settings, error
        from runs
        """;

    public bool Succeeded => Status == "succeeded";

    public double? Seconds => FinishedAt is null ? null : (Timestamp.Parse(FinishedAt) - Timestamp.Parse(StartedAt)).TotalSeconds;

    public static Run? LatestSuccessful(Database database) =>
        database.Query($"{Select} where status = 'succeeded' order by run_id desc limit 1", Read).FirstOrDefault();

    /// <summary>Newest first.</summary>
    public static List<Run> Recent(Database database) => [.. database.Query($"{Select} order by run_id desc limit ?", Read, RecentCount)];

    private static Run Read(Statement row) => new(
        row.Long(0), row.Text(1), row.Text(2), row.TextOrNull(3), row.Long(4), row.Long(5), row.Long(6), row.Long(7), row.Long(8),
        row.Long(9), row.Text(10), row.Long(11), row.Long(12), row.Long(13), row.Long(14), row.Text(15), row.TextOrNull(16));
}
