using Notf.Common;
using Notf.Tables;

namespace Notf.Review;

/// <summary>A line of a file of decisions, with what came of it.</summary>
internal sealed record ImportedLine(string Place, Verb? Verb, ReviewResult Result);

/// <summary>Reads a table of decisions, as the review queue downloads it or as a spreadsheet saves it.</summary>
internal static class DecisionFile
{
    public static readonly string[] Headers = ["flag_id", "mistake_id", "suggestion_id", "decision"];

    /// <summary>The clock of the browser that wrote the file may be a little ahead of this one.</summary>
    private static readonly TimeSpan ClockDifference = TimeSpan.FromMinutes(5);

    /// <summary>
    /// Returns the lines that have a decision, in the file's order. Those that share a key are one request, named by the first.
    /// </summary>
    /// <param name="defaults">Gives the reviewer, time and note where a line has none.</param>
    /// <exception cref="NotfException">No line has one.</exception>
    public static List<ImportedLine> Import(TableFile table, string path, EarlierRequest defaults, Reviewer reviewer)
    {
        var (rows, latest) = (table.Rows.ToList(), reviewer.Now + ClockDifference);
        var (results, requests) = (new SortedDictionary<int, ReviewResult>(), new Dictionary<int, EarlierRequest>());
        foreach (var lines in rows.Index().GroupBy(line => line.Item.Text("key") ?? (object)line.Index))
        {
            var (at, row) = lines.First();
            if (lines.FirstOrDefault(line => line.Item.Problem is not null) is (var broken, { Problem: { } problem }))
            {
                results[broken] = new ReviewResult(ReviewOutcome.Invalid, problem);
            }
            else if (row.Value("decision") is not { } word || word.Equals("open", StringComparison.OrdinalIgnoreCase))
            {
                continue;
            }
            else if (!row.TryTime("decided_at", out var time))
            {
                results[at] = BadTime(row, "is not written like 2026-01-31T09:30:00Z.");
            }
            else if (time > latest)
            {
                results[at] = BadTime(row, "is in the future. A time without an offset is read as UTC.");
            }
            else
            {
                requests[at] = new EarlierRequest(Read([.. lines.Select(line => line.Item)], word),
                    row.Value("reviewer") ?? defaults.Reviewer, time ?? defaults.DecidedAt);
            }
        }

        if (results.Count + requests.Count == 0 && WhyNothing(table, rows) is { } cause)
            throw new NotfException($"{path} decides nothing: {cause}");

        // An outbox is in the order of its making, even if the clock was set meanwhile.
        var isOutbox = requests.Values.All(line => line.Request.Key is not null);
        var ordered = requests.OrderBy(line => isOutbox ? default : line.Value.DecidedAt).ThenBy(line => line.Key).ToList();
        foreach (var verdicts in ordered.GroupBy(line => VerdictTarget(line.Value.Request)).Where(verdicts => verdicts.Key is not null))
        {
            var (lastAt, last) = verdicts.Last();
            foreach (var (at, earlier) in verdicts.SkipLast(1))
            {
                results[at] = earlier.Request.Verb == last.Request.Verb
                    ? new ReviewResult(ReviewOutcome.AlreadySo, "")
                    : new ReviewResult(
                        ReviewOutcome.Conflict,
                        $"Conflict: {rows[lastAt].Place} says {last.Request.Verb?.Word()} for {verdicts.Key}. That is later, and stands.");
            }
        }

        ordered.RemoveAll(line => results.ContainsKey(line.Key));
        foreach (var (line, result) in ordered.Zip(reviewer.Import(ByAction(ordered.Select(line => line.Value)))))
            results[line.Key] = result;
        return [.. results.Select(
            line => new ImportedLine(rows[line.Key].Place, requests.GetValueOrDefault(line.Key)?.Request.Verb, line.Value))];

        ReviewRequest Read(List<TableRecord> lines, string word)
        {
            var request = Request(lines[0], word, defaults.Request.Note);
            return request.Key is null ? ForMember(request, lines[0], reviewer) : WithRows(request, lines);
        }
    }

    private static ReviewResult BadTime(TableRecord row, string fault) =>
        new(ReviewOutcome.Invalid, $"The time \"{row.Text("decided_at")}\" {fault}");

