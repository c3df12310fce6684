using System.CommandLine;
using Notf.Common;
using Notf.Db;
using Notf.Db.Runs;
using Notf.Publishing;
using Notf.Reports.Export;
using Notf.TensorBuild;
using Notf.Worker.Cli;

namespace Notf.Worker.Commands;

internal static class ExportCommand
{
    private static readonly Argument<string> View = new("VIEW")
    {
        Description = "A view, such as flags or occurrences, or one of your own; `network`; or `package` for every view",
    };

    private static readonly Option<string> Output = new("--output", "-o")
    {
        HelpName = "FILE",
        Description = "Where to write; for `package` a folder or a .zip [default: standard output]",
    };

    private static readonly Option<string> Format =
        new Option<string>("--format") { Description = "The format [default: by the file's extension, else csv]" }
            .AcceptOnlyFromAmong("csv", "jsonl", "xlsx", "parquet", "graphml");

    private static readonly Option<string[]> Roles =
        new("--role") { HelpName = "ROLE", Description = "For `network`: only firms in this role. May be repeated" };

    private static readonly Option<string> Years =
        new("--years") { HelpName = "FROM-TO", Description = "For `network`: only contracts of these years, as 2005 or 2005-2010" };

    private static readonly Option<bool> ByOwner = new("--by-owner")
    { Description = "For `network`: owners in place of the firms they own" };

    public static NotfCommand Create() => new NotfCommand(
        "export",
        "Write a view as CSV, JSON Lines, Excel or Parquet, the network as GraphML, or every view as a data package.",
        "notf export flags --output flags.xlsx")
    {
        View, Output, Format, Roles, Years, ByOwner,
    }.Does(Export);

    private static ExitCode Export(Invocation invocation)
    {
        var path = invocation.Parsed.GetValue(Output) is { } given and not ("" or "-") ? given : null;
        if (path is not null)
            invocation.CheckOutput(path);
        using var database = invocation.OpenExistingDatabase();
        using var snapshot = database.Snapshot();
        var written = IsAsked(invocation, DataPackage.Name) && !ViewExport.Exists(database, DataPackage.Name)
            ? Plural.Of(WritePackage(invocation, database, path), "view")
            : WriteOne(invocation, database, path);
        if (path is not null)
            Logging.Inform($"Wrote {written} to {path}. {RunCitation.Of(database)}".TrimEnd());
        return ExitCode.Done;
    }

    private static bool IsAsked(Invocation invocation, string name) =>
        invocation.Parsed.GetRequiredValue(View).Equals(name, StringComparison.OrdinalIgnoreCase);

    private static string WriteOne(Invocation invocation, Database database, string? path)
    {
        var named = invocation.Parsed.GetValue(Format);
        var format = named is not null ? Enum.Parse<ExportFormat>(named, ignoreCase: true) : ExportFile.FormatOf(path ?? "");
        var (write, noun) = Choose(invocation, database, format, isChosen: named is not null || Path.HasExtension(path));
        if (path is not null)
            return Plural.Of(ExportFile.Write(path, write), noun);
        if (format is ExportFormat.Xlsx or ExportFormat.Parquet && !Console.IsOutputRedirected)
            throw new NotfException("That format is no text for a terminal. Name a file with --output.", ExitCode.Usage);
        using var standardOutput = Console.OpenStandardOutput();
        return Plural.Of(write(standardOutput), noun);
    }

    /// <summary>A user's own view named `network` stays theirs in every format but GraphML.</summary>
    private static (Func<Stream, long> Write, string Noun) Choose(
        Invocation invocation, Database database, ExportFormat format, bool isChosen)
    {
        var (parsed, isNetwork) = (invocation.Parsed, IsAsked(invocation, NetworkExport.Name));
        if (format != ExportFormat.GraphMl && (!isNetwork || ViewExport.Exists(database, NetworkExport.Name)))
        {
            RefuseFilters(parsed);
            var view = ViewExport.Of(database, parsed.GetRequiredValue(View));
            return (output => view.WriteTo(output, format), "row");
        }

        if (!isNetwork || (isChosen && format != ExportFormat.GraphMl))
        {
            throw new NotfException(
                "The network, and only the network, is written as GraphML: `notf export network --output market.graphml`. "
                + "For pairs as a table, export `partnerships`.",
                ExitCode.Usage);
        }

        var filter = new NetworkFilter(parsed.GetValue(Roles) ?? [], parsed.GetValue(Years), parsed.GetValue(ByOwner));
        return (new NetworkExport(database, TensorBuilder.Build(database, invocation.Settings.ToTensorOptions()), filter).WriteTo, "edge");
    }

    private static void RefuseFilters(ParseResult parsed)
    {
        if (new Option[] { Roles, Years, ByOwner }.FirstOrDefault(option => parsed.GetResult(option) is { Implicit: false }) is { } filter)
        {
            throw new NotfException(
                $"{filter.Name} is for `notf export network`. To export a part of a view, make a view of that part.", ExitCode.Usage);
        }
    }

    private static long WritePackage(Invocation invocation, Database database, string? path)
    {
        RefuseFilters(invocation.Parsed);
        if (path is null || invocation.Parsed.GetValue(Format) is not (null or "csv"))
        {
            throw new NotfException(
                "A data package is a folder or a zip of CSV files: `notf export package --output results`.", ExitCode.Usage);
        }

        if (path.EndsWith(".zip", StringComparison.OrdinalIgnoreCase))
            return ExportFile.Write(path, output => DataPackage.WriteZip(database, output));

        var guard = invocation.Guard();
        foreach (var name in DataPackage.Files)
            guard.Check(Path.Combine(path, name));
        return DataPackage.WriteFolder(database, path);
    }
}
