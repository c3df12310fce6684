using Notf.Worker.Cli;

namespace Notf.Worker.Commands;

internal static class ReportCommand
{
    public static NotfCommand Create() => new("report", "Report", "notf report");
}
