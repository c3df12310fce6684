using System.Collections.Frozen;
using Notf.Ingest.Documents.Layout;

namespace Notf.Ingest.Documents.Language;

/// <summary>Recognizes names, and judges whether they are institutions.</summary>
internal sealed class NameScanner(Tokens tokens, RoleScanner roles, KnownInstitutions known)
{
    // After these the words only describe something else, as in "Alder Mortgage Certificates".
    private static readonly FrozenSet<string> DescribedNouns = Lexicon.Set("certificates notes bonds agreement agreements supplement fee date");
    private static readonly FrozenSet<string> Placeholders = Lexicon.Set("xyz abc xxx xxxx insert");
    private static readonly FrozenSet<string> Things =
        Lexicon.Set("loans mortgages receivables assets rate act code policy account contract contracts file files");

    private readonly NameBounds bounds = new(tokens, roles);

    public Name? At(int start)
    {
        var hasThe = tokens[start] is { Key: "the" } article && article.Is(Traits.Capitalized) && tokens[start + 1].Before <= Gap.Line;
        var first = hasThe ? start + 1 : start;
        if (!tokens[first].Is(Traits.Capitalized | Traits.Figure))
            return null;
        var knownEnd = known.EndOfName(tokens, first);
        if (knownEnd is null && !bounds.CanStart(first))
            return null;
        var end = Math.Max(bounds.CanStart(first) ? bounds.End(first) : first, knownEnd ?? 0);
        string? series = null;
        for (var index = first; index < end; index++)
            series ??= tokens[index].Is(Traits.Series) ? tokens[index].Key : null;
        var hasLegalForm = tokens.Any(first + 1, end, token => token.Is(Traits.LegalForm));
        var kind = IsDescriptionOrBlank(start, end) ? NameKind.NotAFirm
            : end == knownEnd ? NameKind.Firm
            : Judge(first, end, hasLegalForm, series is not null, tokens[first - 1].Key == "the");
        return new Name(start, end, tokens.Text(series is null ? start : first, end), kind, series, hasLegalForm);
    }

    /// <summary>"a Delaware Corporation", "[Name of Bank]", "Alder Trust 200_-_".</summary>
    private bool IsDescriptionOrBlank(int start, int end)
    {
        var before = tokens[start - 1];
        var followsArticle = before.Key is "a" or "an" && !tokens[start].StartsLine
            && tokens[start - 2].Key is not ("class" or "series" or "exhibit");
        var followsBlank = before.Key == "_" && !tokens[start].StartsLine || before.Key == "of" && tokens[start - 2].Key == "name";
        var next = end + (tokens[end].Key == "," ? 1 : 0);
        next += tokens[next].Key == "series" ? 1 : 0;
        var lacksSeries = tokens[end - 1].Key == "trust" && !tokens[next].StartsLine
            && tokens[next].Key is "[" or "_" or "19" or "20" or "199" or "200" or "201" or "202" or ['2', '0', .., 'x'];
        return followsArticle || followsBlank || lacksSeries || Placeholders.Contains(tokens[start].Key);
    }

    private NameKind Judge(int start, int end, bool hasLegalForm, bool hasSeries, bool followsThe)
    {
        var (last, words) = (tokens[end - 1], end - start);
        if (last.Key == "llp" || words == 1 && !tokens.IsDistinctive(start))
            return NameKind.NotAFirm;
        if (last.Word.IsPossessive)
            return NameKind.Bare;
        var distinctive = Enumerable.Range(start, words).Count(tokens.IsDistinctive);
        var trade = Enumerable.Range(start, words).Count(index => tokens[index].Is(Traits.Trade));
        if (hasSeries)
            return distinctive > 0 || trade > 1 ? NameKind.Firm : NameKind.NotAFirm;
        if (hasLegalForm)
            return distinctive > 0 || words > 2 || last.Word.Text.EndsWith('.') ? NameKind.Firm : NameKind.NotAFirm;
        if (Things.Contains(last.Key) || !tokens[end].StartsLine && DescribedNouns.Contains(tokens[end].Key))
            return NameKind.NotAFirm;
        if (tokens.Any(start, end, token => token.Key == "bank") && (distinctive > 0 || words > 2))
            return NameKind.Firm;
        if (last.Key == "trust" && words > 3)
            return NameKind.Likely;
        if (distinctive == 0)
            return NameKind.NotAFirm;
        if (trade > 0)
            return followsThe && words < 4 ? NameKind.NotAFirm : NameKind.Likely;
        return IsPerson(start, end) || words > 4 || !tokens.IsDistinctive(start) && distinctive < 2 ? NameKind.NotAFirm : NameKind.Bare;
    }

    private bool IsPerson(int start, int end) =>
        end - start > 1 && Lexicon.IsGivenName(tokens[start].Key)
        || tokens.Any(start + 1, end, token => token.Word.Text is [_, '.'] || token.Key is "jr" or "sr" or "esq");
}
