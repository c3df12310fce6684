using Notf.Db;

namespace Notf.Reports.Pages.Model;

internal sealed record ShownInput(long Id, string Path, long Mentions, long RejectedRows, string? Problem, bool Waiting);

internal sealed record FileWarning(long SourceId, string Note);

internal sealed record ShownRejection(string Source, long Line, string Reason);

/// <summary>The files that the latest run was the first to take in, and those stored since. Files with trouble come first.</summary>
internal sealed record ShownIntake(
    IReadOnlyList<ShownInput> Files, ILookup<long, string> Warnings, IReadOnlyList<ShownRejection> FirstRejected)
{
    private const int RejectedListed = 5;

    public static ShownIntake Read(Database database, long? runId)
    {
        // Newest first, stopping at the first file of an earlier run: the cost does not grow with the history.
        var files = database
            .Query(
                """
                select source_id, source, mentions, rejected_rows, problem, first_run_id
                from sources where status <> 'withdrawn' order by source_id desc
                """,
                row => row.LongOrNull("first_run_id") is var firstRun && (firstRun is null || firstRun == runId)
                    ? new ShownInput(
                        row.Long("source_id"), row.Text("source"), row.Long("mentions"), row.Long("rejected_rows"),
                        row.TextOrNull("problem"), Waiting: firstRun is null)
                    : null)
            .TakeWhile(file => file is not null)
            .OfType<ShownInput>()
            .ToList();
        var since = new { first = files.Min(file => (long?)file.Id) };
        var warnings = database.Rows<FileWarning>(
            "select source_id, note from source_notes where source_id >= @first and is_warning", since)
            .ToLookup(warning => warning.SourceId, warning => warning.Note);
        var rejected = database.Rows<ShownRejection>(
            $"select source, line, reason from rejected_rows where source_id >= @first order by source_id, line limit {RejectedListed}",
            since);
        return new ShownIntake(
            [.. files.OrderBy(file => (file.Problem is null, -file.RejectedRows, !warnings.Contains(file.Id), -file.Mentions))],
            warnings,
            rejected);
    }
}
