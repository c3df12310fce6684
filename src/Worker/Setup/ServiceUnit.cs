using Notf.Common;

namespace Notf.Worker.Setup;

/// <summary>Fills in deploy/notf.service for one site.</summary>
internal static class ServiceUnit
{
    public static string For(ServiceSite site)
    {
        var (folder, program, user, dotnetRoot) = site;
        if (folder.Any(char.IsControl) || folder.EndsWith('\\') || folder.EndsWith(' '))
        {
            throw new NotfException(
                "A service unit cannot name a folder with a line break in it, or with a space or backslash at its end.", ExitCode.Usage);
        }

        var template = typeof(ServiceUnit).Assembly.ReadText("notf.service");
        return string.Join('\n', template.Split('\n').SelectMany(IEnumerable<string> (line) => line.Split('=')[0] switch
        {
            "ExecStart" =>
            [
                $"ExecStart={string.Join(' ', program.Select(Quote))} worker",
                .. string.IsNullOrEmpty(dotnetRoot) ? [] : new[] { $"Environment={Quote($"DOTNET_ROOT={dotnetRoot}")}" },
            ],
            "WorkingDirectory" => [$"WorkingDirectory={Literal(folder)}"],
            "User" => [$"User={Literal(user)}"],

            // These concern the folder under /var/lib and the account that only the shipped layout has.
            "StateDirectory" or "StateDirectoryMode" or "Group" => [],
            _ => [line],
        }));
    }

    /// <summary>To systemd, % starts a specifier.</summary>
    private static string Literal(string text) => text.Replace("%", "%%", StringComparison.Ordinal);

    private static string Quote(string word) => word.Any(letter => letter is ' ' or '"' or '\'' or '\\' or ';')
        ? $"\"{Literal(word).Replace(@"\", @"\\", StringComparison.Ordinal).Replace("\"", "\\\"", StringComparison.Ordinal)}\""
        : Literal(word);
}
