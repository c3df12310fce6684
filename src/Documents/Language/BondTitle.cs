using Notf.Documents.Layout;
using Notf.Documents.Vocabulary;

namespace Notf.Documents.Language;

/// <summary>
/// What a cover calls its securities: "General Obligation Bonds, Series 2031A", "6.25% Senior Notes due 2041".
/// HasTerms says whether it has the series or year that tells one issue from the next.
/// </summary>
internal sealed record BondTitle(int Start, int End, bool HasTerms)
{
    private const int MaxWords = 16;

    /// <summary>The first title that ends within so many words.</summary>
    public static BondTitle? After(Tokens tokens, int from, int within)
    {
        for (var noun = from; noun < from + within; noun++)
        {
            if (!tokens[noun].Is(Traits.Capitalized) || !IsNoun(tokens, noun))
                continue;
            var start = noun;
            while (start > Math.Max(from, noun - MaxWords) && Precedes(tokens, start))
                start--;
            while (start < noun && !tokens[start].Is(Traits.Capitalized | Traits.Figure))
                start++;
            var hasYear = tokens[start - 1].Key is ['2', '0', _, _] && !tokens[start].StartsLine && start > from;
            hasYear |= tokens[noun].Key.Any(char.IsDigit);
            var end = TermsEnd(tokens, noun + 1);
            if (start < noun || end > noun + 1)
            {
                return new BondTitle(
                    tokens[start - 1].Key is ['2', '0', _, _] && hasYear ? start - 1 : start, end, hasYear || end > noun + 1);
            }
        }

        return null;
    }

    private static bool IsNoun(Tokens tokens, int index) =>
        tokens[index].Key is "bonds" or "notes" or "debentures" or "warrants" or "certificates"
            && !(tokens[index + 1].Key == "of" && tokens[index + 2].Is(Traits.Capitalized))
        || tokens[index].Key is ['b', 'o', 'n', 'd', 's', '2', '0', ..] or ['n', 'o', 't', 'e', 's', '2', '0', ..]
        || tokens[index - 1].Key == "of" && tokens[index - 2].Key == "certificates";

    private static bool Precedes(Tokens tokens, int index)
    {
        var before = tokens[index - 1];
        var isWord = before.Is(Traits.Capitalized) && before.Key is not ("the" or "its") && !before.Word.IsPossessive
            || before.Key is "and" or "&" or "(" or ")" or "%" or "of" or "-"
            || before.Is(Traits.Figure) && tokens[index].Key == "%";
        return isWord && (!tokens[index].StartsLine || tokens[index].Before == Gap.Line && before.Key != ")");
    }

    /// <summary>Past ", Series 2031A", "Series B of 2031", "- 2031" or "due 2041".</summary>
    private static int TermsEnd(Tokens tokens, int from)
    {
        var end = from;
        for (var index = from; index < from + 12; index++)
        {
            var token = tokens[index];
            if (token.Key is ['1' or '2', '9' or '0', >= '0' and <= '9', >= '0' and <= '9', ..] && !token.Word.Text.Contains(',')
                && !token.StartsLine)
            {
                return tokens[index + 1] is { Key.Length: 1, StartsLine: false } letter && letter.Is(Traits.Capitalized)
                    || tokens[index + 1].Key == "series"
                    && !tokens[index + 1].StartsLine ? index + (tokens[index + 1].Key == "series" ? 3 : 2) : index + 1;
            }

            if (tokens[index - 1].Key == "series" && token.Key.Length <= 3 && token.Key != "of")
            {
                end = index + 1;
            }
            else if (token.Key == "(" && tokens.AfterBrackets(index) is { } after && tokens[index + 1].Is(Traits.Capitalized))
            {
                (from, index) = (from + after - index, after - 1);
            }
            else if (token.Key is not ("," or "-" or "series" or "of" or "due" or "taxable" or "taxexempt" or "issue")
                || token.Key == "due" && token.StartsLine)
            {
                break;
            }
        }

        return end;
    }
}
