using Notf.Documents.Layout;
using Notf.Documents.Vocabulary;

namespace Notf.Documents.Language;

/// <summary>The grammar of names that hold a series number.</summary>
internal sealed class DealNameBounds(Tokens tokens, NameWords words)
{
    private const int MaxDealWords = 10;

    /// <summary>A deal's name goes on to its series number, even past a legal form: "Alder Corp. Home Loan Trust, Series 2006-1".</summary>
    public int? SeriesEnd(int start, int end, int next)
    {
        var (last, first) = (tokens[end - 1], tokens[next]);
        var opensNewName = first.StartsLine && next == end && first.Key is not ("series" or "trust" or "mortgage")
            && !first.Is(Traits.Series);
        var isApart = first.Before > Gap.Line && next == end && first.Key != "series" && !first.Is(Traits.Series);
        if (isApart || opensNewName && last.Is(Traits.LegalForm | Traits.Ending | Traits.Numeral))
            return null;
        var (hasTrust, hasSecurities, hasSeriesWord) = (false, false, false);
        for (var index = next; index < next + MaxDealWords
            && (index == next || tokens[index].Before is not (Gap.Beside or Gap.Column)); index++)
        {
            var token = tokens[index];
            if (OwnSeries.IsAt(tokens, index))
            {
                var endsInTrust = tokens[index + 1].Key == "trust" && !words.StartsRole(index + 1);
                var isWhole = hasSecurities
                    ? (endsInTrust || hasTrust) && tokens.IsDistinctive(start)
                    : hasTrust || index - next <= (hasSeriesWord ? 2 : 1);
                return isWhole ? index + 1 : null;
            }

            var isTicker = token.Is(Traits.AllCapitals) && (hasSeriesWord || hasSecurities) && token.Key.Length <= 6;
            if (!token.Is(Traits.Trade) && !isTicker && token.Key is not ("," or "series") && !token.Word.IsSecurities
                || token.Is(Traits.LowerCase))
            {
                return null;
            }

            hasTrust = token.Key == "trust" || hasTrust && !token.Word.IsSecurities;
            hasSecurities |= token.Word.IsSecurities;
            hasSeriesWord |= token.Key == "series";
        }

        return null;
    }

    /// <summary>"Alder 2006-1 Owner Trust", "Alder Funding 2006-1, LLC".</summary>
    public int? AfterSeries(int start, int end, int next)
    {
        if (!tokens[end - 1].Is(Traits.Series) || tokens[next].Before > Gap.Line || tokens.Any(start, end, token => token.Key == "trust"))
            return null;
        for (var index = end; index < end + 4 && tokens[index].Is(Traits.Trade) && words.IsNameWord(index); index++)
        {
            if (tokens[index].Key == "trust")
                return index + 1;
        }

        return words.LegalFormEnd(next);
    }
}
