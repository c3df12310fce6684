using System.CommandLine;

namespace Notf.Worker.Cli;

/// <summary>The options of every command that factorizes. Read their values from the settings.</summary>
internal static class SolverOptions
{
    public static SettingOption Method { get; } = new("--method", "method", "notf|paper", "The solver [default: notf]");

    public static SettingOption Rank { get; } = new("--rank", "rank", "N", "The most communities [default: chosen from the data]");

    public static SettingOption Seed { get; } = new("--seed", "seed", "N", "The seed of every random choice [default: 1]");

    public static SettingOption Values { get; } = new("--values", "values", "binary|counts", "What the tensor holds [default: binary]");

    public static SettingOption Loss { get; } = new(
        "--loss", "loss", "l0|l1|l2|lP", "The loss; P is a power between 0 and 1, as in l0.5 [default: l0]");

    public static SettingOption Tau { get; } = new("--tau", "tau", "X", "The ADMM penalty [default: 10]");

    public static SettingOption AdaptiveTau { get; } = new(
        "--adaptive-tau", "adaptiveTau", "true|false", "Whether tau follows the residuals");

    public static SettingOption MaxIterations { get; } = new(
        "--max-iterations", "maxIterations", "N", "The most ADMM iterations [default: 1000]");

    public static SettingOption TimeLimit { get; } = new(
        "--time-limit", "timeLimit", "SECONDS", "Stop factorizing after this long, with the best model so far");

    public static SettingOption Threads { get; } = new(
        "--threads", "threads", "N", "The most threads; results do not depend on it [default: all cores]");

    public static void AddTo(Command command)
    {
        foreach (var option in new[] { Method, Rank, Seed, Values, Loss, Tau, AdaptiveTau, MaxIterations, TimeLimit, Threads })
            command.Add(option);
    }
}
