using System.Collections.Frozen;
using Notf.Documents.Language;
using Notf.Documents.Rules;

namespace Notf.Documents.Evidence;

/// <summary>Weighs whether the name is a firm's at all, whether such a firm plays such a role, and whether such a deal has one.</summary>
internal static class FirmEvidence
{
    private const double Impossible = -20;

    private static readonly FrozenSet<string> OfSecuritizations = FrozenSet.Create(
        "depositor", "sponsor", "seller", "originator", "servicer", "master servicer", "subservicer", "special servicer", "backup servicer",
        "owner trustee", "administrator", "securities administrator", "custodian", "transferor", "swap counterparty", "cap counterparty", "purchaser");

    private static readonly FrozenSet<string> OfBonds = FrozenSet.Create(
        RoleTitles.Issuer, RoleTitles.RatingAgency, "trustee", "indenture trustee", "insurer", "registrar", "escrow agent");

    public static double Weigh(Candidate candidate, ParsedText text) =>
        NameShape(candidate, text) + FitsFirm(candidate.Firm, candidate.Role, text) + FitsDeal(candidate.Role, text.Kind)
        + (candidate.Role == RoleTitles.RatingAgency && !candidate.IsFrom("grade") && text.IsUnrated ? -7 : 0);

    /// <summary>Words that could be a place or a person need the layout to vouch for them, unless the role goes by brands.</summary>
    private static double NameShape(Candidate candidate, ParsedText text)
    {
        var (firm, role) = (candidate.Firm, candidate.Role);
        if (text.Tokens[firm.TextEnd - 1].Word.IsPossessive && role != RoleTitles.RatingAgency
            || firm.Text.Contains("’s ", StringComparison.Ordinal) && firm.Kind < NameKind.Firm && role != RoleTitles.RatingAgency)
        {
            return Impossible;
        }

        var isSetOut = candidate.Claims.Exists(weighed => !weighed.Claim.IsInSentence);
        return firm.Kind switch
        {
            _ when role == RoleTitles.RatingAgency && FirmNames.IsRatingAgency(firm) => 0.5,
            NameKind.Firm => 0,
            NameKind.Likely => -0.7,
            NameKind.Bare when isSetOut && text.Kind != DealKind.Municipal || RoleTitles.GoesByBrand(role) => -1.3,
            NameKind.Bare when RoleTitles.IsOfBanks(role) && firm.TextEnd - firm.Start > 1
                && Enumerable.Range(firm.Start, firm.TextEnd - firm.Start).All(text.Tokens.IsDistinctive) => -2,
            NameKind.Bare => -4,
            _ => candidate.IsFrom(SignatureRule.Name) ? -2.5 : Impossible,
        };
    }

    private static double FitsFirm(Name firm, string role, ParsedText text)
    {
        if (firm.Series is not null)
            return role == RoleTitles.Issuer && !text.NamesOnlyOtherSeries(firm.Start, firm.End) ? 1 : Impossible;
        if (FirmNames.IsMarketUtility(firm))
            return -6;
        if (RoleTitles.IsCounsel(role))
            return FirmNames.IsLawFirm(firm) ? 1 : firm.IsPublicBody || FirmNames.IsBank(firm) ? -4 : firm.Kind == NameKind.Bare ? -1.5 : 0;
        if (FirmNames.IsLawFirm(firm) && !FirmNames.IsFinancial(firm))
            return role == RoleTitles.Borrower || !IsBuiltIn(role) ? 0 : -6;
        return role switch
        {
            // A state lends its name to the bonds of its agencies.
            RoleTitles.Issuer when text.Kind == DealKind.Municipal =>
                !firm.IsPublicBody ? -1 : firm.Key.StartsWith("stateof", StringComparison.Ordinal) ? -1 : 0.5,

            // A town's own trustees and registrars are people.
            "trustee" or "paying agent" or "registrar" or "escrow agent" when text.Kind == DealKind.Municipal =>
                FirmNames.IsFinancial(firm) ? 0 : -3.5,
            "insurer" when text.Kind == DealKind.Municipal => FirmNames.IsInsurer(firm) ? 0.5 : -2.5,
            RoleTitles.Borrower or "guarantor" when text.Kind == DealKind.Loan => FirmNames.IsBank(firm) ? -2.5 : 0,
            RoleTitles.RatingAgency => FirmNames.IsRatingAgency(firm) || text.Tokens.Count < 3000 ? 0 : -3,
            RoleTitles.Underwriter or "municipal advisor" when firm.IsPublicBody => -4,
            _ when RoleTitles.IsOfBanks(role) => FirmNames.IsBank(firm) ? 0.5 : FirmNames.IsFinancial(firm) || !firm.HasLegalForm ? 0 : -1,
            _ => 0,
        };
    }

    private static bool IsBuiltIn(string role) => RoleTitles.IsCaption(role);

    private static double FitsDeal(string role, DealKind kind) => kind switch
    {
        DealKind.Loan when OfSecuritizations.Contains(role) || OfBonds.Contains(role) => -2.8,
        DealKind.Municipal when OfSecuritizations.Contains(role) || RoleTitles.IsOfBanks(role) => -4,
        DealKind.Securitization when RoleTitles.IsOfBanks(role) || role == RoleTitles.Borrower => -4,
        _ => 0,
    };
}
