using Notf.Documents.Layout;
using Notf.Documents.Vocabulary;

namespace Notf.Documents.Language;

/// <summary>The place where an agreement lists its parties, whatever titles it gives them.</summary>
internal sealed record Preamble(int Start, int End, IReadOnlyList<Name> Parties)
{
    private const int WordsAfterTitle = 70;
    private const int WordsToFirstParty = 8;
    private const int MaxWords = 600;
    private const int WordsOfSignatures = 160;

    private bool IsSigned { get; init; }

    /// <summary>The fullest of the lists on the cover, in the first sentence and at the head of a schedule.</summary>
    public static Preamble? Of(ParsedText text)
    {
        var (tokens, lists) = (text.Tokens, new List<Preamble>());
        var limit = text.Kind == DealKind.Swap ? tokens.Count : Math.Min(text.Parts.FrontEnd, tokens.Count);
        for (var index = 0; index < limit && lists.Count < (text.Kind == DealKind.Swap ? 3 : 2); index++)
        {
            if (text.Kind != DealKind.Swap && lists.Count > 0 && OpensRecitals(tokens[index]))
                break;
            if (Opens(text, index) && Read(text, index + 1) is { Parties.Count: > 0 } list
                && (lists.Count == 0 || text.Kind == DealKind.Swap
                    || lists[0].Names(list.Parties[0]) && tokens[lists[0].Start - 1].Key != ":"))
            {
                lists.Add(DealKinds.OpensLetter(tokens, index - 1) ? list with { Parties = [.. list.Parties, .. Addressees(list, text)] }
                    : list);
                index = list.End;
            }
        }

        if (text.Kind == DealKind.Swap && Signers(text) is { Parties.Count: > 1 } signers)
            lists.Add(signers);
        return lists.OrderByDescending(list => (list.Parties.Count > 1, text.Kind == DealKind.Swap ? list.BorneOut(text) : 0,
                list.HasDefinitions(tokens) && !list.IsInColumns(tokens), !list.IsSigned, !list.IsInColumns(tokens)))
            .ThenByDescending(list => list.Parties.Take(2).Sum(party => party.Key.Length)).FirstOrDefault();
    }

    public bool Holds(int index) => index >= Start && index < End;

    /// <summary>Where the next party, or what follows the list, begins.</summary>
    public int EndOfEntry(Name party) => Parties.Select(other => other.Start).FirstOrDefault(start => start > party.Start, End);

    /// <summary>Whether it lists this firm, give or take a legal form or a branch.</summary>
    public bool Names(Name name) => Parties.Any(party =>
        party.Full.Key.StartsWith(name.Full.Key, StringComparison.Ordinal)
            || name.Full.Key.StartsWith(party.Full.Key, StringComparison.Ordinal));

    /// <summary>Names that stand side by side are easily torn or mixed.</summary>
    public bool IsInColumns(Tokens tokens) => Parties.Skip(1).Any(party => tokens[party.Start].Before == Gap.Beside);

    private bool HasDefinitions(Tokens tokens) => tokens.Any(Start, End, token => token.Key == "\"");

    /// <summary>
    /// A side counts for the list if it is written alike elsewhere, and against it if only as the start of a longer name.
    /// </summary>
    private int BorneOut(ParsedText text) => Parties.Take(2).Sum(party =>
        text.Phrases.OfType<Name>().Where(name => !Holds(name.Start) && name.Key.StartsWith(party.Key, StringComparison.Ordinal)).ToList()
            is [_, ..] others ? others.Exists(name => name.Key == party.Key) ? 1 : -1 : 0);

    /// <summary>The two sides as they sign the printed form, whose head may be blank or torn.</summary>
    private static Preamble? Signers(ParsedText text)
    {
        var tokens = text.Tokens;
        var start = Enumerable.Range(0, tokens.Count).FirstOrDefault(index => tokens[index].Key == "whereof");
        var signers = Enumerable.Range(start, WordsOfSignatures).TakeWhile(index => tokens[index].Key != "schedule")
            .Select(text.PhraseAt).OfType<Name>()
            .Where(name => name.IsInstitution && tokens[name.Start].StartsLine && tokens[name.Start - 1].Key != ":"
                && IsParty(name, text)).DistinctBy(name => name.Key).Take(2).ToList();
        return start > 0 && signers.Count > 0 ? new Preamble(start, signers[^1].End, signers) { IsSigned = true } : null;
    }

    /// <summary>A letter calls them "you".</summary>
    private static IEnumerable<Name> Addressees(Preamble list, ParsedText text) =>
        Enumerable.Range(list.Start - WordsAfterTitle, WordsAfterTitle).Select(text.PhraseAt).OfType<Name>()
            .Where(name => name is { Kind: NameKind.Firm, HasLegalForm: true } && text.Tokens[name.Start].StartsLine && !list.Names(name))
            .DistinctBy(name => name.Key);

    private static bool OpensRecitals(Token token) =>
        token.Key is "whereas" or "witnesseth" || token.StartsLine && token.Key is "recitals" or "background";

