using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace Notf.Names;

/// <summary>Takes out of a text what does not tell one name from another.</summary>
internal static partial class Folding
{
    /// <summary>Normalizes alike on every machine, and without throwing on the ill-formed text that real files hold.</summary>
    public static string Normalize(string text, NormalizationForm form) => Ascii.IsValid(text)
        ? text
        : UnicodeForms.Normalize(Encoding.UTF8.GetString(Encoding.UTF8.GetBytes(text)).Replace('\uFFFE', '\uFFFD'), form);

    /// <summary>
    /// Lower case and ordinary width, with no accents on Latin and Greek letters.
    /// In other scripts a mark makes another letter.
    /// </summary>
    public static string Plain(string text)
    {
        if (Ascii.IsValid(text))
            return text.ToLowerInvariant();

        var plain = new StringBuilder(text.Length);
        foreach (var letter in Normalize(text.Replace("™", "", StringComparison.Ordinal), NormalizationForm.FormKD).ToLowerInvariant())
        {
            var category = char.GetUnicodeCategory(letter);
            if (category == UnicodeCategory.Format
                || (category == UnicodeCategory.NonSpacingMark && (plain.Length == 0 || plain[^1] < '\u0400')))
            {
                continue;
            }

            _ = Unaccented(letter) is { } letters ? plain.Append(letters) : plain.Append(letter);
        }

        return Normalize(plain.ToString(), NormalizationForm.FormC);
    }

    /// <summary>The runs of letters and digits in the plain text; &amp; and + are the word "and".</summary>
    public static List<string> Words(string text)
    {
        var plain = Residue().Replace(Plain(text), " ").Replace("&amp;", "&", StringComparison.Ordinal);
        var words = new List<string>();
        var (start, position) = (0, 0);
        foreach (var rune in plain.EnumerateRunes())
        {
            if (!Rune.IsLetterOrDigit(rune)
                && Rune.GetUnicodeCategory(rune) is not (UnicodeCategory.NonSpacingMark or UnicodeCategory.SpacingCombiningMark))
            {
                if (position > start)
                    words.Add(plain[start..position]);
                if (rune.Value is '&' or '+')
                    words.Add("and");
                start = position + rune.Utf16SequenceLength;
            }

            position += rune.Utf16SequenceLength;
        }

        if (position > start)
            words.Add(plain[start..]);
        return words;
    }

    /// <summary>Runs words together, so that spacing does not count, but keeps numbers apart: 1-11 is not 11-1, nor II-I III.</summary>
    public static string Join(List<string> words)
    {
        var key = new StringBuilder();
        for (var index = 0; index < words.Count; index++)
        {
            if (index > 0
                && ((char.IsDigit(key[^1]) && char.IsDigit(words[index][0])) || (IsNumeral(words[index - 1]) && IsNumeral(words[index]))))
            {
                key.Append(' ');
            }

            key.Append(words[index]);
        }

        return key.ToString();
    }

    public static string SingleSpaced(string text) => string.Join(' ', text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));

    /// <summary>What copying from a web page or a terminal leaves behind.</summary>
    [GeneratedRegex(@"</?(b|i|u|em|strong|span|font|br|p)\s?/?>|&nbsp;|\e\[[0-9;]*m")]
    private static partial Regex Residue();

    private static bool IsNumeral(string word) => !word.AsSpan().ContainsAnyExcept("ivx");

    private static string? Unaccented(char letter) => letter switch
    {
        'ß' => "ss",
        'æ' => "ae",
        'œ' => "oe",
        'ø' => "o",
        'ł' => "l",
        'đ' or 'ð' => "d",
        'ı' => "i",
        'ς' => "σ",
        'ʼ' => "'",
        _ => null,
    };
}
