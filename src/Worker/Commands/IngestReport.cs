using Notf.Common;
using Notf.Db;
using Notf.Db.Documents;
using Notf.Ingest;
using Notf.Worker.Cli;
using Notf.Worker.Jobs;

namespace Notf.Worker.Commands;

/// <summary>Says what became of each file: failures on standard error, the rest on standard output.</summary>
internal static class IngestReport
{
    /// <summary>Beyond this many files, those with nothing to remark on are only counted.</summary>
    private const int FilesListed = 20;

    public static void Print(Invocation invocation, Database database, IReadOnlyList<FileResult> results)
    {
        var (inputs, evidence) =
            (results.Where(result => !result.IsEvidence).ToList(), results.Where(result => result.IsEvidence).ToList());
        foreach (var result in inputs.Where(result => inputs.Count <= FilesListed || !IsRoutine(result)))
            Print(result, "stored");
        if (inputs.Count > 1)
        {
            var totals = Totals(inputs.Sum(result => result.Mentions), inputs.Sum(result => result.RejectedRows), "stored");
            Terminal.Line($"{Plural.Of(inputs.Count, "file")}: {Outcomes(inputs)}; {totals}.");
        }

        foreach (var result in evidence.Where(result => evidence.Count == 1 || !IsRoutine(result)))
            Print(result, "kept");
        if (evidence.FindAll(result => result.Outcome != IngestOutcome.Empty) is [_, _, ..] documents)
            Terminal.Line($"{Plural.Of(documents.Count, "file")} of evidence: {Outcomes(documents)}.");
        if (results.Count == 0)
            Terminal.Line("No files were found.");
        if (Pairings.Counts(database) is { } counts)
            Terminal.Line(counts.ToString());
        if (inputs.Exists(result => result.Outcome == IngestOutcome.Stored))
            Intake.RolesThatMayBeOne(invocation, database).ForEach(Terminal.Line);
    }

    public static void Print(FileResult result, string verb)
    {
        if (result.Outcome == IngestOutcome.Failed)
        {
            Logging.Warn($"{result.Path}: {result.Problem}");
            return;
        }

        Terminal.Line($"{result.Path}: " + result.Outcome switch
        {
            IngestOutcome.Stored when result.IsEvidence => $"{verb} as evidence.",
            IngestOutcome.Stored when result is { Mentions: 0, RejectedRows: 0, Notes: [] } => "it has a header and no occurrences.",
            IngestOutcome.Stored => $"{Totals(result.Mentions, result.RejectedRows, verb)}.",
            IngestOutcome.Unchanged => "unchanged.",
            IngestOutcome.Withdrawn => "left out, having been withdrawn; `notf sources restore` brings it back.",
            IngestOutcome.Superseded => "left out, since a later snapshot replaces it.",
            IngestOutcome.Deferred => "still being written, and left for next time.",
            _ => $"{result.Problem}.",
        });
        foreach (var note in result.Notes)
            Terminal.Line($"  {note}");
        foreach (var row in result.FirstBadRows)
            Terminal.Line(result.IsEvidence ? $"  {row.Reason}" : $"  line {row.Line}: {row.Reason}");
        if (result.RejectedRows > result.FirstBadRows.Count)
        {
            Terminal.Line(
                $"  and {result.RejectedRows - result.FirstBadRows.Count:N0} more, which the view rejected_rows lists once stored");
        }
    }

    private static bool IsRoutine(FileResult result) =>
        result is { Outcome: IngestOutcome.Stored, RejectedRows: 0, Notes: [] }
            or { Outcome: IngestOutcome.Unchanged or IngestOutcome.Withdrawn or IngestOutcome.Superseded };

    private static string Outcomes(List<FileResult> results) => string.Join(", ", results.CountBy(result => result.Outcome)
        .OrderBy(outcome => outcome.Key).Select(outcome => $"{outcome.Value:N0} {outcome.Key.ToString().ToLowerInvariant()}"));

    private static string Totals(int mentions, int rejected, string verb) =>
        $"{Plural.Of(mentions, "mention")} {verb}" + (rejected > 0 ? $", {Plural.Of(rejected, "row")} rejected" : "");
}
