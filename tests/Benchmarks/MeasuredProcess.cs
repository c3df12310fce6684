using System.Diagnostics;
using Microsoft.Data.Sqlite;

namespace Notf.Benchmarks;

/// <summary>The wall-clock time and peak memory of a process that ended well.</summary>
internal sealed record MeasuredProcess(double Seconds, long Megabytes)
{
    /// <summary>Runs the tool that BENCHMARK_NOTF names, such as the packed one, or else this build.</summary>
    public static MeasuredProcess Notf(string folder, params string[] arguments) =>
        Of(Environment.GetEnvironmentVariable("BENCHMARK_NOTF") ?? ChildProcess.NotfDll, folder, arguments);

    /// <param name="program">An installed `notf`, or a build's notf.dll.</param>
    public static MeasuredProcess Of(string program, string folder, params string[] arguments) => Run(Path.GetExtension(program) == ".dll"
        ? ChildProcess.Command(folder, "dotnet", [Path.GetFullPath(program), .. arguments, "--quiet"])
        : ChildProcess.Command(folder, Path.GetFullPath(program), [.. arguments, "--quiet"]));

    /// <summary>Reads the file as it is, since another release's database must not be migrated.</summary>
    public static string StepsOfLastRun(string database)
    {
        using var connection = new SqliteConnection($"Data Source={database};Mode=ReadOnly;Pooling=false");
        connection.Open();
        using var steps = new SqliteCommand(
            """
            select group_concat(format('%s %.2f', step, seconds), ', ' order by position) from run_steps
            where run_id = (select max(run_id) from run_steps)
            """,
            connection);
        return (string)steps.ExecuteScalar()!;
    }

    private static MeasuredProcess Run(ProcessStartInfo command)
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
