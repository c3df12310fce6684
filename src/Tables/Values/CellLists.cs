using System.Text.RegularExpressions;

namespace Notf.Tables.Values;

/// <summary>Lists that a program wrote into one cell: ['a', 'b'] and ["a","b"], PostgreSQL's {a,"b c"}, R's c("a", "b").</summary>
internal static partial class CellLists
{
    /// <summary>The items, or null if the cell is no such list.</summary>
    public static List<string>? Items(string cell)
    {
        if (cell.Contains(Row.ListSeparator))
            return [.. cell.Split(Row.ListSeparator)];
        if (cell is not [_, .., ']' or '}' or ')'] || List().Match(cell) is not { Success: true } list)
            return null;

        // Brackets round bare words are a draft's way to mark a name as uncertain.
        return list.Groups["quoted"].Success || cell[0] == '{' || !list.Groups["item"].Success
            ? [.. list.Groups["item"].Captures.Select(item => Unescape(item.Value))]
            : null;
    }

    private static string Unescape(string item) => Escape().Replace(
        item, escape => escape.Length == 2 ? escape.Value[1..] : $"{(char)Convert.ToInt32(escape.Value[2..], 16)}");

    [GeneratedRegex("""
        ^(c?\(|\[|\{) \s*
        (?> ( (?<quoted>u?'(?<item>(?>[^'\\]+|\\.)*)' | "(?<item>(?>[^"\\]+|\\.)*)") | (?<item>[^\s,'"\[\]{}()][^,"\[\]{}()]*) ) \s*,?\s* )*
        [)\]}]$
        """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex List();

    [GeneratedRegex(@"\\(u[0-9a-fA-F]{4}|x[0-9a-f]{2}|['""\\/])")]
    private static partial Regex Escape();
}
