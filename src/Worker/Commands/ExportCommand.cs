using Notf.Worker.Cli;

namespace Notf.Worker.Commands;

internal static class ExportCommand
{
    public static NotfCommand Create() => new("export", "Export", "notf export");
}
