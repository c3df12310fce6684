using System.Text.RegularExpressions;

namespace Notf.Ingest.Names;

/// <summary>A firm's name, taken apart for comparison.</summary>
internal sealed partial class NameParts
{
    private static readonly string[] LinkingWords = ["and", "of", "the", "for", "de", "do", "da", "dos", "das", "del", "du", "et", "y", "e"];

    public NameParts(string name)
    {
        var all = NameKeys.InstitutionWords(Apostrophe().Replace(name, ""));
        var core = LegalForms.Without(all);
        Key = Folding.Join(all);
        Core = Folding.Join(core);
        LegalForm = Key.StartsWith(Core, StringComparison.Ordinal) ? Key[Core.Length..] : string.Concat(all.Except(core));
        var words = WithInitialsJoined(core);
        Words = [.. words.Where((word, index) => index == 0 || index == words.Count - 1 || !LinkingWords.Contains(word))];
        Marks = string.Join(' ', Words.SelectMany(word => Mark().Matches(word).Select(match => match.Value)));
    }

    public string Key { get; }

    /// <summary>The key without legal forms.</summary>
    public string Core { get; }

    /// <summary>Empty when the name has none.</summary>
    public string LegalForm { get; }

    /// <summary>The words of the core that carry meaning.</summary>
    public string[] Words { get; }

    /// <summary>The numbers, numerals and single letters by which affiliates differ.</summary>
    public string Marks { get; }

    /// <summary>Written with no spaces, a character being nearly a word.</summary>
    public bool IsIdeographic => Core.Length > 0 && Core[0] >= '\u2E80';

    /// <summary>The letters of "J.P." are one word, and no marks of an affiliate.</summary>
    private static List<string> WithInitialsJoined(List<string> words)
    {
        for (var index = words.Count - 1; index >= 0; index--)
        {
            if (words[index] is not [>= 'a' and <= 'z'])
                continue;
            for (; index > 0 && words[index - 1] is [>= 'a' and <= 'z']; index--)
            {
                words[index - 1] += words[index];
                words.RemoveAt(index);
            }
        }

        return words;
    }

    [GeneratedRegex("['’]")]
    private static partial Regex Apostrophe();

    [GeneratedRegex(@"\d+[a-z]{0,2}$|\d+|^[a-z]$|^(?=.)(xl|l?x{0,3})(ix|iv|v?i{0,3})$|[一二三四五六七八九十]+(?=[号期])")]
    private static partial Regex Mark();
}
