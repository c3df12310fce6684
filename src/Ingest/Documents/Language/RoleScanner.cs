using System.Collections.Frozen;
using Notf.Ingest.Documents.Layout;

namespace Notf.Ingest.Documents.Language;

/// <summary>Recognizes roles, alone or in lists.</summary>
internal sealed class RoleScanner(Tokens tokens)
{
    private const int MaxTitleWords = 5;
    private const int MaxTitles = 8;

    // After these the role only describes something else, as in "Trustee Fee".
    private static readonly FrozenSet<string> DescribedNouns = Lexicon.Set("""
        fee fees event events report reports default defaults termination account accounts advance advances information agreement
        remittance compensation loans certification counsel interest free
        """);

    public RoleList? ListAt(int start)
    {
        if (TitleAt(start) is not var (first, end))
            return null;
        var titles = new List<RoleTitle> { first };
        var closed = (Count: 1, End: end);
        var hasArticle = tokens[start - 1].Key == "the";
        while (titles.Count < MaxTitles && NextInList(end, hasArticle) is var (next, closes) && TitleAt(next) is var (title, titleEnd))
        {
            titles.Add(title);
            end = titleEnd;
            if (closes)
                closed = (titles.Count, end);
        }

        return new RoleList(start, closed.End, titles[..closed.Count]);
    }

    public bool StartsAt(int start) => TitleAt(start) is not null;

    /// <summary>
    /// Where the next title of a list would start. A list of "the" titles counts only once "and" closes it,
    /// for "the depositor, the trustee or the servicer" are different parties.
    /// </summary>
    private (int Next, bool Closes)? NextInList(int end, bool hasArticle)
    {
        var next = end;
        var hasComma = tokens[next].Key == ",";
        next += hasComma ? 1 : 0;
        var hasAnd = tokens[next].Key is "and" or "&" or "/";
        next += hasAnd ? 1 : 0;
        next += hasAnd && tokens[next].Key == "also" ? 1 : 0;
        var repeatsArticle = tokens[next].Key == "the";
        if (!hasComma && !hasAnd || repeatsArticle && !hasArticle || tokens.WidestGap(end, next) > (hasAnd ? Gap.Paragraph : Gap.Line))
            return null;
        return (next + (repeatsArticle || tokens[next].Key is "a" or "an" ? 1 : 0), hasAnd || !repeatsArticle);
    }

    private (RoleTitle Title, int End)? TitleAt(int start)
    {
        if (!tokens[start].Word.MayStartRole)
            return null;
        for (var head = start; head < start + MaxTitleWords; head++)
        {
            if (LongestTitle(head) is var (role, isPlural, end))
            {
                if (BelongsToName(start, end) || !tokens[end].StartsLine && DescribedNouns.Contains(tokens[end].Key))
                    return null;
                var title = new RoleTitle(role, tokens.Text(start, end), isPlural);
                if (tokens[end].Key == "(" && tokens[end + 1].Key == "s" && tokens[end + 2].Key == ")")
                    return (title with { IsPlural = true }, end + 3);
                return (title, role == RoleTitles.Issuer && tokens[end].Key == "or" && tokens[end + 1].Key == "trust" ? end + 2 : end);
            }

            if (!RoleTitles.IsModifier(tokens[head].Key) && !(head > start && tokens[head].Key == "and"))
                break;
        }

        return null;
    }

    private (string? Role, bool IsPlural, int End)? LongestTitle(int start)
    {
        (string?, bool, int)? longest = null;
        var key = "";
        for (var index = start; index < start + MaxTitleWords && index < tokens.Count; index++)
        {
            if (tokens[index].Word.IsPossessive || index > start && tokens[index].Before is Gap.Beside or Gap.Column)
                break;
            key += tokens[index].Key;
            if (RoleTitles.TryFind(key.StartsWith("colead", StringComparison.Ordinal) ? key[2..] : key, out var role, out var isPlural))
                longest = (role, isPlural, index + 1);
            if (!RoleTitles.MayStart(key))
                break;
        }

        return longest;
    }

    /// <summary>True of "Alder Depositor LLC", and of the last word of "Alder Savings &amp; Loan" above "Seller".</summary>
    private bool BelongsToName(int start, int end)
    {
        var after = tokens[tokens[end].Key == "," ? end + 1 : end];
        if (after.Is(Traits.LegalForm) && after.Is(Traits.Capitalized) && !after.StartsLine && tokens[start].Is(Traits.Capitalized))
            return true;
        var (first, before) = (tokens[start], tokens[start - 1]);
        if (first.StartsLine || !first.Is(Traits.Trade) && first.Key is not ("delaware" or "indenture"))
            return false;
        var followsName = before.Key is "of" or "&" || before.Is(Traits.Capitalized) && !before.Is(Traits.Stop);
        return followsName && (tokens.WidestGap(start + 1, end - 1) >= Gap.Line || before.Key == "&" && first.Key == "loan");
    }
}
