using System.Diagnostics;

namespace Notf.Testing;

internal sealed record ProcessResult(int ExitCode, string Output, string Errors)
{
    /// <summary>Throws with everything the process printed unless it exited 0.</summary>
    public ProcessResult Succeeded() =>
        ExitCode == 0 ? this : throw new InvalidOperationException($"Exit code {ExitCode}\n{Output}\n{Errors}");
}

/// <summary>Runs notf, or any other program, as a real process.</summary>
internal static class ChildProcess
{
    /// <summary>The built program; present in projects that reference Notf.Worker.</summary>
    public static string NotfDll => Path.Combine(AppContext.BaseDirectory, "notf.dll");

    /// <summary>In a reused process. A command that reads its input or gets a signal starts from <see cref="NotfCommand"/>.</summary>
    public static ProcessResult Notf(string folder, params string[] arguments) => ReusedNotf.Run(folder, arguments);

    /// <summary>Without the developer's own settings, which could point a test at a real database or service.</summary>
    public static ProcessStartInfo NotfCommand(string folder, params string[] arguments)
    {
        var command = Command(folder, "dotnet", [NotfDll, .. arguments]);
        foreach (var name in command.Environment.Keys.Where(name => name.StartsWith("NOTF_", StringComparison.OrdinalIgnoreCase)).ToList())
            command.Environment.Remove(name);

        // A test's process is too short to repay profiling and compiling again, which take a third of its time.
        command.Environment["DOTNET_TieredPGO"] = "0";
        command.Environment["DOTNET_TC_CallCountThreshold"] = "0x2000";
        return command;
    }

    public static ProcessStartInfo Command(string folder, string program, params string[] arguments) => new(program, arguments)
    {
        WorkingDirectory = folder,
        RedirectStandardInput = true,
        RedirectStandardOutput = true,
        RedirectStandardError = true,
    };

    public static ProcessResult Run(ProcessStartInfo command, string input = "")
    {
        using var process = Process.Start(command)!;
        var output = process.StandardOutput.ReadToEndAsync();
        var errors = process.StandardError.ReadToEndAsync();
        process.StandardInput.Write(input);
        process.StandardInput.Close();
        process.WaitForExit();
        return new ProcessResult(process.ExitCode, output.Result, errors.Result);
    }
}
