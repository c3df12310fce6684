using System.CommandLine;
using System.CommandLine.Parsing;
using System.Runtime.InteropServices;
using Notf.Common;
using Notf.Db;
using Notf.Ingest.Edgar;
using Notf.Worker.Settings;
using Serilog;

namespace Notf.Worker.Cli;

/// <summary>What a command is given: its arguments, the settings, the clock and a token that SIGTERM and Ctrl+C cancel.</summary>
internal sealed record Invocation(ParseResult Parsed, NotfSettings Settings, TimeProvider Clock, CancellationToken Cancellation)
{
    private static readonly TimeSpan ShutdownGrace = TimeSpan.FromSeconds(5);

    /// <summary>Sends progress to the terminal or the log.</summary>
    public IProgress<string> Progress { get; } = new LoggedProgress(Clock, Parsed.GetValue(GlobalOptions.Quiet));

    public static ExitCode Execute(ParseResult parsed, Func<Invocation, ExitCode> action)
    {
        Logging.ToConsole(parsed.GetValue(GlobalOptions.Quiet));
        using var shutdown = new CancellationTokenSource();
        using var terminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Stop);
        using var interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, Stop);
        NotfSettings? settings = null;
        try
        {
            settings = SettingsLoader.Load(parsed.GetValue(GlobalOptions.Settings), Overrides(parsed), Logging.Warn);
            return action(new Invocation(parsed, settings, TimeProvider.System, shutdown.Token));
        }
        catch (Exception failure)
        {
            Failures.Log(failure, settings?.Db);
            return (failure as NotfException)?.ExitCode ?? ExitCode.Failed;
        }
        finally
        {
            StatusLine.Clear();
            Log.CloseAndFlush();
        }

        void Stop(PosixSignalContext signal)
        {
            signal.Cancel = true;
            new Thread(ExitAfterGrace) { IsBackground = true }.Start();
            shutdown.Cancel();
        }
    }

    /// <summary>Opens the database, creating it on first use.</summary>
    public Database OpenDatabase() => Database.Open(Settings.Db, TimeSpan.FromSeconds(Settings.LockWaitSeconds), Cancellation);

    /// <summary>For commands that only look: a mistyped path must not leave an empty database behind.</summary>
    public Database OpenExistingDatabase() => File.Exists(Settings.Db)
        ? OpenDatabase()
        : throw new NotfException($"There is no database at {Path.GetFullPath(Settings.Db)}. Start with `notf run FILE`, or pass --db.");

    /// <summary>Refuses to write or delete the database, a side file, a backup or an input.</summary>
    /// <param name="ownInputs">What this command reads, beside the inbox and the sources.</param>
    public void CheckOutput(string path, params string[] ownInputs) => Guard(ownInputs).Check(path);

    public OutputGuard Guard(params string[] ownInputs) => new(Settings.Db)
    {
        Inputs = [Settings.Inbox, Parsed.GetValue(GlobalOptions.Settings) ?? "notf.json", .. Settings.DocumentPaths, .. ownInputs],
        OwnFolders = [Settings.Reports, Settings.LogFolder()],
    };

    public FetchContext ForFetch() => new(Settings.Edgar, Settings.Inbox, Settings.Documents.MaxMegabytes, Clock, Cancellation)
    {
        Progress = Progress,
        Inform = Logging.Inform,
        Warn = Logging.Warn,
    };

    /// <summary>
    /// Keeps other runs and ingests out until disposed; fails with exit code 3 when one is still under way after the wait.
    /// </summary>
    public IDisposable HoldDatabase(TimeSpan wait = default)
    {
        var start = Clock.GetTimestamp();
        for (var attempt = 0; ; attempt++)
        {
            try
            {
                return RunLock.Take(Settings.Db);
            }
            catch (NotfException busy) when (busy.ExitCode == ExitCode.Busy && Clock.GetElapsedTime(start) < wait)
            {
                if (attempt == 0)
                    Logging.Inform($"{busy.Message} Waiting for it.");
                Task.Delay(TimeSpan.FromSeconds(0.25), Clock, Cancellation).GetAwaiter().GetResult();
            }
        }
    }

    /// <summary>Every write is atomic, so a step that does not heed the token in time can be abandoned.</summary>
    private static void ExitAfterGrace()
    {
        Thread.Sleep(ShutdownGrace);
        Environment.Exit((int)ExitCode.Failed);
    }

    private static IEnumerable<Override> Overrides(ParseResult parsed)
    {
        for (var command = parsed.CommandResult; command is not null; command = command.Parent as CommandResult)
        {
            foreach (var option in command.Command.Options.OfType<SettingOption>())
            {
                if (parsed.GetValue(option) is { } value)
                    yield return new Override(option.Key, value, option.Name);
            }
        }
    }
}
