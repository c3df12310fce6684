using System.CommandLine;
using Notf.Common;
using Notf.Ingest;
using Notf.Worker.Cli;
using Notf.Worker.Jobs;

namespace Notf.Worker.Commands;

internal static class IngestCommand
{
    public static NotfCommand Create()
    {
        var paths =
            new Argument<string[]>("PATH") { Description = "Files and folders, or - for standard input", Arity = ArgumentArity.ZeroOrMore };
        var dryRun = new Option<bool>("--dry-run") { Description = "Show how each file would be read, and store nothing" };
        var (documents, wait) = (new DocumentsOption(), new WaitOption());
        var command = new NotfCommand("ingest", "Store files and folders of tables and documents.", "notf ingest deals.xlsx prospectuses/")
        {
            paths, documents, dryRun, wait,
        };
        command.Validators.Add(parsed =>
        {
            if (parsed.GetResult(paths) is not { Tokens.Count: > 0 } && parsed.GetResult(documents) is not { Tokens.Count: > 0 })
                parsed.AddError("Required argument missing for command: 'ingest'.");
        });
        ReadingOptions.AddTo(command);
        return command.Does(plain =>
        {
            var given = plain.Parsed.GetValue(paths) ?? [];
            var invocation = documents.ApplyTo(plain, given);
            var settings = Intake.WithEvidence(invocation);
            var results = invocation.Parsed.GetValue(dryRun) ? Rehearse(invocation, given, settings) : Store(invocation, given, wait);
            return results.Any(result => result.Outcome == IngestOutcome.Failed) ? ExitCode.Failed : ExitCode.Done;
        });
    }

    private static IReadOnlyList<FileResult> Store(Invocation invocation, string[] paths, WaitOption wait)
    {
        using var hold = wait.HoldDatabase(invocation);
        using var database = invocation.OpenDatabase();
        var results = Intake.Store(invocation, database, paths, restoresNamedFiles: true);
        IngestReport.Print(invocation, database, results);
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
            IngestReport.Print(preview.Result, preview.Result.IsEvidence ? "read" : $"read as {preview.Format}");
            foreach (var line in preview.Layout)
                Terminal.Line($"  {line}");
            if (preview.FirstMentions.Count > 0)
            {
                Terminal.Table(
                    ["line", "contract", "institution", "role", "count", "confidence", "date", "amount"],
                    preview.FirstMentions.Select(found => new object?[]
                    {
                        found.Line, found.Contract, found.Institution, found.Role, found.Count, found.Confidence, $"{found.Date:O}",
                        preview.Amounts.TryGetValue(found.Contract, out var amount) ? $"{amount.Value:#,0.##} {amount.Currency}" : null,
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
}
