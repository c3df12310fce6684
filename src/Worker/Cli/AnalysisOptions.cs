using System.CommandLine;

namespace Notf.Worker.Cli;

/// <summary>The options that `run` and `worker` share.</summary>
internal static class AnalysisOptions
{
    public static void AddTo(Command command)
    {
        SolverOptions.AddTo(command);
        command.Add(new SettingOption("--from", "from", "DATE", "Leave out contracts dated before this day, such as 2005-01-01"));
        command.Add(new SettingOption("--to", "to", "DATE", "Leave out contracts dated after this day"));
        command.Add(
            new SettingOption("--min-contracts", "minContracts", "N", "Leave out institutions seen in fewer contracts [default: 1]"));
        command.Add(new SettingOption(
            "--stability", "stability", "true|false", "Whether to measure how stable groups are [default: up to 25,000 occurrences]"));
        command.Add(new SettingOption("--min-probability", "minProbability", "P", "Publish flags from this probability up [default: 0.2]"));
    }
}
