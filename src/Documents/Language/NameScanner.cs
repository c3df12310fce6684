using System.Collections.Frozen;
using Notf.Documents.Layout;
using Notf.Documents.Vocabulary;

namespace Notf.Documents.Language;

/// <summary>
/// Recognizes names, and judges whether they are institutions. Where each starts and ends is settled here and nowhere else: by grammar,
/// unless the database or another place in the document knows better.
/// </summary>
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
    private readonly NameWords words;
    private readonly KnownInstitutions written;

    public NameScanner(Tokens tokens, RoleScanner roles, KnownInstitutions known, DealKind dealKind, Budget budget)
    {
        (this.tokens, this.known, this.dealKind, places) = (tokens, known, dealKind, new Places(tokens));
        words = new NameWords(tokens, roles);
        bounds = new NameBounds(tokens, words, places);
        written = new WrittenNames(tokens, bounds, words).Find(budget);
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
        var (end, isKnown) = End(first);
        if (end == first)
            return null;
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
            : isKnown ? NameKind.Firm
            : Judge(first, end, series is not null);
        var name = new Name(start, end, tokens.Text(series is null ? start : first, end), kind, series, HasLegalForm(first, end))
        {
            IsPerson = kind == NameKind.NotAFirm && IsPerson(first, end),
        };
        return kind > NameKind.NotAFirm || tails.IsLawFirmForm(end) ? tails.Extend(name) : name;
    }

    /// <summary>Where the name that starts here ends, and whether it is one that is known whole.</summary>
    private (int End, bool IsKnown) End(int start)
    {
        var byGrammar = bounds.CanStart(start) ? bounds.End(start) : start;
        var (inDatabase, inDocument) = (known.EndOfName(tokens, start) ?? 0, written.EndOfName(tokens, start) ?? 0);
        if (inDatabase >= byGrammar && inDatabase >= inDocument || inDocument > byGrammar)
            return (Math.Max(inDatabase, inDocument), true);

        // A caption or a town on the line above a known name is no part of it.
        for (var line = start + 1; line < byGrammar - 1 && inDocument < byGrammar; line++)
        {
            if (tokens[line].StartsLine && !tokens.AreEverAdjacent(line - 1)
                && tokens[line - 1].Key is not ("&" or "of" or "and" or "," or ")")
                && written.EndOfName(tokens, line) == byGrammar)
            {
                return (line, false);
            }
        }

        return (byGrammar, false);
    }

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
        var (last, length) = (tokens[end - 1], end - start);
        var followsDeterminer = Determiners.Contains(tokens[start - 1].Key) && !tokens[start].StartsLine;
        if (places.StateEnd(start) == end || length == 1 && (!tokens.IsDistinctive(start) || IsAdjective(last.Key)))
            return NameKind.NotAFirm;
        if (length == 1 && places.IsZip(end) && !tokens[end].StartsLine)
            return NameKind.NotAFirm;
        if (last.Key == "branch" && length > 2 && !HasLegalForm(start, end) && !tokens.Any(start, end, token => token.Word.IsBank))
        {
            var isPlaceAlone = length < 4 && (tokens[start - 1].Key is "," or "its" || places.StateEnd(start) is not null);
            return isPlaceAlone ? NameKind.NotAFirm : NameKind.Firm;
        }

        if (last.Word.IsPossessive)
            return NameKind.Bare;
        var distinctive = Enumerable.Range(start, length).Count(tokens.IsDistinctive);
        var trade = Enumerable.Range(start, length).Count(index => tokens[index].Is(Traits.Trade));
        if (hasSeries)
            return distinctive > 0 || trade > 1 ? NameKind.Firm : NameKind.NotAFirm;
        if (HasLegalForm(start, end))
        {
            var isPlain = last.Key is "company" or "association" or "partnership" or "limited" || followsDeterminer;
            return distinctive > 0 || length > 2 || last.Word.Text.EndsWith('.') || !isPlain || words.IsCalledACompany(end)
                ? NameKind.Firm : NameKind.NotAFirm;
        }

        if (length > 2 && tokens[end - 2].Key == "law" && last.Key is "offices" or "office" or "firm" or "group" && distinctive > 0)
            return NameKind.Firm;
        if (last.Is(Traits.Thing) || last.Key is "named" or "listed" or "identified" or "party" or "plans" or "affiliates"
            || !tokens[end].StartsLine && DescribedNouns.Contains(tokens[end].Key) || places.TownEnd(start) is not null && trade == 0)
        {
            return NameKind.NotAFirm;
        }

        if (tokens.Any(start, end, token => token.Word.IsBank)
            && (distinctive > 0 || length > 2 || !followsDeterminer && !IsParticiple(start))
            || words.IsCalledACompany(end) && (distinctive > 0 || !followsDeterminer))
        {
            return NameKind.Firm;
        }

        if (last.Key == "trust" && length > 3)
            return NameKind.Likely;
        if (length > 2 && last.Key is "group" or "advisors" or "associates" or "partners" && !followsDeterminer
            && tokens.IsRepeated(start, end))
        {
            return NameKind.Likely;
        }

        if (distinctive == 0)
            return NameKind.NotAFirm;
        if (trade == 0 && length <= 7 && distinctive > 1 && tokens[end - 2].Key == "&")
            return NameKind.Likely;
        if (trade > 0)
        {
            return tokens[start - 1].Key == "the" && length < 4 && !tokens[start - 1].Is(Traits.AllCapitals)
                ? NameKind.NotAFirm : NameKind.Likely;
        }

        return IsPerson(start, end) || length > 4 || !tokens.IsDistinctive(start) && distinctive < 2 ? NameKind.NotAFirm : NameKind.Bare;
    }

    /// <summary>"Defaulting Bank" and "Affected Bank" are defined terms.</summary>
    private bool IsParticiple(int index) => tokens[index].Key is [.., 'i', 'n', 'g'] or [.., 'e', 'd'] or "reference" or "bank";

    private static bool IsAdjective(string key) =>
        key.Length > 7 && key is [.., 'i', 'n', 'g'] or [.., 'e', 'd'] or [.., 'i', 'v', 'e'] or [.., 'b', 'l', 'e'] or [.., 'i', 'o', 'n']
            or [.., 'e', 'n', 't'];

    private bool IsPerson(int start, int end) =>
        end - start > 1 && Lexicon.IsGivenName(tokens[start].Key)
        || tokens.Any(start + 1, end, token => token.Word.Text is [_, '.'] || token.Key is "jr" or "sr" or "esq");
}
