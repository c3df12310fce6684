using System.Collections.Frozen;
using Notf.Documents.Language;
using Notf.Documents.Patterns;
using Notf.Documents.Vocabulary;

namespace Notf.Documents.Evidence;

/// <summary>Weighs whether the name is a firm's at all, whether such a firm plays such a role, and whether such a deal has one.</summary>
internal static class FirmEvidence
{
    private const double Impossible = -20;

    private static readonly FrozenSet<PartyRole> OfSecuritizations = FrozenSet.Create(
        PartyRole.Depositor, PartyRole.Sponsor, PartyRole.Seller, PartyRole.Originator, PartyRole.Servicer, PartyRole.MasterServicer,
        PartyRole.Subservicer,
        PartyRole.SpecialServicer, PartyRole.BackupServicer,
        PartyRole.OwnerTrustee, PartyRole.Administrator, PartyRole.SecuritiesAdministrator, PartyRole.Custodian, PartyRole.Transferor,
        PartyRole.SwapCounterparty,
        PartyRole.CapCounterparty, PartyRole.Purchaser);

    private static readonly FrozenSet<PartyRole> OfBonds = FrozenSet.Create(
        PartyRole.Issuer, PartyRole.RatingAgency, PartyRole.Trustee, PartyRole.IndentureTrustee, PartyRole.Insurer, PartyRole.Registrar,
        PartyRole.EscrowAgent);

    public static double Weigh(PartyCandidate candidate, ParsedText text) =>
        NameShape(candidate, text) + FitsFirm(candidate, text) + FitsDeal(candidate.Role, text.Kind)
        + (candidate.Role == PartyRole.RatingAgency && !candidate.IsFrom(Pattern.Grade) && text.IsUnrated ? -7 : 0);

    /// <summary>Words that could be a place or a person need the layout to vouch for them, unless the role goes by brands.</summary>
    private static double NameShape(PartyCandidate candidate, ParsedText text)
    {
        var (firm, role) = (candidate.Firm, candidate.Role);
        if (text.Tokens[firm.TextEnd - 1].Word.IsPossessive && role != PartyRole.RatingAgency
            || firm.Text.Contains("’s ", StringComparison.Ordinal) && firm.Kind < NameKind.Firm && role != PartyRole.RatingAgency)
        {
            return Impossible;
        }

        var isSetOut = candidate.Claims.Exists(weighed => !weighed.Claim.IsInSentence);
        return firm.Kind switch
        {
            _ when role == PartyRole.RatingAgency && FirmNames.IsRatingAgency(firm) => 0.5,
            NameKind.Firm => 0,
            NameKind.Likely => -0.7,
            NameKind.Bare when candidate.IsFrom(Pattern.PassedBy) || role.IsAdviser() && firm.HasAddress => 0,
            NameKind.Bare when isSetOut && text.Kind != DealKind.Municipal || role.GoesByBrand() => -1.3,
            NameKind.Bare when role.IsOfBanks()
                && (firm.TextEnd - firm.Start > 1 || candidate.Claims.Count > 2 || text.Tokens[firm.Start].Is(Traits.AllCapitals))
                && Enumerable.Range(firm.Start, firm.TextEnd - firm.Start).All(text.Tokens.IsDistinctive) => -2,
            NameKind.Bare when text.Preamble?.Names(firm) == true => -1.3,
            NameKind.Bare => -4,
            _ => candidate.IsFrom(Pattern.Signature) ? -2.5 : Impossible,
        };
    }

