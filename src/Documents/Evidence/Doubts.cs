using System.Collections.Frozen;
using System.Text.RegularExpressions;
using Notf.Documents.Language;
using Notf.Documents.Layout;
using Notf.Documents.Patterns;
using Notf.Documents.Vocabulary;

namespace Notf.Documents.Evidence;

/// <summary>Signs that a statement is not about who plays the role in this deal, now.</summary>
internal static partial class Doubts
{
    private const int WordsNearby = 40;
    private const int DaysToClosing = 31;

    private static readonly (double Weight, Func<PatternMatch, ParsedText, bool> Applies)[] All =
    [
        (-5, IsDeniedOrSupposed),
        (-5, IsOfAnotherTime),
        (-5, IsTrackRecordOrLawsuit),
        (-8, NamesAnotherSeries),
        (-4, IsOfAnotherAgreement),
        (-3.5, HasAnotherDate),
        (-4, IsOfOlderBonds),
        (-3.5, IsHeldForSomethingElse),
        (-2, IsGivenAnotherTitle),
        (-6, IsCrossReference),
        (-5, IsInContents),
        (-5, IsBiography),
        (-6, BacksABorrower),
        (-5, IsBoilerplate),
        (-5, IsOfItsSubsidiary),
        (-5, IsInRemarkOnAnother),
        (-6, SignsForAnother),
        (-5, IsNotOnOffer),
        (-4, IsTheClient),
        (-3, IsFarFromItsVerb),
        (-6, AuditsSomethingElse),
        (-6, ServesTheUnderlying),
    ];

    // What a role may be "of" or "for" and still be this deal's.
    private static readonly FrozenSet<string> ForeignObjects = Lexicon.Set("""
        benchmark index rate sofr libor plan plans pension estate refunded prior outstanding funds fund opeb program
        website titling vehicle origination process
        """);

    private static readonly FrozenSet<string> Outdated = Lexicon.Set(
        "existing prior old former previous refunded terminated predecessor replaced refinanced");

    public static double Weigh(PatternMatch claim, ParsedText text) => All.Sum(doubt => doubt.Applies(claim, text) ? doubt.Weight : 0);

    private static int Start(PatternMatch claim) => Math.Min(claim.Name.Start, claim.Title.Start);

    private static int End(PatternMatch claim) => Math.Max(claim.Name.End, claim.Title.End);

    /// <summary>The shape of the statement's sentence, from so many words before the statement to so many after it.</summary>
    private static ReadOnlySpan<char> Around(PatternMatch claim, ParsedText text, int before, int after) =>
        claim.IsInSentence && text.SentenceAt(claim.Name.Start) is { } sentence
            ? sentence.Shape.AsSpan(sentence.OffsetOf(Start(claim) - before)..sentence.OffsetOf(End(claim) + after))
            : [];

    /// <summary>
    /// What punctuation sets apart stays true in a sentence that supposes something else; "may appoint Alder as custodian" does not.
    /// </summary>
    private static bool IsDeniedOrSupposed(PatternMatch claim, ParsedText text) =>
        !(claim.IsFrom(Pattern.Capacity, Pattern.DefinedRole, Pattern.FormCaption, Pattern.Definition)
            && Around(claim, text, 0, 0).ContainsAny(",(\""))
        && !(claim.IsFrom(Pattern.Apposition) && claim.Title.Role.IsCounsel())
        && !claim.IsFrom(Pattern.Notices) && Supposition().IsMatch(Around(claim, text, 18, 0));

    /// <summary>An adviser's work is done by the time the deal is offered, so it is told in the past tense.</summary>
    private static bool IsOfAnotherTime(PatternMatch claim, ParsedText text) =>
        Earlier().IsMatch(Around(claim, text, 12, 0)) || Ended().IsMatch(Around(claim, text, 0, 10))
        || claim.IsFrom(Pattern.ActsAs, Pattern.RoleIs) && !IsAdviser(claim)
            && claim.Title.Role is not (PartyRole.Originator or PartyRole.Seller)
        && PastTense().IsMatch(Around(claim, text, 0, 0))
        || text.Tokens[claim.Title.End].Key is ['1' or '2', '9' or '0', _, _, '1' or '2', '9' or '0', _, _];

