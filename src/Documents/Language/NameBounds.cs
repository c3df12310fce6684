using System.Collections.Frozen;
using Notf.Documents.Layout;
using Notf.Documents.Vocabulary;

namespace Notf.Documents.Language;

/// <summary>The grammar of company names: given where one starts, where it ends.</summary>
internal sealed class NameBounds
{
    private const int MaxWords = 24;

    private static readonly FrozenSet<string> BeforeOf =
        Lexicon.Set("bank banc trust company co corp corporation association authority department services group society union university");

    private static readonly FrozenSet<string> AfterAnd = Lexicon.Set("trust loan saving savings traders transfer company co poors");
    private static readonly FrozenSet<string> Particles = Lexicon.Set(
        "de du des la le van von der den di del della y et und fur für för pour do da");

    private readonly Tokens tokens;
    private readonly Places places;
    private readonly NameWords words;
    private readonly DealNameBounds deals;
    private readonly NameLineBreaks lineBreaks;

    public NameBounds(Tokens tokens, NameWords words, Places places)
    {
        (this.tokens, this.places, this.words) = (tokens, places, words);
        deals = new DealNameBounds(tokens, words);
        lineBreaks = new NameLineBreaks(tokens, words, places);
    }

    public bool CanStart(int index) =>
        words.IsNameWord(index) && !tokens[index].Is(Traits.Numeral) && !IsPageNumber(index)
            && tokens[index].Key is not ("group" or "pool" or "inc" or "corp" or "llc")
        && tokens[index].Word.Text is not ("Aaa" or ['A', 'a', >= '1' and <= '3'] or ['B', 'a', 'a', >= '1' and <= '3'])
        || tokens[index].Word.Text is "May" or "June" or "August" && tokens[index + 1].Key == "&"
        || StartsWithDigit(index) || tokens[index].Word.Text is [>= 'a' and <= 'z', >= '0' and <= '9']
        && words.ReachesLegalForm(index + 1, Gap.Space);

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
        if (tokens[next].Before is Gap.Beside or Gap.Column || words.StartsRole(next))
            return null;
        if (tokens.Any(start, end, token => token.Is(Traits.Series)))
            return deals.AfterSeries(start, end, next);
        if ((words.LegalFormEnd(next) ?? BranchEnd(start, end) ?? deals.SeriesEnd(start, end, next)) is { } closed)
            return last.Key == "branch" || places.IsZip(closed) && next > end ? null : closed;
        if (next > end)
            return BankPlaceEnd(start, next) ?? (EndsAddressLine(next) ? null : PartnersEnd(start, next) ?? InseparableEnd(start, next));
        if (ConnectedEnd(start, end) is { } connected)
            return connected;
        if (last.Is(Traits.LegalForm) && (tokens[end].Key, tokens[end + 1].Key) is ("de", "cv") or ("&", "co")
            && last.Key is "sa" or "gmbh" or "ag")
        {
            return end + 2;
        }

        if (OpensRatingCaption(next) || tokens[next].StartsLine && tokens[next + 1].Key == ":" && end - start == 1)
            return null;
        if (IsOrdinaryWordInName(next) || IsLetterOfTrust(next))
            return next + 1;
        if (!words.IsNameWord(next) || last.Key == "branch" && end - start > 1)
            return NumberEnd(end);
        if (last.Is(Traits.LegalForm) && end - start > 1 || last.Is(Traits.Numeral) && tokens[end - 2].Is(Traits.LegalForm))
        {
            return !tokens[next].StartsLine && (tokens[next].Is(Traits.Numeral) || IsMidName(end)
                || tokens[end].Is(Traits.Trade) && (IsAffiliateName(end) || GoesOnInTradeWords(start, end))) || IsTrustCompanyPlace(end)
                    ? next + 1 : null;
        }

        if (last.Key is "markets" or "securities" && tokens.IsDistinctive(next) && end - start > 1 && tokens.StandsAlone(start, end)
            && !IsAffiliateName(end))
        {
            return null;
        }

        if (last.Key is "shares" or "units" or "adss" && tokens.IsDistinctive(next) && !tokens.IsDistinctive(start))
            return null;
        if (last.Key == "trust" && end - start > 1 && tokens[next].Key is not ("bank" or "national" or "services" or "delaware"))
        {
            return !tokens[next].StartsLine && (tokens[next].Key.Length <= 3 || words.ReachesLegalForm(next)
                || tokens[next + 1] is { StartsLine: false } ending && ending.Is(Traits.Ending) && tokens[next + 2].Is(Traits.LowerCase))
                ? next + 1 : null;
        }