    private static double FitsFirm(PartyCandidate candidate, ParsedText text)
    {
        var (firm, role) = (candidate.Firm, candidate.Role);
        if (firm.Series is not null)
        {
            return role == PartyRole.Counterparty || role == PartyRole.Other && text.IsAgreement && text.Kind != DealKind.Securitization ? 0
                : role == PartyRole.Issuer && !text.NamesOnlyOtherSeries(firm.Start, firm.End) ? 1
                : Impossible;
        }

        if (FirmNames.IsMarketUtility(firm))
            return -6;
        if (role.IsCounsel() || role == PartyRole.Auditor)
        {
            return FirmNames.IsLawFirm(firm) ? 1 : firm.IsPublicBody || FirmNames.IsBank(firm) || role == PartyRole.IssuersCounsel
                && firm.Key.EndsWith("inc", StringComparison.Ordinal) ? -4 : firm.Kind == NameKind.Bare ? -1.5 : 0;
        }

        if (FirmNames.IsLawFirm(firm) && !FirmNames.IsFinancial(firm))
            return role is PartyRole.Borrower or PartyRole.Counterparty || !RoleTitles.IsCaption(candidate.RoleName) ? 0 : -6;
        return role switch
        {
            // A state lends its name to the bonds of its agencies.
            PartyRole.Issuer when text.Kind == DealKind.Municipal =>
                !firm.IsPublicBody ? -1 : firm.Key.StartsWith("stateof", StringComparison.Ordinal) ? -1 : 0.5,

            // A town's own trustees and registrars are people.
            PartyRole.Trustee or PartyRole.PayingAgent or PartyRole.Registrar or PartyRole.EscrowAgent
                when text.Kind == DealKind.Municipal =>
                FirmNames.IsFinancial(firm) ? 0 : -3.5,
            PartyRole.Insurer when text.Kind == DealKind.Municipal =>
                (FirmNames.IsInsurer(firm) ? 0.5 : -2.5) + (CoverTellsOfInsurance(text) ? 0 : -5),
            PartyRole.Borrower or PartyRole.Guarantor when text.Kind == DealKind.Loan => FirmNames.IsBank(firm) ? -2.5 : 0,
            // Banks stand beside their dealers as forward purchasers.
            PartyRole.SalesAgent when FirmNames.IsBank(firm) && !FirmNames.IsDealer(firm) => -4,
            PartyRole.RatingAgency => FirmNames.IsRatingAgency(firm) || text.Tokens.Count < 3000 ? 0 : -3,
            PartyRole.Underwriter or PartyRole.MunicipalAdvisor when firm.IsPublicBody => -4,
            not PartyRole.Issuer when firm.IsPublicBody && text.Kind == DealKind.Offering => -4,
            _ when role.IsOfBanks() => FirmNames.IsBank(firm) ? 0.5 : FirmNames.IsFinancial(firm) || !firm.HasLegalForm ? 0 : -1,
            _ => 0,
        };
    }

    /// <summary>
    /// The insurers of older bonds are named in tables of debt. That of these bonds is a selling point, and on the cover.
    /// </summary>
    private static bool CoverTellsOfInsurance(ParsedText text) =>
        text.Tokens.Any(0, text.Parts.CoverEnd, token => token.Key is "insured" or "insurance" or "insurer" or "policy");

    public static double FitsDeal(PartyRole role, DealKind kind) => kind switch
    {
        DealKind.Loan when OfSecuritizations.Contains(role) || OfBonds.Contains(role) => -2.8,
        DealKind.Municipal when OfSecuritizations.Contains(role) || role.IsOfBanks() => -4,
        not (DealKind.Swap or DealKind.Agreement) when role == PartyRole.Counterparty => Impossible,
        DealKind.Offering when role.IsOfBanks() || role is PartyRole.Borrower or PartyRole.Seller or PartyRole.Purchaser => -8,
        DealKind.Offering when OfSecuritizations.Contains(role) || role is PartyRole.CollateralAgent or PartyRole.InvestmentAdviser =>
            -2.8,
        DealKind.Swap when role.IsOfBanks() || role is PartyRole.Borrower or PartyRole.Underwriter => -2.8,
        DealKind.Loan when role is PartyRole.Auditor or PartyRole.TransferAgent or PartyRole.IssuersCounsel => -2.8,

        // They sign for the funds that lend.
        DealKind.Loan when role == PartyRole.InvestmentAdviser => -5,
        DealKind.Securitization when role.IsOfBanks() || role == PartyRole.Borrower => -4,
        _ => 0,
    };
}
