using Notf.Documents.Layout;
using Notf.Documents.Vocabulary;

namespace Notf.Documents.Language;

/// <summary>What an agreement calls itself in its first lines: "Amended and Restated Remarketing Agreement", "Indenture".</summary>
internal sealed record AgreementTitle(int Start, int End, bool IsAmendment)
{
    private const int FirstWords = 160;
    private const int MaxWords = 12;
    private const int LowerCaseWordsOfProse = 25;

    /// <summary>A legend about omitted or unregistered matter may stand above the title, and speak of "this Agreement" itself.</summary>
    public static AgreementTitle? Of(Tokens tokens)
    {
        var (first, legendEnd) = (After(tokens, 0), LegendEnd(tokens));
        return legendEnd > 0 && (first is null || first.End < legendEnd && first.End - first.Start == 1)
            ? After(tokens, legendEnd) ?? first : first;
    }

    private static int LegendEnd(Tokens tokens)
    {
        var end = Enumerable.Range(0, FirstWords).LastOrDefault(index =>
            tokens[index].Key is "omitted" or "omissions" or "redacted" or "excluded" or "confidential" or "asterisks"
            || tokens[index].Key == "registered" && tokens[index - 1].Key == "been");
        while (end > 0 && end < 2 * FirstWords && tokens[end - 1].Key != "." && tokens[end].Before < Gap.Paragraph)
            end++;
        return end;
    }

    private static AgreementTitle? After(Tokens tokens, int from)
    {
        for (var (noun, lowerCase) = (from, 0); noun < from + FirstWords && lowerCase < LowerCaseWordsOfProse; noun++)
        {
            lowerCase += tokens[noun].Is(Traits.LowerCase) ? 1 : 0;
            if (!IsNoun(tokens, noun))
                continue;
            var start = noun;
            while (start > noun - MaxWords && !tokens[start].StartsLine && IsInTitle(tokens, start - 1))
                start--;

            // A sentence that merely cites an agreement has "the" or "a" before it.
            if (tokens[start].StartsLine || tokens[start - 1].Key is not ("the" or "a" or "an" or "certain" or "\"")
                || tokens[start - 2].Key == "to"
                    && (tokens[start - 3].Key is "schedule" or "annex" || tokens.Any(start - 6, start, Amends)))
            {
                return new AgreementTitle(start, noun + 1, tokens.Any(start - MaxWords, noun + 1, Amends));
            }
        }

        return null;
    }

    /// <summary>One that is "amended and restated" is a new agreement.</summary>
    public static bool Amends(Token token) =>
        token.Key is "amendment" or "waiver" or "modification" or "joinder" or "forbearance" or "extension" && token.Is(Traits.Capitalized);

    private static bool IsNoun(Tokens tokens, int index) => tokens[index].Is(Traits.Capitalized) && tokens[index].Key switch
    {
        "agreement" or "indenture" => tokens[index + 1].Key is not ("trustee" or "agreement") || tokens[index + 1].StartsLine,
        "guaranty" or "contract" or "deed" or "lease" =>
            tokens[index + 1].StartsLine || tokens[index + 1].Key is "dated" or "(" or "is" or "this",
        "note" => tokens[index - 1].Key == "promissory" && tokens[index + 1].StartsLine,
        _ => false,
    };

    private static bool IsInTitle(Tokens tokens, int index) =>
        tokens[index].Key is "and" or "&" or "," && tokens[index - 1].Is(Traits.Capitalized)
        || tokens[index].Is(Traits.Capitalized) && !tokens[index].Is(Traits.LegalForm)
        && tokens[index].Key is not ("this" or "the" or "to" or "exhibit" or ['e', 'x', >= '0' and <= '9', ..]);
}
