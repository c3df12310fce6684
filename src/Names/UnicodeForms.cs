using System.Text;

namespace Notf.Names;

/// <summary>
/// Unicode normalization (UAX #15) of Hangul and of <see cref="LetterForms"/>; other characters stay as they are.
/// string.Normalize does nothing where ICU is absent, as in many containers, and keys must be the same everywhere.
/// </summary>
internal static class UnicodeForms
{
    // Hangul syllables are composed by arithmetic, of a lead, a vowel and perhaps a tail.
    private const int FirstSyllable = 0xAC00, FirstLead = 0x1100, FirstVowel = 0x1161, NoTail = 0x11A7, Leads = 19, Vowels = 21, Tails = 28;

    private static readonly Dictionary<(char, char), char> Compositions = LetterForms.Composed.ToDictionary(
        pair => pair.Value, pair => pair.Key);

    public static string Normalize(string text, NormalizationForm form)
    {
        var letters = new List<char>(text.Length + 4);
        foreach (var letter in text)
            Decompose(letter, form is NormalizationForm.FormKC or NormalizationForm.FormKD, letters);
        OrderMarks(letters);
        return new string([.. form is NormalizationForm.FormC or NormalizationForm.FormKC ? Compose(letters) : letters]);
    }

    private static void Decompose(char letter, bool compatibility, List<char> letters)
    {
        if (letter - FirstSyllable is >= 0 and < Leads * Vowels * Tails and var syllable)
        {
            letters.Add((char)(FirstLead + (syllable / (Vowels * Tails))));
            letters.Add((char)(FirstVowel + (syllable / Tails % Vowels)));
            if (syllable % Tails > 0)
                letters.Add((char)(NoTail + (syllable % Tails)));
        }
        else if (LetterForms.Composed.TryGetValue(letter, out var parts))
        {
            Decompose(parts.Letter, compatibility, letters);
            letters.Add(parts.Mark);
        }
        else if (compatibility && LetterForms.Compatible.TryGetValue(letter, out var plain))
        {
            foreach (var part in plain)
                Decompose(part, compatibility, letters);
        }
        else
        {
            letters.Add(letter);
        }
    }

    private static void OrderMarks(List<char> letters)
    {
        for (int start = 0, end; start < letters.Count; start = end + 1)
        {
            end = start;
            while (end < letters.Count && LetterForms.CombiningClass(letters[end]) != 0)
                end++;
            if (end - start < 2)
                continue;
            foreach (var (offset, mark) in letters[start..end].OrderBy(LetterForms.CombiningClass).Index())
                letters[start + offset] = mark;
        }
    }

    private static List<char> Compose(List<char> letters)
    {
        var composed = new List<char>(letters.Count);
        var starter = -1;
        foreach (var letter in letters)
        {
            var place = LetterForms.CombiningClass(letter);
            var reaches = starter >= 0 && (starter == composed.Count - 1 || LetterForms.CombiningClass(composed[^1]) < place);
            if (reaches && Pair(composed[starter], letter) is > 0 and var whole)
            {
                composed[starter] = (char)whole;
                continue;
            }

            starter = place == 0 ? composed.Count : starter;
            composed.Add(letter);
        }

        return composed;
    }

    /// <summary>The letter that two make, or 0.</summary>
    private static int Pair(char first, char second) =>
        (first - FirstLead, second - FirstVowel, first - FirstSyllable, second - NoTail) switch
        {
            ( >= 0 and < Leads and var lead, >= 0 and < Vowels and var vowel, _, _) => FirstSyllable + (((lead * Vowels) + vowel) * Tails),
            (_, _, >= 0 and < Leads * Vowels * Tails and var syllable, > 0 and < Tails and var tail) when syllable % Tails == 0 =>
                first + tail,
            _ => second < '\u0300' ? 0 : Compositions.GetValueOrDefault((first, second)),
        };
}
