using System.Collections.Frozen;
using Notf.Documents.Layout;
using Notf.Documents.Vocabulary;

namespace Notf.Documents.Language;

/// <summary>Recognizes the towns, states and street addresses that follow names, and must not be taken for them.</summary>
internal sealed class Places(Tokens tokens)
{
    private const int MaxTownWords = 4;
    private const int MaxAddressWords = 22;

    private static readonly FrozenSet<string> States = Lexicon.Set("""
        alabama alaska arizona arkansas california colorado connecticut delaware florida georgia hawaii idaho illinois indiana iowa kansas
        kentucky louisiana maine maryland massachusetts michigan minnesota mississippi missouri montana nebraska nevada newhampshire
        newjersey
        newmexico newyork northcarolina northdakota ohio oklahoma oregon pennsylvania rhodeisland southcarolina southdakota tennessee texas
        utah vermont virginia washington westvirginia wisconsin wyoming puertorico dc ontario quebec alberta britishcolumbia england
        wales scotland
        """);

    private static readonly FrozenSet<string> PostalCodes = Lexicon.Set("""
        al ak az ar ca ct de fl ga hi id il in ia ks ky la me md ma mi mn ms mo mt ne nv nh nj nm ny nc nd oh ok or pa ri sc sd tn tx ut
        vt va
        wa wv wi wy pr
        """);

    /// <summary>The end of the state's name that starts here.</summary>
    public int? StateEnd(int start) =>
        !tokens[start].Is(Traits.Capitalized) ? null
        : States.Contains(tokens[start].Key) ? start + 1
        : tokens[start].Key.Length <= 7 && States.Contains(tokens[start].Key + tokens[start + 1].Key) ? start + 2
        : null;

    /// <summary>The end of "Dayton, Ohio 45402" or "Alder County, NY".</summary>
    public int? TownEnd(int start)
    {
        var index = start;
        while (index < start + MaxTownWords && tokens[index].Is(Traits.Capitalized) && !tokens[index].Is(Traits.LegalForm | Traits.Ending)
            && !tokens[index].Is(Traits.Stop)
            && (index == start || !tokens[index].StartsLine || index == start + 1 && tokens[start].Key.Length <= 4))
        {
            index++;
        }

        return index > start && tokens[index].Key == "," ? RegionEnd(index + 1) : null;
    }

    /// <summary>Past the address, town or state that follows a name, after a comma, in brackets or on the next line.</summary>
    public int? After(int nameEnd)
    {
        var next = tokens[nameEnd];
        if (CountyEnd(next.Key == "," ? nameEnd + 1 : nameEnd) is { } county)
            return county;
        if (next.Key == "(")
            return TownEnd(nameEnd + 1) is { } inside && tokens[inside].Key == ")" ? inside + 1 : null;
        if (next.Key is "," or "of" && tokens[nameEnd + 1].Before is not (Gap.Beside or Gap.Column))
            return TownEnd(nameEnd + 1) ?? AddressEnd(nameEnd + 1) ?? (next.Key == "," ? RegionEnd(nameEnd + 1) : null);
        return next.Before is Gap.Line or Gap.Paragraph || tokens[nameEnd - 1].Is(Traits.LegalForm) && next.Before == Gap.Space
            ? TownEnd(nameEnd) ?? AddressEnd(nameEnd)
            : null;
    }

    /// <summary>"in the County of Alder, New Jersey", "State of Michigan".</summary>
    private int? CountyEnd(int start)
    {
        var word = (tokens[start].Key, tokens[start + 1].Key) is ("in", "the") ? start + 2 : start;
        return tokens[word + 1].Key != "of" || tokens[start].Before is Gap.Beside or Gap.Column ? null
            : tokens[word].Key is "state" or "commonwealth" && word == start ? StateEnd(word + 2)
            : tokens[word].Key is not ("county" or "counties") ? null
            : TownEnd(word + 2) ?? (tokens[word + 3].Key == "," ? CountyEnd(word + 4) : CountyEnd(word + 3));
    }

    private int? RegionEnd(int start)
    {
        var isCode = tokens[start].Is(Traits.AllCapitals) && (PostalCodes.Contains(tokens[start].Key) && tokens[start].Word.Text != "P.A."
            || tokens[start].Word.Text == "CO" && (IsZip(start + 1) || !tokens[start - 2].Is(Traits.AllCapitals)));
        if ((StateEnd(start) ?? (isCode ? start + 1 : null)) is not { } end)
            return null;

        // "Alder, Ohio Valley Bank" names no state.
        return IsZip(end) ? end + 1
            : tokens[end].Is(Traits.Capitalized) && !tokens[end].Is(Traits.Stop) && !tokens[end].StartsLine ? null : end;
    }

    public bool IsZip(int index) =>
        tokens[index].Is(Traits.Figure) && tokens[index].Key.Length is 5 or 9 && !tokens[index].Word.Text.Contains(',');

    private int? AddressEnd(int start)
    {
        if (!tokens[start].Is(Traits.Figure) && tokens[start].Key != "one" || !tokens[start + 1].Is(Traits.Capitalized)
            || tokens[start + 1].StartsLine)
        {
            return null;
        }

        for (var index = start + 2; index < start + MaxAddressWords && tokens[index].Before is not (Gap.Beside or Gap.Column); index++)
        {
            if (tokens[index].Is(Traits.LegalForm | Traits.LowerCase) || tokens[index].Key is ":" or "(" or "$")
                return null;
            if (tokens[index].Key == "," && RegionEnd(index + 1) is { } end)
                return end;
        }

        return null;
    }
}
