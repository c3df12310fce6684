using System.Text.RegularExpressions;

namespace Notf.Documents.Vocabulary;

/// <summary>The letters that character recognition typically takes for one another.</summary>
internal static partial class Misreadings
{
    /// <summary>What stays of a name when those letters are not told apart.</summary>
    public static string Key(string key) => string.Concat(
        key.Replace("rn", "m", StringComparison.Ordinal).Replace("vv", "w", StringComparison.Ordinal).Select(letter => letter switch
        {
            'i' or '1' => 'l',
            '0' => 'o',
            '5' => 's',
            '8' => 'b',
            'e' => 'c',
            _ => letter,
        }));

    /// <summary>Whether it is shaped like a word, as the noise of a signature seldom is.</summary>
    public static bool IsPlausible(string word) => Wordlike().IsMatch(word);

    /// <summary>Mends what can only be a misreading: "Ine." for "Inc.", "N.A," for "N.A.,", "Il" for "II", a digit among letters.</summary>
    public static string Mend(string word)
    {
        word = Incorporated().Replace(word, match => match.Value[1] == 'N' ? "INC" : "Inc");
        word = RomanNumeral().Replace(word, match => new string('I', match.Length));
        word = LastL().Replace(word, "l");
        word = CommaInInitials().Replace(word, ".");
        word = OpeningQuote().Replace(ClosingQuote().Replace(word, "\""), "\"");
        return DigitInWord().Replace(word, digit => (digit.Value, char.IsUpper(word[digit.Index + 1])) switch
        {
            ("0", true) => "O",
            ("0", false) => "o",
            (_, true) => "I",
            _ => "l",
        });
    }

    [GeneratedRegex(@"^\(?(?:\p{Lu}\p{Ll}{3,}|[\p{Lu}.&-]{4,}|By:?)[,.;:)]*$")]
    private static partial Regex Wordlike();

    [GeneratedRegex(@"^(?:[Il1|]n[ce]|[Il1|]N[CG])(?=[.,])")]
    private static partial Regex Incorporated();

    // A bar alone is more often a table's rule, and "Ill" is Illinois.
    [GeneratedRegex(@"^(?!Ill)(?:[Il|]{2,3}(?=,?$)|[l|](?=,$))")]
    private static partial Regex RomanNumeral();

    [GeneratedRegex(@"(?<=^(?:Nationa|Internationa|Financia|Commercia|Municipa|Principa|Federa|Globa|Counse))[ti!|](?=\W*$)")]
    private static partial Regex LastL();

    [GeneratedRegex(@"(?<=^[NLP]),(?=[ALPCV]\b)|(?<=^[NLP]\.[ALPCV]),(?=,)")]
    private static partial Regex CommaInInitials();

    [GeneratedRegex("(?<=^\\(?)[“”\"‘’']{2,3}(?=\\p{L})|(?<=^\\(?)‘(?=\\p{Lu})")]
    private static partial Regex OpeningQuote();

    [GeneratedRegex("(?<=\\p{L})(?:[“”\"‘’']{2,3}(?=\\W*$)|[’'](?=\\)))")]
    private static partial Regex ClosingQuote();

    [GeneratedRegex(@"(?<=^\p{L}{2,})[01|](?=\p{L}{2})|(?<=^\p{L})[01|](?=\p{L}{3})")]
    private static partial Regex DigitInWord();
}
