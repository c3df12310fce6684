using Notf.Worker.Cli;

namespace Notf.Worker.Commands;

internal static class NamesCommand
{
    public static NotfCommand Create() => new("names", "Names", "notf names");
}
