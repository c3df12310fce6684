using System.Collections.Frozen;
using Notf.Ingest.Documents.Layout;

namespace Notf.Ingest.Documents.Language;

/// <summary>The grammar of company names: given where one starts, where it ends.</summary>
internal sealed class NameBounds(Tokens tokens, RoleScanner roles)
{
    private const int MaxWords = 24;
    private const int MaxDealWords = 10;

    private static readonly FrozenSet<string> BeforeOf = Lexicon.Set("bank banc trust company corporation association authority department");
    private static readonly FrozenSet<string> AfterAnd = Lexicon.Set("trust loan savings traders company co poors");
    private static readonly FrozenSet<string> Securities = Lexicon.Set("certificates notes bonds");

    private readonly HashSet<(string, string)> unbrokenPairs = UnbrokenPairs(tokens);

    public bool CanStart(int index) =>
        IsNameWord(index) && !tokens[index].Is(Traits.Numeral) && tokens[index].Key is not ("group" or "pool" or "inc" or "corp" or "llc")
        || StartsWithDigit(index);

    public int End(int start)
    {
        var end = start + 1;
        while (end - start < MaxWords && Extend(start, end) is { } further)
            end = further;
        return end;
    }

    private int? Extend(int start, int end)
    {
        var last = tokens[end - 1];
        var next = tokens[end].Key == "," ? end + 1 : end;
        if (tokens[next].Before is Gap.Beside or Gap.Column || roles.StartsAt(next))
            return null;
        if (tokens.Any(start, end, token => token.Is(Traits.Series)))
            return AfterSeries(start, end, next);
        if ((LegalFormEnd(next) ?? BranchEnd(end) ?? SeriesEnd(start, end, next)) is { } closed)
            return closed;
        if (next > end)
            return PartnersEnd(start, next);
        if (ConnectedEnd(end) is { } connected)
            return connected;
        if (!IsNameWord(next))
            return null;
        if (last.Is(Traits.LegalForm) && end - start > 1 || last.Is(Traits.Numeral) && tokens[end - 2].Is(Traits.LegalForm))
            return !tokens[next].StartsLine && tokens[next].Is(Traits.Numeral) || IsTrustCompanyPlace(end) ? next + 1 : null;
        if (last.Key == "trust" && end - start > 1 && tokens[next].Key is not ("bank" or "national" or "services" or "delaware"))
            return !tokens[next].StartsLine && (tokens[next].Key.Length <= 3 || ReachesLegalForm(next)) ? next + 1 : null;
        return !tokens[next].StartsLine || ContinuesOnNextLine(start, next) ? next + 1 : null;
    }

    private bool IsNameWord(int index) =>
        tokens[index].Is(Traits.Capitalized) && !tokens[index].Is(Traits.Stop) && !roles.StartsAt(index);

    /// <summary>"1st Source Bank", "21st Mortgage Corporation".</summary>
    private bool StartsWithDigit(int index) =>
        tokens[index].Is(Traits.Figure) && tokens[index].Key is [_, _, _, ..] and ([.., 's', 't'] or [.., 'n' or 'r', 'd'])
        && IsNameWord(index + 1) && ReachesLegalForm(index + 1);

    /// <summary>"Trust Company Americas", "Trust Company Delaware".</summary>
    private bool IsTrustCompanyPlace(int end) =>
        tokens[end - 1].Key == "company" && (tokens[end].Key, tokens[end].Before) is ("americas", <= Gap.Line) or ("delaware", Gap.Space);

    private int? LegalFormEnd(int next)
    {
        var token = tokens[next];
        if (token.Key == "national" && tokens[next + 1].Key == "association" && token.Is(Traits.Capitalized))
            return next + 2;
        var isForm = token.Is(Traits.LegalForm) && (token.Is(Traits.Capitalized) || token.Key is "plc" or "fsb" or "inc" or "llc");
        var isOrdinaryWord = token.Key is "company" or "corporation" or "limited" or "association";
        var isCutOff = tokens[next - 1].Key == "," && token.Key == "company" || token.StartsLine && tokens[next - 1].Is(Traits.LegalForm);
        return isForm && token.Word.Text != "N/A" && !(isOrdinaryWord && isCutOff) ? next + 1 : null;
    }

