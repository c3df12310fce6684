using Notf.Documents.Language;
using Notf.Documents.Patterns;
using Notf.Documents.Vocabulary;

namespace Notf.Documents.Evidence;

/// <summary>
/// A role that is given through another: "The trustee will also act as paying agent", "The Calculation Agent is Party A".
/// </summary>
internal static class SameParty
{
    private const int MaxWordsBetween = 8;

    public static List<PatternMatch> Find(List<ReadParty> parties, ParsedText text)
    {
        // A securitization has too many trustees and agents for a bare title to tell which one is meant.
        if (text.Kind is DealKind.Securitization or DealKind.Loan or DealKind.Other)
            return [];
        var holders = (from party in parties
                       from claim in party.Claims
                       from title in new[] { Word.Fold(claim.Title.Written), Word.Fold(party.RoleName) }
                       select (title, party.Firm)).Distinct().ToLookup(entry => entry.title, entry => entry.Firm);
        return
        [
            .. from roles in text.Phrases.OfType<RoleList>()
               let link = LinkAfter(roles, text)
               where link is not null
               let known = link.Value.Known
               where known is { Titles.Count: 1, IsPlural: false } && text.Tokens[link.Value.End].Key is not ("or" or "if" or "only")
               let firms = holders[Word.Fold(known.Titles[0].Written)].ToList()
               where firms.Count == 1
               let name = new Name(known.Start, known.End, known.Titles[0].Written, NameKind.NotAFirm, null, false) { StandsFor = firms[0] }
               from title in link.Value.Given.Titles
               select PatternMatch.InLayout(name, title, Pattern.SameParty),
        ];
    }

    private static (RoleList Known, RoleList Given, int End)? LinkAfter(RoleList first, ParsedText text)
    {
        var tokens = text.Tokens;
        var opening = tokens[first.Start - 1].Key is "the" or "\"" ? first.Start - 1 : first.Start;
        if (!tokens[opening].StartsLine && tokens[opening - 1].Key is not ("." or "," or ")" or "appoints")
            || tokens[opening - 1].Key == "," && opening == first.Start)
        {
            return null;
        }

        var index = first.End;
        while (index < first.End + MaxWordsBetween
            && tokens[index].Key is "will" or "shall" or "also" or "initially" or "act" or "serve" or "as"
            or "is" or "be" or "the" or "our" or "means" or ":" or "\"" or "acts" or "serves" or ".")
        {
            index++;
        }

        if (index == first.End || text.PhraseAt(index) is not RoleList second
            || tokens[opening - 1].Key == "," && tokens[opening].Key != "the"
            || tokens.Any(opening - 25, opening, token => token.Key is "if" or "unless") && tokens[opening - 1].Key == ",")
        {
            return null;
        }

        if (tokens.Any(first.End + 1, index, token => token.Key == ".") || tokens[first.End].Key == "." && index > first.End + 1)
            return null;
        return tokens.Any(first.End, index, token => token.Key == "as") ? (first, second, second.End)
            : tokens.Any(first.End, index, token => token.Key is "is" or "be" or "means" or ":" or ".")
                && first.Has(PartyRole.CalculationAgent)
                && !second.Has(PartyRole.CalculationAgent) ? (second, first, second.End)
            : tokens.Any(first.End, index, token => token.Key is "is" or "be") && second.Has(PartyRole.CalculationAgent)
                ? (first, second, second.End)
            : null;
    }
}