    private static bool IsAdviser(PatternMatch claim) => claim.Title.Role.IsAdviser();

    private static bool IsTrackRecordOrLawsuit(PatternMatch claim, ParsedText text) =>
        !IsAdviser(claim) && TrackRecord().IsMatch(Around(claim, text, 0, 20))
            || Lawsuit().IsMatch(Around(claim, text, WordsNearby, WordsNearby));

    private static bool NamesAnotherSeries(PatternMatch claim, ParsedText text) =>
        text.Series is not null && claim.IsInSentence && text.SentenceAt(claim.Name.Start) is { } sentence
        && text.NamesOnlyOtherSeries(sentence.Start, sentence.End);

    /// <summary>The glossary's entry for some other paper, or a paper that is called old. In a loan, any indenture or lease.</summary>
    private static bool IsOfAnotherAgreement(PatternMatch claim, ParsedText text)
    {
        if (!claim.IsInSentence || claim.IsFrom(Pattern.Definition) || text.SentenceAt(claim.Name.Start) is not { } sentence)
            return false;
        var tokens = text.Tokens;
        var from = Math.Max(sentence.Start, claim.Name.Start - 3 * WordsNearby);
        var paper = Enumerable.Range(from, claim.Name.Start - from).LastOrDefault(index => IsPaper(tokens[index]), -1);
        if (paper < 0)
            return false;
        var stem = claim.Title.RoleName![..Math.Min(4, claim.Title.RoleName!.Length)];
        var isOtherEntry = Entry().Match(sentence.Shape) is { Success: true } entry
            && sentence.TokenAt(entry.Index + entry.Length) is var meaning
            && !tokens.Any(sentence.Start, meaning, token => token.Key.StartsWith(stem, StringComparison.Ordinal))
            && meaning - sentence.Start > 4 && text.Kind != DealKind.Securitization;
        var isOld = tokens.Any(paper - 5, paper, token => Outdated.Contains(token.Key))
            || Enumerable.Range(paper, Math.Min(sentence.End - paper, 3 * WordsNearby))
                .Any(index => tokens[index].Key == "\"" && tokens[index + 1].Before == Gap.None && Outdated.Contains(tokens[index + 1].Key)
                    && tokens.Any(index + 2, index + 5, IsPaper) && !IsAmended(text, index));
        var isCited = text is { Kind: DealKind.Agreement or DealKind.Swap, Preamble: { } preamble } && claim.Name.Start > preamble.End
            && !preamble.Names(claim.Name) && tokens.Any(paper, claim.Name.Start, token => token.Key is "among" or "between");
        return isOtherEntry || isOld || isCited || text.Kind == DealKind.Loan
            && tokens.Any(paper - 3, paper + 1, token =>
                token.Key is "indenture" or "lease" or "receivables" or "securitization" or "purchase" or "separate" or "another");
    }

    /// <summary>A loan's agreements are told apart by their dates.</summary>
    private static bool HasAnotherDate(PatternMatch claim, ParsedText text) =>
        text is { Kind: DealKind.Loan, Dates.Own: { } own } && claim.IsInSentence && text.SentenceAt(claim.Name.Start) is { } sentence
        && Enumerable.Range(sentence.Start, claim.Name.Start - sentence.Start)
            .Where(index => text.Tokens.Any(index - 3, index, token => token.Key is "dated" or "as"))
            .Select(index => DealDate.At(text.Tokens, index)).OfType<DateOnly>().ToList() is [.., var last] dates
        && Math.Abs(last.DayNumber - own.DayNumber) > DaysToClosing && last != text.Dates.Amended
        && !(claim.Name.Start < text.Parts.FrontEnd && (dates[0] == own || dates.Count <= 3 && dates[0] == text.Dates.Amended));