    /// <summary>Verdicts in a row with one author, time and note are one action: a key press, or a spreadsheet's column.</summary>
    private static List<List<EarlierRequest>> ByAction(IEnumerable<EarlierRequest> requests)
    {
        List<List<EarlierRequest>> groups = [];
        foreach (var next in requests)
        {
            if (groups is [.., [var first, ..] last] && Shared(first) is { } shared && shared == Shared(next))
                last.Add(next);
            else
                groups.Add([next]);
        }

        return groups;

        static (string, DateTimeOffset, string?)? Shared(EarlierRequest line) =>
            line.Request is { Key: null, Verdict: not null } ? (line.Reviewer, line.DecidedAt, line.Request.Note) : null;
    }

    private static ReviewRequest Request(TableRecord row, string word, string? note)
    {
        // The download has these for whoever reads it, or repeats them on each line, so they are not to be reported as unused.
        _ = (row.Text("kind"), row.Text("same_as"), row.Text("decision"), row.Text("reviewer"), row.Text("decided_at"));
        return new ReviewRequest(word)
        {
            Key = row.Text("key"),
            Id = row.Value("mistake_id") ?? FlagOf(row),
            Linked = IsTrue(row.Text("linked")),
            Contract = row.Text("contract"),
            Institution = row.Text("institution"),
            Role = row.Text("role"),
            NewInstitution = row.Value("new_institution"),
            NewRole = row.Value("new_role"),
            RoleIsNew = IsTrue(row.Text("role_is_new")),

            // Exports have columns of these names too, which say something else.
            Amount = Verbs.Parse(word) == Verb.Amount ? row.Text("amount") : null,
            Currency = Verbs.Parse(word) == Verb.Amount ? row.Text("currency") : null,
            Action = Verbs.Parse(word) is Verb.TakeBack or Verb.Note ? ActionReference.Parse(row.Text("action", "action_id")) : default,
            Note = row.Text("note") ?? note,
        };
    }

    /// <summary>Beside a mistake's id, a flag's names the member. A rule is made from the whole mistake, while that is known.</summary>
    private static ReviewRequest ForMember(ReviewRequest request, TableRecord row, Reviewer reviewer) =>
        FlagOf(row) is not { } flag || row.Value("mistake_id") is not { } mistake ? request
        : request.Verdict is not null ? request with { Flags = [flag] }
        : request.Verb == Verb.Change || !reviewer.KnowsMistake(mistake) ? request with { Id = flag }
        : request;

    /// <summary>Each line of an outbox's entry is a row that the page had drawn.</summary>
    private static ReviewRequest WithRows(ReviewRequest request, List<TableRecord> lines)
    {
        var rows = lines.Select(line => (Line: line, Read: Request(line, request.Decision, null)))
            .Select(each => new DrawnRow(FlagOf(each.Line), ActionReference.Parse(each.Line.Text("seen")))
            {
                Contract = each.Read.Contract,
                Institution = each.Read.Institution,
                Role = each.Read.Role,
            })
            .Where(row => row.Id is not null || (row.Contract is not null && request.Verb != Verb.AuditDone)).ToList();
        var isAboutSeveralFlags = request.Target == TargetKind.Flag && rows.Count(row => TargetKinds.Of(row.Id) == TargetKind.Flag) > 1;
        return isAboutSeveralFlags ? request with { Id = null, Institution = null, Rows = rows } : request with { Rows = rows };
    }

    private static string? FlagOf(TableRecord row) => row.Value("flag_id", "suggestion_id");

    private static bool IsTrue(string? cell) => cell?.ToLowerInvariant() is "true" or "yes" or "1";

    private static string? VerdictTarget(ReviewRequest request) =>
        request.Verdict is null || request.Key is not null ? null : request.Flags is [var flag] ? flag : request.Id;

    /// <summary>Null for a file whose decisions are simply still to be made.</summary>
    private static string? WhyNothing(TableFile table, List<TableRecord> rows) =>
        rows.Exists(row => row.Value("status") is { } status && !status.Equals("open", StringComparison.OrdinalIgnoreCase))
            ? "the column status only tells how things stood at the export, and is not read. "
                + "Put confirm or dismiss in a column named decision, or rename status to that."
        : !table.Has("decision") ? "it has no column named decision. Add one, with confirm or dismiss in it."
        : null;
}
