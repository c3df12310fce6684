using System.Collections.Frozen;
using Notf.Documents.Layout;
using Notf.Documents.Vocabulary;

namespace Notf.Documents.Language;

/// <summary>Recognizes names, and judges whether they are institutions.</summary>
internal sealed class NameScanner
{
    // After these the words only describe something else, as in "Alder Mortgage Certificates".
    private static readonly FrozenSet<string> DescribedNouns = Lexicon.Set(
        "certificates notes bonds agreement agreements supplement fee date");
    private static readonly FrozenSet<string> Placeholders = Lexicon.Set("xyz abc xxx xxxx insert");
    private static readonly FrozenSet<string> Determiners = Lexicon.Set("the a an any each such no every other");

    private readonly Tokens tokens;
    private readonly KnownInstitutions known;
    private readonly DealKind dealKind;
    private readonly Places places;
    private readonly NameBounds bounds;
    private readonly PublicBodies publicBodies;
    private readonly NameTails tails;

    public NameScanner(Tokens tokens, RoleScanner roles, KnownInstitutions known, DealKind dealKind)
    {
        (this.tokens, this.known, this.dealKind, places) = (tokens, known, dealKind, new Places(tokens));
        bounds = new NameBounds(tokens, roles, places);
        publicBodies = new PublicBodies(tokens, places);
        tails = new NameTails(tokens, bounds, places);
    }

    public Name? At(int start)
    {
        var hasThe = tokens[start] is { Key: "the" } article && article.Is(Traits.Capitalized) && tokens[start + 1].Before <= Gap.Line;
        var first = hasThe ? start + 1 : start;
        if (!tokens[first].Is(Traits.Capitalized | Traits.Figure) && tokens[first].Key is not [_, >= '0' and <= '9'])
            return null;
        if (LawOfficeEnd(first) is { } office)
            return tails.Extend(new Name(start, office, tokens.Text(first, office), NameKind.Firm, null, false));
        var knownEnd = known.EndOfName(tokens, first);
        var canStart = bounds.CanStart(first);
        if (knownEnd is null && !canStart)
            return null;
        var end = Math.Max(canStart ? bounds.End(first) : first, knownEnd ?? 0);
        if (dealKind is not (DealKind.Loan or DealKind.Securitization) && !HasLegalForm(first, end)
            && publicBodies.End(first) is { } publicEnd)
        {
            return tails.Extend(
                new Name(start, publicEnd, tokens.Text(first, publicEnd), NameKind.Firm, null, false) { IsPublicBody = true });
        }

        string? series = null;
        for (var index = first; index < end && dealKind.HasSeries(); index++)
            series ??= OwnSeries.IsAt(tokens, index) ? tokens[index].Key : null;
        var kind = IsDescriptionOrBlank(start, end) ? NameKind.NotAFirm
            : end == knownEnd ? NameKind.Firm
            : Judge(first, end, series is not null);
        var name = new Name(start, end, tokens.Text(series is null ? start : first, end), kind, series, HasLegalForm(first, end))
        {
            IsPerson = kind == NameKind.NotAFirm && IsPerson(first, end),
        };
        return kind > NameKind.NotAFirm || tails.IsLawFirmForm(end) ? tails.Extend(name) : name;
    }

    /// <summary>The firm whose name is known to have these bounds.</summary>
    public Name Between(int start, int end) =>
        tails.Extend(new Name(start, end, tokens.Text(start, end), NameKind.Firm, null, HasLegalForm(start, end)));

    /// <summary>"Law Offices of Ann B. Roe" is a firm, though Ann B. Roe is none.</summary>
    private int? LawOfficeEnd(int start) =>
        tokens[start].Key == "law" && tokens[start + 1].Key is "office" or "offices" && tokens[start + 2].Key == "of"
            && bounds.CanStart(start + 3)
            ? bounds.End(start + 3)
            : null;

    private bool HasLegalForm(int start, int end) => tokens.Any(start + 1, end, token => token.Is(Traits.LegalForm));

