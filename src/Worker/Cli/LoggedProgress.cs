namespace Notf.Worker.Cli;

/// <summary>Logs progress at most every two seconds, so that quick work is silent and slow work never is.</summary>
internal sealed class LoggedProgress(TimeProvider clock) : IProgress<string>
{
    private long lastLogged = clock.GetTimestamp();

    public void Report(string value)
    {
        var last = lastLogged;
        if (clock.GetElapsedTime(last) >= TimeSpan.FromSeconds(2) && Interlocked.CompareExchange(ref lastLogged, clock.GetTimestamp(), last) == last)
            Logging.Inform(value);
    }
}
