using Notf.Documents.Language;
using Notf.Documents.Vocabulary;

namespace Notf.Documents.Patterns;

/// <summary>The sides of a master agreement are the firms that it is between, and their guarantors stand in a list by side.</summary>
internal sealed class MasterAgreementFinder : IClaimFinder
{
    private const int WordsOfList = 70;
    private const int WordsFromGuaranty = 18;

    public IEnumerable<PatternMatch> Find(ParsedText text) =>
        text is { Kind: DealKind.Swap, Preamble: { } preamble }
            ? [.. Sides(preamble, text), .. Guarantors(preamble, text), .. Guaranties(preamble, text)] : [];

    /// <summary>A third party with a title of its own, such as a trust's manager, is no side.</summary>
    private static IEnumerable<PatternMatch> Sides(Preamble preamble, ParsedText text) =>
        from party in preamble.Parties.Index()
        let name = party.Item
        let end = party.Index + 1 < preamble.Parties.Count ? preamble.Parties[party.Index + 1].Start : preamble.End
        let titles = Enumerable.Range(name.End, Math.Max(end - name.End, 0)).Select(text.PhraseAt).OfType<RoleList>()
            .SelectMany(roles => roles.Titles).ToList()
        let side = titles.Find(title => title.Role == PartyRole.Counterparty)
        where side is not null || preamble.Parties.Count <= 2
            || titles.TrueForAll(title => title.Role is PartyRole.Seller or PartyRole.Purchaser
            || title.RoleName == "buyer")
        select side is null || preamble.IsInColumns(text.Tokens)
            ? PatternMatch.Implied(name, PartyRole.Counterparty, Pattern.Preamble, end)
            : PatternMatch.InLayout(name, side, Pattern.Preamble);

    /// <summary>"Credit Support Provider means in relation to Party A: Alder Inc.".</summary>
    private static IEnumerable<PatternMatch> Guarantors(Preamble preamble, ParsedText text)
    {
        var tokens = text.Tokens;
        return from roles in text.Phrases.OfType<RoleList>()
               where roles.Has(PartyRole.Guarantor) && tokens[roles.Start].Key == "credit"
                   && tokens.Any(roles.End, roles.End + 4, token => token.Key is "means" or "relation" or "respect" or "case" or ":")
               from name in Enumerable.Range(roles.End, WordsOfList).TakeWhile(index => !OpensClause(tokens, index)).Select(text.PhraseAt)
                   .OfType<Name>()
               where name.IsInstitution && !preamble.Names(name) && !text.DescribesAnother(name)
                   && tokens[name.Start - 1].Key is not ("to" or "of" or "for" or "under" or "with" or "each" or "any")
               select PatternMatch.InLayout(name, roles.Titles[0], Pattern.CreditSupport);
    }

    /// <summary>"Credit Support Document: the Guaranty by Alder Inc.".</summary>
    private static IEnumerable<PatternMatch> Guaranties(Preamble preamble, ParsedText text) =>
        from name in text.Phrases.OfType<Name>()
        let tokens = text.Tokens
        where name.IsInstitution && tokens[name.Start - 1].Key is "by" or "of" or "from" && !preamble.Names(name)
            && !text.DescribesAnother(name)
            && tokens[name.Start - 2].Key is not ("favor" or "favour" or "obligations" or "benefit")
            && tokens.Any(name.Start - WordsFromGuaranty, name.Start, token => token.Key is "guaranty" or "guarantee")
            && Enumerable.Range(name.Start - 2 * WordsOfList, 2 * WordsOfList).Any(index => tokens[index].Key == "support"
                && tokens[index + 1].Key is "document" or "documents")
        select PatternMatch.Implied(name, PartyRole.Guarantor, Pattern.CreditSupport, name.End) with
        { Start = name.Start - WordsFromGuaranty };

    private static bool OpensClause(Tokens tokens, int index) => tokens[index].Key is "governing" or "provided"
        || tokens[index] is { Key: "(", StartsLine: true } && tokens[index + 1].Key is [> 'b' and not 'i'];
}
