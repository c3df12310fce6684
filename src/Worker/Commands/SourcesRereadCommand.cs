using System.CommandLine;
using Notf.Common;
using Notf.Db.Review;
using Notf.Db.Sources;
using Notf.Ingest;
using Notf.Worker.Cli;
using Notf.Worker.Jobs;

namespace Notf.Worker.Commands;

internal static class SourcesRereadCommand
{
    public static NotfCommand Create()
    {
        var which = new Argument<string[]>("SOURCE")
        { Description = $"{SourcesCommand.SourceHelp} [default: every document]", Arity = ArgumentArity.ZeroOrMore };
        return new NotfCommand("reread", "Read stored documents, or a table that you name, again as today's Notf reads them.",
            "notf sources reread") { which }
            .Does(invocation => Reread(invocation, invocation.Parsed.GetValue(which) ?? []));
    }

    private static ExitCode Reread(Invocation invocation, string[] names)
    {
        using var database = invocation.OpenExistingDatabase();
        using var hold = invocation.HoldDatabase();
        var (documents, tables) = Choose(new SourceStore(database, invocation.Clock), names);
        var (renamed, followed, stranded) = (0, 0, 0);
        var ingestor = new Ingestor(database, Intake.ReadingSettings(invocation), invocation.Settings.Documents, invocation.Clock)
        {
            ReadsAgain = true,
        };
        var results = ingestor.Reread(documents, Follow, invocation.Progress, invocation.Cancellation);
        if (documents.Count > 0 || tables.Count == 0)
            Print(results);
        if (tables.Count > 0)
        {
            var again = ingestor.Ingest(tables, TimeSpan.Zero, invocation.Progress, invocation.Cancellation);
            IngestReport.Print(invocation, database, again);
            results = [.. results, .. again];
        }

        if (renamed > 0)
        {
            Terminal.Line(
                $"{Plural.Of(renamed, "document")} went to a contract of another name, and {Plural.Of(followed, "decision")} followed.");
        }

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

    /// <summary>A table is read again only when it is named itself, by the path at which it is now.</summary>
    private static (List<SourceRow> Documents, List<string> Tables) Choose(SourceStore store, string[] names)
    {
        var all = store.Documents();
        if (names.Length == 0)
            return (all, []);

        var (documents, tables) = (new List<SourceRow>(), new List<string>());
        foreach (var name in names)
        {
            var named = SourcesCommand.Find(store, name).SelectMany(versions => versions).ToList();
            var found = named.Intersect(all).ToList();
            documents.AddRange(found);
            if (found.Count > 0)
                continue;
            if (Directory.Exists(name) || named.FindLast(version => version.IsLive) is not { } table)
                throw new NotfException($"\"{name}\" names no stored document or table.");
            if (!File.Exists(table.Path))
                throw new NotfException($"{table.Path} is gone, and a table is read only from its file.");
            tables.Add(table.Path);
        }

        return ([.. documents.Distinct().OrderBy(document => document.Id)], tables);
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

        var outcomes = results.CountBy(result => result.Outcome).OrderBy(outcome => outcome.Key)
            .Select(outcome => $"{outcome.Value:N0} " + outcome.Key switch
            {
                IngestOutcome.Stored => results.Sum(result => result.Mentions) is > 0 and var mentions
                    ? $"read anew, with {Plural.Of(mentions, "mention")}"
                    : "read anew",
                IngestOutcome.Unchanged => "as before",
                IngestOutcome.Empty => "with no party",
                _ => "not read",
            });
        Terminal.Line(results.Count == 0
            ? "No documents are stored." : $"{Plural.Of(results.Count, "document")}: {string.Join("; ", outcomes)}.");
        if (results.Count(result => result.Notes.Contains(DocumentRereading.FromKeptText)) is > 0 and var kept)
            Terminal.Line($"The kept text served for {Plural.Of(kept, "document")} whose file is gone or has changed.");
    }
}
