using System.Text;
using System.Text.RegularExpressions;

namespace Notf.Names;

/// <summary>
/// Spellings with one key are one institution or one contract. Stored keys order the
/// tensor and make flag ids, so a change to these rules needs a former key by which stored names are still found.
/// </summary>
internal static partial class NameKeys
{
    public static string Institution(string written) => Folding.Join(InstitutionWords(written)) is { Length: > 0 } key ? key : written;

    /// <summary>The key under which formats 1 and 2 stored it, which left a legal form in front or abbreviated as it was.</summary>
    public static string FormerInstitution(string written) => Folding.Join(WordsAsWritten(written)) is { Length: > 0 } key ? key : written;

    /// <summary>The key of a spelling that a user parted from those folded with it.</summary>
    public static string SplitOff(string written) => $"{Institution(written)}|{written}";

    public static bool AreSplit(string key, string otherKey) => key.Split('|')[0] == otherKey.Split('|')[0];

    public static List<string> InstitutionWords(string written)
    {
        var words = WordsAsWritten(LegalForms.Expand(written));
        LegalForms.MoveToEnd(words);
        return words;
    }

    /// <summary>Far stricter than for firms: in an identifier every digit and sign counts.</summary>
    public static string Contract(string written)
    {
        var text = Folding.SingleSpaced(Dash().Replace(Folding.Normalize(written, NormalizationForm.FormKC), "-")).Replace('’', '\'');
        if (text.Contains(' '))
            return Folding.SingleSpaced(ProseMark().Replace(Folding.Plain(text), " "));

        // A code such as aB3x comes from a system in which case counts.
        return text.Any(char.IsDigit) && CaseInsideWord().IsMatch(text) ? text : text.ToLowerInvariant();
    }

    private static List<string> WordsAsWritten(string written)
    {
        var words = LegalForms.Shorten(Folding.Words(written));
        if (words is ["the", _, ..])
            words.RemoveAt(0);
        else if (words is [_, .., "the"])
            words.RemoveAt(words.Count - 1);
        return words;
    }

    [GeneratedRegex("[\u2010-\u2015\u2212]")]
    private static partial Regex Dash();

    /// <summary>What two documents of one deal may write differently.</summary>
    [GeneratedRegex(@"(?<=\p{L})[.,:;]+(?=\s|$)|,(?=\s\p{L})|(?<=\p{L}{3})-(?=\p{L}{3})|(?<=\s)series(?=\s)|^the\s")]
    private static partial Regex ProseMark();

    [GeneratedRegex(@"\p{Ll}\d*\p{Lu}|\p{Lu}(\d*\p{Lu}\d*|\d+)\p{Ll}")]
    private static partial Regex CaseInsideWord();
}
