using System.Collections.Frozen;
using Notf.Documents.Layout;
using Notf.Documents.Vocabulary;

namespace Notf.Documents.Language;

/// <summary>
/// The titles that one document makes up for its parties, as in (the "Servicing Agent") or "as Owner". Once given, a title is known
/// wherever it stands by itself: in the notices, above a signature, in a definition.
/// </summary>
internal sealed class OwnTitles
{
    private const int MaxWords = 5;
    private const int MaxTitles = 300;
    private const int WordsOfRecitals = 800;
    private const int WordsToName = 40;

    // These make it the title of someone who is no party now.
    private static readonly FrozenSet<string> NotParties = Lexicon.Set("""
        existing departing exiting retiring resigning former prior old released required majority defaulting affected reference eligible
        replaced declining assigning successor replacement qualified permitted approved authorized process indemnified legal personal
        """);

    private readonly Tokens tokens;
    private readonly DealKind kind;
    private readonly Dictionary<string, Meaning> meanings = [];
    private readonly HashSet<string> firstWords = [];

    /// <param name="Redefines">Whether it comes before the usual meaning of the same words.</param>
    private sealed record Meaning(string? RoleName, bool Redefines = false);

    public OwnTitles(Tokens tokens, DealKind kind, DocumentParts parts, OfferingTerms? offering, bool isAgreement)
    {
        (this.tokens, this.kind) = (tokens, kind);
        if (offering?.Agent is { } agent)
            Add("agent", "agent", new Meaning(agent.StoredName()));
        for (var index = 1; isAgreement && index < tokens.Count && meanings.Count < MaxTitles; index++)
        {
            if (tokens[index - 1].Key == "\"" || IsIntroduced(index) || HeadsSignature(index)
                || index < parts.FrontEnd && IsCaption(index))
            {
                Learn(index, index < parts.FrontEnd);
            }
        }
    }

    /// <summary>The document's own title that starts here, unless the usual one says as much.</summary>
    public RoleTitle? At(int start, RoleTitle? usual)
    {
        if (!firstWords.Contains(TitleNouns.Singular(tokens[start].Key)) || !IsSetOff(start))
            return null;
        RoleTitle? longest = null;
        var key = "";
        for (var end = start + 1; end <= start + MaxWords && (end == start + 1 || tokens[end - 1].Before is Gap.Space or Gap.Line); end++)
        {
            key += tokens[end - 1].Key;
            if (meanings.TryGetValue(TitleNouns.Singular(key), out var meaning) && !ContinuesAsName(end)
                && !tokens[end - 1].Word.IsPossessive && tokens[end] is not { Key: "'" or "’", Before: Gap.None }
                && (usual is null || end > usual.End || end == usual.End && (usual.Role == PartyRole.None || meaning.Redefines)))
            {
                longest = new RoleTitle(meaning.RoleName, tokens.Text(start, end), key != TitleNouns.Singular(key), start, end);
            }
        }

        return longest;
    }

    private bool IsSetOff(int start) => tokens[start].Is(Traits.Capitalized)
        ? tokens[start].StartsLine || !tokens[start - 1].Is(Traits.Capitalized) && tokens[start - 1].Key != "&"
            || tokens[start - 1].Is(Traits.Stop)
        : tokens[start - 1].Key is "as" or "\""
            || tokens[start - 2].Key is "as" or "for" && tokens[start - 1].Key is "our" or "the" or "its";

    private bool ContinuesAsName(int end) =>
        tokens[end] is { StartsLine: false } next && next.Is(Traits.Capitalized) && !next.Is(Traits.Stop)
        || tokens[end].Key == "," && tokens[end + 1].Is(Traits.LegalForm) && tokens[end + 1].Is(Traits.Capitalized);

    private void Learn(int start, bool isInFront)
    {
        var isQuoted = tokens[start - 1].Key == "\"";
        start += !isQuoted && tokens[start].Key is "the" or "a" or "an" or "its" ? 1 : 0;
        var end = start;
        while (end < start + MaxWords && IsTitleWord(end, start, isQuoted) && (end == start || tokens[end].Before <= Gap.Line)
            && (isQuoted || end == start || !(tokens[end].StartsLine && IsNoun(end - 1))))
        {
            end++;
        }

        if (end == start || isQuoted && tokens[tokens[end].Key is "," or "." ? end + 1 : end].Key != "\"")
            return;
        var noun = tokens[end - 1].Key;
        var isDefined = !isQuoted || tokens.Any(start - 12, start, token => token.Key == "(")
            || tokens[end + 1].Key is "means" or "shall" or ":"
            || isInFront && tokens.Any(start - 3, start, token => token.Key is "as" or "called" or "hereinafter" or "or");
        var isShortName = isQuoted && tokens.Any(start - WordsToName, start, token => token.Key == noun && token.Is(Traits.Capitalized));
        var isTwoWordTitle = isQuoted && isInFront && kind == DealKind.Agreement && end - start == 2
            && (tokens[start].Key, noun) is ("secured", "party") or ("ceding", "company")
                or ("depositary" or "depository" or "custodian" or "collection", "bank");
        if (isDefined && (isTwoWordTitle || TitleNouns.IsListed(noun)
            || isInFront && TitleNouns.MayBe(noun) && tokens[end - 1].Is(Traits.Capitalized) && !isShortName
            && (isQuoted || tokens.Any(start - 3, start, token => token.Key is "," or "(" or "called" || token.StartsLine))))
        {
            Add(start, end, isQuoted);
        }
    }

