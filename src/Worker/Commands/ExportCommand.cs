using System.CommandLine;
using Notf.Common;
using Notf.Db;
using Notf.Publishing;
using Notf.Reports.Export;
using Notf.TensorBuild;
using Notf.Worker.Cli;

namespace Notf.Worker.Commands;

internal static class ExportCommand
{
    public static NotfCommand Create()
    {
        var view = new Argument<string>("VIEW") { Description = "A view, such as flags, occurrences or communities, one of your own, or `network`" };
        var output = new Option<string>("--output", "-o") { HelpName = "FILE", Description = "Where to write [default: standard output]" };
        var format = new Option<string>("--format") { Description = "The format [default: by the file's extension, else csv]" };
        format.AcceptOnlyFromAmong("csv", "jsonl", "graphml");

        var command = new NotfCommand(
            "export", "Write a view as CSV or JSON Lines, or the network of institutions as GraphML.", "notf export flags --output flags.csv")
        {
            view, output, format,
        };
        return command.Does(invocation => Export(
            invocation, invocation.Parsed.GetRequiredValue(view), invocation.Parsed.GetValue(output), invocation.Parsed.GetValue(format)));
    }

    private static ExitCode Export(Invocation invocation, string view, string? path, string? formatName)
    {
        var format = formatName is not null ? Enum.Parse<ExportFormat>(formatName, ignoreCase: true)
            : path?.EndsWith(".graphml", StringComparison.OrdinalIgnoreCase) == true ? ExportFormat.GraphMl
            : ExportFile.FormatOf(path ?? "");
        using var database = invocation.OpenExistingDatabase();
        var (write, noun) = Choose(invocation, database, view, format, isChosen: formatName is not null || Path.HasExtension(path));
        if (path is null or "" or "-")
        {
            using var standardOutput = Console.OpenStandardOutput();
            write(standardOutput);
        }
        else
        {
            var rows = ExportFile.Write(path, database.Path, write);
            Logging.Inform($"Wrote {Plural.Of(rows, noun)} to {path}.");
        }

        return ExitCode.Done;
    }

    /// <summary>A user's own view named `network` stays theirs in every format but GraphML.</summary>
    private static (Func<Stream, long> Write, string Noun) Choose(Invocation invocation, Database database, string name, ExportFormat format,
        bool isChosen)
    {
        var isNetwork = name.Equals(NetworkExport.Name, StringComparison.OrdinalIgnoreCase);
        if (format != ExportFormat.GraphMl && (!isNetwork || ViewExport.Exists(database, name)))
        {
            var view = ViewExport.Of(database, name);
            return (output => view.WriteTo(output, format), "row");
        }

        if (!isNetwork || (isChosen && format != ExportFormat.GraphMl))
        {
            throw new NotfException(
                "The network, and only the network, is written as GraphML: `notf export network --output market.graphml`. "
                + "For pairs as a table, export `partnerships`.",
                ExitCode.Usage);
        }

        return (new NetworkExport(database, TensorBuilder.Build(database, invocation.Settings.ToTensorOptions())).WriteTo, "edge");
    }
}
