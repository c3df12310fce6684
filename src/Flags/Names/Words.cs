using System.Text.RegularExpressions;

namespace Notf.Flags.Names;

/// <summary>A name's words as written. Folding would take out the case and the marks by which junk is told from names.</summary>
internal static partial class Words
{
    /// <summary>Runs of letters and digits. In scripts that are written without spaces, each character is a word.</summary>
    [GeneratedRegex(@"[\u3040-\u30ff\u3400-\u9fff]|[\p{L}\p{M}\p{N}-[\u3040-\u30ff\u3400-\u9fff]]+")]
    public static partial Regex Pattern { get; }

    public static bool IsUnspaced(char character) => character is (>= '\u3040' and <= '\u30ff') or (>= '\u3400' and <= '\u9fff');

    public static string[] Of(string text) => [.. Pattern.Matches(text).Select(match => match.Value)];
}
