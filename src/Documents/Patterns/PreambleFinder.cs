using Notf.Documents.Language;
using Notf.Documents.Vocabulary;

namespace Notf.Documents.Patterns;

/// <summary>
/// In an agreement's list of parties, the first term defined after a party is its own, whatever addresses and numbers come between.
/// A letter gives its addressees their roles as "you".
/// </summary>
internal sealed class PreambleFinder : IClaimFinder
{
    private const int WordsOfLetter = 500;
    private const int WordsToCapacity = 6;

    public IEnumerable<PatternMatch> Find(ParsedText text) =>
        text.Preamble is not { } preamble
            ? []
            : from held in Titled(preamble, text).Concat(Addressed(preamble, text))
              from title in held.Roles.Titles
              where title.Role != PartyRole.Counterparty && !title.IsVague
              select PatternMatch.InLayout(held.Party, title, Pattern.Preamble);

    private static IEnumerable<(Name Party, RoleList Roles)> Titled(Preamble preamble, ParsedText text) =>
        from party in preamble.Parties
        where preamble.Holds(party.Start)
        let roles = TitleBefore(party, text) ?? FirstTerm(party, preamble.EndOfEntry(party), text)
        where roles is { IsPlural: false }
        select (party, roles);

    /// <summary>"between the Servicer, Alder Corp., and".</summary>
    private static RoleList? TitleBefore(Name party, ParsedText text) =>
        Enumerable.Range(party.Start - 4, 3).Select(text.PhraseAt).OfType<RoleList>().FirstOrDefault(roles =>
            roles.End == party.Start - 1 && text.Tokens[roles.End].Key == "," && text.Tokens[roles.Start - 1].Key == "the"
            && text.Tokens[roles.Start - 2].Key is "between" or "and" && text.Tokens[party.End].Key is "," or "."
            && text.Tokens[party.End + 1].Key is not ("as" or "a" or "an"));

    private static RoleList? FirstTerm(Name party, int end, ParsedText text)
    {
        var tokens = text.Tokens;
        for (var index = party.End; index < end && !OpensOtherParty(index, text); index = text.Next(index))
        {
            if (tokens[index].Key == "\"")
                return text.PhraseAt(index + 1) is RoleList term && tokens[term.End].Key is "\"" or "," or "." ? term : null;
            var opening = tokens[index - 1].Key == "the" ? index - 2 : index - 1;
            if (text.PhraseAt(index) is RoleList roles && tokens[opening].Key is "(" or "called" && tokens[roles.End].Key is ")" or ",")
                return roles;
        }

        return null;
    }

    /// <summary>A person, or parties that are not named, may come before the next firm.</summary>
    private static bool OpensOtherParty(int index, ParsedText text) =>
        text.Tokens[index].Key is "and" or "," or ";" && text.PhraseAt(index + 1) is Name { IsPerson: true }
        || text.Tokens[index].Key is "and" or ";" && !text.Tokens[index + 1].Is(Traits.LowerCase)
        || text.Tokens[index].Key is "and" or "," or ";" && text.Tokens[index + 1].Key is "each" or "certain" or "such" or "those"
        || (text.Tokens[index].Key, text.Tokens[index + 1].Key) is ("and" or ";", "the")
        || text.Tokens[index].Key is "behalf" or "favor" or "benefit" or "pursuant" or "dated";

    private static IEnumerable<(Name Party, RoleList Roles)> Addressed(Preamble preamble, ParsedText text) =>
        from party in preamble.Parties
        where party.Start < preamble.Start && text.Tokens[party.Start - 1].Key != "co"
        from index in Enumerable.Range(preamble.Start, WordsOfLetter)
        where text.Tokens[index].Key == "you"
        let roles = Enumerable.Range(index, WordsToCapacity).Where(word => text.Tokens[word].Key == "as")
            .Select(text.RolesAfterAs).FirstOrDefault()
        where roles is not null
        select (party, roles);
}