    /// <summary>"a Delaware Corporation", "[Name of Bank]", "Alder Trust 200_-_".</summary>
    private bool IsDescriptionOrBlank(int start, int end)
    {
        var before = tokens[start - 1];
        var followsArticle = before.Key is "a" or "an" && (!tokens[start].StartsLine || before.Is(Traits.LowerCase))
            && before.Word.Text != "A."
            && tokens[start - 2].Key is not ("class" or "series" or "exhibit" or "party");
        var followsBlank = before.Key == "_" && !tokens[start].StartsLine || before.Key == "of" && tokens[start - 2].Key == "name";
        var next = end + (tokens[end].Key == "," ? 1 : 0);
        next += tokens[next].Key == "series" ? 1 : 0;
        var lacksSeries = tokens[end - 1].Key == "trust" && !tokens[next].StartsLine
            && tokens[next].Key is "[" or "_" or "19" or "20" or "199" or "200" or "201" or "202" or ['2', '0', .., 'x'];
        return followsArticle || followsBlank || lacksSeries || Placeholders.Contains(tokens[start].Key);
    }

    private NameKind Judge(int start, int end, bool hasSeries)
    {
        var (last, words) = (tokens[end - 1], end - start);
        var followsDeterminer = Determiners.Contains(tokens[start - 1].Key) && !tokens[start].StartsLine;
        if (places.StateEnd(start) == end || words == 1 && (!tokens.IsDistinctive(start) || IsAdjective(last.Key)))
            return NameKind.NotAFirm;
        if (last.Word.IsPossessive)
            return NameKind.Bare;
        var distinctive = Enumerable.Range(start, words).Count(tokens.IsDistinctive);
        var trade = Enumerable.Range(start, words).Count(index => tokens[index].Is(Traits.Trade));
        if (hasSeries)
            return distinctive > 0 || trade > 1 ? NameKind.Firm : NameKind.NotAFirm;
        if (HasLegalForm(start, end))
        {
            var isPlain = last.Key is "company" or "association" or "partnership" or "limited" || followsDeterminer;
            return distinctive > 0 || words > 2 || last.Word.Text.EndsWith('.') || !isPlain || IsCalledACompany(end)
                ? NameKind.Firm : NameKind.NotAFirm;
        }

        if (last.Is(Traits.Thing) || last.Key is "named" or "listed" or "identified" or "party" or "plans" or "affiliates"
            || !tokens[end].StartsLine && DescribedNouns.Contains(tokens[end].Key) || places.TownEnd(start) is not null && trade == 0)
        {
            return NameKind.NotAFirm;
        }

        if (tokens.Any(start, end, token => token.Word.IsBank)
            && (distinctive > 0 || words > 2 || !followsDeterminer && !IsParticiple(start))
            || IsCalledACompany(end) && (distinctive > 0 || !followsDeterminer))
        {
            return NameKind.Firm;
        }

        if (last.Key == "trust" && words > 3)
            return NameKind.Likely;
        if (words > 2 && last.Key is "group" or "advisors" or "associates" or "partners" && !followsDeterminer
            && tokens.IsRepeated(start, end))
        {
            return NameKind.Likely;
        }

        if (distinctive == 0)
            return NameKind.NotAFirm;
        if (trade == 0 && words <= 7 && distinctive > 1 && tokens[end - 2].Key == "&")
            return NameKind.Likely;
        if (trade > 0)
        {
            return tokens[start - 1].Key == "the" && words < 4 && !tokens[start - 1].Is(Traits.AllCapitals)
                ? NameKind.NotAFirm : NameKind.Likely;
        }

        return IsPerson(start, end) || words > 4 || !tokens.IsDistinctive(start) && distinctive < 2 ? NameKind.NotAFirm : NameKind.Bare;
    }

    /// <summary>"Defaulting Bank" and "Affected Bank" are defined terms.</summary>
    private bool IsParticiple(int index) => tokens[index].Key is [.., 'i', 'n', 'g'] or [.., 'e', 'd'] or "reference" or "bank";

    private static bool IsAdjective(string key) =>
        key.Length > 7 && key is [.., 'i', 'n', 'g'] or [.., 'e', 'd'] or [.., 'i', 'v', 'e'] or [.., 'b', 'l', 'e'] or [.., 'i', 'o', 'n']
            or [.., 'e', 'n', 't'];

    /// <summary>"Alderwood, a Delaware corporation".</summary>
    private bool IsCalledACompany(int end) =>
        tokens[end].Key == "," && tokens[end + 1].Key is "a" or "an"
            && !tokens.Any(end + 2, end + 5, token => token.Key is "of" or "individual")
        && tokens.Any(end + 3, end + 8,
            token => token.Key is "corporation" or "company" or "partnership" or "association" or "trust" or "bank");

    private bool IsPerson(int start, int end) =>
        end - start > 1 && Lexicon.IsGivenName(tokens[start].Key)
        || tokens.Any(start + 1, end, token => token.Word.Text is [_, '.'] || token.Key is "jr" or "sr" or "esq");
}
