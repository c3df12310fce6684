using System.Diagnostics;
using System.Globalization;

namespace Notf.Worker.Tests;

/// <summary>A notf process that a test follows through its log, and signals.</summary>
internal sealed class RunningNotf(ProcessStartInfo command) : IDisposable
{
    // Only so that a hang fails instead of lasting for ever.
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(2);
    private readonly Process process = Process.Start(command)!;
    private readonly List<string> log = [];

    public bool IsAlive => !process.HasExited;

    public async Task<string> Logs(string text)
    {
        using var timeout = new CancellationTokenSource(Patience);
        while (await process.StandardError.ReadLineAsync(timeout.Token).AsTask().WaitAsync(timeout.Token) is { } line)
        {
            log.Add(line);
            if (line.Contains(text, StringComparison.Ordinal))
                return line;
        }

        throw new InvalidOperationException($"notf ended without logging \"{text}\":\n{string.Join('\n', log)}");
    }

    public async Task<int> Terminate()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Windows has no SIGTERM.");
        ChildProcess.Run(ChildProcess.Command(".", "sh", "-c", "kill -TERM $0", process.Id.ToString(CultureInfo.InvariantCulture)))
            .Succeeded();
        await process.WaitForExitAsync().WaitAsync(Patience);
        return process.ExitCode;
    }

    public void Kill()
    {
        process.Kill();
        process.WaitForExit();
    }

    public void Dispose()
    {
        Kill();
        process.Dispose();
    }
}
