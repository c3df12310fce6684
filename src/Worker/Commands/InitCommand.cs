using System.CommandLine;
using System.Text;
using Notf.Common;
using Notf.Worker.Cli;
using Notf.Worker.Setup;

namespace Notf.Worker.Commands;

internal static class InitCommand
{
    public static NotfCommand Create()
    {
        var target =
            new Argument<string?>("FOLDER") { Description = "The site's folder [default: this one]", Arity = ArgumentArity.ZeroOrOne };
        return new NotfCommand(
            "init", "Write commented settings, an inbox and a service file for a new site.", "notf init /srv/notf") { target }
            .Does(invocation => Init(invocation.Parsed.GetValue(target) is { Length: > 0 } folder ? folder : "."));
    }

    private static ExitCode Init(string path)
    {
        var folder = Path.TrimEndingDirectorySeparator(Path.GetFullPath(path));
        var service = ServiceFile.ForThisSystem(
            new ServiceSite(folder, ThisProgram(), Environment.UserName, Environment.GetEnvironmentVariable("DOTNET_ROOT")));
        Terminal.Line($"Inbox {Directory.CreateDirectory(Path.Combine(folder, "inbox")).FullName}");
        WriteUnlessThere(Path.Combine(folder, "notf.json"), Encoding.UTF8.GetBytes(typeof(InitCommand).Assembly.ReadText("notf.json")));
        WriteUnlessThere(Path.Combine(folder, service.Name), service.Content);

        string[] advice =
        [
            "",
            $"Next, in {folder}:",
            "  1. Look through notf.json.",
            "  2. Put tables or documents in inbox, or get filings with `notf fetch edgar`.",
            "  3. Run `notf run inbox`, then review the mistakes with `notf serve`.",
            $"  4. To run every night: {service.Advice[0]}",
            .. service.Advice.Skip(1).Select(line => $"     {line}"),
            "  5. Have your monitoring call `notf status`, or set notify.url and try it with `notf notify test`.",
        ];
        Array.ForEach(advice, Terminal.Line);
        return ExitCode.Done;
    }

    private static void WriteUnlessThere(string path, byte[] content)
    {
        var isThere = Path.Exists(path);
        if (!isThere)
            AtomicFile.Write(path, file => file.Write(content));
        Terminal.Line(isThere ? $"Kept  {path}, which was there already" : $"Wrote {path}");
    }

    private static string[] ThisProgram() => Path.GetFileNameWithoutExtension(Environment.ProcessPath) == "dotnet"
        ? [Environment.ProcessPath!, typeof(InitCommand).Assembly.Location]
        : [Environment.ProcessPath!];
}
