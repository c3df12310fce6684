using Notf.Documents.Language;
using Notf.Documents.Vocabulary;
using Notf.Names;

namespace Notf.Documents.Patterns;

/// <summary>The sides of a master agreement are the firms that it is between, and their guarantors stand in a list by side.</summary>
internal sealed class MasterAgreementFinder : IClaimFinder
{
    private const int WordsOfList = 70;
    private const int WordsFromGuaranty = 18;

    public IEnumerable<PatternMatch> Find(ParsedText text) =>
        text is { Kind: DealKind.Swap, Preamble: { } preamble }
            && Sides(preamble, text).ToList() is var sides
            && preamble with { Parties = sides.ConvertAll(side => side.Name) } is var ofSides
            ? [.. sides, .. Guarantors(ofSides, text), .. Guaranties(ofSides, text)]
            : [];

    /// <summary>A third party with a title of its own, such as a trust's manager, is no side.</summary>
    private static IEnumerable<PatternMatch> Sides(Preamble preamble, ParsedText text) =>
        from name in preamble.Parties
        let end = preamble.EndOfEntry(name)
        let titles = Enumerable.Range(name.End, Math.Max(end - name.End, 0)).Select(text.PhraseAt).OfType<RoleList>()
            .SelectMany(roles => roles.Titles).ToList()
        let side = titles.Find(title => title.Role == PartyRole.Counterparty)
        where side is not null || preamble.Parties.Count <= 2
            || titles.Count == 0 || titles[0].Role != PartyRole.AdministrativeAgent
            && titles.Exists(title => title.Role is PartyRole.Seller or PartyRole.Purchaser || title.RoleName == "buyer")
        select side is null || preamble.IsInColumns(text.Tokens)
            ? PatternMatch.Implied(name, PartyRole.Counterparty, Pattern.Preamble, end)
            : PatternMatch.InLayout(name, side, Pattern.Preamble);

    /// <summary>"Credit Support Provider means in relation to Party A: Alder Inc.".</summary>
    private static IEnumerable<PatternMatch> Guarantors(Preamble preamble, ParsedText text)
    {
        var tokens = text.Tokens;
        return from roles in text.Phrases.OfType<RoleList>()
               where roles.Has(PartyRole.Guarantor) && tokens[roles.Start].Key == "credit"
                   && OpensList(roles, tokens)
               from name in Enumerable.Range(roles.End, WordsOfList).TakeWhile(index => !OpensClause(tokens, index)).Select(text.PhraseAt)
                   .OfType<Name>()
               where MayGuarantee(name, preamble, text) && !HasOtherTitle(name, text)
                && (tokens[name.Start - 1].Key is not ("to" or "of" or "for" or "under" or "with" or "each" or "any")
                    || (tokens[name.Start - 2].Key, tokens[name.Start - 1].Key) is ("each", "of"))
               select PatternMatch.InLayout(name, roles.Titles[0], Pattern.CreditSupport);
    }

    /// <summary>"Credit Support Document: the Guaranty by Alder Inc.".</summary>
    private static IEnumerable<PatternMatch> Guaranties(Preamble preamble, ParsedText text) =>
        from name in text.Phrases.OfType<Name>()
        let tokens = text.Tokens
        where tokens[name.Start - 1].Key is "by" or "of" or "from" && MayGuarantee(name, preamble, text)
            && tokens[name.Start - 2].Key is not ("favor" or "favour" or "obligations" or "benefit")
            && tokens.Any(name.Start - WordsFromGuaranty, name.Start, token => token.Key is "guaranty" or "guarantee")
            && Enumerable.Range(name.Start - 2 * WordsOfList, 2 * WordsOfList).Any(index => tokens[index].Key == "support"
                && tokens[index + 1].Key is "document" or "documents")
        select PatternMatch.Implied(name, PartyRole.Guarantor, Pattern.CreditSupport, name.End) with
        { Start = name.Start - WordsFromGuaranty };

    private static bool HasOtherTitle(Name name, ParsedText text) =>
        text.Tokens[name.End].Key == "("
        && Enumerable.Range(name.End, 4).Any(index => text.PhraseAt(index) is RoleList roles && !roles.Has(PartyRole.Guarantor));

    private static bool OpensList(RoleList roles, Tokens tokens) =>
        tokens.Any(roles.End, roles.End + 4, token => token.Key is "means" or "relation" or "respect" or "case" or ":")
        || tokens[roles.End].Key is "is" or "shall" && tokens[roles.Start - 1].Word.IsPossessive
        || tokens[roles.End].Key == "." && tokens[roles.End + 1].Key == "party" && tokens[roles.Start - 1].Key == ")";

    private static bool MayGuarantee(Name name, Preamble sides, ParsedText text) =>
        (name.IsInstitution || IsBareParent(name, sides)) && !sides.Parties.Any(side => IsSameFirm(side.Full, name.Full))
        && !text.DescribesAnother(name) && !FirmNames.IsRatingAgency(name.Full);

    /// <summary>"Alder Stanley" guarantees Alder Stanley Capital Services Inc.</summary>
    private static bool IsBareParent(Name name, Preamble sides) =>
        name.Kind == NameKind.Bare && name.TextEnd - name.Start > 1 && sides.Names(name);

    /// <summary>A guarantor is mostly a parent, whose name begins like its subsidiary's.</summary>
    private static bool IsSameFirm(Name side, Name name) =>
        NameKeys.Institution(side.Text) == NameKeys.Institution(name.Text)
        || name.Key.StartsWith(side.Key, StringComparison.Ordinal)
            || side.Key.StartsWith(name.Key, StringComparison.Ordinal) && (FirmNames.IsBank(name) || name.Kind == NameKind.Likely);

    private static bool OpensClause(Tokens tokens, int index) => tokens[index].Key is "governing" or "provided"
        || tokens[index] is { Key: "(", StartsLine: true } && tokens[index + 1].Key is [> 'b' and not 'i'];
}
