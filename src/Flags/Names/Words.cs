using System.Globalization;

namespace Notf.Flags.Names;

/// <summary>A name's words as written. Folding would take out the case and the marks by which junk is told from names.</summary>
internal static class Words
{
    public static bool IsUnspaced(char character) => character is (>= '\u3040' and <= '\u30ff') or (>= '\u3400' and <= '\u9fff');

    /// <summary>Runs of letters and digits. In scripts that are written without spaces, each character is a word.</summary>
    public static string[] Of(string text)
    {
        var words = new List<string>();
        for (var (start, end) = (0, 0); start < text.Length; start = Math.Max(start + 1, end))
        {
            for (end = start; end < text.Length && RunsOn(text[end]);)
                end++;
            if (end > start || IsUnspaced(text[start]))
                words.Add(text[start..Math.Max(start + 1, end)]);
        }

        return [.. words];
    }

    /// <summary>Letters, marks and numbers are the first eleven categories.</summary>
    private static bool RunsOn(char character) =>
        char.GetUnicodeCategory(character) <= UnicodeCategory.OtherNumber && !IsUnspaced(character);

    /// <summary>How many of the text's characters pass the test.</summary>
    public static int Count(string text, Func<char, bool> test)
    {
        var count = 0;
        foreach (var character in text)
            count += test(character) ? 1 : 0;
        return count;
    }

    public static bool HasLetter(string text) => Count(text, char.IsLetter) > 0;
}
