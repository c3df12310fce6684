using Notf.Documents.Language;
using Notf.Documents.Vocabulary;
using Notf.Names;

namespace Notf.Documents.Patterns;

/// <summary>
/// A company's prospectus seldom calls anyone the issuer. It is the firm in the `title`, the one that says `we`, or the `filer`.
/// Those who sell the securities stand at the `cover-foot`.
/// </summary>
internal sealed class ProspectusCoverFinder : IClaimFinder
{
    private const int LowerCaseWordsOfFoot = 3;
    private const int MinUses = 3;
    private const int WordsToMeaning = 40;
    private const int WordsBelowLegend = 300;

    public IEnumerable<PatternMatch> Find(ParsedText text)
    {
        if (text.Offering is not { } offering)
            return [];
        var names = text.Phrases.OfType<Name>().Where(name => name.IsInstitution && !FirmNames.IsMarketUtility(name.Full)).ToList();
        return
        [
            .. Title(names, text).Take(1), .. SaysWe(names, text).Take(1), .. Filer(names, text).Take(1),
            .. MostNamed(names, text), .. Foot(text, offering.Agent ?? PartyRole.Underwriter),
        ];
    }

    /// <summary>A line of its own above the first sentence about the offer, or the words just before the offer's size.</summary>
    private static IEnumerable<PatternMatch> Title(List<Name> names, ParsedText text)
    {
        var tokens = text.Tokens;
        var offer = Enumerable.Range(0, text.Parts.CoverEnd).Skip(text.Parts.CoverStart).FirstOrDefault(
            index => tokens[index].Key is "offering" or "offered" or "selling" && tokens[index].Is(Traits.LowerCase), text.Parts.CoverEnd);
        return from name in names.TakeWhile(name => name.Start < offer)
               where name.Full.Kind == NameKind.Firm && !text.DescribesAnother(name)
                   && tokens[name.Start - 1].Key is not ("by" or "to" or "of")
               where tokens[name.Start].StartsLine
                   ? tokens[name.End].StartsLine && text.PhraseAt(name.End) is not RoleList || tokens[name.End].Key == "$"
                       || tokens.Any(name.End, offer, token => token.Key == "is") && offer - name.End < WordsToMeaning
                   : tokens[name.Start - 1].Key == ")" && tokens[name.End].Is(Traits.Figure)
               select PatternMatch.Implied(name, PartyRole.Issuer, Pattern.Title, name.End);
    }

    /// <summary>"we" and "us" refer to Alder Inc.; Alder Inc. ("we"); the price table's "Proceeds to Alder Inc.".</summary>
    private static IEnumerable<PatternMatch> SaysWe(List<Name> names, ParsedText text)
    {
        var tokens = text.Tokens;
        bool IsWe(int index) => tokens[index].Key is "we" or "us" && tokens[index - 1].Key == "\"";
        return from name in names
               where name.Full.Kind == NameKind.Firm && name.StandsFor is null
               let isMeant = tokens[name.Start - 1].Key is "to" or "mean" or "means" && tokens[name.Start - 2].Key != "not"
                   && Enumerable.Range(name.Start - WordsToMeaning, WordsToMeaning).Any(IsWe)
               where isMeant || tokens[name.End].Key == "(" && tokens.Any(name.End, name.End + 6, token => token.Key == "registrant")
                   || tokens[name.End].Key == "("
                   && Enumerable.Range(name.End, (tokens.AfterBrackets(name.End) ?? name.End) - name.End).Any(IsWe)
                   || name.Start < text.Parts.CoverEnd && tokens[name.Start - 1].Key == "to"
                       && tokens.Any(name.Start - 6, name.Start, token => token.Key == "proceeds")
                   || name.Start < text.Parts.CoverEnd && tokens[name.Start - 1].Key == "of"
                       && tokens.Any(name.Start - 20, name.Start, token => token.Key == "offering")
                       && tokens.Any(name.Start - 10, name.Start, token => token.Key is "stock" or "shares" && token.Is(Traits.LowerCase))
               select PatternMatch.Implied(name, PartyRole.Issuer, Pattern.We, name.End + 6) with
               { Start = name.Start - (isMeant ? WordsToMeaning / 2 : 0) };
    }

    /// <summary>Failing all that, a prospectus speaks most of its issuer.</summary>
    private static IEnumerable<PatternMatch> MostNamed(List<Name> names, ParsedText text) =>
        names.Where(name => name.Full.HasLegalForm && !FirmNames.IsLawFirm(name.Full) && !FirmNames.IsDealer(name.Full))
            .GroupBy(name => name.Full.Key)
            .Where(uses => uses.Count() >= MinUses).OrderByDescending(uses => uses.Count()).Take(1)
            .Select(uses => PatternMatch.Implied(uses.First(), PartyRole.Issuer, Pattern.FirstParty, uses.First().End) with
            { IsTentative = true });

    private static IEnumerable<PatternMatch> Filer(List<Name> names, ParsedText text) =>
        from filer in text.Header.Filers.Take(1)
        let key = NameKeys.Institution(filer.Name.Split(" /")[0].Split('\\')[0])
        from name in names.DistinctBy(name => name.Key)
        where NameKeys.Institution(name.Text) == key
        select PatternMatch.Implied(name, PartyRole.Issuer, Pattern.Filer, name.End) with { IsTentative = text.Header.Filers.Count > 1 };

    /// <summary>The names set out just above the cover's date, and any dealer set out below the regulators' legend.</summary>
    private static IEnumerable<PatternMatch> Foot(ParsedText text, PartyRole role)
    {
        var (tokens, parts) = (text.Tokens, text.Parts);
        var legend = Enumerable.Range(0, parts.CoverEnd).FirstOrDefault(index => index > parts.CoverStart
            && tokens[index].Key == "offense", parts.CoverEnd);
        var belowLegend = SetOut(Enumerable.Range(legend, Math.Min(WordsBelowLegend, parts.CoverEnd - legend)), text)
            .Where(name => name.IsInstitution && FirmNames.IsDealer(name.Full) && text.PhraseAt(name.End) is not RoleList);
        return DealDate.AtFootOfCover(tokens, parts).SelectMany(date => SetOut(LinesAbove(date, tokens), text)).Concat(belowLegend)
            .Select(name => PatternMatch.Implied(name, role, Pattern.CoverFoot, name.End));
    }

    private static IEnumerable<int> LinesAbove(int date, Tokens tokens)
    {
        var start = date;
        while (!tokens[start].StartsLine)
            start--;
        for (var (index, lowerCase) = (start - 1, 0); index > Math.Max(0, start - WordsBelowLegend)
            && lowerCase < LowerCaseWordsOfFoot; index--)
        {
            lowerCase += tokens[index].Is(Traits.LowerCase) ? 1 : 0;
            yield return index;
        }
    }

    private static IEnumerable<Name> SetOut(IEnumerable<int> places, ParsedText text) =>
        places.Select(text.PhraseAt).OfType<Name>().Where(name => name.Full.Kind > NameKind.NotAFirm && text.Tokens[name.Start].StartsLine
            && text.Tokens[name.End].StartsLine && text.Tokens[name.Start - 1].Key != ":" && !text.Tokens[name.End].Is(Traits.Figure)
            && text.Tokens[name.End].Key != "$");
}
