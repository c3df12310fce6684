using System.Runtime.InteropServices;
using System.Text;
using System.Text.RegularExpressions;
using Notf.Documents.Layout;
using Notf.Documents.Vocabulary;

namespace Notf.Documents.Language;

/// <summary>Cuts fragments into words, and tells a line that merely wrapped from one that ended.</summary>
internal sealed partial class Tokenizer(Budget budget)
{
    private const int MaxWordLength = 80;
    private const int WordsOfProse = 9;

    private readonly Dictionary<string, Word> words = new(StringComparer.Ordinal);
    private readonly List<Token> tokens = [];
    private Gap gap;

    public static Tokens Read(IEnumerable<Fragment> fragments, Budget budget)
    {
        var tokenizer = new Tokenizer(budget);
        foreach (var fragment in WithoutPageNumbers(fragments))
            tokenizer.Add(fragment);
        tokenizer.MendSplitWords();
        return new Tokens([.. tokenizer.tokens], tokenizer.words.Values);
    }

    /// <summary>A number at the foot of a page would cut the sentence that runs on to the next.</summary>
    private static IEnumerable<Fragment> WithoutPageNumbers(IEnumerable<Fragment> fragments)
    {
        Fragment? held = null;
        foreach (var fragment in fragments)
        {
            if (held is { } last && !(fragment.Before == Gap.Column && last.Before >= Gap.Line && PageNumber().IsMatch(last.Text)))
                yield return last;
            held = fragment;
        }

        if (held is { } final)
            yield return final;
    }

    private void Add(Fragment fragment)
    {
        Widen(fragment.Before);
        var text = Clean(fragment.Text).AsSpan();
        while (!text.IsEmpty)
        {
            budget.CheckWords(tokens.Count);
            text = text[(char.IsLetterOrDigit(text[0]) ? AddWord(text, fragment) : AddMark(text, fragment))..];
        }
    }

    /// <summary>Text copied from a PDF has spaces within words: "Mort gage", where the document or the trade knows "Mortgage".</summary>
    private void MendSplitWords()
    {
        var kept = 0;
        for (var index = 0; index < tokens.Count; index++)
        {
            if (kept > 0 && tokens[index].Before == Gap.Space && Mend(tokens[kept - 1], tokens[index]) is { } whole)
                tokens[kept - 1] = tokens[kept - 1] with { Word = whole };
            else
                tokens[kept++] = tokens[index];
        }

        tokens.RemoveRange(kept, tokens.Count - kept);
    }

    private Word? Mend(Token first, Token second)
    {
        if ((first.Word.Text, second.Word.Text) is ("N.", "A." or "V.") or ("L.", "P."))
            return Intern(first.Word.Text + second.Word.Text);
        if ((first.Key, second.Key) is ("sà" or "sa", "rl"))
            return Intern($"{first.Word.Text} {second.Word.Text}");
        if (first.Word.Traits != Traits.Capitalized || second.Word.Traits != Traits.LowerCase || second.Key.Length > 4)
            return null;
        var whole = first.Word.Text + second.Word.Text;
        return words.ContainsKey(whole) || Lexicon.TraitsOf(first.Key + second.Key) != Traits.None ? Intern(whole) : null;
    }

    private static string Clean(string text)
    {
        if (!Ascii.IsValid(text))
        {
            text = Hyphen().Replace(Invisible().Replace(text, ""), "-");
            text = Ligature().Replace(text, letters => letters.Value.Normalize(NormalizationForm.FormKC));
        }

        return text.Contains('(') ? TradeMark().Replace(text, " ") : text;
    }

    private int AddWord(ReadOnlySpan<char> text, Fragment fragment)
    {
        var length = 1;
        while (length < Math.Min(text.Length, MaxWordLength) && (char.IsLetterOrDigit(text[length]) || JoinsWord(text, length)))
            length++;
        if (length > 6 && text[1..length].ContainsAnyInRange('A', 'Z') && text[..length].ContainsAnyInRange('a', 'z'))
        {
            foreach (var seam in Seam().EnumerateMatches(text[..length]))
                length = Math.Min(length, seam.Index);
        }

        if (length < text.Length && text[length] == '.' && (IsAbbreviation(text[..length]) || IsCutShort(text, length)))
            length++;
        Append(Unhyphenate(text[..length]), fragment);
        return length;
    }

    private static bool JoinsWord(ReadOnlySpan<char> text, int at) =>
        at + 1 < text.Length && char.IsLetterOrDigit(text[at + 1]) && IsJoint(text, at);

    private static bool IsJoint(ReadOnlySpan<char> text, int at) => text[at] switch
    {
        '.' or '-' or '\'' or '’' or '&' => true,
        ',' => char.IsDigit(text[at - 1]) && char.IsDigit(text[at + 1]),
        '/' => at == 1 || text[at - 2] == '/' || char.IsDigit(text[at - 1]),
        _ => false,
    };

    /// <summary>No sentence ends just before a comma, as in "Alder Ltda., a".</summary>
    private static bool IsCutShort(ReadOnlySpan<char> text, int stop) => char.IsUpper(text[0]) && text[(stop + 1)..] is [',', ..];

    private bool IsAbbreviation(ReadOnlySpan<char> word) =>
        word is [not 'I'] or [.., '.', _] ? char.IsLetter(word[^1]) : word.Length <= 4 && Lexicon.IsAbbreviation(Intern(word).Key);