    private static bool Opens(ParsedText text, int index)
    {
        var tokens = text.Tokens;
        var isInFront = index < text.Parts.FrontEnd;
        return tokens[index].Key switch
        {
            "between" or "among" or "amongst" =>
                Enumerable.Range(index, WordsToFirstParty).Any(next => text.PhraseAt(next) is Name name && IsParty(name, text))
                && (isInFront ? tokens.Any(index - WordsAfterTitle, index, IsPaper)
                    : (tokens[index].StartsLine || tokens[index + 1].StartsLine || tokens[index - 1].Is(Traits.Figure))
                    && tokens.Any(index - WordsAfterTitle, index,
                        token => token.Key is "schedule" or "annex" && (token.Is(Traits.AllCapitals) || token.Before >= Gap.Paragraph))),
            "parties" => isInFront && tokens[index].Is(Traits.Capitalized) && tokens[index].StartsLine
                && (tokens[index + 1].StartsLine || tokens[index + 1].Key == ":")
                && Enumerable.Range(index, WordsToFirstParty).Any(next => text.PhraseAt(next) is Name { HasLegalForm: true }),

            // A guaranty is made by one party in favour of another.
            "by" => isInFront && tokens[index + 1].Key != "and" && tokens[index - 1].Key is "made" or "given" or "executed" or "into" or ","
                && text.PhraseAt(index + 1) is Name { IsInstitution: true }
                && tokens.Any(index - WordsAfterTitle, index, token => token.Key == "this"),
            ":" or "," => isInFront && DealKinds.OpensLetter(tokens, index - 1),

            // The printed form of a master agreement sets its two sides under the date, with no word before them.
            "agreement" => isInFront && text.Kind == DealKind.Swap && tokens[index - 1].Key == "master" && tokens[index + 1].Key == "dated"
                && !tokens.Any(index, index + 20, token => token.Key == "between"),
            _ => false,
        };
    }

    private static bool IsPaper(Token token) =>
        token.Key is "agreement" or "indenture" or "amendment" or "contract" or "deed" or "guaranty" or "lease" or "schedule"
            or "annex" or "transaction" or "made" or "entered";

    private static Preamble Read(ParsedText text, int start)
    {
        var (tokens, parties, index) = (text.Tokens, new List<Name>(), start);
        for (; index < start + MaxWords && index < tokens.Count; index = Math.Max(tokens.AfterBrackets(index) ?? 0, text.Next(index)))
        {
            var token = tokens[index];
            if (OpensRecitals(token) || token.Key is "contents" or "follows" or "means"
                || (token.Key, tokens[index + 1].Key) is ("by", ":")
                || (token.Key, tokens[index + 1].Key) is ("have", "entered")
                || parties.Count > 0 && (token.Key == "." && !tokens[index + 1].Is(Traits.LowerCase | Traits.LegalForm)
                        && !(tokens[index - 1] is { Key: [>= '2' and <= '9'], StartsLine: true } && tokens[start - 1].Key == "parties")
                    || token.StartsLine && token.Key is "part" or "this" or "dated" or "section" or "article" || token.Key == "pursuant")
                || parties.Count > 1 && token.Before >= Gap.Paragraph && tokens[index - 1].Key == ")" && token.Is(Traits.Capitalized)
                    && tokens[index + 1].Is(Traits.LowerCase) && text.PhraseAt(index) is not Name { IsInstitution: true })
            {
                break;
            }

            if (text.PhraseAt(index) is Name name && IsParty(name, text) && (parties.Count == 0 || IsListed(name, tokens))
                && !parties.Exists(party => party.Full.Key == name.Full.Key))
            {
                parties.Add(name);
            }
        }

        return new Preamble(start, index, parties);
    }

    private static bool IsParty(Name name, ParsedText text) =>
        !text.DescribesAnother(name) && !FirmNames.IsMarketUtility(name)
        && (name.IsInstitution || name.Kind == NameKind.Bare
            && (text.Tokens[name.End].Key is "(" or "and" or "have" or ","
                || text.Tokens[name.End].StartsLine && text.Tokens[name.Start - 1].Key == "between")
            && (text.Tokens[name.Start].StartsLine || text.Tokens[name.Start - 1].Key is "and" or "between" or "among"
                || text.Kind == DealKind.Swap && text.Tokens[name.Start - 1].Is(Traits.Figure)
                    && text.Tokens[name.End].Before == Gap.Beside));

    /// <summary>Whether it is the next in the list, and no part of what is said of the party before it.</summary>
    private static bool IsListed(Name name, Tokens tokens)
    {
        var at = tokens[name.Start - 1].Key == "the" ? name.Start - 2 : name.Start - 1;
        var before = tokens[at];
        if (before.Key is "of" or "in" or "at" or "under" or "by" or "for" or "to" or "its")
            return tokens[at - 1].Key is "favor" or "favour" or "benefit" or "limited";
        var endsTrustsName = before.Is(Traits.Series) && tokens[at - 2].Key == "the";
        var endsTitle = before.Is(Traits.Stop) && before.Is(Traits.Capitalized) && before.Key is not ("and" or "with");
        return !endsTrustsName && (tokens[name.Start].StartsLine || before.Key is not ("\"" or "agent") && !endsTitle);
    }
}
