using Notf.Documents.Language;
using Notf.Documents.Vocabulary;

namespace Notf.Documents.Patterns;

/// <summary>
/// A loan often gives its borrower no title: it is the company that the agreement is "among" first, or the one that reports it.
/// The bank that a loan is "between" or "with" is its lender.
/// </summary>
internal sealed class FirstPartyFinder : IClaimFinder
{
    private const int WordsAfterTitle = 60;
    private const int WordsToSecondParty = 70;

    public IEnumerable<PatternMatch> Find(ParsedText text)
    {
        var tokens = text.Tokens;
        for (var index = 0; text.Kind == DealKind.Loan && index < text.Parts.FrontEnd; index++)
        {
            if (text.PhraseAt(index) is Name { IsInstitution: true } registrant && tokens[registrant.End].Key == "("
                && tokens.Any(registrant.End, registrant.End + 6, token => token.Key == "registrant") && !SubsidiaryEnters(text))
            {
                yield return Guess(registrant, PartyRole.Borrower, registrant.Start, registrant.End + 6);
            }

            if (text.PhraseAt(index) is Name { HasLegalForm: true } subsidiary && tokens[subsidiary.End].Key == ","
                && tokens.Any(subsidiary.End, subsidiary.End + 10, token => token.Key == "subsidiary") && !FirmNames.IsBank(subsidiary)
                && tokens.Any(subsidiary.End, subsidiary.End + WordsToSecondParty / 2, token => token.Key == "entered")
                && SubsidiaryEnters(text))
            {
                yield return Guess(subsidiary, PartyRole.Borrower, subsidiary.Start, subsidiary.End + WordsToSecondParty / 2);
            }

            if (text.PhraseAt(index + 1) is Name { IsInstitution: true } other && IsCounterparty(other, text))
                yield return Guess(other, PartyRole.Lender, index, other.End);
            if (tokens[index].Key is not ("among" or "between" or "amongst")
                || !tokens.Any(index - WordsAfterTitle, index, token => token.Key is "agreement" or "amendment"))
            {
                continue;
            }

            var parties = Enumerable.Range(index, WordsToSecondParty).Select(text.PhraseAt).OfType<Name>()
                .Where(name => name.IsInstitution && !text.DescribesAnother(name)).Take(2).ToList();
            if (parties.Count == 0 || parties[0].Start > index + 5)
                continue;
            if (parties.Find(name => !FirmNames.IsBank(name.Full) && !IsCalled(name, tokens, "lender", "agent")) is { } company
                && !IsCalled(company, tokens, "parent", "holdings", "guarantor"))
            {
                yield return Guess(company, PartyRole.Borrower, index, company.End);
            }

            if (parties is [_, var second] && parties.Find(name => FirmNames.IsBank(name.Full)) is { } bank
                && !tokens.Any(bank.End, bank.End + 6, token => token.Key == "as")
                && !tokens.Any(index, second.End + 20, token => token.Key is "agent" or "lenders" or "banks"))
            {
                yield return Guess(bank, PartyRole.Lender, index, bank.End);
            }
        }
    }

    /// <summary>A report tells of the loans of the registrant's subsidiaries too.</summary>
    private static bool SubsidiaryEnters(ParsedText text) =>
        text.Sentences.TakeWhile(sentence => sentence.Start < text.Parts.FrontEnd)
            .FirstOrDefault(sentence => sentence.Shape.Contains("entered into", StringComparison.Ordinal))?.Shape is { } shape
        && shape[..shape.IndexOf("entered into", StringComparison.Ordinal)] is var subject
        && subject.Contains("subsidiary of", StringComparison.Ordinal) && !subject.Contains(" and ", StringComparison.Ordinal);

    /// <summary>"The company entered into a credit agreement with Alder Bank", with no other title for it.</summary>
    private static bool IsCounterparty(Name name, ParsedText text) =>
        text.Tokens[name.Start - 1].Key == "with" && FirmNames.IsFinancial(name.Full) && text.SentenceAt(name.Start) is { } sentence
        && text.Tokens.Any(sentence.Start, name.Start, token => token.Key == "entered")
        && Enumerable.Range(sentence.Start, name.Start - sentence.Start).Any(index => DealKinds.IsLoanTitle(text.Tokens, index))
        && !text.Tokens.Any(name.End, sentence.End, token => token.Key is "agent" or "agents" or "subsidiary");

    private static bool IsCalled(Name name, Tokens tokens, params string[] terms) =>
        Enumerable.Range(name.End, 16).TakeWhile(index => tokens[index - 1].Key != ")" && tokens[index].Key != "and"
            && (tokens[index - 1].Key != "," || tokens[index].Key is "a" or "an" or "as"))
            .Any(index => terms.Contains(tokens[index].Key) && tokens[index - 1].Key is "\"" or "as" or "the");

    private static PatternMatch Guess(Name name, PartyRole role, int start, int end) =>
        PatternMatch.Implied(name, role, Pattern.FirstParty, end) with { Start = start, IsTentative = true };
}
