using Notf.Documents.Layout;

namespace Notf.Documents.Language;

/// <summary>What may trail a name and still be about the same firm: a trade name, a former name, the company it is a division of, a place.</summary>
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
                name = name with { End = close, TradeName = isAlias ? name.TradeName ?? Name.KeyOf(tokens.Text(start, end)) : name.TradeName };
            }
            else if (places.After(name.End) is { } place)
            {
                name = name with { End = place };
            }
            else
            {
                break;
            }
        }

        return name;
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
        ("a", "division" or "unit" or "department", "of", _) => (at + 3, false),
        ("a" or "an", "business" or "operating" or "trade" or "unincorporated", "unit" or "division" or "name", "of" or "for") => (at + 4, false),
        _ => null,
    };
}
