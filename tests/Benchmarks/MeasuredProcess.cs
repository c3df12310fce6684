using System.Diagnostics;

namespace Notf.Benchmarks;

/// <summary>The wall-clock time and peak memory of a process that ended well.</summary>
internal sealed record MeasuredProcess(double Seconds, long Megabytes)
{
    public static MeasuredProcess Run(ProcessStartInfo command)
    {
        command.RedirectStandardError = false;
        var clock = Stopwatch.StartNew();
        using var process = Process.Start(command)!;
        _ = process.StandardOutput.ReadToEndAsync();
        long peak = 0;
        while (!process.WaitForExit(50))
        {
            try
            {
                process.Refresh();
                peak = Math.Max(peak, process.PeakWorkingSet64);
            }
            catch (InvalidOperationException)
            {
                // It ended between the two calls.
            }
        }

        return process.ExitCode == 0 ? new(clock.Elapsed.TotalSeconds, peak >> 20)
            : throw new InvalidOperationException($"notf exited with {process.ExitCode}.");
    }
}
