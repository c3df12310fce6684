using Notf.Documents.Language;
using Notf.Documents.Layout;
using Notf.Documents.Vocabulary;

namespace Notf.Documents.Patterns;

/// <summary>
/// Pairs captions with names: `cover` for a name above or before its role, `label` for "Role: Name" and a summary table's row,
/// and `heading` for a role above its name.
/// </summary>
internal sealed class CaptionFinder : IClaimFinder
{
    private const int LowerCaseWordsOfProse = 6;

    public IEnumerable<PatternMatch> Find(ParsedText text)
    {
        var display = new Display(text);
        return display.All().Select(captions => Pair(captions, display, text.Tokens).FindAll(claim => !IsWrappedProse(claim, text)))
            .Where(claims => !IsOfAnotherDeal(claims, text))
            .SelectMany(claims => claims);
    }

    private static List<PatternMatch> Pair(List<Caption> captions, Display display, Tokens tokens)
    {
        if (IsFlattenedTable(captions))
        {
            var names = captions[0].Before!.Members;
            return [.. captions.SelectMany((caption, index) => Claims([names[index]], caption, Pattern.Cover, acceptsBare: false))];
        }

        var sides = CaptionSides.Choose(captions, display);
        return [.. captions.SelectMany((caption, index) => sides[index] switch
        {
            Side.Before => Cover(caption, isEnclosed: index > 0 && sides[index - 1] == Side.Before, tokens),
            Side.After => LabelOrHeading(caption, display, tokens),
            _ => [],
        })];
    }

    /// <summary>"as Agent" may fall at the end of a line in the middle of a sentence, and must then be judged with that sentence.</summary>
    private static bool IsWrappedProse(PatternMatch claim, ParsedText text) =>
        claim.IsFrom(Pattern.Cover) && text.Tokens.Any(claim.Title.Start - 2, claim.Title.Start, token => token.Key == "as")
        && text.SentenceAt(claim.Name.Start) is { } sentence
        && Enumerable.Range(sentence.Start, claim.Name.Start - sentence.Start)
            .Count(index => text.Tokens[index].Is(Traits.LowerCase)
                && text.Tokens[index].Key is not ("as" or "and" or "a" or "the" or "of")) > LowerCaseWordsOfProse;

    /// <summary>
    /// A row of names over a row of captions, saved as text with each cell on a line: all the names, then all the captions.
    /// </summary>
    private static bool IsFlattenedTable(List<Caption> captions) =>
        captions is [{ Before.Members: var names, Roles.IsPlural: false }, _, ..] && names.Count == captions.Count
        && names.TrueForAll(name => name is Name { IsInstitution: true, Series: null })
        && captions.TrueForAll(caption => caption.After?.Members[0] is not Name { IsInstitution: true } && !caption.IsLabel)
        && captions.Skip(1).All(caption => caption.Before is null);

    /// <summary>A resecuritization reprints the covers of the deals it buys from.</summary>
    private static bool IsOfAnotherDeal(List<PatternMatch> claims, ParsedText text) =>
        claims.FindAll(claim => claim.Name.Series is not null) is [_, ..] deals
        && deals.TrueForAll(deal => text.NamesOnlyOtherSeries(deal.Name.Start, deal.Name.End));

    private static IEnumerable<PatternMatch> Cover(Caption caption, bool isEnclosed, Tokens tokens)
    {
        var members = caption.Before!.Members;
        var first = members.Count - 1;

        // A logo printed beside a name does not come between that name and its caption.
        while (first > 0 && members[first] is Logo logo && tokens[logo.Start].Before <= Gap.Beside)
            first--;
        var last = first;
        for (var widest = Gap.None; first > 0 && members[first - 1] is Name { Full.Series: null } earlier; first--)
        {
            var gap = tokens.WidestGap(earlier.End, members[first].Start);
            var isStacked = caption.Roles.IsPlural
                || isEnclosed && earlier.HasLegalForm && gap <= Gap.Line && !caption.Roles.Has(PartyRole.Issuer);
            var isListed = IsListed(earlier, members[first], tokens) && (caption.Roles.IsPlural || gap <= Gap.Line && isEnclosed);
            if (!isStacked && !isListed || gap == Gap.Column || widest > Gap.Beside && gap > widest)
                break;
            widest = gap > widest ? gap : widest;
        }

        return Claims(members[first..(last + 1)], caption, Pattern.Cover, acceptsBare: false);
    }

    private static IEnumerable<PatternMatch> LabelOrHeading(Caption caption, Display display, Tokens tokens)
    {
        var members = caption.After!.Members;
        var isLabel = caption.IsLabel || caption.After.Gap == Gap.Beside;
        var count = 1;
        for (; count < members.Count; count++)
        {
            var gap = tokens.WidestGap(members[count - 1].End, members[count].Start);
            var isStacked = (caption.Roles.IsPlural || isLabel && gap == Gap.Line) && gap < Gap.Column
                && !display.OpensSentence(members[count]);
            if (!isStacked && !(IsListed(members[count - 1], members[count], tokens) && gap <= Gap.Line))
                break;
        }

        // "Trustee and Custodian" over a sentence may head the story of two firms.
        var isTentative = display.OpensSentence(members[count - 1]) && caption.Roles.Titles.Count > 1;
        var acceptsBare = isLabel && (caption.Roles.IsPlural || count == 1 && !display.OpensSentence(members[0]));
        return Claims(members[..count], caption, isLabel ? Pattern.Label : Pattern.Heading, acceptsBare)
            .Select(claim => claim with { IsTentative = isTentative || claim.IsTentative });
    }

    private static bool IsListed(Phrase earlier, Phrase later, Tokens tokens) =>
        tokens.Any(Math.Max(earlier.End, later.Start - 2), later.Start, token => token.Key is "," or "and" or "/" or ";");

    private static IEnumerable<PatternMatch> Claims(List<Phrase> members, Caption caption, Pattern pattern, bool acceptsBare) =>
        from name in members.OfType<Name>()
        from title in caption.Roles.Titles
        where name.IsInstitution || acceptsBare || title.Role.GoesByBrand() || title.Role == PartyRole.Guarantor || title.Role.IsOfBanks()
            || title.Role.IsAdviser() && name.HasAddress
        select PatternMatch.InLayout(name, title with { Start = caption.Roles.Start, End = caption.Roles.End }, pattern) with
        {
            IsTentative = !name.IsInstitution && !title.IsPlural && !title.Role.GoesByBrand() && !name.HasAddress,
        };
}
