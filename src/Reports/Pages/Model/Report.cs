using Notf.Common;
using Notf.Db;

namespace Notf.Reports.Pages.Model;

/// <summary>
/// All that index.html shows by itself. Every list is cut short, so the page stays small whatever the data and the history.
/// Each part is read when first asked for, so rendering one card costs only that card.
/// </summary>
/// <param name="dataUrl">Where a page on disk finds the list of its data files; null for the server's page.</param>
internal sealed class Report(Database database, string? dataUrl, TimeProvider clock)
{
    public string? DataUrl => dataUrl;

    public bool IsLive => dataUrl is null;

    public string DatabaseId => database.GetState("database_id") ?? "";

    public string DatabasePath => database.Path;

    public string WrittenAt { get; } = Timestamp.Now(clock);

    /// <summary>The latest successful run, whose results the views hold.</summary>
    public ShownRun? Run { get; } = ShownRun.LatestSuccessful(database);

    public string Edition => ReportEdition.Of(database);

    public IReadOnlyList<ShownRun> RecentRuns => field ??= ShownRun.Recent(database);

    public JobStatus Status => field ??= JobStatus.Read(database);

    public IReadOnlyList<string> Notes => database.Rows<string>("select note from run_notes where run_id = @Id", new { Run?.Id });

    public Backlog Backlog => field ??= Backlog.Read(database);

    public ShownIntake Intake => field ??= ShownIntake.Read(database, Run?.Id);

    public Changes? Changes => field ??= Run is null ? null : Changes.Read(database, Run.Id);

    public ShownGroups Groups => field ??= ShownGroups.Read(database);

    public Diagnostics? Diagnostics => field ??= Run is null ? null : Diagnostics.Read(database, Run);

    public IReadOnlyList<ErrorOrigin> ErrorOrigins => field ??= ErrorOrigin.Read(database);
}
