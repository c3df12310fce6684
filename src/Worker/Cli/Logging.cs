using System.Globalization;
using Notf.Worker.Settings;
using Serilog;
using Serilog.Events;

namespace Notf.Worker.Cli;

internal static class Logging
{
    public static void ToConsole(bool quiet) => Log.Logger = Console(quiet).CreateLogger();

    /// <summary>Adds files that roll daily and by size, for the commands that run unattended.</summary>
    public static void ToConsoleAndFiles(bool quiet, NotfSettings settings)
    {
        Log.Logger = Console(quiet).WriteTo.File(
            Path.Combine(settings.LogFolder(), "notf-.log"),
            formatProvider: CultureInfo.InvariantCulture,
            rollingInterval: RollingInterval.Day,
            fileSizeLimitBytes: settings.LogMegabytes * 1024L * 1024,
            rollOnFileSizeLimit: true,
            retainedFileCountLimit: settings.KeepLogs,
            shared: true).CreateLogger();
    }

    // The text is a value, never the template, so that braces in a name stay text.
    public static void Inform(string text) => Log.Information("{Text:l}", Terminal.Clean(text));

    public static void Warn(string text) => Log.Warning("{Text:l}", Terminal.Clean(text));

    private static LoggerConfiguration Console(bool quiet) => new LoggerConfiguration()
        .MinimumLevel.Override("Microsoft", LogEventLevel.Warning)
        .MinimumLevel.Override("Quartz", LogEventLevel.Warning)
        .WriteTo.Console(
            quiet ? LogEventLevel.Warning : LogEventLevel.Information,
            formatProvider: CultureInfo.InvariantCulture,
            standardErrorFromLevel: LogEventLevel.Verbose);
}
