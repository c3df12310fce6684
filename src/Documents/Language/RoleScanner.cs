using System.Collections.Frozen;
using Notf.Documents.Layout;
using Notf.Documents.Vocabulary;

namespace Notf.Documents.Language;

/// <summary>Recognizes roles, alone or in lists.</summary>
internal sealed class RoleScanner(Tokens tokens, RoleTitles known, OwnTitles own, DealKind kind)
{
    private const int MaxTitleWords = 6;
    private const int MaxTitles = 8;

    // After these the role only describes something else, as in "Trustee Fee".
    private static readonly FrozenSet<string> DescribedNouns = Lexicon.Set("""
        fee fees event events report reports default defaults termination account accounts advance advances information agreement
        remittance compensation loans certification counsel interest free rate address name indemnitees representative
        """);

    private static readonly FrozenSet<string> CaptionNouns =
        Lexicon.Set(
            "agent agents coordinator coordinators counsel consultant provider advisor adviser engineer appraiser attorney attorneys");

    private static readonly FrozenSet<string> NotParties = Lexicon.Set("""
        existing departing exiting retiring resigning former prior original old released required majority defaulting affected reference
        eligible replaced declining senior subordinated second first assigning
        """);

    private static readonly FrozenSet<string> Unnamed =
        Lexicon.Set("party parties named listed from signatory signatories identified referred hereto thereto that which who whose");

    // A loan that speaks of Lenders throughout means something else by "the Bank".
    private readonly bool lendersAreBanks = kind == DealKind.Loan && Enumerable.Range(0, tokens.Count).Sum(index => tokens[index].Key switch
    {
        "bank" or "banks" when !tokens[index - 1].Is(Traits.Capitalized) && tokens[index + 1].Key != "of" => 4,
        "lender" or "lenders" => -1,
        _ => 0,
    }) >= 0;

    public RoleList? ListAt(int start)
    {
        if (TitleAt(start) is not { } first)
            return null;
        var titles = new List<RoleTitle> { first };
        var closed = 1;
        var hasArticle = tokens[start - 1].Key == "the";
        while (titles.Count < MaxTitles && NextInList(titles[^1].End, hasArticle) is var (next, closes)
            && TitleAt(next) is { } title && !IsUnnamedLenders(title))
        {
            titles.Add(title);
            closed = closes ? titles.Count : closed;
        }

        return new RoleList(start, titles[closed - 1].End, titles[..closed]) { IsUnnamed = closed == 1 && IsUnnamedLenders(first) };
    }

    public bool StartsAt(int start) => TitleAt(start) is not null;

    private bool IsUnnamedLenders(RoleTitle title) =>
        title is { IsPlural: true, Role: PartyRole.Lender or PartyRole.Borrower or PartyRole.Guarantor or PartyRole.IssuingBank }
        && (Unnamed.Contains(tokens[title.End].Key) || tokens[title.Start - 1].Key is "various" or "certain" or "several" or "other");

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

    private RoleTitle? TitleAt(int start)
    {
        var usual = PlainTitleAt(start) ?? (kind == DealKind.Loan ? QualifiedTitleAt(start) : null);
        return own.At(start, usual) ?? usual ?? UnknownTitleAt(start);
    }

    /// <summary>"Structuring Agent" is no firm, though it is no role of the vocabulary either.</summary>
    private RoleTitle? UnknownTitleAt(int start)
    {
        if (!tokens[start].StartsLine)
            return null;
        for (var index = start; index < start + 3 && tokens[index].Is(Traits.Capitalized) && !tokens[index + 1].StartsLine; index++)
        {
            if (tokens[index].Is(Traits.Stop | Traits.LegalForm | Traits.Ending) || tokens[index].Word.IsBank
                || index > start && PlainTitleAt(index) is not null)
            {
                break;
            }

            if (CaptionNouns.Contains(tokens[index + 1].Key)
                && (tokens[index + 2].StartsLine || tokens[index + 2].Key is ":" or "and" or Word.Leader))
            {
                return new RoleTitle(null, tokens.Text(start, index + 2), tokens[index + 1].Key.EndsWith('s'), start, index + 2);
            }
        }

        return null;
    }

