using System.CommandLine;
using System.Text.RegularExpressions;
using Notf.Worker.Cli;
using Notf.Worker.Settings;

namespace Notf.Worker.Tests;

/// <summary>Holds the README, the manual and the help to the program.</summary>
public class ManualTests
{
    private static readonly string[] Pages =
        [Path.Combine(Checkout.Root, "README.md"),
            .. Directory.GetFiles(Path.Combine(Checkout.Root, "docs"), "*.md", SearchOption.AllDirectories)];

    private static readonly string Manual = string.Concat(Pages.Select(File.ReadAllText));

    [Fact]
    public void Every_command_is_in_the_manual_and_has_help_with_an_example_that_parses() =>
        Assert.All(Commands(CommandTree.Create(), ""), entry =>
    {
        var help = new StringWriter();
        CommandTree.Create().Parse($"{entry.Path} --help").Invoke(new InvocationConfiguration { Output = help });

        Assert.Contains($"Example:\n  notf{entry.Path}", help.ToString());
        Assert.Empty(CommandTree.Create().Parse(((NotfCommand)entry.Command).Example["notf ".Length..].Split(" > ")[0]).Errors);
        Assert.Contains($"notf{entry.Path}", Manual);
    });

    [Fact]
    public void Every_command_line_in_the_manual_parses() => Assert.All(
        Regex.Matches(Manual, @"^notf ([^#>|\n]+)", RegexOptions.Multiline).Select(match => match.Groups[1].Value),
        line =>
        {
            var parsed = CommandTree.Create().Parse(line);
            Assert.Empty(parsed.Errors);
            Assert.DoesNotContain(parsed.CommandResult.Tokens, token => token.Value.StartsWith("--", StringComparison.Ordinal));
        });

    [Fact]
    public void Every_setting_is_in_the_manual() => Assert.All(
        Keys(typeof(NotfSettings)),
        key => Assert.Matches($"[`.]{key}`", Manual));

    [Fact]
    public void Every_settings_example_loads() => Assert.All(Regex.Matches(Manual, "```json\n(.*?)```", RegexOptions.Singleline), example =>
    {
        using var folder = new TempFolder();
        Assert.NotNull(SettingsLoader.Load(folder.Write("notf.json", example.Groups[1].Value), [], _ => { }));
    });

    [Fact]
    public void Every_link_leads_to_a_file_or_a_heading() => Assert.All(
        Pages.SelectMany(page => Regex.Matches(File.ReadAllText(page), @"\]\((?!http)([^)#]*)#?([^)]*)").Select(link => (
            File: link.Groups[1].Length == 0 ? page : Path.Combine(Path.GetDirectoryName(page)!, link.Groups[1].Value),
            Anchor: link.Groups[2].Value))),
        link => Assert.True(Path.Exists(link.File) && (link.Anchor == "" || Anchors(link.File).Contains(link.Anchor))));

    private static IEnumerable<string> Anchors(string page) => Regex.Matches(File.ReadAllText(page), "^#+ (.+)", RegexOptions.Multiline)
        .Select(heading => Regex.Replace(heading.Groups[1].Value.ToLowerInvariant(), @"[^\w -]", "").Replace(' ', '-'));

    private static IEnumerable<string> Keys(Type type) =>
        SettingsShape.IsSingleValue(type) ? []
        : (type.GetElementType() ?? type.GetGenericArguments().LastOrDefault()) is { } item ? Keys(item)
        : SettingsShape.Keys(type).SelectMany(key => Keys(key.PropertyType).Prepend(SettingsShape.KeyOf(key.Name)));

    private static IEnumerable<(string Path, Command Command)> Commands(Command parent, string path) =>
        parent.Subcommands.SelectMany(command => Commands(command, $"{path} {command.Name}").Prepend(($"{path} {command.Name}", command)));
}
