using Notf.Common;
using Notf.Tables;

namespace Notf.Review;

/// <summary>A line of a file of decisions, with what came of it.</summary>
internal sealed record ImportedLine(string Place, string Word, ReviewResult Result);

/// <summary>Reads a table of decisions, as the review queue downloads it or as a spreadsheet saves it.</summary>
internal static class DecisionFile
{
    public static readonly string[] Headers = ["flag_id", "mistake_id", "suggestion_id", "decision"];

    /// <summary>Returns the lines that have a decision, in the file's order.</summary>
    /// <param name="defaults">Gives the reviewer, time and note where a line has none.</param>
    /// <exception cref="NotfException">No line has one.</exception>
    public static List<ImportedLine> Import(TableFile table, string path, EarlierRequest defaults, Reviewer reviewer)
    {
        var (rows, results, requests) = (table.Rows.ToList(), new SortedDictionary<int, ReviewResult>(), new Dictionary<int, EarlierRequest>());
        foreach (var (at, row) in rows.Index())
        {
            if (row.Problem is { } problem)
                results[at] = new ReviewResult(ReviewOutcome.Invalid, problem);
            else if (row.Value("decision") is not { } word || word.Equals("open", StringComparison.OrdinalIgnoreCase))
                continue;
            else if (!row.TryTime("decided_at", out var time))
                results[at] = new ReviewResult(ReviewOutcome.Invalid, $"The time \"{row.Text("decided_at")}\" is not written like 2026-01-31T09:30:00Z.");
            else
                requests[at] = new EarlierRequest(Request(row, word, defaults.Request.Note, reviewer), row.Value("reviewer") ?? defaults.Reviewer, time ?? defaults.DecidedAt);
        }

        if (results.Count + requests.Count == 0 && WhyNothing(table, rows) is { } cause)
            throw new NotfException($"{path} decides nothing: {cause}");

        var ordered = requests.OrderBy(line => line.Value.DecidedAt).ThenBy(line => line.Key).ToList();
        foreach (var verdicts in ordered.GroupBy(line => VerdictTarget(line.Value.Request)).Where(verdicts => verdicts.Key is not null))
        {
            var (lastAt, last) = verdicts.Last();
            foreach (var (at, earlier) in verdicts.SkipLast(1))
            {
                results[at] = earlier.Request.Word == last.Request.Word
                    ? new ReviewResult(ReviewOutcome.AlreadySo, "")
                    : new ReviewResult(ReviewOutcome.Conflict, $"Conflict: {rows[lastAt].Place} says {last.Request.Word} for {verdicts.Key}. That is later, and stands.");
            }
        }

        ordered.RemoveAll(line => results.ContainsKey(line.Key));
        foreach (var (line, result) in ordered.Zip(reviewer.Import(ordered.Select(line => line.Value))))
            results[line.Key] = result;
        return [.. results.Select(line => new ImportedLine(rows[line.Key].Place, requests.GetValueOrDefault(line.Key)?.Request.Word ?? "", line.Value))];
    }

    /// <summary>Beside a mistake's id, a flag's says which member the line is for. A rule is made from the whole mistake, while that is known.</summary>
    private static ReviewRequest Request(TableRecord row, string word, string? note, Reviewer reviewer)
    {
        // The download has these two for whoever reads it, so they are not to be reported as unused.
        _ = (row.Text("kind"), row.Text("same_as"));
        var (flag, mistake) = (row.Value("flag_id", "suggestion_id"), row.Value("mistake_id"));
        var request = new ReviewRequest(word)
        {
            Id = mistake ?? flag,
            Contract = row.Text("contract"),
            Institution = row.Text("institution"),
            Role = row.Text("role"),
            NewInstitution = row.Value("new_institution"),
            NewRole = row.Value("new_role"),
            Note = row.Text("note") ?? note,
        };
        return mistake is null || flag is null ? request
            : request.Verdict is not null ? request with { Flags = [flag] }
            : request.Word == ReviewRequest.Change || !reviewer.KnowsMistake(mistake) ? request with { Id = flag }
            : request;
    }

    private static string? VerdictTarget(ReviewRequest request) => request.Verdict is null ? null : request.Flags is [var flag] ? flag : request.Id;

    /// <summary>Null for a file whose decisions are simply still to be made.</summary>
    private static string? WhyNothing(TableFile table, List<TableRecord> rows) =>
        rows.Exists(row => row.Value("status") is { } status && !status.Equals("open", StringComparison.OrdinalIgnoreCase))
            ? "the column status only tells how things stood at the export, and is not read. Put confirm or dismiss in a column named decision, or rename status to that."
        : !table.Has("decision") ? "it has no column named decision. Add one, with confirm or dismiss in it."
        : null;
}
