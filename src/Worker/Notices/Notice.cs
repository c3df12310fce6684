using Notf.Db;
using Notf.Db.Runs;
using Notf.Ingest;

namespace Notf.Worker.Notices;

/// <summary>What is posted after a job; docs/operations.md describes the fields. The lists are cut short, and the counts are not.</summary>
internal sealed record Notice(
    string State, string Message, string Database, int? RunId, IReadOnlyList<string> Attention, Notice.Arrivals CameIn)
{
    public const string TestState = "test";

    private const int MostListed = 5;

    public int NewMistakes { get; init; }

    public IReadOnlyList<string> FirstNewMistakes { get; init; } = [];

    public IReadOnlyList<string> MarketChanges { get; init; } = [];

    public string? Link { get; init; }

    public string Text => ChatText.Of(this, ChatText.Literal);

    public static Notice Test(string databasePath) =>
        new(TestState, "notices of its jobs will arrive here.", Path.GetFullPath(databasePath), RunId: null, [], new Arrivals(0, 0, 0, 0));

    /// <param name="database">Needed only when the job published a run.</param>
    public static Notice Of(JobState state, IReadOnlyList<FileResult> files, int? publishedRunId, string databasePath, Database? database)
    {
        var stored = files.Where(file => file.Outcome == IngestOutcome.Stored).ToList();
        var cameIn = new Arrivals(
            stored.Count,
            stored.Sum(file => (long)file.Mentions),
            stored.Sum(file => (long)file.RejectedRows),
            files.Count(file => file is { Outcome: IngestOutcome.Failed, SeenBefore: false }));
        var attention = state.Attention.Take(MostListed).Select(cause => $"{cause}");
        var notice = new Notice(state.State, state.Message, Path.GetFullPath(databasePath), publishedRunId, [.. attention], cameIn);
        if (database is null || publishedRunId is not { } run)
            return notice;

        var mistakes = database.Rows<string>(
            """
            select summary from mistakes
            where status = 'open' and mistake_id in (
              select mistake_id from mistake_flags where flag_id in (
                  select flag_id from flags where first_run_id = @run and status = 'open'))
            order by expected_errors desc, mistake_id
            """,
            new { run });
        return notice with
        {
            NewMistakes = mistakes.Count,
            FirstNewMistakes = [.. mistakes.Take(MostListed)],
            MarketChanges = database.Rows<string>(
                "select sentence from market_changes where run_id = @run order by position limit @most", new { run, most = MostListed }),
        };
    }

    internal sealed record Arrivals(int Files, long Mentions, long RejectedRows, int UnreadableFiles);
}
