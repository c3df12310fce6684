using System.Collections.Concurrent;
using System.Diagnostics;
using System.Reflection;
using System.Text;
using System.Text.Json;

namespace Notf.Testing;

/// <summary>
/// A notf process that runs one command after another, each through the program's own entry point and standard streams.
/// Most of a small command's time is the runtime compiling Notf, which is then done once.
/// </summary>
internal static class ReusedNotf
{
    // Ends what a command wrote to each stream, and is followed by its exit code.
    private const string End = "\0exit ";

    private static readonly ConcurrentStack<Process> Idle = [];

    public static ProcessResult Run(string folder, string[] arguments, IReadOnlyDictionary<string, string>? variables = null)
    {
        var process = Idle.TryPop(out var idle) ? idle : Start();
        process.StandardInput.WriteLine(JsonSerializer.Serialize(
            new Request(Path.GetFullPath(folder), arguments, variables ?? new Dictionary<string, string>())));
        var reading = Task.Factory.StartNew(
            () => ReadToEnd(process.StandardError), default, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        var ((output, exitCode), (errors, _)) = (ReadToEnd(process.StandardOutput), reading.Result);
        if (exitCode is null)
            throw new InvalidOperationException($"notf {string.Join(' ', arguments)} ended its process:\n{output}\n{errors}");
        Idle.Push(process);
        return new ProcessResult(exitCode.Value, output, errors);
    }

    /// <summary>The other side, which lasts until the tests end and its input closes.</summary>
    public static void Serve()
    {
        var main = Assembly.Load("notf").EntryPoint!;
        using var requests = new StreamReader(Console.OpenStandardInput());
        while (requests.ReadLine() is { } line)
        {
            var request = JsonSerializer.Deserialize<Request>(line)!;
            Environment.CurrentDirectory = request.Folder;
            foreach (var (name, value) in request.Variables)
                Environment.SetEnvironmentVariable(name, value);
            var exitCode = main.Invoke(null, [request.Arguments]);
            foreach (var name in request.Variables.Keys)
                Environment.SetEnvironmentVariable(name, null);

            // Windows cannot delete a folder that a process is in.
            Environment.CurrentDirectory = AppContext.BaseDirectory;
            Console.Out.Write($"{End}{exitCode}\n");
            Console.Error.Write($"{End}{exitCode}\n");
        }

        Environment.Exit(0);
    }

    private static Process Start()
    {
        var command = ChildProcess.NotfCommand(AppContext.BaseDirectory);
        command.Environment["DOTNET_STARTUP_HOOKS"] = typeof(ReusedNotf).Assembly.Location;
        return Process.Start(command)!;
    }

    private static (string Text, int? ExitCode) ReadToEnd(StreamReader stream)
    {
        var (text, line) = (new StringBuilder(), new StringBuilder());
        for (int letter; (letter = stream.Read()) >= 0;)
        {
            line.Append((char)letter);
            if (letter != '\n')
                continue;
            if (line.ToString().Split(End) is [var last, var exitCode])
                return (text + last, int.Parse(exitCode, null));
            text.Append(line);
            line.Clear();
        }

        return (text.Append(line).ToString(), null);
    }

    private sealed record Request(string Folder, string[] Arguments, IReadOnlyDictionary<string, string> Variables);
}
