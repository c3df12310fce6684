using System.CommandLine;
using System.Text;
using Notf.Common;
using Notf.Db;
using Notf.Worker.Cli;
using Notf.Worker.Setup;

namespace Notf.Worker.Commands;

internal static class InitCommand
{
    public static NotfCommand Create()
    {
        var target = new Argument<string?>("FOLDER") { Description = "The site's folder [default: this one]", Arity = ArgumentArity.ZeroOrOne };
        return new NotfCommand("init", "Write commented settings, an inbox and a service unit for a new site.", "notf init /srv/notf") { target }
            .Does(invocation => Init(Path.TrimEndingDirectorySeparator(Path.GetFullPath(invocation.Parsed.GetValue(target) is { Length: > 0 } folder ? folder : "."))));
    }

    private static ExitCode Init(string folder)
    {
        if (folder.Any(char.IsControl) || folder.EndsWith('\\') || folder.EndsWith(' '))
            throw new NotfException("A service unit cannot name a folder with a line break in it, or with a space or backslash at its end.", ExitCode.Usage);

        Terminal.Line($"Inbox {Directory.CreateDirectory(Path.Combine(folder, "inbox")).FullName}");
        WriteUnlessThere(Path.Combine(folder, "notf.json"), Template("notf.json"));
        WriteUnlessThere(
            Path.Combine(folder, "notf.service"),
            ServiceUnit.For(Template("notf.service"), folder, ThisProgram(), Environment.UserName, Environment.GetEnvironmentVariable("DOTNET_ROOT")));

        string[] advice =
        [
            "",
            $"Next, in {folder}:",
            "  1. Look through notf.json.",
            "  2. Put tables or documents in inbox, or get filings with `notf fetch edgar`.",
            "  3. Run `notf run inbox`, then review the mistakes with `notf serve`.",
            "  4. To run every night: sudo cp notf.service /etc/systemd/system/ && sudo systemctl enable --now notf",
            "  5. Have your monitoring call `notf status`, or set notify.url.",
        ];
        Array.ForEach(advice, Terminal.Line);
        return ExitCode.Done;
    }

    private static void WriteUnlessThere(string path, string text)
    {
        var isThere = Path.Exists(path);
        if (!isThere)
            AtomicFile.Write(path, file => file.Write(Encoding.UTF8.GetBytes(text)));
        Terminal.Line(isThere ? $"Kept  {path}, which was there already" : $"Wrote {path}");
    }

    private static string[] ThisProgram() => Path.GetFileNameWithoutExtension(Environment.ProcessPath) == "dotnet"
        ? [Environment.ProcessPath!, typeof(InitCommand).Assembly.Location]
        : [Environment.ProcessPath!];

    private static string Template(string name) => typeof(InitCommand).Assembly.ReadText(name);
}
