using System.Text.RegularExpressions;
using Notf.Documents.Evidence;
using Notf.Documents.Language;
using Notf.Documents.Patterns;
using Notf.Documents.Vocabulary;

namespace Notf.Documents.Deals;

/// <summary>Names the contract after the deal, so that all documents of one deal meet, and those of two deals never do.</summary>
internal static partial class DealName
{
    private const int WordsToTitle = 60;
    private const double Sure = 2.2;

    /// <param name="ownName">What names this document alone. It tells the deal from others where nothing in the text does.</param>
    public static string Of(ParsedText text, List<ReadParty> parties, DateOnly? date, string ownName) => text.Kind switch
    {
        DealKind.Loan => OfLoan(text, parties, date, ownName),
        DealKind.Municipal => OfBonds(text, parties, date, ownName),
        DealKind.Offering => OfOffering(text, parties, date, ownName),
        DealKind.Swap => AgreementName.Of(text, date, ownName),
        DealKind.Agreement => SeriesName.OfFiler(text.Header) ?? AgreementName.Of(text, date, ownName),
        DealKind.Securitization when text.Preamble is not null => SeriesName.Of(text, parties) ?? AgreementName.Of(text, date, ownName),
        _ => SeriesName.Of(text, parties) ?? (text.Kind == DealKind.Other ? OfBonds(text, parties, date, ownName) : null),
    } ?? ownName;

    /// <summary>A bank issues dozens of notes a day under pricing supplements, which only their numbers tell apart.</summary>
    private static string? OfOffering(ParsedText text, List<ReadParty> parties, DateOnly? date, string ownName)
    {
        if (parties.Where(party => party.Role == PartyRole.Issuer).MaxBy(party => party.Standing) is not { } issuer)
            return null;
        var tokens = text.Tokens;
        var name = text.Phrases.OfType<Name>().FirstOrDefault(use => use.Key == issuer.Firm.Key && use.Text.Any(char.IsLower))?.Text
            ?? InMixedCase(issuer.Firm.Text);
        if (text.Offering!.IsPricing)
        {
            var cusip = Enumerable.Range(0, tokens.Count)
                .FirstOrDefault(index => tokens[index].Key.Length == 9
                && char.IsDigit(tokens[index].Key[0]) && tokens.Any(index - 5, index, token => token.Key == "cusip"));
            return name + (cusip > 0 ? $", notes {tokens[cusip].Word.Text}" : $", notes in {ownName}");
        }

        return (text.Offering.IsDebt ? OfBonds(text, parties, date, ownName) : null)
            ?? name + (date is null ? $", offering in {ownName}" : $", offering of {date:O}");
    }

    private static string? OfLoan(ParsedText text, List<ReadParty> parties, DateOnly? date, string ownName) =>
        parties.Where(party => party.Role == PartyRole.Borrower)
            .MinBy(party => (party.Standing < Sure, party.Claims.Min(claim => claim.Name.Start))) is not { } borrower ? null
        : date is { } agreed ? $"{borrower.Firm.Text}, loan of {agreed:O}"
        : $"{borrower.Firm.Text}, loan in {ownName}";

    private static string? OfBonds(ParsedText text, List<ReadParty> parties, DateOnly? date, string ownName)
    {
        if (parties.Where(party => party.Role == PartyRole.Issuer).MaxBy(party => party.Standing) is not { } issuer)
            return null;
        var first = issuer.Claims.Find(claim => claim.IsFrom(Pattern.Title)) ?? issuer.Claims[0];
        var title = BondTitle.After(text.Tokens, first.Name.End, WordsToTitle) is var near && near is { HasTerms: true }
            ? near
            : TitleWithTerms(text) ?? near;
        if (title is null && text.Kind != DealKind.Municipal)
            return null;
        var name = InMixedCase($"{WithPlace(issuer.Firm, text)}, {(title is null ? "bonds" : text.Tokens.Text(title.Start, title.End))}");
        return title is { HasTerms: true } ? name : date is null ? $"{name} in {ownName}" : $"{name} of {date:O}";
    }

    private static BondTitle? TitleWithTerms(ParsedText text) =>
        Enumerable.Range(0, Math.Min(text.Parts.FrontEnd, text.Tokens.Count)).Where(index => text.Tokens[index].StartsLine)
            .Select(index => BondTitle.After(text.Tokens, index, 12)).FirstOrDefault(title => title is { HasTerms: true });

    public static string InMixedCase(string name) => Shouted().Replace(name, word =>
        word.Index > 0 && word.Value is "OF" or "AND" or "THE" or "IN" or "FOR" or "DUE" ? word.Value.ToLowerInvariant()
        : word.Length < 3 || word.Value is "LLC" or "ISD" or "USA" or "PLC" or "III" ? word.Value
        : word.Value[0] + word.Value[1..].ToLowerInvariant());

    /// <summary>Many states have a town of the same name.</summary>
    private static string WithPlace(Name issuer, ParsedText text)
    {
        var (tokens, places) = (text.Tokens, new Places(text.Tokens));
        var name = issuer.Text;
        if (!issuer.IsPublicBody || places.StateEnd(issuer.TextEnd - 1) is not null && tokens[issuer.TextEnd - 2].Key == ",")
            return name;
        var place = text.Phrases.OfType<Name>().TakeWhile(use => use.Start < text.Parts.FrontEnd)
            .Where(use => use.Key == issuer.Key && use.End > use.TextEnd
                && !tokens.Any(use.TextEnd, use.End, token => token.Is(Traits.Figure)))
            .Select(use => tokens.Text(use.TextEnd, use.End).Trim(',', ' ', '(', ')')).MinBy(words => words.Count(letter => letter == ' '));
        return place is null ? name : $"{name}, {place}";
    }

    [GeneratedRegex(@"\b[A-Z]{2,}\b")]
    private static partial Regex Shouted();
}
