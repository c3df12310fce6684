using Notf.Documents.Layout;
using Notf.Documents.Vocabulary;

namespace Notf.Documents.Language;

/// <summary>The place where an agreement lists its parties, whatever titles it gives them.</summary>
internal sealed record Preamble(int Start, int End, IReadOnlyList<Name> Parties)
{
    private const int WordsAfterTitle = 70;
    private const int WordsToFirstParty = 8;
    private const int MaxWords = 600;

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
                lists.Add(list);
                index = list.End;
            }
        }

        return lists.OrderByDescending(list => (list.Parties.Count > 1, !list.IsInColumns(tokens), list.HasDefinitions(tokens)))
            .ThenByDescending(list => list.Parties.Take(2).Sum(party => party.Key.Length)).FirstOrDefault();
    }

    public bool Holds(int index) => index >= Start && index < End;

    /// <summary>Whether it lists this firm, give or take a legal form or a branch.</summary>
    public bool Names(Name name) => Parties.Any(party =>
        party.Full.Key.StartsWith(name.Full.Key, StringComparison.Ordinal)
            || name.Full.Key.StartsWith(party.Full.Key, StringComparison.Ordinal));

    /// <summary>Names that stand side by side are easily torn or mixed.</summary>
    public bool IsInColumns(Tokens tokens) => Parties.Skip(1).Any(party => tokens[party.Start].Before == Gap.Beside);

    private bool HasDefinitions(Tokens tokens) => tokens.Any(Start, End, token => token.Key == "\"");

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
                    : (tokens[index].StartsLine || tokens[index + 1].StartsLine)
                    && tokens.Any(
                        index - WordsAfterTitle, index, token => token.Key is "schedule" or "annex" && token.Is(Traits.AllCapitals))),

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
            or "transaction" or "made" or "entered";

    private static Preamble Read(ParsedText text, int start)
    {
        var (tokens, parties, index) = (text.Tokens, new List<Name>(), start);
        for (; index < start + MaxWords && index < tokens.Count; index = Math.Max(tokens.AfterBrackets(index) ?? 0, text.Next(index)))
        {
            var token = tokens[index];
            if (OpensRecitals(token) || token.Key is "contents" or "follows" || (token.Key, tokens[index + 1].Key) is ("by", ":")
                || (token.Key, tokens[index + 1].Key) is ("have", "entered")
                || parties.Count > 0 && (token.Key == "." && !tokens[index + 1].Is(Traits.LowerCase | Traits.LegalForm)
                    || token.StartsLine && token.Key is "part" or "this" or "dated" or "section" or "article" || token.Key == "pursuant"))
            {
                break;
            }

            if (text.PhraseAt(index) is Name name && IsParty(name, text) && (parties.Count == 0 || !IsInDescription(name, tokens))
                && !parties.Exists(party => party.Full.Key == name.Full.Key))
            {
                parties.Add(name);
            }
        }

        return new Preamble(start, index, parties);
    }

    private static bool IsParty(Name name, ParsedText text) =>
        !text.DescribesAnother(name) && !FirmNames.IsMarketUtility(name)
        && (name.IsInstitution || name.Kind == NameKind.Bare && text.Tokens[name.End].Key is "(" or "and" or "have" or ","
            && (text.Tokens[name.Start].StartsLine || text.Tokens[name.Start - 1].Key is "and" or "between" or "among"));

    private static bool IsInDescription(Name name, Tokens tokens) =>
        (tokens[name.Start - 1].Key == "the" ? name.Start - 2 : name.Start - 1) is var before
        && tokens[before].Key is "of" or "in" or "at" or "under" or "by" or "for" or "to" or "its"
        && tokens[before - 1].Key is not ("favor" or "favour");
}
