using System.CommandLine;
using Notf.Db;
using Notf.Worker.Cli;
using Notf.Worker.Settings;

namespace Notf.Worker.Tests.Released;

/// <summary>Each text file here lists what one release offered, and is never edited: programs were written against it.</summary>
public class InterfaceTests
{
    [Fact]
    public void Every_released_command_takes_its_options() => Assert.All(Released("command"), released =>
    {
        var commands = new List<Command> { CommandTree.Create() };
        foreach (var word in released.Name.Split(' '))
            commands.Add(Assert.Single(commands[^1].Subcommands, command => command.Name == word));

        var options = commands.SelectMany(command => command.Options.Where(option => option.Recursive || command == commands[^1]));
        Assert.Empty(released.Members.Except(options.SelectMany(option => option.Aliases.Append(option.Name))));
    });

    [Fact]
    public void Every_released_setting_is_read() => Assert.All(Released("settings"), released =>
    {
        var section = typeof(NotfSettings);
        foreach (var word in released.Name.Split(' ', StringSplitOptions.RemoveEmptyEntries))
        {
            var type = SettingsShape.Keys(section).Single(key => SettingsShape.KeyOf(key.Name) == word).PropertyType;
            section = type.GetElementType() ?? type;
        }

        Assert.Empty(released.Members.Except(SettingsShape.Keys(section).Select(key => SettingsShape.KeyOf(key.Name))));
    });

    [Fact]
    public void Every_released_view_starts_with_its_columns_in_their_order()
    {
        using var folder = new TempFolder();
        using var database = Database.Open(folder["notf.db"]);

        Assert.All(Released("view"), released => Assert.Equal(
            released.Members, database.Query("select name from pragma_table_info(?)", row => row.Text(0), released.Name)
                .Take(released.Members.Length)));
    }

    private static List<(string Name, string[] Members)> Released(string kind)
    {
        var entries = Directory.GetFiles(Path.Combine(Checkout.Root, "tests", "Worker", "Released"), "*.txt").SelectMany(File.ReadLines)
            .Where(line => line.StartsWith($"{kind} ", StringComparison.Ordinal))
            .Select(line => line[kind.Length..].Split(':'))
            .Select(parts => (parts[0].Trim(), parts[1].Split(' ', StringSplitOptions.RemoveEmptyEntries))).ToList();
        Assert.NotEmpty(entries);
        return entries;
    }
}