    /// <summary>"the 2019 Bonds". The escrow agent who pays them off is a party to this deal.</summary>
    private static bool IsOfOlderBonds(PatternMatch claim, ParsedText text)
    {
        if (!claim.IsInSentence || claim.Title.Role == PartyRole.EscrowAgent || text.SentenceAt(claim.Name.Start) is not { } sentence
            || (text.Dates.Own?.Year ?? (text.Series is { } series ? Year(series.Key) : null)) is not { } own)
        {
            return false;
        }

        var years = Enumerable.Range(sentence.Start, sentence.End - sentence.Start)
            .Where(index => text.Tokens[index + 1].Word.IsSecurities && text.Tokens[index - 1].Key != ",")
            .Select(index => Year(text.Tokens[index].Key)).OfType<int>().ToList();
        return years.Count > 0 && years.Max() < own - 1;
    }

    private static int? Year(string key) =>
        key is ['1' or '2', '9' or '0', _, _, ..] && int.TryParse(key.AsSpan(0, 4), out var year) ? year : null;

    /// <summary>An amendment calls the very agreement that it amends the existing one.</summary>
    private static bool IsAmended(ParsedText text, int index) => index < text.Parts.FrontEnd && text.Dates.Amended is not null;

    private static bool IsPaper(Token token) => token.Key is "agreement" or "indenture" or "facility" or "lease";

    /// <summary>"the administrator of that benchmark", "trustee for the pension funds".</summary>
    private static bool IsHeldForSomethingElse(PatternMatch claim, ParsedText text)
    {
        var (tokens, end) = (text.Tokens, claim.Title.End);
        return tokens[end].Key is "of" or "for" && tokens.Any(end + 1, end + 4, token => ForeignObjects.Contains(token.Key))
            && !tokens.Any(end + 1, end + 4, token => token.Key == "trust"
            && !tokens.Any(end + 1, end + 3, other => other.Key is "titling" or "vehicle" or "origination"))
            || claim.Title.Role != PartyRole.EscrowAgent && !claim.IsImplied
            && tokens.Any(claim.Title.Start - 2, claim.Title.Start,
                token => token.Key is "refunded" or "prior" && token.Is(Traits.Capitalized));
    }

    /// <summary>as trustee (the "Titling Trustee").</summary>
    private static bool IsGivenAnotherTitle(PatternMatch claim, ParsedText text) =>
        claim.IsFrom(Pattern.Capacity) && text.Tokens[claim.Title.End].Key == "("
        && Enumerable.Range(claim.Title.End, 8).FirstOrDefault(index => text.Tokens[index].Key == "\"") is > 0 and var quote
        && text.Tokens.Any(quote + 2, quote + 5, token => token.Key == text.Tokens[claim.Title.End - 1].Key)
        && !(text.PhraseAt(quote + 1) is RoleList term && term.Titles.Any(title => title.RoleName == claim.Title.RoleName))
        && !text.Tokens[quote + 1].Is(Traits.Figure);

    /// <summary>A heading quoted elsewhere: see "Alder's Business - Servicer".</summary>
    private static bool IsCrossReference(PatternMatch claim, ParsedText text)
    {
        var tokens = text.Tokens;
        var open = Start(claim) - 1;
        while (open > Start(claim) - 20 && tokens[open].Key != "\"" && tokens[open + 1].Before < Gap.Paragraph)
            open--;
        return tokens[open].Key == "\"" && tokens[open].Before != Gap.None && tokens[open + 1].Before == Gap.None
            && !tokens.Any(open + 1, End(claim), token => token.Key == "\"")
            && tokens.Any(End(claim), End(claim) + 20, token => token.Key == "\"")
            && tokens.Any(open - 6, open,
                token => token.Key is "see" or "under" or "in" or "entitled" or "captioned" or "heading" or "caption" or "and");
    }

    private static bool IsBiography(PatternMatch claim, ParsedText text)
    {
        if (claim.IsFrom(Pattern.Signature, Pattern.Label, Pattern.PartyTable))
            return false;
        var tokens = text.Tokens;
        var start = Start(claim);
        while (start > Start(claim) - 2 * WordsNearby && tokens[start].Before < Gap.Paragraph)
            start--;
        return tokens.Any(start, Start(claim), token => token.Key is "he" or "she" or "career" && !token.Is(Traits.AllCapitals))
            && !tokens.Any(start, Start(claim), token => token.Key is "it" or "hereto")
            || tokens.Any(start, Start(claim), token => token.Key is "mr" or "ms" or "mrs" or "dr")
            && tokens.Any(start, Start(claim), token => token.Key is "joined" or "joining" or "worked" or "served" or "employed");
    }

