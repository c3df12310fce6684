using System.Text.RegularExpressions;
using Notf.Common;

namespace Notf.Reports.Export;

/// <summary>What the pages under docs/sql, which are built in, say of a view and of each of its columns.</summary>
internal sealed partial record ViewManual(string Description, Dictionary<string, string> Columns)
{
    private static readonly Dictionary<string, ViewManual> Views = Load();

    /// <summary>Null for an analyst's own view.</summary>
    public static ViewManual? Of(string view) => Views.TryGetValue(view, out var manual)
        ? manual with { Columns = manual.Columns.ToDictionary(column => column.Key, column => Resolved(column.Key, column.Value)) }
        : null;

    /// <summary>A meaning that only points to another view's becomes that one.</summary>
    private static string Resolved(string column, string meaning) =>
        Views.GetValueOrDefault(Reference().Match(meaning).Groups["view"].Value)?.Columns.GetValueOrDefault(column) ?? meaning;

    private static Dictionary<string, ViewManual> Load()
    {
        var assembly = typeof(ViewManual).Assembly;
        return assembly.GetManifestResourceNames().Where(name => name.StartsWith("manual/", StringComparison.Ordinal))
            .SelectMany(name => Section().Matches(Link().Replace(assembly.ReadText(name).ReplaceLineEndings("\n"), "$1")))
            .ToDictionary(section => section.Groups["view"].Value, section => Read(section.Groups["text"].Value));
    }

    /// <summary>Where one line of the manual explains several columns, each gets that line with all their names.</summary>
    private static ViewManual Read(string section)
    {
        var prose = section.Split('\n', StringSplitOptions.RemoveEmptyEntries).Where(line => !line.StartsWith('|'));
        var columns = Row().Matches(section).Select(row => (Names: row.Groups["names"].Value, Meaning: row.Groups["meaning"].Value))
            .SelectMany(row => row.Names.Split(", "),
                (row, name) => (name.Trim('`'), name == row.Names ? row.Meaning : $"{row.Names}: {row.Meaning}"));
        return new(string.Join(' ', prose), columns.ToDictionary());
    }

    [GeneratedRegex(@"^## `(?<view>\w+)`\n(?<text>.*?)(?=^#|\z)", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex Section();

    [GeneratedRegex(@"^\| (?<names>`.*?) \| (?<meaning>.*) \|$", RegexOptions.Multiline)]
    private static partial Regex Row();

    [GeneratedRegex(@"\[([^\]]+)\]\([^)]*\)")]
    private static partial Regex Link();

    [GeneratedRegex(@"As in `(?<view>\w+)`$")]
    private static partial Regex Reference();
}
