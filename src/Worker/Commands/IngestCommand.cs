using System.CommandLine;
using Notf.Common;
using Notf.Ingest;
using Notf.Worker.Cli;

namespace Notf.Worker.Commands;

internal static class IngestCommand
{
    /// <summary>Beyond this many files, those with nothing to remark on are only counted.</summary>
    private const int FilesListed = 20;

    public static NotfCommand Create()
    {
        var paths =
            new Argument<string[]>("PATH") { Description = "Files and folders, or - for standard input", Arity = ArgumentArity.OneOrMore };
        var dryRun = new Option<bool>("--dry-run") { Description = "Show how each file would be read, and store nothing" };
        var wait = new WaitOption();
        var command = new NotfCommand(
            "ingest", "Store files and folders of tables and documents.", "notf ingest deals.xlsx prospectuses/") { paths, dryRun, wait };
        ReadingOptions.AddTo(command);
        return command.Does(invocation =>
        {
            var (given, settings) = (invocation.Parsed.GetValue(paths)!, ReadingSettings(invocation));
            var results = invocation.Parsed.GetValue(dryRun) ? Rehearse(invocation, given, settings) : Store(invocation, given, settings, wait);
            return results.Any(result => result.Outcome == IngestOutcome.Failed) ? ExitCode.Failed : ExitCode.Done;
        });
    }

    /// <summary>The `ingest` settings under the command's options, knowing which files are Notf's own.</summary>
    public static IngestSettings ReadingSettings(Invocation invocation)
    {
        var (parsed, settings) = (invocation.Parsed, invocation.Settings);
        var logs = settings.LogFolder();
        string?[] own = [settings.Reports, logs, parsed.GetValue(GlobalOptions.Settings)];
        return ReadingOptions.Apply(parsed, settings.Ingest) with { OwnPaths = [.. own.OfType<string>()] };
    }

    /// <summary>Says what became of each file: failures on standard error, the rest on standard output.</summary>
    public static void Print(IReadOnlyList<FileResult> results)
    {
        foreach (var result in results.Where(result => results.Count <= FilesListed || !IsRoutine(result)))
            Print(result, "stored");
        if (results.Count == 1)
            return;

        var outcomes = results.CountBy(result => result.Outcome).OrderBy(outcome => outcome.Key)
            .Select(outcome => $"{outcome.Value:N0} {outcome.Key.ToString().ToLowerInvariant()}");
        var totals = Totals(results.Sum(result => result.Mentions), results.Sum(result => result.RejectedRows), "stored");
        Terminal.Line(
            results.Count == 0 ? "No files were found." : $"{Plural.Of(results.Count, "file")}: {string.Join(", ", outcomes)}; {totals}.");
    }

    private static IReadOnlyList<FileResult> Store(Invocation invocation, string[] paths, IngestSettings settings, WaitOption wait)
    {
        using var hold = wait.HoldDatabase(invocation);
        using var database = invocation.OpenDatabase();
        var results = new Ingestor(database, settings, invocation.Settings.Documents, invocation.Clock) { RestoresNamedFiles = true }
            .Ingest(paths, TimeSpan.Zero, invocation.Progress, invocation.Cancellation);
        Print(results);
        return results;
    }

    private static List<FileResult> Rehearse(Invocation invocation, string[] paths, IngestSettings settings)
    {
        var results = new List<FileResult>();
        var previews = DryRun.Read(
            paths, settings, invocation.Settings.Documents, invocation.Settings.Db, KnownInstitutions, invocation.Cancellation);
        foreach (var preview in previews)
        {
            results.Add(preview.Result);
            Print(preview.Result, $"read as {preview.Format}");
            foreach (var line in preview.Layout)
                Terminal.Line($"  {line}");
            if (preview.FirstMentions.Count > 0)
            {
                Terminal.Table(
                    ["line", "contract", "institution", "role", "count", "confidence", "date"],
                    preview.FirstMentions.Select(found => new object?[]
                    {
                        found.Line, found.Contract, found.Institution, found.Role, found.Count, found.Confidence, $"{found.Date:O}",
                    }));
            }
        }

        Terminal.Line("This was a dry run: nothing was stored.");
        return results;

        List<string> KnownInstitutions()
        {
            using var database = File.Exists(invocation.Settings.Db) ? invocation.OpenDatabase() : null;
            return database is null ? [] : Ingestor.KnownInstitutions(database);
        }
    }

    private static bool IsRoutine(FileResult result) =>
        result is { Outcome: IngestOutcome.Stored, RejectedRows: 0, Notes: [] }
            or { Outcome: IngestOutcome.Unchanged or IngestOutcome.Withdrawn or IngestOutcome.Superseded };

    private static void Print(FileResult result, string verb)
    {
        if (result.Outcome == IngestOutcome.Failed)
        {
            Logging.Warn($"{result.Path}: {result.Problem}");
            return;
        }

        Terminal.Line($"{result.Path}: " + result.Outcome switch
        {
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
            Terminal.Line($"  line {row.Line}: {row.Reason}");
        if (result.RejectedRows > result.FirstBadRows.Count)
            Terminal.Line($"  and {result.RejectedRows - result.FirstBadRows.Count:N0} more, which the view rejected_rows lists once stored");
    }

    private static string Totals(int mentions, int rejected, string verb) =>
        $"{Plural.Of(mentions, "mention")} {verb}" + (rejected > 0 ? $", {Plural.Of(rejected, "row")} rejected" : "");
}
