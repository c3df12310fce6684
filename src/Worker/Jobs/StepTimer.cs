using Notf.Worker.Cli;

namespace Notf.Worker.Jobs;

/// <summary>Announces and times the steps of a run.</summary>
internal sealed class StepTimer(TimeProvider clock, CancellationToken cancellation)
{
    public List<(string Step, TimeSpan Time)> Steps { get; } = [];

    public T Time<T>(string step, Func<T> work)
    {
        cancellation.ThrowIfCancellationRequested();
        Logging.Inform($"Step: {step}");
        var start = clock.GetTimestamp();
        var result = work();
        Steps.Add((step, clock.GetElapsedTime(start)));
        return result;
    }

    public void Time(string step, Action work) => Time(step, () =>
    {
        work();
        return 0;
    });
}
