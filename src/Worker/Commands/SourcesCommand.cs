using System.CommandLine;
using System.Text.Json;
using Notf.Common;
using Notf.Common.Inputs;
using Notf.Db;
using Notf.Db.Sources;
using Notf.Ingest;
using Notf.Ingest.Storage;
using Notf.Tables;
using Notf.Worker.Cli;
using Notf.Worker.Jobs;

namespace Notf.Worker.Commands;

internal static class SourcesCommand
{
    public const string SourceHelp = "An id from `notf sources`, a path or a folder";

    public static NotfCommand Create() =>
        new NotfCommand("sources", "List the inputs; withdraw, restore or accept one; read documents again.", "notf sources")
    {
        new NotfCommand("list", "List every version of every input, with what became of it.", "notf sources list").Does(List),
        Changing(
            "withdraw", "Take an input out of the analysis. Its mentions are kept.",
            "notf sources withdraw inbox/bad-export.csv", Withdraw),
        Changing("restore", "Bring a withdrawn input back, even if its file is gone.", "notf sources restore 12", Restore),
        Accept(),
        SourcesRereadCommand.Create(),
    }.Does(List);

    private static ExitCode List(Invocation invocation)
    {
        using var database = invocation.OpenExistingDatabase();
        Terminal.Table(
            ["id", "status", "format", "mentions", "rejected", "ingested", "source"],
            database.Query(
                """
                select source_id, iif(is_evidence and status = 'stored', 'evidence', status), format, mentions, rejected_rows, ingested_at,
                  source || coalesce(': ' || problem, '')
                from sources order by source_id
                """,
                row => Enumerable.Range(0, row.ColumnCount).Select(row.Value).ToArray()));
        return ExitCode.Done;
    }

    private static NotfCommand Changing(
        string name, string description, string example, Func<SourceStore, List<List<SourceRow>>, IEnumerable<string>> change)
    {
        var which = new Argument<string[]>("SOURCE") { Description = SourceHelp, Arity = ArgumentArity.OneOrMore };
        return new NotfCommand(name, description, example) { which }.Does(invocation => InputChange.Make(invocation, database =>
        {
            var store = new SourceStore(database, invocation.Clock);
            return [.. invocation.Parsed.GetValue(which)!.SelectMany(text => change(store, Find(store, text)))];
        }));
    }

    private static NotfCommand Accept()
    {
        var which = new Argument<string[]>("SOURCE") { Description = SourceHelp, Arity = ArgumentArity.OneOrMore };
        return new NotfCommand("accept", "Agree to a version that loses most rows: let it in, or end the warning.",
            "notf sources accept inbox/deals.csv") { which }
            .Does(invocation =>
            {
                using var database = invocation.OpenExistingDatabase();
                using var hold = invocation.HoldDatabase();
                var store = new SourceStore(database, invocation.Clock);
                var chosen = invocation.Parsed.GetValue(which)!.SelectMany(text => Find(store, text)).ToList();
                return chosen.ConvertAll(versions => Accept(invocation, database, store, versions)).Contains(false)
                    ? ExitCode.Failed : ExitCode.Done;
            });
    }

    private static bool Accept(Invocation invocation, Database database, SourceStore store, List<SourceRow> versions)
    {
        if (versions.Find(version => version is { Problem: not null, IsWithdrawn: false }) is { } held)
        {
            var usual = Intake.ReadingSettings(invocation);
            var settings = usual with
            {
                HoldBackLosses = false,
                Replace = usual.Replace || RowLoss.HeldBack(held),
                Options = held.Options is null ? null : JsonSerializer.Deserialize<TableSettings>(held.Options),
                DocumentPaths = held.IsEvidence ? [held.Path] : [],
            };
            var results = new Ingestor(database, settings, invocation.Settings.Documents, invocation.Clock)
                .Ingest(held.IsEvidence ? [] : [held.Path], TimeSpan.Zero, invocation.Progress, invocation.Cancellation);
            IngestReport.Print(invocation, database, results);
            if (results.Any(result => result.Outcome == IngestOutcome.Failed))
                return false;
            versions = store.AtPath(held.Path);
        }

        using var transaction = database.WriteBookkeeping();
        var accepted = versions.ConvertAll(version => InputCauses.Clear(database, version.Id)).Contains(true);
        transaction.Commit();
        Terminal.Line(accepted ? $"Accepted {versions[0].Path}." : $"No warning stands against {versions[0].Path}.");
        return true;
    }

    /// <summary>The versions of each file that the text names. A file that is both evidence and an input comes twice.</summary>
    public static List<List<SourceRow>> Find(SourceStore store, string text)
    {
        var found = long.TryParse(text, out var id) && store.Find(id) is { } source ? [source]
            : text == InputFile.StandardInput && store.AtPath(text) is { Count: > 0 } piped ? piped
            : text.Length > 0 && store.AtOrInside(Path.GetFullPath(text)) is { Count: > 0 } versions ? versions
            : throw new NotfException($"No source has the id or path \"{text}\". `notf sources` lists them.");
        return [.. found.GroupBy(version => (version.Path, version.IsEvidence)).Select(file => file.ToList())];
    }

    private static IEnumerable<string> Withdraw(SourceStore store, List<List<SourceRow>> files) => files.Select(versions =>
    {
        var present = versions.FindAll(version => !version.IsWithdrawn);
        store.Withdraw(present, replaced: false);
        return present.Count == 0
            ? $"{versions[0].Path} is withdrawn already."
            : $"Withdrew {versions[0].Path} (source {string.Join(", ", present.Select(version => version.Id))}).";
    });

    /// <summary>Of each file, the newest version that was stored.</summary>
    private static IEnumerable<string> Restore(SourceStore store, List<List<SourceRow>> files) =>
        files.Select(versions => versions.FindLast(version => version.Problem is null)).OfType<SourceRow>().ToList() is [_, ..] stored
            ? stored.Select(source => Restore(store, source))
            : throw new NotfException($"Nothing was stored from {files[0][0].Path}. `notf ingest` tries the file again.");

    private static string Restore(SourceStore store, SourceRow source) =>
        (source.IsEvidence ? [source] : SameRows.As(store, source.Sha256, source.Path)).Find(same => same.IsLive) is { } live
            ? $"{source.Path} is stored already, as source {live.Id}."
            : $"Restored {source.Path} as source {store.Restore(source)}.";
}
