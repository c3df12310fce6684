using System.CommandLine;
using Notf.Common;
using Notf.Db.Review;
using Notf.Db.Sources;
using Notf.Ingest;
using Notf.Worker.Cli;

namespace Notf.Worker.Commands;

internal static class SourcesRereadCommand
{
    public static NotfCommand Create()
    {
        var which = new Argument<string[]>("SOURCE") { Description = $"{SourcesCommand.SourceHelp} [default: every document]", Arity = ArgumentArity.ZeroOrMore };
        return new NotfCommand("reread", "Read stored documents again with today's extractor and roles.", "notf sources reread") { which }
            .Does(invocation => Reread(invocation, invocation.Parsed.GetValue(which) ?? []));
    }

    private static ExitCode Reread(Invocation invocation, string[] names)
    {
        using var database = invocation.OpenExistingDatabase();
        using var hold = invocation.HoldDatabase();
        var documents = Choose(new SourceStore(database, invocation.Clock), names);
        var (renamed, followed, stranded) = (0, 0, 0);
        var results = new Ingestor(database, IngestCommand.ReadingSettings(invocation), invocation.Settings.Documents, invocation.Clock)
            .Reread(documents, Follow, invocation.Progress, invocation.Cancellation);

        Print(results);
        if (renamed > 0)
            Terminal.Line($"{Plural.Of(renamed, "document")} went to a contract of another name, and {Plural.Of(followed, "decision")} followed.");
        if (stranded > 0)
            Terminal.Line($"{Plural.Of(stranded, "decision")} could not follow, and can be seen in the view decisions under the old name.");
        if (results.Any(result => result is { Outcome: IngestOutcome.Stored } or { Outcome: IngestOutcome.Empty, SeenBefore: false }))
            Terminal.Line(InputChange.WhereItShows);
        return results.Any(result => result.Outcome == IngestOutcome.Failed) ? ExitCode.Failed : ExitCode.Done;

        void Follow(List<(int From, int To)> moves)
        {
            var decisions = ContractMoves.Follow(database, moves);
            (renamed, followed, stranded) = (renamed + moves.Count, followed + decisions.Followed, stranded + decisions.Stranded);
        }
    }

    private static List<SourceRow> Choose(SourceStore store, string[] names)
    {
        var documents = store.Documents();
        return names.Length == 0 ? documents : [.. names.SelectMany(Named).DistinctBy(document => document.Id).OrderBy(document => document.Id)];

        List<SourceRow> Named(string name) =>
            (Directory.Exists(name) ? Inside(name) : [.. documents.Intersect(SourcesCommand.Find(store, name))]) is { Count: > 0 } found
                ? found
                : throw new NotfException($"\"{name}\" names no stored document. A table is read again by `notf ingest` with other options.");

        List<SourceRow> Inside(string folder) => documents.FindAll(document =>
            document.Path.StartsWith(Path.TrimEndingDirectorySeparator(Path.GetFullPath(folder)) + Path.DirectorySeparatorChar, StringComparison.Ordinal));
    }

    private static void Print(IReadOnlyList<FileResult> results)
    {
        foreach (var result in results)
        {
            if (result.Outcome == IngestOutcome.Failed)
                Logging.Warn($"{result.Path} stays as it was read before: {result.Problem}");
            else if (result is { Outcome: IngestOutcome.Empty, SeenBefore: false })
                Terminal.Line($"{result.Path}: {result.Problem}.");
            foreach (var note in result.Notes.Where(note => note != DocumentRereading.FromKeptText))
                Terminal.Line($"{result.Path}: {note}");
        }

        var outcomes = results.CountBy(result => result.Outcome).OrderBy(outcome => outcome.Key).Select(outcome => $"{outcome.Value:N0} " + outcome.Key switch
        {
            IngestOutcome.Stored => $"read anew, with {Plural.Of(results.Sum(result => result.Mentions), "mention")}",
            IngestOutcome.Unchanged => "as before",
            IngestOutcome.Empty => "with no party",
            _ => "not read",
        });
        Terminal.Line(results.Count == 0 ? "No documents are stored." : $"{Plural.Of(results.Count, "document")}: {string.Join("; ", outcomes)}.");
        if (results.Count(result => result.Notes.Contains(DocumentRereading.FromKeptText)) is > 0 and var kept)
            Terminal.Line($"The kept text served for {Plural.Of(kept, "document")} whose file is gone or has changed.");
    }
}
