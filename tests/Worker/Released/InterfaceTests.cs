using System.CommandLine;
using System.Reflection;
using Notf.Db;
using Notf.Factorize;
using Notf.Worker.Cli;
using Notf.Worker.Settings;

namespace Notf.Worker.Tests.Released;

/// <summary>Each text file here lists what one release offers. A released one is never edited: programs were written against it.</summary>
public class InterfaceTests
{
    private static readonly Dictionary<string, string[]> Offered = new[] { Commands(CommandTree.Create(), [], []), Views(), Classes() }
        .Append(Settings(typeof(NotfSettings), [])).SelectMany(entries => entries).ToDictionary();

    private static readonly ILookup<string, string[]> Listed = Directory
        .GetFiles(Path.Combine(Checkout.Root, "tests", "Worker", "Released"), "*.txt").SelectMany(File.ReadLines)
        .Select(line => line.Split(':', 2))
        .ToLookup(parts => parts[0], parts => parts[1].Split(' ', StringSplitOptions.RemoveEmptyEntries));

    [Fact]
    public void All_that_a_release_offered_is_still_there() =>
        Assert.All(Listed, listed => Assert.Empty(listed.SelectMany(members => members).Except(Offered[listed.Key])));

    [Fact]
    public void Every_released_view_starts_with_its_columns_in_their_order() => Assert.All(
        Listed.Where(listed => listed.Key.StartsWith("view ", StringComparison.Ordinal)),
        view => Assert.All(view, columns => Assert.Equal(columns, Offered[view.Key].Take(columns.Length))));

    [Fact]
    public void All_that_is_offered_is_listed()
    {
        if (Offered.All(entry => Listed[entry.Key].Any(members => !entry.Value.Except(members).Any())))
            return;
        var list = Path.Combine(AppContext.BaseDirectory, "interface.txt");
        File.WriteAllLines(list, Offered.Select(entry => string.Join(' ', entry.Value.Prepend($"{entry.Key}:"))));
        Assert.Fail($"Something is new. If you mean to offer it, copy {list} here under the coming release's version.");
    }

    private static IEnumerable<(string, string[])> Commands(Command parent, string[] path, Option[] inherited)
    {
        inherited = [.. inherited, .. parent.Options.Where(option => option.Recursive)];
        return parent.Subcommands.SelectMany(command => Commands(command, [.. path, command.Name], inherited).Prepend((
            string.Join(' ', ["command", .. path, command.Name]),
            Sorted(command.Options.Concat(inherited).SelectMany(option => option.Aliases.Append(option.Name))
                .Except(["-?", "-h", "/?", "/h", "--help"])))));
    }

    private static IEnumerable<(string, string[])> Settings(Type section, string[] path) => SettingsShape.Keys(section)
        .Select(key => (key.Name, Type: key.PropertyType.GetElementType() ?? key.PropertyType))
        .Where(key => key.Type is { IsClass: true, IsGenericType: false } && key.Type.Assembly != typeof(string).Assembly)
        .SelectMany(key => Settings(key.Type, [.. path, SettingsShape.KeyOf(key.Name)]))
        .Prepend(($"settings {string.Join(' ', path)}", [.. SettingsShape.Keys(section).Select(key => SettingsShape.KeyOf(key.Name))]));

    private static List<(string, string[])> Views()
    {
        using var folder = new TempFolder();
        using var database = Database.Open(folder["notf.db"]);
        return database.Rows<string>("select name from sqlite_schema where type = 'view' and name not glob 'notf_*' order by name")
            .ConvertAll(view =>
                ($"view {view}", database.Rows<string>("select name from pragma_table_info(@view)", new { view }).ToArray()));
    }

    private static IEnumerable<(string, string[])> Classes() => typeof(Factorizer).Assembly.GetExportedTypes()
        .OrderBy(type => type.FullName, StringComparer.Ordinal).Select(type => ($"class {type.FullName}", Sorted(type
            .GetMembers(BindingFlags.Public | BindingFlags.Instance | BindingFlags.Static | BindingFlags.DeclaredOnly)
            .Where(member => member is not MethodInfo { IsSpecialName: true }
                && member.Name is not ("<Clone>$" or "value__" or "Equals" or "GetHashCode" or "ToString"))
            .Select(member => member is MethodBase method
                ? $"{member.Name}({string.Join(',', method.GetParameters().Select(parameter => parameter.ParameterType.Name))})"
                : member.Name))));

    private static string[] Sorted(IEnumerable<string> names) => [.. names.Distinct().Order(StringComparer.Ordinal)];
}
