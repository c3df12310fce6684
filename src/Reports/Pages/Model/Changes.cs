using Notf.Db;

namespace Notf.Reports.Pages.Model;

internal sealed record GroupChange(string Subject, string Id, string Change, string Label, long Before, long After);

/// <summary>How the latest run differs from the one before.</summary>
internal sealed record Changes(IReadOnlyDictionary<string, long> Counts, IReadOnlyList<GroupChange> Largest, IReadOnlyList<string> Resolved)
{
    private const int Listed = 6;
    private const int ResolvedListed = 20;

    public long Count(string subject, string change) => Counts.GetValueOrDefault($"{subject} {change}");

    /// <summary>Null for a first run.</summary>
    public static Changes? Read(Database database, long runId)
    {
        var counts = database
            .Query("select subject || ' ' || change, count(*) from changes where run_id = ? group by 1", row => (row.Text(0), row.Long(1)), runId)
            .ToDictionary();
        if (counts.Count == 0 && database.Number("select exists (select 1 from runs where status = 'succeeded' and run_id < ?)", runId) == 0)
            return null;

        var largest = database.Query(
            """
            select subject, subject_id, change, label, value_before, value_after from changes where run_id = ? and subject <> 'flag'
            order by change in ('born', 'gone') desc, abs(ifnull(value_after, 0) - ifnull(value_before, 0)) desc, subject, subject_id limit ?
            """,
            row => new GroupChange(row.Text(0), row.Text(1), row.Text(2), row.Text(3), row.Long(4), row.Long(5)),
            runId,
            Listed);
        var resolved = database.Query(
            "select label from changes where run_id = ? and subject = 'flag' and change = 'resolved' order by value_before desc, label limit ?",
            row => row.Text(0),
            runId,
            ResolvedListed);
        return new Changes(counts, [.. largest], [.. resolved]);
    }
}
