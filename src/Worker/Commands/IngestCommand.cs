using System.CommandLine;
using Notf.Db;
using Notf.Ingest;
using Notf.Worker.Cli;

namespace Notf.Worker.Commands;

internal static class IngestCommand
{
    public static NotfCommand Create()
    {
        var paths = new Argument<string[]>("PATH") { Arity = ArgumentArity.OneOrMore };
        var command = new NotfCommand("ingest", "Stores files and folders of tables and documents.", "notf ingest deals.csv") { paths };
        AddReadingOptions(command);
        return command.Does(invocation =>
        {
            using var held = invocation.HoldDatabase();
            using var database = invocation.OpenDatabase();
            var results = new Ingestor(database, ReadingSettings(invocation), invocation.Settings.Documents, invocation.Clock)
                .Ingest(invocation.Parsed.GetValue(paths)!, TimeSpan.Zero, invocation.Progress, invocation.Cancellation);
            Print(results);
            return results.Any(result => result.Outcome == IngestOutcome.Failed) ? ExitCode.Failed : ExitCode.Done;
        });
    }

    public static void AddReadingOptions(Command command) => command.Add(new Option<bool>("--strict"));

    public static IngestSettings ReadingSettings(Invocation invocation) => invocation.Settings.Ingest;

    public static void Print(IReadOnlyList<FileResult> results)
    {
        foreach (var result in results)
            Terminal.Line($"{result.Path}: {result.Outcome} {result.Mentions} {result.Problem}");
    }
}
