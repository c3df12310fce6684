using System.Text.RegularExpressions;

namespace Notf.Names;

/// <summary>A firm's name, taken apart for comparison.</summary>
internal sealed partial class NameParts
{
    private static readonly string[] LinkingWords = ["and", "of", "the", "for", "de", "do", "da", "dos", "das", "del", "du",
        "et", "y", "e"];

    /// <summary>Short forms that the rules for abbreviations would miss, or take for the number of an affiliate.</summary>
    private static readonly Dictionary<string, string> LongForms = new()
    {
        ["bros"] = "brothers",
        ["1st"] = "first",
        ["2nd"] = "second",
        ["3rd"] = "third",
        ["4th"] = "fourth",
        ["5th"] = "fifth",
        ["6th"] = "sixth",
        ["7th"] = "seventh",
        ["8th"] = "eighth",
        ["9th"] = "ninth",
        ["10th"] = "tenth",
    };

    public NameParts(string name)
        : this(new TradeName(name))
    {
    }

    public NameParts(TradeName name)
    {
        Trade = name;
        var text = Apostrophe().Replace(name.Text, "");
        var all = NameKeys.InstitutionWords(text);
        HasShortForm = all.Exists(LongForms.ContainsKey);
        all = all.ConvertAll(word => LongForms.GetValueOrDefault(word, word));
        var core = LegalForms.Without(all);
        if (core is [_, .., "and"])
            core.RemoveAt(core.Count - 1);
        Key = Folding.Join(all);
        Core = Folding.Join(core);
        LegalForm = Key.StartsWith(Core, StringComparison.Ordinal) ? Key[Core.Length..] : string.Concat(all.Except(core));
        var words = WithInitialsJoined(core);
        Words = [.. words.Where((word, index) => index == 0 || index == words.Count - 1 || !LinkingWords.Contains(word))];
        Marks = string.Join(' ', Words.SelectMany(word => Mark().Matches(word).Select(match => match.Value)));
    }

    public TradeName Trade { get; }

    public bool HasShortForm { get; }

    /// <summary>All its letters, with legal forms as written. A slip in one of those shows only here.</summary>
    public string Letters => field ??= string.Concat(Folding.Words(Trade.Text));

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
