using Notf.Worker.Cli;

namespace Notf.Worker.Commands;

internal static class SourcesCommand
{
    public static NotfCommand Create() => new("sources", "Sources", "notf sources");
}
