using Notf.Common;
using Notf.Db;
using Notf.Db.Documents;
using Notf.Ingest;
using Notf.Ingest.Names;
using Notf.Names;
using Notf.Worker.Cli;

namespace Notf.Worker.Jobs;

/// <summary>The first step of a job.</summary>
internal static class Intake
{
    /// <summary>Stores the paths, and the evidence that the settings name. With none it still applies changed role settings.</summary>
    public static IReadOnlyList<FileResult> Store(
        Invocation invocation, Database database, string[] paths, TimeSpan settleTime = default, bool restoresNamedFiles = false) =>
        new Ingestor(database, WithEvidence(invocation), invocation.Settings.Documents, invocation.Clock)
        {
            RestoresNamedFiles = restoresNamedFiles,
        }.Ingest(paths, settleTime, invocation.Progress, invocation.Cancellation);

    public static IngestSettings WithEvidence(Invocation invocation) =>
        ReadingSettings(invocation) with { DocumentPaths = invocation.Settings.DocumentPaths };

    /// <summary>The `ingest` settings under the command's options, knowing which files are Notf's own.</summary>
    public static IngestSettings ReadingSettings(Invocation invocation)
    {
        var (parsed, settings) = (invocation.Parsed, invocation.Settings);
        string?[] own = [settings.Reports, settings.LogFolder(), parsed.GetValue(GlobalOptions.Settings)];
        return ReadingOptions.Apply(parsed, settings.Ingest) with { OwnPaths = [.. own.OfType<string>()] };
    }

    public static List<string> RolesThatMayBeOne(Invocation invocation, Database database) =>
        RoleSuggestions.Of(database, new RoleVocabulary(invocation.Settings.Ingest.Roles));

    /// <summary>Stores the inbox as the worker does, and logs what came of each new file.</summary>
    public static IReadOnlyList<FileResult> StoreInbox(Invocation invocation, Database database)
    {
        var settings = invocation.Settings;
        if (!Directory.Exists(settings.Inbox))
            throw new NotfException($"The inbox {Path.GetFullPath(settings.Inbox)} is gone.");

        // A file finished just before the run gets one short wait, rather than a whole day.
        var settleTime = TimeSpan.FromSeconds(settings.SettleSeconds);
        var files = Store(invocation, database, [settings.Inbox], settleTime).ToList();
        if (files.RemoveAll(file => file.Outcome == IngestOutcome.Deferred) > 0)
        {
            Task.Delay(settleTime * 1.01, invocation.Clock, invocation.Cancellation).GetAwaiter().GetResult();
            files = [.. files.Where(file => file.Outcome != IngestOutcome.Unchanged)
                .UnionBy(Store(invocation, database, [settings.Inbox], settleTime), file => file.Path)];
        }

        files.ForEach(Log);
        if (files.Exists(file => file.Outcome == IngestOutcome.Stored) && Pairings.Counts(database) is { } counts)
            Logging.Inform(counts.ToString());
        return files;
    }

    private static void Log(FileResult file)
    {
        if (file is { Outcome: IngestOutcome.Failed } or { Outcome: IngestOutcome.Empty, SeenBefore: false })
        {
            Logging.Warn($"{file.Path}: {file.Problem}");
        }
        else if (file.Outcome == IngestOutcome.Deferred)
        {
            Logging.Inform($"{file.Path} is still being written, and is left for next time.");
        }
        else if (file.Outcome == IngestOutcome.Stored)
        {
            Logging.Inform(file.IsEvidence
                ? $"{file.Path}: kept as evidence."
                : $"{file.Path}: {Plural.Of(file.Mentions, "mention")} stored, {Plural.Of(file.RejectedRows, "row")} rejected.");
            foreach (var note in file.Notes.Concat(file.IsEvidence ? file.FirstBadRows.Select(member => member.Reason) : []))
                Logging.Inform($"{file.Path}: {note}");
        }
    }
}
