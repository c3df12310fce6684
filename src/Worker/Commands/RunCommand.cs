using System.CommandLine;
using Notf.Common;
using Notf.Ingest;
using Notf.Worker.Cli;
using Notf.Worker.Jobs;

namespace Notf.Worker.Commands;

internal static class RunCommand
{
    public static NotfCommand Create()
    {
        var paths = new Argument<string[]>("PATH") { Description = "Files and folders to ingest first", Arity = ArgumentArity.ZeroOrMore };
        var force = new Option<bool>("--force") { Description = "Run although nothing has changed" };
        var (documents, wait) = (new DocumentsOption(), new WaitOption());
        var command = new NotfCommand(
            "run", "Ingest the paths, factorize, flag, publish the tables and write the pages.", "notf run rows.csv --documents filings/")
        {
            paths, documents, force, wait,
        };
        AnalysisOptions.AddTo(command);
        ReadingOptions.AddTo(command);
        return command.Does(plain =>
        {
            // A wrong reading option is a matter of usage, not a failed run.
            Intake.ReadingSettings(plain);
            var given = plain.Parsed.GetValue(paths) ?? [];
            var invocation = documents.ApplyTo(plain, given);
            Logging.ToConsoleAndFiles(invocation.Parsed.GetValue(GlobalOptions.Quiet), invocation.Settings);
            using var hold = wait.HoldDatabase(invocation);
            IReadOnlyList<FileResult> files = [];
            var job = Job.Run(
                invocation,
                database =>
                {
                    files = Intake.Store(invocation, database, given);
                    if (files.Count > 0)
                        IngestReport.Print(invocation, database, files);
                    return files;
                },
                invocation.Parsed.GetValue(force));
            Terminal.Line(job.Message);
            Terminal.Line($"Report: {ReportFolder.IndexPage(invocation.Settings.Reports)}");
            return files.Any(file => file.Outcome == IngestOutcome.Failed) ? ExitCode.Failed : ExitCode.Done;
        });
    }
}
