using Notf.Documents.Language;
using Notf.Documents.Patterns;
using Notf.Documents.Vocabulary;
using Notf.Names;

namespace Notf.Documents.Evidence;

/// <summary>The probability that a firm and its role were read right, and the strongest reason to doubt it.</summary>
internal sealed record Confidence(double Probability, string? Doubt);

/// <summary>
/// Looks at each party again, by other means than the patterns that read it. The weights are a logistic regression on labelled rows;
/// docs/measurements/extraction.md has the method.
/// </summary>
internal sealed class SecondLook(List<ReadParty> parties, ParsedText text)
{
    private const double Intercept = 2.9;
    private const double PerLogOdds = 0.47;
    private const double MaxLogOdds = 6;
    private const double Plain = 2;
    private const int MaxCompared = 100;
    private const int WordsToOwner = 7;

    private static readonly (double Weight, string Reason, Func<SecondLook, ReadParty, bool> Applies)[] Signs =
    [
        (-3.1, "the name may be a piece of a longer one in the document", (look, party) => look.names.IsPiece(party.Firm)),
        (-2.8, "the name may go on before or after these words", (look, party) => look.names.AlwaysRunsOn(party.Firm)),
        (-2.8, "two lines may have been read as one name", (look, party) => look.names.IsRunTogether(party.Firm)),
        (-2.6, "the document mostly spells this name differently", (look, party) => look.names.IsSlipOfCommonerName(party.Firm)),
        (-1.7, "the words may be a place, a person or a heading, and no firm", (look, party) => look.IsLoneBareName(party)),
        (-2.7, "the document gives this role to another firm more plainly", (look, party) => look.HasStrongerRival(party)),
        (-1.2, "the same firm is the borrower or the issuer", (look, party) => look.HasClashingRole(party)),
        (-4.8, "it signs with no title, and such a firm seldom lends", (look, party) => IsUnlikelyLender(party)),
        (-2.9, "it is said only in passing, and may be about another deal", (look, party) => look.IsOnlyInPassing(party)),
        (-1.5, "such a deal seldom has this role", (look, party) => look.IsForeign(party)),
        (-2.5, "nothing else in the document bears out this side of the agreement", (look, party) => look.IsUnconfirmedSide(party)),
        (-3.2, "it is not on the cover, where such a party is usually named", (look, party) => look.IsOffCover(party)),
        (-3.1, "the list of parties gives this role to another firm", (look, party) => look.IsListedOtherwise(party)),
        (-2.8, "the sentence may name it only as the owner of the firm with this role", (look, party) => look.MayBeOwner(party)),
        (-2.3, "the title may belong to another firm in the sentence", (look, party) => IsOnlyByCommonTerm(party)),
        (-1.5, "the name stands in a draft's square brackets", (look, party) => party.Claims.TrueForAll(look.IsInBrackets)),
        (-1.5, "the name was read from a scanned page", (look, party) => party.Claims.TrueForAll(look.IsScanned)),
    ];

    private readonly NameUses names = new(text);
    private readonly ILookup<string, ReadParty> byRole = parties.ToLookup(party => party.RoleName);
    private readonly ILookup<string, ReadParty> byFirm = parties.ToLookup(party => Firms.KeyOf(party.Firm));

    public Confidence At(ReadParty party)
    {
        text.Budget.CheckTime();
        var signs = Array.FindAll(Signs, sign => sign.Applies(this, party));
        var logOdds = Intercept + PerLogOdds * Math.Min(party.LogOdds, MaxLogOdds) + signs.Sum(sign => sign.Weight);
        var probability = Math.Round(Math.Min(Ceiling(text.Kind) / (1 + Math.Exp(-logOdds)), 0.99), 2);
        return new Confidence(probability, signs.Length > 0 ? signs.MinBy(sign => sign.Weight).Reason : null);
    }

    /// <summary>
    /// The share of rows that were right in documents of this kind when they were first tried. Their errors show no sign.
    /// </summary>
    private static double Ceiling(DealKind kind) => kind switch
    {
        DealKind.Loan or DealKind.Securitization => 1,
        DealKind.Municipal or DealKind.Offering => 0.97,
        _ => 0.93,
    };

    /// <summary>A master agreement has two sides, and names each again where it is signed.</summary>
    private bool IsUnconfirmedSide(ReadParty party) =>
        party.Role == PartyRole.Counterparty && party.Claims.TrueForAll(claim => claim.IsImplied)
        && names.Count(party.Firm) == 1
        && (text.Preamble?.IsInColumns(text.Tokens) == true && !text.Tokens[party.Firm.TextEnd - 1].Is(Traits.LegalForm | Traits.Series)
            || byRole[party.RoleName].Count() != 2 && !party.Firm.HasLegalForm && !FirmNames.IsBank(party.Firm));

    private bool IsOffCover(ReadParty party) =>
        text.Offering is { IsPricing: false } && party.Role.Distributes()
        && byRole[party.RoleName].Take(MaxCompared).All(other => other.Claims[0].Name.Start > text.Parts.CoverEnd)
        && !text.Tokens.Any(text.Parts.CoverStart, text.Parts.CoverEnd, token => token.Key == text.Tokens[party.Firm.Start].Key
            || token.Key is "underwriters" or "managers" or "agents");