        return !tokens[next].StartsLine || lineBreaks.Continues(start, next) ? next + 1 : null;
    }

    /// <summary>"S-12", which text without line breaks sets just before the next page's first word.</summary>
    private bool IsPageNumber(int index) =>
        tokens[index].Word.Text is ['S' or 'F', '-', >= '0' and <= '9', ..] or ['P', 'S', '-', >= '0' and <= '9', ..];

    /// <summary>"Fitch Underlying Rating:".</summary>
    private bool OpensRatingCaption(int next) => (tokens[next].Key, tokens[next + 1].Key)
        is ("rating", ":") or ("program" or "underlying" or "enhanced" or "insured", "rating" or "ratings");

    /// <summary>"Alder Master Trust A, as issuer".</summary>
    private bool IsLetterOfTrust(int next) =>
        tokens[next] is { Word.Text: "A", Before: Gap.Space } && tokens[next - 1].Key is "trust" or "fund" or "account"
        && (tokens[next + 1].Key is "," or "(" || tokens[next + 1].Before > Gap.Line);

    private bool EndsAddressLine(int state) => places.StateEnd(state) is { } end && tokens[end].StartsLine;

    /// <summary>"Alder Term Funding LLC", "Alder Supplemental Interest Trust".</summary>
    private bool IsOrdinaryWordInName(int next) =>
        tokens[next] is { StartsLine: false } word
        && word.Key is "supplemental" or "term" or "closing" or "underwriting" or "certificate" or "class" or "for" or "issue"
        && (word.Key != "for" || !word.Is(Traits.AllCapitals) && !tokens[next - 1].Is(Traits.Stop)) && word.Is(Traits.Capitalized)
        && !tokens[next - 1].Is(Traits.LegalForm) && !tokens[next + 1].StartsLine
        && words.IsNameWord(next + 1)
        && (words.ReachesLegalForm(next + 1, Gap.Space) || tokens[next + 2].Key == "trust");

    /// <summary>
    /// The name of another firm goes on, on the same line, to a legal form of its own: "Alder &amp; Co. International plc".
    /// </summary>
    private bool IsAffiliateName(int end) =>
        !tokens[end].StartsLine && tokens[end - 1].Key is "co" or "corp" or "corporation" or "markets" or "securities"
        && words.LegalFormEnd(tokens[end + 1].Key == "," ? end + 2 : end + 1) is not null && !tokens[end + 1].StartsLine
        && !tokens.OpensNameElsewhere(end);

    /// <summary>"Alder Inc. Mortgage Services LLC". Such words alone are no name, unless they open the next sentence.</summary>
    private bool GoesOnInTradeWords(int start, int end)
    {
        var form = end;
        while (form < end + 3 && tokens[form].Is(Traits.Trade) && !tokens[form].Word.IsBank && words.IsNameWord(form))
            form++;
        form += tokens[form].Key == "," ? 1 : 0;
        return form > end && tokens.WidestGap(end, form) <= Gap.Space && words.LegalFormEnd(form) is { } closed
            && !tokens.OpensNameElsewhere(end) && tokens[end].Is(Traits.AllCapitals) == tokens[start].Is(Traits.AllCapitals)
            && !(tokens[start - 1].Is(Traits.LowerCase) && tokens[closed].Key is "will" or "is" or "has" or "shall");
    }

    /// <summary>"1st Source Bank", "21st Mortgage Corporation", "4Alder Company".</summary>
    private bool StartsWithDigit(int index) =>
        tokens[index].Is(Traits.Figure) && !tokens[index + 1].StartsLine
        && (tokens[index].Key is [_, _, _, ..] and ([.., 's', 't'] or [.., 'n' or 'r', 'd']) && words.IsNameWord(index + 1)
            || tokens[index].Word.Text is [_, >= 'A' and <= 'Z', ..])
        && words.ReachesLegalForm(index + 1);

    /// <summary>"Alder Fund 2, LLC", "Alder No. 3 Limited".</summary>
    private int? NumberEnd(int end)
    {
        var number = tokens[end].Key == "no" ? end + 1 : end;
        var form = tokens[number + 1].Key == "," ? number + 2 : number + 1;
        return tokens[number].Is(Traits.Figure) && !tokens[end - 1].Is(Traits.LegalForm) && tokens.WidestGap(end, form) <= Gap.Space
            ? words.LegalFormEnd(form)
            : null;
    }

    /// <summary>"Alder Company Resort Properties, Inc.".</summary>
    private bool IsMidName(int end) =>
        tokens[end - 1].Key == "company" && tokens[end - 2].Key is not ("trust" or "&") && !tokens[end].Is(Traits.Trade)
            && words.ReachesLegalForm(end, Gap.Space)
        && tokens[end].Is(Traits.AllCapitals) == tokens[end - 1].Is(Traits.AllCapitals) && !tokens.OpensNameElsewhere(end);

    /// <summary>"Trust Company Americas", "Trust Company Delaware".</summary>
    private bool IsTrustCompanyPlace(int end) =>
        tokens[end - 1].Key == "company" && (tokens[end].Key, tokens[end].Before) is ("americas", <= Gap.Line) or ("delaware", Gap.Space);

    /// <summary>", New York Branch", " - Cayman Islands Branch", ", Atlanta Agency".</summary>
    private int? BranchEnd(int start, int end)
    {
        var first = tokens[end].Key is "," or "-" or "(" ? end + 1 : end;
        for (var index = first; index < first + 8 && tokens[index].Before is not (Gap.Beside or Gap.Column); index++)
        {
            if (tokens[index].Key is "branch" or "branches" && tokens[index + 1].Key is not ("banking" or "bank")
                || tokens[index].Key == "agency" && index > first && (first > end || tokens.Any(start, end, token => token.Word.IsBank)))
            {
                return index == first && first > end ? null
                    : tokens[end].Key == "(" ? tokens[index + 1].Key == ")" ? index + 2 : null : index + 1;
            }

            if (!(words.IsNameWord(index) || index > first && tokens[index].Key is "and" or "or" or "/") || tokens[index].Word.IsBank
                || tokens[index].Is(Traits.LegalForm | Traits.Trade))
            {
                break;
            }
        }

        return null;
    }

    /// <summary>
    /// The commas of a partnership's name: "Alder, Birch, Cedar &amp; Dogwood Incorporated", "Alder, Birch and Cedar, P.C.".
    /// </summary>
    private int? PartnersEnd(int start, int next)
    {
        var last = tokens[next - 2];
        if (last.Is(Traits.LegalForm | Traits.Trade) || last.Word.IsPossessive || next - start > 5 || places.StateEnd(start) == next - 1)
            return null;
        for (var index = next; index < next + 12 && words.IsNameWord(index) && !tokens[index].Is(Traits.Trade | Traits.LegalForm);)
        {
            index += tokens[index + 1].Key == "," ? 2 : 1;
            var isLast = words.IsNameWord(index + 1) && !tokens[index + 1].Word.IsPossessive;
            var form = tokens[tokens[index + 2].Key == "," ? index + 3 : index + 2];
            if (isLast && (tokens[index].Key == "&" && tokens[index - 2].Key == ","
                || tokens[index].Key is "and" or "&" && form.Word.IsLawFirmForm))
            {
                return index + 2;
            }

            if (tokens[index].Word.IsLawFirmForm && tokens[index].Word.Text != "PA" && next - start == 2)
                return index + 1;
        }

        return null;
    }

    /// <summary>Banks that were chartered state by state: "Alder Bank, South Florida, N.A.", "ALDER BANK, ATLANTA, as Agent".</summary>
    private int? BankPlaceEnd(int start, int next)
    {
        if (tokens.Any(start, next, token => token.Is(Traits.LegalForm)) || !tokens.Any(start, next, token => token.Word.IsBank))
            return null;
        var index = next;
        while (index < next + 3 && words.IsNameWord(index) && !tokens[index].Word.IsBank && (index == next || !tokens[index].StartsLine)
            && !tokens[index].Is(Traits.LegalForm | Traits.Trade))
        {
            index++;
        }

        var form = tokens[index].Key == "," ? index + 1 : index;
        if (index > next && (tokens[form].Key is "na" or "national" or "fsb" || places.StateEnd(next) == index)
            && words.LegalFormEnd(form) is { } closed)
        {
            return tokens.Any(start, closed, token => !token.Is(Traits.AllCapitals) && token.Key != ",")
                && tokens[next].Key.EndsWith("bank", StringComparison.Ordinal) ? null : closed;
        }

        var isInCapitals = index > next && tokens[start].Is(Traits.AllCapitals) && tokens[next].Is(Traits.AllCapitals)
            && tokens[next].Before <= Gap.Line
            && (index == next + 1 || places.StateEnd(index - 1) == index || places.StateEnd(next) == index);
        return isInCapitals && places.TownEnd(next) is null
            && !tokens.Any(index, index + 5, token => token.Key is "agents" or "lenders" or "banks" or "arrangers")
            && (tokens[index].StartsLine || tokens[form].Key is "(" or "a" or "as" or "individually"
                || tokens[form].Is(Traits.LowerCase) && form > index)
            ? index
            : null;
    }

    /// <summary>
    /// Words up to a legal form are one name whatever their commas, if they fill a line or never occur apart:
    /// "Alder, Birch Cedar, Incorporated".
    /// </summary>
    private int? InseparableEnd(int start, int next)
    {
        if (next - start > 3 || tokens.Any(start, next, token => token.Is(Traits.LegalForm | Traits.Trade)))
            return null;
        var index = next;
        while (index < next + 6 && !tokens[index].StartsLine && !tokens[index].Is(Traits.LegalForm)
            && (words.IsNameWord(index) || tokens[index].Key == ","))
        {
            index++;
        }

        return index > next && !tokens[index].StartsLine && words.LegalFormEnd(index) is { } end
            && (tokens[start].StartsLine && (tokens[end].StartsLine || tokens[end].Key is Word.Leader or "$")
                || (tokens.IsRepeated(next - 2, end) || AreSurnames(start, index)) && !tokens.OpensNameElsewhere(next)
                && places.StateEnd(start) is null && tokens[next].Key != tokens[start].Key)
            && tokens.IsDistinctive(start) && !tokens[next - 2].Word.IsPossessive && !tokens.StandsAlone(start, next - 1)
            ? end
            : null;
    }

    private bool AreSurnames(int start, int end) =>
        end - start <= 5 && tokens[end - 1].Key == "," && tokens[start - 1].Key is "is" or "are" or "and" or "by" or "with" or ":"
        && Enumerable.Range(start, end - start).All(index => tokens[index].Key == "," || tokens.IsDistinctive(index));

    /// <summary>Past "&amp;", "and", "of", a slash or a bracketed place.</summary>
    private int? ConnectedEnd(int start, int end)
    {
        var (last, connector) = (tokens[end - 1], tokens[end]);
        if (connector.Before > Gap.Line && connector.Key != "of" && !(AfterAnd.Contains(tokens[end + 1].Key) && !tokens[end + 1].StartsLine)
            || tokens[end + 1].Before is Gap.Beside or Gap.Column)
        {
            return null;
        }

        var isOpen = !last.Is(Traits.LegalForm);
        switch (connector.Key)
        {
            case "&" or "+" when isOpen:
            case "and" when isOpen && (AfterAnd.Contains(tokens[end + 1].Key) || IsPairInOneName(start, end) || IsLastPartner(end)):
            case "of" when BeforeOf.Contains(last.Key) && !(connector.StartsLine && last.Key == "company" && tokens[end + 2].Key == ",")
                || isOpen && IsPlaceInName(start, end):
            case "/" when isOpen && connector.Before == Gap.None
                && (last.Word.IsBank || last.Word.Text is [_, '.', _, '.', ..]
                    || words.ReachesLegalForm(end + 1) && tokens[end + 1].Before == Gap.None && !last.Word.IsPossessive):
            case "-" when isOpen && tokens[end + 1].Before <= Gap.Space && end - start > 1 && words.ReachesLegalForm(end + 1, Gap.Space)
                && (places.StateEnd(end + 1) is not null || !tokens.OpensNameElsewhere(end + 1)):
            case "for" when last.Key == "bank" && tokens[end + 1].Key is "savings" or "cooperatives" or "international":
            case "-" when last.Key == "co" && tokens.WidestGap(end, end + 1) == Gap.None:
            case var key when isOpen && Particles.Contains(key):
                var word = connector.Key == "of" && tokens[end + 1].Key == "the"
                    && (last.Key == "bank" || tokens[end + 2].Key is "west" or "south" or "southwest" or "midwest") ? end + 2 : end + 1;
                return words.IsNameWord(word) && !(word > end + 1 && !tokens[word + 1].Is(Traits.Capitalized) && last.Key == "bank"
                    && end == start + 1
                    && tokens[start - 1].Key is "the" or "any" or "each") ? word + 1 : null;
            case "\"" when isOpen && tokens[end + 1].Key.Length == 1 && tokens[end + 2].Key == "\"" && words.ReachesLegalForm(end + 3)
                && !last.Is(Traits.Stop):
                return end + 4;
            case "(" when tokens.AfterBrackets(end) is { } closed && tokens[closed - 2].Key == "trust"
                && tokens[closed + 1].Key == "series":
                return closed;
            case "(" when (tokens[end + 1].Key, tokens[end + 2].Key) is ("publ", ")"):
                return end + 3;
            case "(" when tokens.AfterBrackets(end) is { } after && after - end <= 4 && words.IsNameWord(end + 1)
                && words.IsNameWord(after - 2):
                var isBeforeForm = words.LegalFormEnd(tokens[after].Key == "," ? after + 1 : after) is not null
                    || end - start == 1 && tokens[after].Before == Gap.Space && words.IsNameWord(after)
                        && words.ReachesLegalForm(after, Gap.Space) && !tokens.StandsAlone(start, end);
                var isPart = tokens[end + 1].Key is "usa" or "delaware" or "south"
                    || tokens[end + 1].Word.Text is [_, '.', _, '.', ..];
                return (isOpen || last.Key is "company" or "co") && isBeforeForm || isPart ? after : null;
            default:
                return null;
        }
    }

    /// <summary>"Alder Gas and Electric Company", but not "Alder and Birch Inc." where the document has an Alder by itself.</summary>
    private bool IsPairInOneName(int start, int and) =>
        (!tokens[and - 1].Is(Traits.Ending) && !tokens[and - 1].Word.IsBank && !tokens[and - 1].Word.IsPossessive
            && !tokens[and - 1].Is(Traits.Numeral)
            && tokens[and - 1].Is(Traits.Capitalized) && places.StateEnd(start) != and && !tokens[start].Is(Traits.LegalForm)
            && !(tokens[start].Is(Traits.AllCapitals) && tokens[and].Is(Traits.LowerCase) && tokens[and + 1].Is(Traits.AllCapitals))
            && and - start <= 3 && !tokens.StandsAlone(start, and) && !tokens.OpensNameElsewhere(and + 1)
            && !(tokens[start - 1].Key == "," && tokens[start - 2].Is(Traits.Capitalized))
            || and - start == 1 && tokens.IsDistinctive(start) && tokens.IsRepeated(start, and + 4)
                && !tokens.OpensNameElsewhere(and + 1, 3)
            && !tokens.Any(and + 1, and + 4, token => !token.Is(Traits.Capitalized))
            || tokens[and + 1].Is(Traits.Trade) && words.LegalFormEnd(tokens[and + 2].Key == "," ? and + 3 : and + 2) is not null)
        && words.ReachesLegalForm(and + 1) && !tokens[and + 1].Word.IsBank && !tokens[and + 1].Word.IsPossessive;

    /// <summary>"Alder Birch and Cedar LLP". Two law firms would each have a legal form.</summary>
    private bool IsLastPartner(int and) =>
        !tokens[and - 1].Is(Traits.Trade) && !tokens[and - 1].Word.IsBank && places.StateEnd(and - 1) is null
            && places.StateEnd(and - 2) is null
        && tokens[tokens[and + 2].Key == "," ? and + 3 : tokens.AfterBrackets(and + 2) ?? and + 2] is var form
        && (form.Word.IsLawFirmForm || form.Key == "attorneys") && !tokens.OpensNameElsewhere(and + 1);

    /// <summary>"ALDER STORES OF OHIO, INC.".</summary>
    private bool IsPlaceInName(int start, int of) =>
        tokens[of].Before <= Gap.Line && tokens[of - 1].Is(Traits.Capitalized) && tokens.IsDistinctive(start)
        && (places.StateEnd(of + 1) ?? (tokens[of + 1].Key is "america" or "canada" ? of + 2 : null)) is { } place
        && words.ReachesLegalForm(place, Gap.Line) && tokens[place].Before <= Gap.Line;
}
