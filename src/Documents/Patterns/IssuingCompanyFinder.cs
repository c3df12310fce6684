using Notf.Documents.Language;
using Notf.Documents.Vocabulary;

namespace Notf.Documents.Patterns;

/// <summary>An indenture, or an agreement to sell new securities, calls their issuer "the Company" and no more.</summary>
internal sealed class IssuingCompanyFinder : IClaimFinder
{
    private const int WordsToTerm = 40;
    private const int WordsOfOpening = 600;

    public IEnumerable<PatternMatch> Find(ParsedText text) =>
        text is { Kind: DealKind.Agreement, Preamble: { } preamble } && IsOfAnIssue(text, preamble)
            ? text.Phrases.OfType<Name>().TakeWhile(name => name.Start < preamble.End + WordsToTerm)
                .Where(name => name is { Key: "company", StandsFor: not null } && text.Tokens[name.Start - 1].Key == "\"").Take(1)
                .Select(term => PatternMatch.Implied(term.Full, PartyRole.Issuer, Pattern.FirstParty,
                    term.End + 1) with
                { IsTentative = true })
            : [];

    private static bool IsOfAnIssue(ParsedText text, Preamble preamble)
    {
        var tokens = text.Tokens;
        return text.Title is { } title
            && tokens.Any(title.Start, title.End, token => token.Key is "indenture" or "underwriting" or "remarketing")
            || Enumerable.Range(preamble.Start, WordsOfOpening).Any(index =>
                (tokens[index].Key, tokens[index + 1].Key, tokens[index + 2].Key) is ("issue", "and", "sell") or ("sell", "and", "issue")
                    or ("issuance", "and", "sale") or ("proposes", "to", "issue"));
    }
}
