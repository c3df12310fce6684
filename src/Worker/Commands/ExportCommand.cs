using System.CommandLine;
using Notf.Db;
using Notf.Reports.Export;
using Notf.Worker.Cli;

namespace Notf.Worker.Commands;

internal static class ExportCommand
{
    public static NotfCommand Create()
    {
        var view = new Argument<string>("VIEW") { Description = "A view, such as flags, occurrences or communities, or one of your own" };
        var output = new Option<string>("--output", "-o") { HelpName = "FILE", Description = "Where to write [default: standard output]" };
        var format = new Option<string>("--format") { Description = "The format [default: by the file's extension, else csv]" };
        format.AcceptOnlyFromAmong("csv", "jsonl");

        var command = new NotfCommand("export", "Write a view as CSV for a spreadsheet, or as JSON Lines.", "notf export flags --output flags.csv")
        {
            view, output, format,
        };
        return command.Does(invocation => Export(
            invocation, invocation.Parsed.GetRequiredValue(view), invocation.Parsed.GetValue(output), invocation.Parsed.GetValue(format)));
    }

    private static ExitCode Export(Invocation invocation, string view, string? path, string? formatName)
    {
        var format = formatName is null ? ExportFile.FormatOf(path ?? "") : Enum.Parse<ExportFormat>(formatName, ignoreCase: true);
        using var database = invocation.OpenExistingDatabase();
        var export = ViewExport.Of(database, view);
        if (path is null or "" or "-")
        {
            using var standardOutput = Console.OpenStandardOutput();
            export.WriteTo(standardOutput, format);
        }
        else
        {
            var rows = ExportFile.Write(path, database.Path, file => export.WriteTo(file, format));
            Logging.Inform($"Wrote {Plural.Of(rows, "row")} to {path}.");
        }

        return ExitCode.Done;
    }
}