    /// <summary>A loan makes up titles of its own: "as Tranche B Lender", (the "Ohio Borrower").</summary>
    private RoleTitle? QualifiedTitleAt(int start)
    {
        if (tokens[start - 1].Key != "\"" && tokens[tokens[start - 1].Key is "a" or "an" or "the" ? start - 2 : start - 1].Key != "as")
            return null;
        for (var index = start; index < start + 3 && tokens[index].Is(Traits.Capitalized)
            && (!tokens[index].Is(Traits.Stop) || tokens[index].Key is "term" or "a"); index++)
        {
            if (NotParties.Contains(tokens[index].Key) || tokens[index].Key.StartsWith("non", StringComparison.Ordinal)
                || tokens[index + 1].Before > Gap.Line)
            {
                break;
            }

            if (tokens[index + 1].Key is "borrower" or "lender" or "guarantor" or "administrative" or "collateral"
                && PlainTitleAt(index + 1) is { } title)
            {
                return tokens[title.End].Key is "agent" ? null : title with { Start = start, Written = tokens.Text(start, title.End) };
            }
        }

        return null;
    }

    private RoleTitle? PlainTitleAt(int start)
    {
        var opening = tokens[start];
        if (!opening.Is(Traits.Capitalized | Traits.LowerCase))
            return null;
        if (opening.Key is "bank" or "banks" or "company" or "companies")
            return LoanTermAt(start);
        if (!known.MayStart(opening.Key) && !opening.Word.HasCoPrefix || opening.Is(Traits.LegalForm) && tokens[start + 1].Key != "-")
            return null;
        for (var head = start; head < start + MaxTitleWords; head++)
        {
            if ((LongestTitle(head) ?? FirstOfPair(head)) is var (role, isPlural, end))
            {
                if (BelongsToName(start, end) || !tokens[end].StartsLine && DescribedNouns.Contains(tokens[end].Key))
                    return null;
                var title = new RoleTitle(role, tokens.Text(start, end), isPlural, start, end);
                if (tokens[end].Key == "(" && tokens[end + 1].Key == "s" && tokens[end + 2].Key == ")")
                    return title with { IsPlural = true, End = end + 3 };
                return title.Role == PartyRole.Issuer && tokens[end].Key == "or" && tokens[end + 1].Key == "trust"
                    ? title with { End = end + 2 } : title;
            }

            if (!RoleTitles.IsModifier(tokens[head].Key) && !(head > start && tokens[head].Key == "and")
                || tokens[head + 1].Before > Gap.Line)
            {
                break;
            }
        }

        return null;
    }

    /// <summary>
    /// A loan may call its lenders Banks and its borrower the Company. These end names too, so they count only where set apart.
    /// </summary>
    private RoleTitle? LoanTermAt(int start)
    {
        var (term, before, after) = (tokens[start], tokens[start - 1], tokens[start + 1]);
        var article = before.Key is "a" or "the" ? start - 1 : start;
        var isSetApart = before.Key == "\"" && after.Key is "\"" or "," or "."
            || tokens[article - 1].Key == "as" && after.Key != "of"
                && (after.StartsLine || !after.Is(Traits.Capitalized) || after.Key == "and")
            || tokens[article - 1].Key is "and" or "," && before.Key == "a" && term.Is(Traits.Capitalized)
            || tokens[article].StartsLine && after.Key == ":"
            || term.Key == "banks" && term.Is(Traits.Capitalized) && before.Key == "the";
        return kind == DealKind.Loan && isSetApart && (term.Key[0] != 'b' || lendersAreBanks)
            ? new RoleTitle(term.Key[0] == 'b' ? PartyRole.Lender : PartyRole.Borrower, term.Word.Text, term.Key.EndsWith('s'),
                start, start + 1)
            : null;
    }

    private (string? Role, bool IsPlural, int End)? LongestTitle(int start) =>
        LongestTitle(start, tokens[start].Key) ?? (tokens[start].Word.HasCoPrefix ? AfterCo(start) : null);

