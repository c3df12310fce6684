using System.CommandLine;
using System.Globalization;
using System.Text;
using Notf.Db;
using Notf.Worker.Cli;
using Notf.Worker.Commands;

CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;
Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);

var root = new RootCommand("Finds communities and probable extraction errors in who plays which role in which contract.")
{
    IngestCommand.Create(),
    NamesCommand.Create(),
    SourcesCommand.Create(),
    ReportCommand.Create(),
    ExportCommand.Create(),
    FactorizeCommand.Create(),
    ExperimentCommand.Create(),
};
GlobalOptions.AddTo(root);

var parsed = root.Parse(args, new ParserConfiguration { ResponseFileTokenReplacer = null });
if (parsed.Errors.Count == 0)
    return parsed.Invoke();

foreach (var error in parsed.Errors)
    Console.Error.WriteLine(Terminal.Clean(error.Message));
return (int)ExitCode.Usage;
