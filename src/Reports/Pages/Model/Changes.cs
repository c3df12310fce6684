using Notf.Db;

namespace Notf.Reports.Pages.Model;

internal sealed record GroupChange(string Subject, string Id, string Change, string Label, long Before, long After);

/// <summary>How the latest run differs from the one before.</summary>
/// <param name="FlagsBefore">The open flags that the run before published; null when that run is no longer kept.</param>
internal sealed record Changes(IReadOnlyDictionary<string, long> Counts, long? FlagsBefore, IReadOnlyList<GroupChange> Largest)
{
    private const int Listed = 6;

    public long Count(string subject, string change) => Counts.GetValueOrDefault($"{subject} {change}");

    /// <summary>What the count of open flags gained, or lost, by reviewers' decisions and not by the run.</summary>
    public long FlagsByReview(ShownRun run) =>
        run.Flags - FlagsBefore - Count("flag", "new") + Count("flag", "resolved") + Count("flag", "faded") ?? 0;

    /// <summary>Null for a first run.</summary>
    public static Changes? Read(Database database, long runId)
    {
        var counts = database.Query(
            "select subject || ' ' || change as kind, count(*) as total from changes where run_id = ? group by 1",
            row => (row.Text("kind"), row.Long("total")),
            runId).ToDictionary();
        var flagsBefore = database.FirstOrDefault<long?>(
            "select flags from runs where status = 'succeeded' and run_id < @runId order by run_id desc limit 1", new { runId });
        if (counts.Count == 0 && flagsBefore is null)
            return null;

        return new Changes(counts, flagsBefore, database.Rows<GroupChange>(
            $"""
            select subject, subject_id as id, change, label,
              cast(ifnull(value_before, 0) as integer) as "before", cast(ifnull(value_after, 0) as integer) as "after"
            from changes where run_id = @runId and subject <> 'flag'
            order by change in ('born', 'gone') desc, abs("after" - "before") desc, subject, subject_id limit {Listed}
            """,
            new { runId }));
    }
}
