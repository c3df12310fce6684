using Notf.Db;

namespace Notf.Reports.Pages.Model;

/// <summary>All that index.html shows by itself. Every list is cut short, so the page stays small whatever the data and the history.</summary>
internal sealed record Report
{
    public required string DataUrl { get; init; }
    public required string DatabaseId { get; init; }
    public required string DatabasePath { get; init; }
    public required string WrittenAt { get; init; }

    /// <summary>The latest successful run, whose results the views hold.</summary>
    public required Run? Run { get; init; }
    public required IReadOnlyList<Run> RecentRuns { get; init; }
    public required JobStatus Status { get; init; }
    public required IReadOnlyList<string> Notes { get; init; }
    public required Backlog Backlog { get; init; }
    public required Intake Intake { get; init; }
    public required Changes? Changes { get; init; }
    public required Groups Groups { get; init; }
    public required Diagnostics? Diagnostics { get; init; }

    public static Report Read(Database database, string dataUrl, TimeProvider clock)
    {
        var run = Run.LatestSuccessful(database);
        var recent = Run.Recent(database);
        return new Report
        {
            DataUrl = dataUrl,
            DatabaseId = database.GetState("database_id") ?? "",
            DatabasePath = database.Path,
            WrittenAt = Timestamp.Now(clock),
            Run = run,
            RecentRuns = recent,
            Status = JobStatus.Read(database, recent.FirstOrDefault()),
            Notes = [.. database.Query("select note from run_notes where run_id = ?", row => row.Text(0), run?.Id)],
            Backlog = Backlog.Read(database),
            Intake = Intake.Read(database, run?.Id),
            Changes = run is null ? null : Changes.Read(database, run.Id),
            Groups = Groups.Read(database),
            Diagnostics = run is null ? null : Diagnostics.Read(database, run),
        };
    }
}