    /// <summary>", New York Branch".</summary>
    private int? BranchEnd(int end)
    {
        var index = tokens[end].Key == "," ? end + 1 : end;
        for (var limit = index + 3; index < limit && IsNameWord(index) && tokens[index].Before < Gap.Paragraph; index++)
        {
            if (tokens[index].Key == "branch")
                return index + 1;
        }

        return null;
    }

    /// <summary>A deal's name goes on to its series number, even past a legal form: "Alder Corp. Home Loan Trust, Series 2006-1".</summary>
    private int? SeriesEnd(int start, int end, int next)
    {
        var (last, first) = (tokens[end - 1], tokens[next]);
        var opensNewName = first.StartsLine && next == end && first.Key is not ("series" or "trust" or "mortgage") && !first.Is(Traits.Series);
        var isApart = first.Before > Gap.Line && next == end && !IsSeriesAt(next);
        if (isApart || opensNewName && last.Is(Traits.LegalForm | Traits.Ending | Traits.Numeral))
            return null;
        var (hasTrust, hasSecurities, hasSeriesWord) = (false, false, false);
        for (var index = next; index < next + MaxDealWords && (index == next || tokens[index].Before is not (Gap.Beside or Gap.Column)); index++)
        {
            var token = tokens[index];
            if (token.Is(Traits.Series))
            {
                var endsInTrust = tokens[index + 1].Key == "trust" && !roles.StartsAt(index + 1);
                var isWhole = hasSecurities
                    ? (endsInTrust || hasTrust) && tokens.IsDistinctive(start)
                    : hasTrust || index - next <= (hasSeriesWord ? 2 : 1);
                return isWhole ? index + 1 : null;
            }

            var isTicker = token.Is(Traits.AllCapitals) && (hasSeriesWord || hasSecurities) && token.Key.Length <= 6;
            if (!token.Is(Traits.Trade) && !isTicker && token.Key is not ("," or "series") && !Securities.Contains(token.Key)
                || token.Is(Traits.LowerCase))
            {
                return null;
            }

            hasTrust = token.Key == "trust" || hasTrust && !Securities.Contains(token.Key);
            hasSecurities |= Securities.Contains(token.Key);
            hasSeriesWord |= token.Key == "series";
        }

        return null;
    }

    private bool IsSeriesAt(int index) => tokens[index].Key == "series" || tokens[index].Is(Traits.Series);

    /// <summary>"Alder 2006-1 Owner Trust", "Alder Funding 2006-1, LLC".</summary>
    private int? AfterSeries(int start, int end, int next)
    {
        if (!tokens[end - 1].Is(Traits.Series) || tokens[next].Before > Gap.Line)
            return null;
        if (tokens.Any(start, end, token => token.Key == "trust"))
            return null;
        for (var index = end; index < end + 4 && tokens[index].Is(Traits.Trade) && IsNameWord(index); index++)
        {
            if (tokens[index].Key == "trust")
                return index + 1;
        }

        return LegalFormEnd(next);
    }

    /// <summary>The commas of a partnership's name: "Alder, Birch, Cedar &amp; Dogwood Incorporated".</summary>
    private int? PartnersEnd(int start, int next)
    {
        var last = tokens[next - 2];
        if (last.Is(Traits.LegalForm | Traits.Trade) || last.Word.IsPossessive || next - start > 5)
            return null;
        var index = next;
        while (index < next + 4 && IsNameWord(index) && tokens[index + 1].Key == ",")
            index += 2;
        return IsNameWord(index) && tokens[index + 1].Key == "&" && IsNameWord(index + 2) && !tokens[index + 2].Word.IsPossessive
            ? index + 3
            : null;
    }

