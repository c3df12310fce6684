using Notf.Common;
using Notf.Db;
using Notf.Ingest;
using Notf.Worker.Cli;
using Notf.Worker.Commands;

namespace Notf.Worker.Jobs;

/// <summary>The first step of a job.</summary>
internal static class Intake
{
    /// <summary>With no paths it still applies changed role settings to what is stored.</summary>
    public static IReadOnlyList<FileResult> Store(Invocation invocation, Database database, string[] paths, TimeSpan settleTime = default) =>
        new Ingestor(database, IngestCommand.ReadingSettings(invocation), invocation.Settings.Documents, invocation.Clock)
            .Ingest(paths, settleTime, invocation.Progress, invocation.Cancellation);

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
            Logging.Inform($"{file.Path}: {Plural.Of(file.Mentions, "mention")} stored, {Plural.Of(file.RejectedRows, "row")} rejected.");
            foreach (var note in file.Notes)
                Logging.Inform($"{file.Path}: {note}");
        }
    }
}
