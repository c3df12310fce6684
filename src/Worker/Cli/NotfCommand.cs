using System.CommandLine;
using Notf.Common;

namespace Notf.Worker.Cli;

/// <summary>A command with an example for its help. Every one gets settings, logging, signals and plain errors the same way.</summary>
internal sealed class NotfCommand(string name, string description, string example) : Command(name, description)
{
    public string Example { get; } = example;

    public NotfCommand Does(Func<Invocation, ExitCode> action)
    {
        SetAction(parsed => (int)Invocation.Execute(parsed, action));
        return this;
    }
}
