using System.Collections.Frozen;
using System.Text.RegularExpressions;

namespace Notf.Tables.Headers;

/// <summary>A column's header as the user would name it, and the words by which it is understood. In JSON it is a path of keys.</summary>
internal sealed partial record ColumnName(string Shown, string Meaning)
{
    public const int MaxLength = 200;

    /// <summary>Stands between the keys of a path.</summary>
    public const char Step = '\u001E';

    /// <summary>The steps into the items of a list, and into the entries of an object whose keys are data.</summary>
    public const string Items = "[]", Keys = "(key)";

    /// <summary>What stands under these keys is not the record's own: an earlier trustee, a contact, the export's date.</summary>
    private static readonly FrozenSet<string> Asides = (
        "previous prev prior former formerly old original history replaced predecessor successor parent contact contacts address "
        + "meta metadata schema links audit before").Split(' ').ToFrozenSet();

    /// <summary>What a model has thought of and turned down. An alternative investment manager is a party.</summary>
    private static readonly FrozenSet<string> TurnedDown = (
        "rejected reject alternative alternatives alternates candidate candidates excluded discarded considered dismissed ruled ignored "
        + "skipped false distractors runner").Split(' ').ToFrozenSet();

    /// <summary>All the keys and steps to it.</summary>
    public string Path { get; private init; } = Shown + Step;

    /// <summary>The last key of the path.</summary>
    public string Leaf { get; private init; } = Shown;

    /// <summary>The path to the object that holds it.</summary>
    public string Parent { get; private init; } = "";

    /// <summary>The path to the innermost list or keyed object, whose items have a row each.</summary>
    public string Scope { get; private init; } = "";

    /// <summary>The number of keys above those that make its meaning.</summary>
    public int Depth { get; private init; }

    public bool IsAside { get; private init; }

    /// <summary>It holds the keys of an object, or the unnamed index of a data frame.</summary>
    public bool IsKey { get; private init; }

    public bool IsBlank { get; private init; }

    public string Label => IsBlank ? Shown : CellText.Quote(Shown);

    public static bool IsAsideKey(string key) => Asides.Contains(CellText.Fold(key)) || IsTurnedDown(key);

    /// <summary>What a column without a header is called, as in a spreadsheet.</summary>
    public static string Lettered(int column) => $"column {Letters(column)}";

    public static ColumnName Of(string cell, int column, HeaderWords words)
    {
        if (cell.Contains(Step))
            return OfPath(cell.Split(Step, StringSplitOptions.RemoveEmptyEntries), words);
        var text = CellText.Shorten(CellText.Unwrap(CellText.Trim(cell)), MaxLength);
        if (Flattened().Match(text) is { Success: true } item)
            return new(text, words.Combine(item.Groups["list"].Value, item.Groups["key"].Value, spans: true));
        return text.Length == 0 || Unnamed().IsMatch(text) ? new(Lettered(column), "") { IsBlank = true, IsKey = column == 0 }
            : new(text, text) { IsAside = IsTurnedDown(text) };
    }

    private static ColumnName OfPath(string[] steps, HeaderWords words)
    {
        var keys = steps.Where(step => step is not (Items or Keys))
            .Select(key => CellText.Shorten(CellText.Trim(key), MaxLength)).ToArray();
        var (leaf, upper) = (keys.LastOrDefault(""), keys.Length > 1 ? keys[^2] : "");
        var isKey = steps is [.., Keys];
        var combined = words.Combine(upper, leaf, spans: true);
        var inList = steps is [.., Items or Keys, _];
        var meaning = words.IsKnown(combined) || !inList || words.RoleOf(upper) is not null || (leaf == "name" && words.IsField(upper))
            ? combined : leaf;
        var shown = string.Join('.', isKey ? [.. keys, Keys] : keys);
        return new(shown, meaning)
        {
            Leaf = isKey ? Keys : leaf,
            Parent = string.Concat(steps.SkipLast(isKey || steps is [.., Items] ? 0 : 1).Select(step => step + Step)),
            Scope = string.Concat(steps.Take(Array.FindLastIndex(steps, step => step is Items or Keys) + 1).Select(step => step + Step)),
            Depth = keys.Length - (meaning == leaf ? 1 : 2),
            Path = string.Concat(steps.Select(step => step + Step)),
            IsAside = keys.SkipLast(1).Any(IsAsideKey) || IsTurnedDown(leaf),
            IsKey = isKey,
        };
    }

    private static bool IsTurnedDown(string key) =>
        HeaderNames.WordsOf(key) is var words && !words.Contains("investment")
        && (words.Exists(TurnedDown.Contains) || words is ["other", "mentions" or "names", ..] or ["non" or "not", "parties", ..]);

    private static string Letters(int column) => (column < 26 ? "" : Letters((column / 26) - 1)) + (char)('A' + (column % 26));

    /// <summary>A key in an item of a list, as JSON turned into CSV has it: parties.0.name, parties[0].name.</summary>
    [GeneratedRegex(@"^(?<list>\w+)([./]\d+|\[\d+\])[./](?<key>\w+)$")]
    private static partial Regex Flattened();

    /// <summary>What pandas and R call a column that had no header.</summary>
    [GeneratedRegex(@"^(Unnamed: \d+(_level_\d)?|\.\.\.\d+|__index_level_0__)$")]
    private static partial Regex Unnamed();
}