    /// <summary>Takes back the first half of a word that was broken at the end of a line.</summary>
    private ReadOnlySpan<char> Unhyphenate(ReadOnlySpan<char> word)
    {
        if (gap != Gap.Line || tokens is not [.., var first, { Key: "-", Before: Gap.None }] || !char.IsLetterOrDigit(first.Key[0])
            || first.Word.Text.Length > MaxWordLength)
        {
            return word;
        }

        tokens.RemoveRange(tokens.Count - 2, 2);
        gap = first.Before;
        return string.Concat(first.Word.Text, char.IsLower(word[0]) ? "" : "-", word);
    }

    private int AddMark(ReadOnlySpan<char> text, Fragment fragment)
    {
        var run = text.IndexOfAnyExcept(text[0]) is >= 0 and var other ? other : text.Length;
        switch (text)
        {
            case ['.', '.', ..] or ['.', ' ', '.', ..] or ['…', ..]:
                Append(Word.Leader, fragment);
                Widen(Gap.Beside);
                return text.IndexOfAnyExcept(". …") is >= 0 and var end ? end : text.Length;
            case ['-' or '=', ..] when run > 3:
                Widen(Gap.Paragraph);
                return run;
            case ['\'', '\'', ..] or ['`', '`', ..] or ['‘', '‘', ..] or ['’', '’', ..]:
                Append("\"", fragment);
                return 2;
            case ['“' or '”' or '„' or '\u0093' or '\u0094', ..]:
                Append("\"", fragment);
                return 1;
            case ['-' or '–' or '—' or '_', ..]:
                Append(text[0] == '_' ? "_" : "-", fragment);
                return run;
            case ['*' or '#' or '®' or '™' or '℠' or '†' or '�', ..]:
            case [var blank, ..] when char.IsWhiteSpace(blank) || char.IsControl(blank) || char.IsSurrogate(blank):
                Widen(Gap.Space);
                return run;
            default:
                Append(text[..1], fragment);
                return 1;
        }
    }

    private void Append(ReadOnlySpan<char> text, Fragment fragment)
    {
        var word = Intern(text);
        if (word.Key == "(" && gap <= Gap.Space && tokens is [.., var name, { Key: "." }] && name.Is(Traits.LegalForm))
            tokens.RemoveAt(tokens.Count - 1); // "Alder Corporation. (the" is a slip, not the end of a sentence.
        if (word.Key is "inc" or "llc" && gap == Gap.Space && tokens is [.., _, { Key: "." } stop])
            tokens[^1] = stop with { Word = Intern(",") };
        var token = new Token(word, gap == Gap.Column && IsInSentence() ? Gap.Line : gap, fragment.Line, fragment.Page);
        tokens.Add(gap >= Gap.Beside && tokens.Count > 0 && Wraps(tokens[^1], token) ? token with { Before = Gap.Space } : token);
        gap = Gap.None;
    }

    /// <summary>Whether the column ended with a full line of prose and no full stop.</summary>
    private bool IsInSentence()
    {
        var line = CollectionsMarshal.AsSpan(tokens)[Math.Max(0, tokens.Count - WordsOfProse)..];
        var hasLowerCase = false;
        foreach (var token in line)
        {
            if (token.StartsLine || token.Key is "." or ":")
                return false;
            hasLowerCase |= token.Is(Traits.LowerCase) && token.Key != "and" && token.Key != "of";
        }

        return hasLowerCase && !line[^1].Is(Traits.LegalForm);
    }

    /// <summary>Covers put "and", "as" and "between" on lines of their own, so these prove nothing.</summary>
    private static bool Wraps(Token last, Token next) =>
        next.Is(Traits.LowerCase)
            ? next.Key is not ("and" or "a" or "an" or "as" or "among" or "between" or "o")
                && (next.Before == Gap.Line || last.Is(Traits.LowerCase))
            : next.Before == Gap.Line && last.Is(Traits.LowerCase) && last.Is(Traits.Linking) && last.Key is not ("among" or "between");

    private Word Intern(ReadOnlySpan<char> text)
    {
        if (!words.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(text, out var word))
        {
            word = new Word(text.ToString());
            words.Add(word.Text, word);
        }

        return word;
    }

    private void Widen(Gap least) => gap = gap > least ? gap : least;

    [GeneratedRegex("[\u00ad\u200b-\u200d\u2060\ufeff]")]
    private static partial Regex Invisible();

    [GeneratedRegex(@"[\u2010\u2011\u2212]|(?<=\d)\u2013(?=\w)")]
    private static partial Regex Hyphen();

    [GeneratedRegex("[\ufb00-\ufb06]|[A-Za-z][\u0300-\u036f]")]
    private static partial Regex Ligature();

    [GeneratedRegex(@"\((?:R|SM|TM)\)")]
    private static partial Regex TradeMark();

    [GeneratedRegex(@"^(?:- ?)?(?:(?:[A-Z]{1,2}-)?[0-9]{1,3}|[ivx]{1,5})(?: ?-)? ?$")]
    private static partial Regex PageNumber();

    // Where text copied from a PDF has lost the break between a name and its caption.
    [GeneratedRegex("""
        (?<=Agreement)(?=SM$|TM$)|(?<=[^-])(?=(?:Issuer|Issuing|Depositor|Sponsor|Seller|Servicer|Master|Trustee|Originator|Underwriter)s?$)
        |(?<=^(?:Issuer|Entity|Depositor|Sponsor|Seller|Servicer|Trustee|Originator|Underwriter|Administrator)s?)(?=[A-Z])
        """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Seam();
}