    private bool IsNoun(int index) => TitleNouns.IsListed(tokens[index].Key) || TitleNouns.MayBe(tokens[index].Key);

    /// <summary>"Alder Bank, as", "to act as", "hereinafter called", "(the", "If to".</summary>
    private bool IsIntroduced(int index) => tokens[index - 1].Key switch
    {
        "as" => tokens[index - 1].StartsLine || tokens[index - 2].Is(Traits.Capitalized | Traits.LegalForm)
            || tokens[index - 2].Key is "," or ")" or "solely" or "capacity" or "and" or "act" or "acting" or "serve" or "to" or "herein",
        "called" or "hereinafter" => true,
        "(" => tokens[index].Key == "the" && tokens[index - 2].Is(Traits.Capitalized | Traits.LowerCase | Traits.Figure)
            && tokens[index + 1].Is(Traits.Capitalized),
        "to" => tokens[index - 2].Key == "if",
        _ => false,
    };

    /// <summary>"LESSOR:" before a name, or "(Manager)" after one.</summary>
    private bool IsCaption(int index) =>
        tokens[index].Is(Traits.Capitalized) && (tokens[index].StartsLine || tokens[index - 1].Key == "(")
        && tokens[index + 1].Key == (tokens[index].StartsLine ? ":" : ")") && TitleNouns.IsListed(tokens[index].Key);

    /// <summary>"MANAGER:" above a name that signs.</summary>
    private bool HeadsSignature(int index) =>
        tokens[index] is { StartsLine: true } first && first.Is(Traits.AllCapitals)
            && tokens.Any(index + 1, index + 4, token => token.Key == ":")
        && tokens.Any(index + 3, index + WordsToName / 2, token => token is { Key: "by", StartsLine: true })
        && tokens[index - 1].Key != ":";

    private bool IsTitleWord(int index, int start, bool isQuoted) =>
        (!tokens[index].Is(Traits.LegalForm | Traits.Linking) || tokens[index - 1].Key == "ceding")
            && tokens[index].Key is not ("and" or "as" or "a" or "an")
            && !tokens[index].Word.IsPossessive
        && (tokens[index].Is(Traits.Capitalized) || tokens[start].Is(Traits.LowerCase) && tokens[index].Is(Traits.LowerCase) && !isQuoted
            && !tokens[index].Is(Traits.Stop) && (index == start || !TitleNouns.IsListed(tokens[index - 1].Key)));

    private void Add(int start, int end, bool isQuoted)
    {
        var (key, noun) = (Word.Fold(tokens.Text(start, end)), TitleNouns.Singular(tokens[end - 1].Key));
        var first = start;
        while (first < end - 1 && tokens[first].Key is "sole" or "joint" or "initial" or "exclusive")
            first++;
        string? name = TitleNouns.Singular(tokens.Text(first, end).ToLowerInvariant());
        if (kind == DealKind.Loan && key == "agent" && isQuoted && IsCollateralAgentAlone(start))
        {
            meanings.Remove(key);
            Add(key, key, new Meaning(PartyRole.CollateralAgent.StoredName(), Redefines: true));
            return;
        }

        // A loan's "Ohio Borrower" is a borrower, and its parties that are no agents have a role already or none.
        var isOfLoan = noun is "borrower" or "lender" or "guarantor" or "arranger" or "issuer" or "manager"
            || tokens[end - 2].Key is "administrative" or "collateral" or "syndication" or "documentation" && noun == "agent";
        if (kind == DealKind.Loan && isOfLoan)
            return;
        if (NotParties.Contains(tokens[start].Key) || kind == DealKind.Loan && noun is not ("agent" or "coagent")
            || noun == "representative")
        {
            name = null;
        }

        if (name is "adviser" or "advisor" && IsOfInvestmentAdvice())
            name = PartyRole.InvestmentAdviser.StoredName();

        // Between creditors, "senior" is what tells one party from the other.
        var isRanked = kind == DealKind.Agreement && isQuoted && tokens[start].Key == "senior";
        Add(TitleNouns.Singular(tokens[start].Key), TitleNouns.Singular(key), new Meaning(name, isRanked));
    }

    private bool IsOfInvestmentAdvice() => Enumerable.Range(0, Math.Min(tokens.Count, WordsOfRecitals)).Any(index =>
        tokens[index].Key == "investment"
            && tokens[index + 1].Key is "company" or "advisory" or "adviser" or "advisor" or "advisers" or "management");

    /// <summary>as collateral agent (the "Agent"), with the administrative agent still to come.</summary>
    private bool IsCollateralAgentAlone(int term) =>
        Enumerable.Range(term - 14, 14)
            .Any(index => (tokens[index - 2].Key, tokens[index - 1].Key, tokens[index].Key) is (not "and", "as", "collateral"))
        && !tokens.Any(term - 20, term, token => token.Key == "administrative");

    private void Add(string firstWord, string key, Meaning meaning)
    {
        firstWords.Add(firstWord);
        meanings.TryAdd(key, meaning);
    }
}