    /// <summary>In a commercial mortgage deal each loan has a sponsor and a guarantor of its own.</summary>
    private static bool BacksABorrower(PatternMatch claim, ParsedText text) =>
        text.Kind == DealKind.Securitization && claim.Title.Role is PartyRole.Sponsor or PartyRole.Guarantor && !claim.IsFrom(Pattern.Cover)
        && text.Tokens.Any(claim.Name.Start - WordsNearby, claim.Name.End + WordsNearby, token =>
            token.Key is "borrower" or "nonrecourse" or "carveout" or "carveouts");

    /// <summary>
    /// The stock paragraphs on benchmarks, on clearing, and on the ratings that insurers, banks and investments must have.
    /// </summary>
    private static bool IsBoilerplate(PatternMatch claim, ParsedText text)
    {
        if (!claim.IsInSentence || text.SentenceAt(claim.Name.Start) is not { } sentence)
            return false;
        var from = Math.Max(sentence.Start, claim.Start - WordsNearby);
        return claim.IsFrom(Pattern.Rates, Pattern.RatedBy)
            ? text.Tokens.Any(
                from, claim.End, token => token.Key is "strength" or "account" or "investment" or "investments" or "institution"
                or "counterparty" or "counterparties" or "paper" or "claimspaying" && token.Is(Traits.LowerCase))
            : text.Tokens.Any(from, claim.End, token => (claim.Title.Role, token.Key)
                is (PartyRole.Administrator, "benchmark" or "sofr" or "libor" or "overnight" or "index")
                or (PartyRole.Custodian or PartyRole.Purchaser or PartyRole.Registrar,
                    "clearing" or "euroclear" or "clearstream" or "depositaries"));
    }

    /// <summary>"Alder Corp., through its subsidiary Birch, will act as servicer".</summary>
    private static bool IsOfItsSubsidiary(PatternMatch claim, ParsedText text) =>
        claim.Name.End < claim.Title.Start && OwnsHolder().IsMatch(Around(claim, text, 0, 0));

    /// <summary>Birch in "Alder LLC, a venture with Birch Inc., will act as servicer".</summary>
    private static bool IsInRemarkOnAnother(PatternMatch claim, ParsedText text) =>
        claim.IsFrom(Pattern.ActsAs) && text.Tokens[claim.Name.End].Key == ","
        && text.Tokens[claim.Name.End + 1].Key is "will" or "is" or "shall" or "has" or "acts" or "serves"
        && text.SentenceAt(claim.Name.Start) is { } sentence
        && OpenRemark().IsMatch(sentence.Shape.AsSpan(0, sentence.OffsetOf(claim.Name.Start)));

    /// <summary>"as agent for Alder Bank plc".</summary>
    private static bool SignsForAnother(PatternMatch claim, ParsedText text) =>
        claim.Title.Role == PartyRole.AdministrativeAgent && text.Tokens[claim.Title.End].Key == "for"
            && claim.Name.Start > text.Parts.FrontEnd / 2
        && text.PhraseAt(claim.Title.End + 1) is Name { Kind: NameKind.Firm, HasLegalForm: true } principal
        && text.Tokens.Any(principal.End, principal.End + 5, token => token.Key == "by");