    private bool IsListedOtherwise(ReadParty party) =>
        text.Preamble is { } preamble && party.Role is not (PartyRole.Lender or PartyRole.Guarantor or PartyRole.IssuingBank)
        && party.Claims.Count == 1 && party.Claims[0].Name.Start > preamble.End && !party.Claims[0].Title.IsPlural
        && !party.Claims[0].Title.IsSecondary
        && byRole[party.RoleName].Take(MaxCompared)
            .Any(other => other.Claims.TakeWhile(claim => claim.Name.Start < preamble.End).Any(claim => preamble.Holds(claim.Name.Start)));

    /// <summary>The only statement tells who owns whom, and so names two firms that could have the title.</summary>
    private bool MayBeOwner(ReadParty party) =>
        party.Claims is [var only] && only.IsInSentence && !only.Title.IsPlural && text.Preamble?.Holds(only.Name.Start) != true
        && text.Tokens.Any(Math.Max(only.Start, only.Name.Start - WordsToOwner), only.Name.Start, IsOfOwnership)
        && text.Tokens[only.Name.Start - 1].Key is not ("subsidiary" or "affiliate" or ",");

    private static bool IsOfOwnership(Token token) =>
        token.Key is "subsidiary" or "affiliate" or "parent" or "owned" or "acquired" or "held" or "member" && token.Is(Traits.LowerCase);

    /// <summary>"The Company" and "the Fund" stand in every sentence, and so beside the titles of others.</summary>
    private static bool IsOnlyByCommonTerm(ReadParty party) =>
        party.Claims is [{ IsInSentence: true, Title.IsPlural: false, Name: { StandsFor: not null, Kind: NameKind.NotAFirm } } only]
        && only.Name.End < only.Title.Start;

    private bool IsForeign(ReadParty party) => FirmEvidence.FitsDeal(party.Role, text.Kind) < 0;

    private bool IsInBrackets(PatternMatch claim) => text.Tokens[claim.Name.Start - 1].Key == "[";

    private bool IsScanned(PatternMatch claim) => text.IsScanned(claim.Name);

    private bool IsLoneBareName(ReadParty party) =>
        party.Firm.Kind <= NameKind.Bare && names.Count(party.Firm) <= 2 && !party.Role.GoesByBrand() && party.LogOdds < 4
        && !(party.Role.IsOfBanks() && party.Firm.TextEnd - party.Firm.Start > 1);

    private bool HasStrongerRival(ReadParty party) =>
        (party.Role.HasOneHolder()
            || party.Role is PartyRole.BondCounsel or PartyRole.MunicipalAdvisor or PartyRole.CalculationAgent or PartyRole.Insurer
                or PartyRole.CollateralAgent)
        && byRole[party.RoleName].Take(MaxCompared).Max(other => other.LogOdds) > party.LogOdds + 1
        && party.Claims.DistinctBy(claim => claim.Pattern).Count() == 1
        && !party.Claims.Exists(claim => claim.Title.IsSecondary);

    private bool HasClashingRole(ReadParty party) =>
        party.Role == PartyRole.Guarantor
            && byFirm[Firms.KeyOf(party.Firm)].Any(other => other.Role is PartyRole.Borrower or PartyRole.Issuer);

    private static bool IsUnlikelyLender(ReadParty party) =>
        party.Role == PartyRole.Lender
            && party.Claims.TrueForAll(claim => claim.IsFrom(Pattern.Signature) && claim.Title.Start <= claim.Name.Start)
        && !FirmNames.IsFinancial(party.Firm) && NameKeys.InstitutionWords(party.Firm.Text) is [_, _, .., "inc" or "corp" or "co"];

    /// <summary>In sentences deep in the text, and neither a definition nor the place where such a party is always named.</summary>
    private bool IsOnlyInPassing(ReadParty party) => !party.Role.IsAdviser() && party.Claims.DistinctBy(claim => claim.Pattern).Count() == 1
        && party.Claims.TrueForAll(claim => claim.IsInSentence
            && claim.Name.Start > (text.Kind == DealKind.Other ? text.Parts.CoverEnd : text.Parts.FrontEnd))
        && party.Claims[0].IsFrom(Pattern.Capacity, Pattern.DefinedRole, Pattern.ActsAs, Pattern.Apposition)
        && text.Kind switch
        {
            DealKind.Loan => party.Role is not (PartyRole.IssuingBank or PartyRole.SwinglineLender)
                && (party.Role != PartyRole.Guarantor || party.Claims[0].IsFrom(Pattern.Capacity)),
            DealKind.Swap => party.Role is not (PartyRole.Trustee or PartyRole.OwnerTrustee or PartyRole.Custodian)
                && party.LogOdds < Plain,
            DealKind.Agreement or DealKind.Other => party.LogOdds < Plain,
            _ => false,
        };
}
