using System.Globalization;
using Notf.Worker.Settings;
using Serilog;
using Serilog.Debugging;
using Serilog.Events;

namespace Notf.Worker.Cli;

internal static class Logging
{
    private static Lazy<ILogger> logger = new(() => Log.Logger);

    /// <summary>The logger is made for the first message: many commands have none, and it takes a tenth of a short one's time.</summary>
    public static void ToConsole(bool quiet) => logger = new(() => Log.Logger = Console(quiet).CreateLogger());

    /// <summary>Adds files that roll daily and by size, for the commands that run unattended.</summary>
    public static void ToConsoleAndFiles(bool quiet, NotfSettings settings)
    {
        // Serilog tells of its failures only here. Trying the next file name is not yet one.
        var warned = 0;
        SelfLog.Enable(problem =>
        {
            if (!problem.Contains("attempting to open next", StringComparison.Ordinal) && Interlocked.Exchange(ref warned, 1) == 0)
            {
                System.Console.Error.WriteLine(Terminal.Clean(
                    $"Warning: the log in {Path.GetFullPath(settings.LogFolder())} cannot be written. Check the folder, "
                        + $"its permissions and the disk."));
            }
        });
        Log.Logger = Console(quiet).WriteTo.File(
            Path.Combine(settings.LogFolder(), "notf-.log"),
            formatProvider: CultureInfo.InvariantCulture,
            rollingInterval: RollingInterval.Day,
            fileSizeLimitBytes: settings.LogMegabytes * 1024L * 1024,
            rollOnFileSizeLimit: true,
            retainedFileCountLimit: settings.KeepLogs,
            shared: true).CreateLogger();
        logger = new(Log.Logger);
    }

    public static void Inform(string text) => Write(LogEventLevel.Information, text);

    public static void Warn(string text) => Write(LogEventLevel.Warning, text);

    public static void Error(string text, Exception? fault) => Write(LogEventLevel.Error, text, fault);

    private static void Write(LogEventLevel level, string text, Exception? fault = null)
    {
        StatusLine.Clear();

        // The text is a value, never the template, so that braces in a name stay text.
        logger.Value.Write(level, fault, "{Text:l}", Terminal.Clean(text));
    }

    private static LoggerConfiguration Console(bool quiet) => new LoggerConfiguration()
        .MinimumLevel.Override("Microsoft", LogEventLevel.Warning)
        .MinimumLevel.Override("Quartz", LogEventLevel.Warning)
        .WriteTo.Console(
            quiet ? LogEventLevel.Warning : LogEventLevel.Information,
            formatProvider: CultureInfo.InvariantCulture,
            standardErrorFromLevel: LogEventLevel.Verbose);
}