    /// <summary>In "services to the Company as agent" the agent is the one who serves.</summary>
    private static bool IsTheClient(PatternMatch claim, ParsedText text) =>
        claim.Name.Key == "company" && text.Kind is DealKind.Agreement or DealKind.Offering
            && text.Tokens[claim.Name.Start - 2].Is(Traits.Linking)
        && text.Tokens[claim.Name.Start - 2].Key is not ("between" or "among")
        || claim.IsFrom(Pattern.ActsAs) && claim.Name.Key is "trust" or "bank" && text.Tokens[claim.Name.Start - 2].Key == "of"
        || claim.IsFrom(Pattern.DefinedRole) && claim.Name is { StandsFor: not null, Kind: NameKind.NotAFirm }
            && (text.Tokens[claim.Name.Start - 2].Key, text.Tokens[claim.Name.Start - 1].Key) is ("to" or "of" or "for", "the")
        || claim.IsFrom(Pattern.ActsAs) && text.Tokens.Any(claim.Name.End, claim.Title.Start,
            token => token.Key is "you" or "engages" or "appoints" or "retains" or "designates");

    /// <summary>After a long clause, whoever acts "as" something is seldom the firm that was mentioned last.</summary>
    private static bool IsFarFromItsVerb(PatternMatch claim, ParsedText text) =>
        claim.IsFrom(Pattern.Capacity) && claim.Name.StandsFor is not null && claim.Title.Start - claim.Name.End is var distance
        && (distance > WordsNearby / 2 && text.Tokens.Any(claim.Title.Start - 4, claim.Title.Start, token => token.Key is "act" or "serve")
            || distance > WordsNearby / 8 && claim.Name.Key is "company" or "holdingcompany" or "trust" or "bank" or "fund"
                && text.Kind is DealKind.Agreement or DealKind.Swap
                && !text.Tokens.Any(claim.Name.End, claim.Title.Start, token => token.Key == "capacity"));

    /// <summary>A prospectus also tells of the company's other securities, its loans and its earlier sales.</summary>
    private static bool IsNotOnOffer(PatternMatch claim, ParsedText text)
    {
        if (text.Offering is not { } offering)
            return false;
        var isOnCover = claim.Name.Start < text.Parts.CoverEnd;
        return claim.Title.Role switch
        {
            PartyRole.TransferAgent or PartyRole.Registrar when offering.IsDebt =>
                text.Tokens.Any(Start(claim) - 10, End(claim) + 10, token => token.Key is "stock" or "shares"),
            PartyRole.TransferAgent or PartyRole.Registrar => text.Tokens.Any(
                Start(claim) - WordsNearby / 2, End(claim) + 10, token => token.Key is "debt" or "notes" or "indenture" or "debentures"),
            PartyRole.Trustee or PartyRole.IndentureTrustee or PartyRole.PayingAgent or PartyRole.Guarantor =>
                !offering.IsDebt && !isOnCover,
            PartyRole.SalesAgent or PartyRole.PlacementAgent or PartyRole.SellingAgent when claim.IsFrom(Pattern.SoldThrough)
                || Word.Fold(claim.Title.Written) == "agent" =>
                claim.Title.Role != offering.Agent
                    || !isOnCover && !offering.IsPricing && !text.Sections!.IsInDistribution(claim.Name.Start),
            PartyRole.SalesAgent or PartyRole.PlacementAgent => claim.Title.Role != offering.Agent && !isOnCover,
            PartyRole.Underwriter => !isOnCover && (offering.Agent is PartyRole.SalesAgent or PartyRole.PlacementAgent
                || offering.Agent is not null && claim.IsFrom(Pattern.OfferedBy)),
            _ => false,
        };
    }

    /// <summary>Engineers audit a company's reserves of oil or ore.</summary>
    private static bool AuditsSomethingElse(PatternMatch claim, ParsedText text) =>
        claim.Title.Role == PartyRole.Auditor && !FirmNames.IsLawFirm(claim.Name.Full)
        && text.Tokens.Any(claim.Start, claim.End,
            token => token.Key is "engineers" or "engineering" or "petroleum" or "reserves" or "actuaries");

