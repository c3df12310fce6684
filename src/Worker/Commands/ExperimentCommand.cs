using Notf.Worker.Cli;

namespace Notf.Worker.Commands;

internal static class ExperimentCommand
{
    public static NotfCommand Create() => new("experiment", "Experiment", "notf experiment");
}
