using System.Collections.Frozen;
using Notf.Documents.Layout;
using Notf.Documents.Vocabulary;

namespace Notf.Documents.Language;

/// <summary>The grammar of the names of governments and their agencies, which have no legal form to end them.</summary>
internal sealed class PublicBodies(Tokens tokens, Places places)
{
    private const int MaxWords = 18;

    private static readonly FrozenSet<string> Kinds = Lexicon.Set("""
        city town village county township borough parish municipality state commonwealth territory district authority board university
        college
        commission agency schools trustees regents government department port isd
        """);

    private static readonly FrozenSet<string> OpensSecurities =
        Lexicon.Set("obligation obligations revenue refunding taxable taxexempt unlimited limited tax combination bond serial official");

    public static bool IsKind(string key) => Kinds.Contains(key);

    /// <summary>The end of a name such as "City of Alder" or "Alder County School District No. 4", or null if none starts here.</summary>
    public int? End(int start)
    {
        if (!IsWord(start))
            return null;
        var (end, hasKind) = (start + 1, IsKind(tokens[start].Key));
        while (end - start < MaxWords && Extend(start, end, hasKind) is { } further)
        {
            hasKind |= tokens.Any(end, further, token => IsKind(token.Key)) || (tokens[end - 1].Key, tokens[end].Key) is ("system", "of");
            end = further;
        }

        var isCompany = tokens[tokens[end].Key == "," ? end + 1 : end] is var next && next.Is(Traits.LegalForm)
            && next.Is(Traits.Capitalized)
            && !next.StartsLine && next.Key is not ("limited" or "pa") || tokens.Any(start, end, token => token.Key == "bank");
        var isNamed = Enumerable.Range(start, end - start).Any(index => tokens.IsDistinctive(index) && !IsKind(tokens[index].Key))
            || end - start > 2;
        var endsWell = tokens.Any(start, end, token => token.Key == "of") || tokens.Any(end - 3, end, token => IsKind(token.Key))
            && (IsKind(tokens[end - 1].Key) || !tokens[end - 1].Is(Traits.Capitalized) || tokens[end - 1].Key.Any(char.IsDigit));
        return hasKind && end - start > 1 && isNamed && endsWell && !isCompany ? end : null;
    }

    private int? Extend(int start, int end, bool hasKind)
    {
        var (last, next) = (tokens[end - 1], tokens[end]);
        if (next.Before is Gap.Beside or Gap.Column)
            return null;
        if (next.Key == "of" && (IsKind(last.Key) || last.Key is "education" or "system" or "institute" or "corporation" or "governors"))
            return OfEnd(start, end);
        if (IsKind(last.Key) && next.Key is "no" or "number" && tokens[end + 1].Is(Traits.Figure))
            return end + 2;
        if (last.Key == "district" && !next.StartsLine && next.Key.Any(char.IsDigit) && next.Key.Length <= 5
            && !next.Word.Text.Contains(',')
            && !(next.Key.Length == 4 && next.Key[0] == '2'))
        {
            return end + 1;
        }

        var isClosed = last.Key is "district" or "authority" or "commission" or "schools" or "isd" || last.Is(Traits.Figure)
            || tokens[end - 2].Key == "of" && places.StateEnd(end - 1) == end && next.Key is not ("system" or "city");
        if (next.Key is "and" or "&" && !isClosed && IsWord(end + 1))
            return last.Key == "city" && tokens[end + 1].Key == "county" || !IsKind(last.Key) && ReachesAgency(end + 1) ? end + 2 : null;
        if (isClosed || !IsWord(end) || next.StartsLine && !ContinuesOnNextLine(start, end, hasKind))
            return null;
        return end + 1;
    }

    /// <summary>"District of Alder County, Ohio" takes its state along, or it would end on a county that many states have.</summary>
    private int? OfEnd(int start, int of)
    {
        var word = tokens[of + 1].Key == "the" ? of + 2 : of + 1;
        if (!IsWord(word) || IsKind(tokens[word].Key) && tokens[word + 1].Key != "of" && !IsWord(word + 1))
            return null;
        return tokens[of - 1].Key == "district" && of - start > 1 && places.TownEnd(word) is { } town
            && tokens.Any(word, town, token => token.Key == "county")
                ? town
                : places.StateEnd(word) ?? word + 1;
    }

    private bool ContinuesOnNextLine(int start, int end, bool hasKind) =>
        !tokens[start].StartsLine && tokens[end].Before == Gap.Line && !tokens[start - 1].Is(Traits.Figure)
        || places.TownEnd(end) is null && ReachesAgency(end) && tokens[end].Before == Gap.Line
        && (!hasKind || tokens[end - 1].Key == "county") && tokens.AreEverAdjacent(end - 1);

    private bool ReachesAgency(int from)
    {
        for (var index = from; index < from + 5 && IsWord(index); index++)
        {
            if (tokens[index].Key is "district" or "authority" or "commission" or "agency" or "board")
                return true;
        }

        return false;
    }

    private bool IsWord(int index) =>
        tokens[index] is var token && token.Is(Traits.Capitalized) && !token.Is(Traits.Stop | Traits.LegalForm)
            && !OpensSecurities.Contains(token.Key)
        && !(token.Key == "general" && OpensSecurities.Contains(tokens[index + 1].Key));
}
