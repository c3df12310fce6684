using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;

namespace Notf.Worker.Cli;

/// <summary>The standard help, followed by the command's example.</summary>
internal sealed class HelpWithExample : SynchronousCommandLineAction
{
    public override bool ClearsParseErrors => true;

    public override int Invoke(ParseResult parseResult)
    {
        var result = new HelpAction().Invoke(parseResult);
        var example = (parseResult.CommandResult.Command as NotfCommand)?.Example ?? "notf demo";
        parseResult.InvocationConfiguration.Output.WriteLine($"Example:\n  {example}");
        return result;
    }
}