    /// <summary>Notes that are linked to a share, a fund or an index tell who issues or runs that.</summary>
    private static bool ServesTheUnderlying(PatternMatch claim, ParsedText text) =>
        text.Offering is { IsPricing: true } && claim.Title.Role switch
        {
            PartyRole.Sponsor or PartyRole.InvestmentAdviser or PartyRole.Custodian or PartyRole.Administrator or PartyRole.Auditor => true,
            PartyRole.Trustee => claim.IsInSentence
                && text.Tokens.Any(claim.Start, claim.End,
                    token => token.Key is "etf" or "fund" or "underlier" or "underlying" or "gold" or "silver"),
            PartyRole.Issuer or PartyRole.CalculationAgent =>
                text.Tokens.Any(claim.Name.Start - 5, claim.Name.Start, token => token.Key == "linked")
                || !claim.IsImplied && text.Tokens.Any(claim.Title.Start - 2, claim.Title.Start,
                    token => token.Key is "underlying" or "underlier" or "reference" or "index")
                        && !text.Tokens[claim.Title.Start].StartsLine,
            _ => false,
        };

    /// <summary>A heading with its page number.</summary>
    private static bool IsInContents(PatternMatch claim, ParsedText text)
    {
        var number = text.Tokens[End(claim)].Key == Word.Leader ? End(claim) + 1 : End(claim);
        return text.Tokens[number] is { Before: Gap.Beside, Key.Length: <= 3 } page && char.IsDigit(page.Key[^1])
            && text.Tokens[number + 1].Before > Gap.Beside
            && !claim.IsFrom(Pattern.PartyTable);
    }

    [GeneratedRegex("""
        \b(?:if|unless|whether|should|neither|nor|none|never|no(?!\ \#)|may(?!\ \#)|might|could|would|in\ the\ event
        |(?:other\ than|except)\ M\ (?:and|or)
        |not(?!\ in\ its\ individual|\ individually|\ limited))[ ]
        """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Supposition();

    [GeneratedRegex(@"\b(?:formerly(?! known| M)|previously(?! entered| executed)|(?:former|predecessor|prior|previous|outgoing"
        + @"|resigning) R|until (?:\w+ )?#|resign(?:ed|s)|(?:removed|replaced(?! M)|ceased) )")]
    private static partial Regex Earlier();

    [GeneratedRegex(@"R (?:, )?(?:[a-zP]+ ){0,4}(?:until|from (?:\w+ )?# (?:, # )?(?:to|until|through)|prior to (?:\w+ )?#|(?:was"
        + @"|has been) (?:replaced|succeeded|removed|terminated)|resigned) ")]
    private static partial Regex Ended();

    [GeneratedRegex(@"\b(?:served|acted|(?:was|were) (?:the |an? )?(?=[RN])|had been) ?")]
    private static partial Regex PastTense();

    [GeneratedRegex("""
        \b(?:(?:has|have|had)\ (?:also\ )?(?:served|acted|been\ (?:an?|the|acting|serving|engaged\ in))
        |(?:was|were)\ (?:acting|serving)|since\ \#
        |experience|unrelated|nonserviced
        |(?:other|numerous|many|prior|previous|earlier|various|(?:over|than|approximately)\ \#)\ (?:[a-z\#P$]{1,30}\ ){0,6}
            (?:transactions?|securitizations?|series|deals?|trusts|programs|issuances|offerings))[ ]
        """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex TrackRecord();

    [GeneratedRegex(
        @"^N [^R]{0,80}\b(?:(?:through|whose|its) (?:[a-z]+ ){0,3}(?:subsidiary|affiliate)(?! of)"
        + @"|(?<!whose )(?<!its )parent (?:company )?of (?:the )?(?=R|[NP] \())")]
    private static partial Regex OwnsHolder();

    [GeneratedRegex(
        @"\b(?:lawsuits?|complaints?|sued|suit|plaintiffs?|defendants?|litigation"
        + @"|(?:approved|licensed)(?= (?:as |by [NP] as )?(?:an? )?R)) ")]
    private static partial Regex Lawsuit();

    [GeneratedRegex("^N , (?!and |or |as )[a-z][^,;()R]{1,150}(?<!(?:subsidiary|affiliate|through) )$")]
    private static partial Regex OpenRemark();

    [GeneratedRegex(@"^(?:\( \w+ \) )?"" (?:[^ ""]+ ){1,8}"" (?:means|shall mean|:|-) ")]
    private static partial Regex Entry();
}