    /// <summary>Past "&amp;", "and", "of" or a bracketed place.</summary>
    private int? ConnectedEnd(int end)
    {
        var (last, connector) = (tokens[end - 1], tokens[end]);
        if (connector.Before > Gap.Line || tokens[end + 1].Before is Gap.Beside or Gap.Column)
            return null;
        switch (connector.Key)
        {
            case "&" when !last.Is(Traits.LegalForm):
            case "and" when !last.Is(Traits.LegalForm) && (AfterAnd.Contains(tokens[end + 1].Key) || IsPairBeforeCompany(end)):
            case "of" when BeforeOf.Contains(last.Key):
            case "de" or "du" or "la" or "van" or "von" or "der" when !last.Is(Traits.LegalForm):
                var word = connector.Key == "of" && tokens[end + 1].Key == "the" && last.Key == "bank" ? end + 2 : end + 1;
                return IsNameWord(word) ? word + 1 : null;
            case "(" when tokens.AfterBrackets(end) is { } closed && tokens[closed - 2].Key == "trust" && tokens[closed + 1].Key == "series":
                return closed;
            case "(" when !last.Is(Traits.LegalForm) && tokens.AfterBrackets(end) is { } after && after - end <= 4:
                var isPlace = IsNameWord(end + 1) && IsNameWord(after - 2);
                var next = tokens[after].Key == "," ? after + 1 : after;
                return isPlace && (LegalFormEnd(next) is not null || tokens[end + 1].Key is "usa" or "delaware") ? after : null;
            default:
                return null;
        }
    }

    /// <summary>"Alder Gas and Electric Company", "Alder Servicing and Funding LLC".</summary>
    private bool IsPairBeforeCompany(int and) =>
        tokens[and + 1].Is(Traits.Trade)
            ? tokens[tokens[and + 2].Key == "," ? and + 3 : and + 2].Is(Traits.LegalForm)
            : !tokens[and - 1].Is(Traits.Ending) && tokens[and - 2].Is(Traits.Capitalized) && tokens[and + 2].Key is "company" or "co";

    private bool ReachesLegalForm(int from)
    {
        for (var index = from; index < from + 5 && (IsNameWord(index) || tokens[index].Key == ","); index++)
        {
            if (tokens[index].Is(Traits.LegalForm) || tokens[index].Key == "bank")
                return true;
        }

        return false;
    }

    /// <summary>Tells a name broken over two lines from two names, one above the other.</summary>
    private bool ContinuesOnNextLine(int start, int next)
    {
        var (last, word) = (tokens[next - 1], tokens[next]);
        var dangles = last.Is(Traits.Trade) && !last.Is(Traits.Ending);
        var beganInSentence = !tokens[start].StartsLine && (tokens[start - 1].Is(Traits.LowerCase) || tokens[start - 1].Key is "," or ".");
        if (word.Before > Gap.Line)
        {
            return beganInSentence && !last.Is(Traits.Ending) && word.Is(Traits.Trade) && ReachesLegalForm(next)
                || dangles && word.Is(Traits.Trade) && tokens.IsDistinctive(start) && !OpensTitleOfSecurities(next);
        }

        if (beganInSentence || unbrokenPairs.Contains((last.Key, word.Key)))
            return true;
        if (OpensTitleOfSecurities(next) || last.Is(Traits.Ending) && !word.Is(Traits.Ending) && IsBrandList(start, next))
            return false;
        if (next - start == 1)
            return word.Is(Traits.Trade | Traits.Numeral) || !last.Is(Traits.Ending) && !IsBrandList(start, next);
        var changesCase = last.Is(Traits.AllCapitals) && tokens[start].Is(Traits.AllCapitals) && !word.Is(Traits.AllCapitals);
        return !changesCase && (word.Is(Traits.Trade | Traits.Numeral) || dangles && !tokens.IsDistinctive(next));
    }

    /// <summary>Among underwriters a line with no legal form is a whole brand, not half a name.</summary>
    private bool IsBrandList(int start, int next)
    {
        for (var index = start - 1; index > start - 12 && !ReachesLegalForm(next); index--)
        {
            if (roles.ListAt(index) is { } caption)
                return caption.Has(RoleTitles.Underwriter);
        }

        return false;
    }

    /// <summary>"Mortgage Pass-Through Certificates".</summary>
    private bool OpensTitleOfSecurities(int from)
    {
        var index = from;
        while (index < from + 6 && tokens[index].Is(Traits.Trade) && !tokens[index + 1].StartsLine)
            index++;
        return Securities.Contains(tokens[index].Key);
    }

    private static HashSet<(string, string)> UnbrokenPairs(Tokens tokens)
    {
        var pairs = new HashSet<(string, string)>();
        for (var index = 1; index < tokens.Count; index++)
        {
            if (!tokens[index].StartsLine && tokens[index].Is(Traits.Capitalized) && tokens[index - 1].Is(Traits.Capitalized))
                pairs.Add((tokens[index - 1].Key, tokens[index].Key));
        }

        return pairs;
    }
}