    /// <summary>"Co-Lead Arranger" is an arranger.</summary>
    private (string? Role, bool IsPlural, int End)? AfterCo(int start) =>
        LongestTitle(start, tokens[start].Key[2..])
            ?? (RoleTitles.IsModifier(tokens[start].Key[2..]) ? LongestTitle(start + 1, tokens[start + 1].Key) : null);

    private (string? Role, bool IsPlural, int End)? LongestTitle(int start, string key)
    {
        (string?, bool, int)? longest = null;
        for (var index = start; index < start + MaxTitleWords && known.MayStart(key);)
        {
            var isPossessive = tokens[index].Word.IsPossessive || tokens[index + 1] is { Key: "'" or "’", Before: Gap.None };
            if (!isPossessive && known.TryFind(key, out var role, out var isPlural))
                longest = (role, isPlural, index + 1);
            index += tokens[index + 1].Key is "'" or "’" or "-" && tokens[index + 1].Before == Gap.None ? 2 : 1;
            if (index >= tokens.Count || tokens[index].Before is Gap.Beside or Gap.Column)
                break;
            key += tokens[index].Key;
        }

        return longest;
    }

    /// <summary>In "Bond and Disclosure Counsel" the first role borrows the noun of the second.</summary>
    private (string? Role, bool IsPlural, int End)? FirstOfPair(int start) =>
        tokens[start + 1].Key is "and" or "&" or "/" or "," && LongestTitle(start + 2) is not null
        && Enumerable.Range(start + 3, 4).Select(index => tokens[index].Key)
            .FirstOrDefault(key => key is "agent" or "agents" or "counsel" or "counterparty" or "provider") is { } noun
        && known.TryFind(tokens[start].Key + noun, out var role, out var isPlural)
        && (tokens[start + 1].Key != "," || tokens[start].Is(Traits.Capitalized))
            ? (role, isPlural, start + 1)
            : null;

    /// <summary>
    /// True of "Alder Depositor LLC", "Board of Trustees", and the last word of "Alder Savings &amp; Loan" above "Seller".
    /// </summary>
    private bool BelongsToName(int start, int end)
    {
        var (first, before) = (tokens[start], tokens[start - 1]);
        var after = tokens[tokens[end].Key == "," ? end + 1 : end];
        if (first.Is(Traits.Capitalized) && after.Is(Traits.LegalForm) && after.Is(Traits.Capitalized) && !after.StartsLine
            || first.Key == "rating" && before.Key == "bond" && before.Is(Traits.Capitalized) && !before.StartsLine
            || IsWithinName(start, end)
            || before.Key == "of" && tokens[start - 2].Key == "board"
            || first.Key == "trustees" && tokens[end].Key == "of" && first.Is(Traits.Capitalized))
        {
            return true;
        }

        if (first.StartsLine || !first.Is(Traits.Trade) && first.Key is not ("delaware" or "indenture"))
            return false;
        var followsName = before.Key is "of" or "&" || before.Is(Traits.Capitalized) && !before.Is(Traits.Stop);
        return followsName && (tokens.WidestGap(start + 1, end - 1) >= Gap.Line || before.Key == "&" && first.Key == "loan");
    }

    /// <summary>"Alder Trustees Consolidated Limited", "Alder Sponsor II, L.P.".</summary>
    private bool IsWithinName(int start, int end) =>
        tokens[start].Is(Traits.Capitalized) && tokens[end].Is(Traits.Capitalized) && !tokens[end].Is(Traits.Stop)
        && tokens[end + 1].Key is var next && tokens[next == "," ? end + 2 : end + 1] is var form && form.Is(Traits.LegalForm)
        && form.Is(Traits.Capitalized) && tokens.WidestGap(start, end + 1) <= Gap.Space
        && (tokens[start - 1].Is(Traits.Capitalized) && !tokens[start - 1].Is(Traits.LegalForm | Traits.Ending | Traits.Stop)
            || tokens[start - 1].Key is "is" or "between" && !tokens.IsDistinctive(end));
}
