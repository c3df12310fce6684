using Notf.Documents.Layout;
using Notf.Documents.Vocabulary;

namespace Notf.Documents.Language;

/// <summary>Tells a name broken over two lines from two names, one above the other.</summary>
internal sealed class NameLineBreaks(Tokens tokens, NameWords words, Places places)
{
    public bool Continues(int start, int next)
    {
        var (last, word) = (tokens[next - 1], tokens[next]);
        var dangles = last.Is(Traits.Trade) && !last.Is(Traits.Ending);
        var opening = tokens[start - 1].Key == "the" && !tokens[start].StartsLine ? start - 1 : start;
        var beganInSentence = !tokens[opening].StartsLine
            && (tokens[opening - 1].Is(Traits.LowerCase) || tokens[opening - 1].Key is "," or ".")
            && tokens[opening - 1].Key is not ("s" or "as");
        var keepsCase = last.Is(Traits.AllCapitals) == word.Is(Traits.AllCapitals);
        if (places.StateEnd(next - 1) == next + 1)
            return true;

        // The first cell of the next row: a label, or the rest of the name in the column before.
        if (!beganInSentence && tokens[start].Before == Gap.Beside && word.Before == Gap.Line && !tokens.AreEverAdjacent(next - 1)
            && Enumerable.Range(next + 1, 5).Select(index => tokens[index]).TakeWhile(token => token.Before <= Gap.Beside)
                .Any(token => token.Key == ":" || token.Before == Gap.Beside && token.Is(Traits.Capitalized)))
        {
            return false;
        }

        // The last word of a table's heading, "Number of Shares", above the first firm.
        if (next - start == 1 && !tokens.IsDistinctive(start) && !last.Is(Traits.Trade) && tokens[start - 1].Key == "of"
            && tokens[start - 2].Is(Traits.Capitalized) && tokens.IsDistinctive(next) && !tokens.AreEverAdjacent(start))
        {
            return false;
        }

        if (places.StateEnd(start) == next && tokens[start - 1].Key == "," && tokens[start - 2].Is(Traits.Capitalized)
            && tokens.IsDistinctive(next)
            && !tokens[start - 2].Is(Traits.LegalForm) && !tokens.AreEverAdjacent(next - 1))
        {
            return false;
        }

        if (word.Before > Gap.Line)
        {
            return beganInSentence && keepsCase && !last.Is(Traits.Ending) && (!last.Is(Traits.Thing)
                || next - start > 1 && tokens.IsDistinctive(start)) && word.Is(Traits.Trade) && words.ReachesLegalForm(next)
                || dangles && word.Is(Traits.Trade) && tokens.IsDistinctive(start) && !OpensTitleOfSecurities(next)
                || keepsCase && word.Is(Traits.AllCapitals) && !last.Is(Traits.Thing) && tokens.AreEverAdjacent(next - 1)
                && (!last.Is(Traits.Ending) && words.ReachesLegalForm(next, Gap.Space) || IsAboveSignature(next))
                || word.Is(Traits.Ending) && word.Is(Traits.AllCapitals) && keepsCase && tokens[next + 1].StartsLine
                    && IsAboveSignature(next);
        }

        if (beganInSentence || tokens.AreEverAdjacent(next - 1) && !(last.Is(Traits.Thing) && next - start == 1))
            return true;
        if (places.TownEnd(next) is not null || last.Is(Traits.Thing) && !last.Is(Traits.Trade))
            return false;
        if (keepsCase && word.Is(Traits.AllCapitals) && IsAboveSignature(next))
            return true;
        if (OpensTitleOfSecurities(next) || last.Is(Traits.Ending) && !word.Is(Traits.Ending) && IsBrandList(start, next))
            return false;
        if (next - start == 1)
        {
            return word.Is(Traits.Trade | Traits.Numeral) && (keepsCase || tokens.IsDistinctive(start))
                || !last.Is(Traits.Ending) && !IsBrandList(start, next) && (keepsCase || tokens.IsDistinctive(start));
        }

        var changesCase = last.Is(Traits.AllCapitals) && tokens[start].Is(Traits.AllCapitals) && !word.Is(Traits.AllCapitals);
        return !changesCase && !(last.Word.IsBank && word.Word.IsBank)
            && (word.Is(Traits.Trade | Traits.Numeral) || dangles && !tokens.IsDistinctive(next));
    }

    /// <summary>A signature block is narrow, and holds one name.</summary>
    private bool IsAboveSignature(int from) =>
        Enumerable.Range(from, 14).TakeWhile(index => tokens[index].Key != ":")
            .Any(index => tokens[index] is { Key: "by", StartsLine: true }
            && tokens[index + 1].Key != "and");

    /// <summary>Among underwriters a line with no legal form is a whole brand, not half a name.</summary>
    private bool IsBrandList(int start, int next)
    {
        for (var index = start - 1; index > start - 12 && !words.ReachesLegalForm(next); index--)
        {
            if (words.RolesAt(index) is { } caption)
                return caption.Has(PartyRole.Underwriter);
        }

        return false;
    }

    /// <summary>"Mortgage Pass-Through Certificates".</summary>
    private bool OpensTitleOfSecurities(int from)
    {
        var index = from;
        while (index < from + 6 && tokens[index].Is(Traits.Trade) && !tokens[index + 1].StartsLine)
            index++;
        return tokens[index].Word.IsSecurities;
    }
}
