using Notf.Db;
using Notf.Ingest;
using Notf.Worker.Cli;
using Notf.Worker.Commands;

namespace Notf.Worker.Jobs;

/// <summary>The first step of a job. With no paths it still applies changed role settings to what is stored.</summary>
internal static class Intake
{
    public static IReadOnlyList<FileResult> Store(Invocation invocation, Database database, string[] paths, TimeSpan settleTime = default) =>
        new Ingestor(database, IngestCommand.ReadingSettings(invocation), invocation.Settings.Documents, invocation.Clock)
            .Ingest(paths, settleTime, invocation.Progress, invocation.Cancellation);
}
