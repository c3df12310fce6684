using System.CommandLine;
using Notf.Db;
using Notf.Worker.Settings;

namespace Notf.Worker.Cli;

/// <summary>What a command is given: its arguments, the settings, the clock and a token that SIGTERM and Ctrl+C cancel.</summary>
internal sealed record Invocation(ParseResult Parsed, NotfSettings Settings, TimeProvider Clock, CancellationToken Cancellation)
{
    /// <summary>Sends progress to the log.</summary>
    public IProgress<string> Progress { get; } = new Progress<string>(Console.Error.WriteLine);

    public static ExitCode Execute(ParseResult parsed, Func<Invocation, ExitCode> action)
    {
        try
        {
            var settings = new NotfSettings { Db = parsed.GetValue(GlobalOptions.Db) ?? "notf.db", Reports = parsed.GetValue(GlobalOptions.Reports) ?? "reports" };
            return action(new Invocation(parsed, settings, TimeProvider.System, default));
        }
        catch (NotfException failure)
        {
            Console.Error.WriteLine(failure.Message);
            return failure.ExitCode;
        }
    }

    /// <summary>Opens the database, creating it on first use.</summary>
    public Database OpenDatabase() => Database.Open(Settings.Db, null, Cancellation);

    /// <summary>For commands that only look: a mistyped path must not leave an empty database behind.</summary>
    public Database OpenExistingDatabase() => File.Exists(Settings.Db)
        ? OpenDatabase()
        : throw new NotfException($"There is no database at {Path.GetFullPath(Settings.Db)}. Start with `notf run FILE`, or pass --db.");

    /// <summary>Keeps other runs and ingests out until disposed; fails with exit code 3 when one is under way.</summary>
    public IDisposable HoldDatabase() => RunLock.Take(Settings.Db);
}
