using System.CommandLine;
using System.CommandLine.Help;
using Notf.Common;
using Notf.Worker.Cli;
using Notf.Worker.Commands;

namespace Notf.Worker;

internal static class CommandTree
{
    public static RootCommand Create()
    {
        var root = new RootCommand("Checks who plays which role in which financial contract, and finds who works with whom.")
        {
            DemoCommand.Create(),
            InitCommand.Create(),
            FetchCommand.Create(),
            IngestCommand.Create(),
            RunCommand.Create(),
            WorkerCommand.Create(),
            ServeCommand.Create(),
            ReviewCommand.Create(),
            AuditCommand.Create(),
            NamesCommand.Create(),
            SourcesCommand.Create(),
            StatusCommand.Create(),
            NotifyCommand.Create(),
            ReportCommand.Create(),
            ExportCommand.Create(),
            BackupCommand.Create(),
            RestoreCommand.Create(),
            FactorizeCommand.Create(),
            ExperimentCommand.Create(),
        };
        GlobalOptions.AddTo(root);
        root.Options.OfType<HelpOption>().Single().Action = new HelpWithExample();
        return root;
    }

    public static int Run(string[] arguments)
    {
        // A name or a path may start with @, so there are no response files.
        var parsed = Create().Parse(arguments is [] ? ["--help"] : arguments, new ParserConfiguration { ResponseFileTokenReplacer = null });
        var errors = parsed.Errors.Select(error => error.Message).Concat(MisspeltOptions(parsed, arguments)).ToList();
        if (errors.Count == 0)
            return parsed.Invoke(new InvocationConfiguration { ProcessTerminationTimeout = null });

        foreach (var error in errors.Append("Add --help to see the usage."))
            Console.Error.WriteLine(Terminal.Clean(error));
        return (int)ExitCode.Usage;
    }

    /// <summary>The parser would take `--rnak` for a path. After `--`, anything goes.</summary>
    private static IEnumerable<string> MisspeltOptions(ParseResult parsed, string[] arguments) => parsed.CommandResult.Tokens
        .Select(token => token.Value)
        .Where(
            value => value.StartsWith("--", StringComparison.Ordinal) && arguments.TakeWhile(argument => argument != "--").Contains(value))
        .Select(value => $"Unrecognized option '{value}'.");
}
