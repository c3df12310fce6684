using Notf.Documents.Layout;
using Notf.Documents.Vocabulary;

namespace Notf.Documents.Language;

/// <summary>
/// What may trail a name and still be about the same firm: a trade name, a former name, the company it is a division of, a place.
/// </summary>
internal sealed class NameTails(Tokens tokens, NameBounds bounds, Places places)
{
    private const int MaxTails = 4;

    /// <summary>The name with its tails.</summary>
    public Name Extend(Name name)
    {
        for (var count = 0; count < MaxTails; count++)
        {
            if (OtherNameAfter(name.End) is var (start, end, isAlias))
            {
                var close = tokens[name.End].Key == "(" ? tokens.AfterBrackets(name.End) ?? end : end;
                name = name with
                { End = close, TradeName = isAlias ? name.TradeName ?? Name.KeyOf(tokens.Text(start, end)) : name.TradeName };
            }
            else if (count == 0 && !name.HasLegalForm && IsLawFirmForm(name.End))
            {
                name = new Name(name.Start, name.End + 2, tokens.Text(name.Start, name.End + 2), NameKind.Firm, null, HasLegalForm: true);
            }
            else if (ProfessionalFormEnd(name.End) is { } form)
            {
                name = name with { End = form, Kind = NameKind.Firm };
            }
            else if ((RegisteredNumberEnd(name.End) ?? places.After(name.End)) is { } place)
            {
                name = name with { End = place, HasTown = tokens.Any(name.End + 1, place, token => token.Key == ",") };
            }
            else
            {
                break;
            }
        }

        return name;
    }

    /// <summary>"S.C." may be South Carolina, but not before a town.</summary>
    public bool IsLawFirmForm(int comma) => tokens[comma].Key == "," && tokens[comma + 2].Key == ","
        && tokens[comma + 1].Word.Text is "S.C." or "s.c." or "P.S." or "Chartered" && places.TownEnd(comma + 3) is not null;

    /// <summary>", A Professional Law Corporation".</summary>
    private int? ProfessionalFormEnd(int end)
    {
        var index = end + (tokens[end].Key == "," ? 1 : 0);
        index += tokens[index].Key == "a" ? 1 : 0;
        if ((tokens[index].Key, tokens[index + 1].Key, tokens[index + 2].Key) is ("attorneys", "at", "law"))
            return index + 3;
        var form = tokens[index + 1].Key is "law" or "legal" or "service" ? index + 2 : index + 1;
        return tokens[index].Key == "professional" && tokens[form].Key is "corporation" or "association" ? form + 1 : null;
    }

    /// <summary>An Australian company's name is followed by its number: "ABN 11 222 333 444".</summary>
    private int? RegisteredNumberEnd(int end)
    {
        var index = end + (tokens[end].Key == "," ? 1 : 0);
        if (tokens[index].Key is not ("abn" or "acn" or "arbn") || !tokens[++index].Is(Traits.Figure))
            return null;
        while (index < end + 7 && tokens[index].Is(Traits.Figure) && !tokens[index].StartsLine)
            index++;
        return index;
    }

    private (int Start, int End, bool IsAlias)? OtherNameAfter(int end)
    {
        var index = tokens[end].Key is "," or "(" ? end + 1 : end;

        // "Alder Bank, a national association, d/b/a Birch Bank".
        if (tokens[index].Key is "a" or "an" && Link(index) is null)
        {
            index = Enumerable.Range(index, 8).TakeWhile(next => tokens[next - 2].Key != ","
                || next == index + 1).FirstOrDefault(next => Link(next) is (_, true), index);
        }

        if (tokens[index].Before is Gap.Beside or Gap.Column || Link(index) is not var (start, isAlias))
            return null;
        start += tokens[start].Key == "the" ? 1 : 0;
        var isQuoted = tokens[start].Key == "\"";
        start += isQuoted ? 1 : 0;
        if (!bounds.CanStart(start))
            return null;
        var last = bounds.End(start);
        return (start, isQuoted && tokens[last].Key == "\"" ? last + 1 : last, isAlias);
    }

    private (int End, bool IsAlias)? Link(int at) => (tokens[at].Key, tokens[at + 1].Key, tokens[at + 2].Key, tokens[at + 3].Key) switch
    {
        ("dba" or "aka" or "nka", _, _, _) => (at + 1, true),
        ("doing" or "does", "business", "as", _) or ("also" or "now", "known", "as", _) => (at + 3, true),
        ("doing", "business", "under", "the") => (at + 5, true),
        ("which", "does", "business", "as") => (at + 4, true),
        ("trading" or "operating", "as", _, _) => (at + 2, true),
        ("acting", "through", "its", _) => (at + 3, false),
        ("acting", "through", _, _) => (at + 2, false),
        ("formerly", "known", "as", _) => (at + 3, false),
        ("fka" or "formerly", _, _, _) => (at + 1, false),
        ("division", "of", _, _) => (at + 2, false),
        ("grupo", "financiero", _, _) or ("institución" or "institucion", "de", "banca", _) => (at, false),
        (_, "division", _, _) or (_, _, "division", _) when tokens[at - 1].Key == "," && tokens[at].Is(Traits.Capitalized)
            && !tokens.Any(at, at + 4, token => token.Key is "of" or "a") => (at, false),
        ("a", "division" or "unit" or "department", "of", _) => (at + 3, false),
        ("a" or "an", "business" or "operating" or "trade" or "unincorporated", "unit" or "division" or "name", "of" or "for") =>
            (at + 4, false),
        _ => null,
    };
}
