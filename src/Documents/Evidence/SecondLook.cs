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
    private const double Intercept = 3;
    private const double PerLogOdds = 0.44;
    private const double MaxLogOdds = 6;

    private static readonly (double Weight, string Reason, Func<SecondLook, ReadParty, bool> Applies)[] Signs =
    [
        (-3.1, "the name may be a piece of a longer one in the document", (look, party) => look.names.IsPiece(party.Firm)),
        (-2.1, "the name may go on before or after these words", (look, party) => look.names.AlwaysRunsOn(party.Firm)),
        (-2.9, "two lines may have been read as one name", (look, party) => look.names.IsRunTogether(party.Firm)),
        (-2.9, "the document mostly spells this name differently", (look, party) => look.names.IsSlipOfCommonerName(party.Firm)),
        (-1.6, "the words may be a place, a person or a heading, and no firm", (look, party) => look.IsLoneBareName(party)),
        (-2.9, "the document gives this role to another firm more plainly", (look, party) => look.HasStrongerRival(party)),
        (-2, "the same firm is the borrower or the issuer", (look, party) => look.HasClashingRole(party)),
        (-3.5, "it signs with no title, and such a firm seldom lends", (look, party) => IsUnlikelyLender(party)),
        (-2.8, "it is said only in passing, and may be about another deal", (look, party) => look.IsOnlyInPassing(party)),
        (-2.2, "such a deal seldom has this role", (look, party) => look.IsForeign(party)),
        (-1.5, "the name stands in a draft's square brackets", (look, party) => party.Claims.TrueForAll(look.IsInBrackets)),
        (-1.5, "the name was read from a scanned page", (look, party) => party.Claims.TrueForAll(look.IsScanned)),
    ];

    private readonly NameUses names = new(text);
    private readonly Dictionary<string, double> strongest = parties.GroupBy(party => party.RoleName)
        .ToDictionary(role => role.Key, role => role.Max(party => party.LogOdds));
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

    private bool IsForeign(ReadParty party) => FirmEvidence.FitsDeal(party.Role, text.Kind) < 0;

    private bool IsInBrackets(PatternMatch claim) => text.Tokens[claim.Name.Start - 1].Key == "[";

    private bool IsScanned(PatternMatch claim) => text.IsScanned(claim.Name);

    private bool IsLoneBareName(ReadParty party) =>
        party.Firm.Kind <= NameKind.Bare && names.Count(party.Firm) <= 2 && !FirmNames.IsRatingAgency(party.Firm);

    private bool HasStrongerRival(ReadParty party) =>
        (party.Role.HasOneHolder()
            || party.Role is PartyRole.BondCounsel or PartyRole.MunicipalAdvisor or PartyRole.CalculationAgent or PartyRole.Insurer
                or PartyRole.CollateralAgent)
        && strongest[party.RoleName] > party.LogOdds + 1 && party.Claims.DistinctBy(claim => claim.Pattern).Count() == 1
        && !party.Claims.Exists(claim => claim.Title.IsSecondary);

    private bool HasClashingRole(ReadParty party) =>
        party.Role == PartyRole.Guarantor
            && byFirm[Firms.KeyOf(party.Firm)].Any(other => other.Role is PartyRole.Borrower or PartyRole.Issuer);

    private static bool IsUnlikelyLender(ReadParty party) =>
        party.Role == PartyRole.Lender
            && party.Claims.TrueForAll(claim => claim.IsFrom(Pattern.Signature) && claim.Title.Start <= claim.Name.Start)
        && !FirmNames.IsFinancial(party.Firm) && NameKeys.InstitutionWords(party.Firm.Text) is [_, _, .., "inc" or "corp" or "co"];

    /// <summary>In sentences deep in the text, and neither a definition nor the place where such a party is always named.</summary>
    private bool IsOnlyInPassing(ReadParty party) => !party.Role.IsAdviser()
        && party.Role is not (PartyRole.IssuingBank or PartyRole.SwinglineLender or PartyRole.Guarantor) && party.Claims.TrueForAll(claim =>
        claim.IsInSentence && claim.Name.Start > text.Parts.FrontEnd
            && claim.IsFrom(Pattern.Capacity, Pattern.DefinedRole, Pattern.ActsAs, Pattern.Apposition))
        && (text.Kind == DealKind.Loan || text.Kind is DealKind.Agreement or DealKind.Swap && text.Preamble?.Names(party.Firm) != true
            && party.Role is not (PartyRole.Trustee or PartyRole.OwnerTrustee));
}
