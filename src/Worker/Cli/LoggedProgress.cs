namespace Notf.Worker.Cli;

/// <summary>
/// Shows progress on one line of a terminal, and elsewhere logs it at most every two seconds.
/// Quick work is silent and slow work never is.
/// </summary>
internal sealed class LoggedProgress(TimeProvider clock, bool quiet) : IProgress<string>
{
    private readonly bool onTerminal = StatusLine.IsAvailable && !quiet;
    private long lastShown = clock.GetTimestamp();

    public void Report(string value)
    {
        var last = lastShown;
        if (clock.GetElapsedTime(last).TotalSeconds < (onTerminal ? 0.2 : 2)
            || Interlocked.CompareExchange(ref lastShown, clock.GetTimestamp(), last) != last)
        {
            return;
        }

        if (onTerminal)
            StatusLine.Show(value);
        else
            Logging.Inform(value);
    }
}
