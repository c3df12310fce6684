using Notf.Documents.Language;
using Notf.Documents.Patterns;
using Notf.Documents.Vocabulary;

namespace Notf.Documents.Evidence;

/// <summary>Weighs one statement by how it is put, where it stands, and what is said around it.</summary>
internal static class ClaimEvidence
{
    private const double Tentative = -0.8;
    private const double InDraftBrackets = -0.8;
    private const double InReprintedAccounts = -2.5;

    // A document this short is all front, and one this long has room for any aside.
    private const int ShortWords = 3000;
    private const int LongWords = 12_000;

    public static double Weigh(PatternMatch claim, ParsedText text) =>
        claim.Pattern.Weight + Place(claim, text) + Doubts.Weigh(claim, text)
        + (claim.IsTentative ? Tentative : 0) + (text.Tokens[claim.Name.Start - 1].Key == "[" ? InDraftBrackets : 0);

    /// <summary>Parties are named up front. Further in, the same words are more often about some other deal.</summary>
    private static double Place(PatternMatch claim, ParsedText text)
    {
        if (text.Kind is DealKind.Agreement or DealKind.Swap)
            return InAgreement(claim, text);

        // Holders of shares stand in tables too, and some of them are dealers.
        if (claim.IsFrom(Pattern.PartyTable) && text.Sections is { HasDistribution: true } sections
            && !sections.IsInDistribution(claim.Name.Start))
        {
            return -4;
        }

        if (claim.Name.Start < text.Parts.FrontEnd || claim.IsFrom(Pattern.Signature, Pattern.PartyTable)
            && text.Kind != DealKind.Municipal)
        {
            return 0;
        }

        var length = Math.Clamp((text.Tokens.Count - ShortWords) / (double)(LongWords - ShortWords), 0, 1);
        var inBody = text.Kind switch
        {
            DealKind.Loan => InLoanBody(claim),
            DealKind.Municipal => -0.8,
            DealKind.Offering when claim.IsFrom(Pattern.We, Pattern.Filer) || HasOwnSection(claim.Title.Role)
                || claim.Title.Role.Distributes() && text.Sections!.IsInDistribution(claim.Name.Start) => 0,
            _ => -2,
        };
        return length * inBody + (claim.Name.Start >= text.Parts.AccountsStart ? InReprintedAccounts : 0);
    }

    /// <summary>A prospectus names these under headings of their own, near its end.</summary>
    public static bool HasOwnSection(PartyRole role) =>
        role.IsAdviser() || role is PartyRole.TransferAgent or PartyRole.Registrar or PartyRole.Trustee or PartyRole.PayingAgent
            or PartyRole.CalculationAgent;

    /// <summary>
    /// An agreement mentions many firms in their roles under other agreements. Its own parties are those that it is between.
    /// </summary>
    private static double InAgreement(PatternMatch claim, ParsedText text)
    {
        if (text.Preamble is not { } preamble)
            return claim.Name.Start < text.Parts.FrontEnd || claim.IsFrom(Pattern.Signature) ? 0 : -2;
        if (claim.Title.Role == PartyRole.Counterparty && text.Kind == DealKind.Swap)
            return claim.IsFrom(Pattern.Preamble) ? 0 : preamble.Names(claim.Name) && !preamble.IsInColumns(text.Tokens) ? -2 : -6;
        if (claim.Name.Start < preamble.End && (text.Kind == DealKind.Agreement || preamble.Holds(claim.Name.Start))
            || claim.IsFrom(Pattern.Signature, Pattern.PartyTable, Pattern.CreditSupport, Pattern.SameParty, Pattern.Preamble))
        {
            return 0;
        }

        var isEngaged = text.Tokens.Any(claim.Name.Start - 4, claim.Name.Start,
            token => token.Key is "appoints" or "engages" or "retains" or "employs");

        // The body and the exhibits make up titles for anyone whom they mention.
        if (claim.Title.Role == PartyRole.Other && !RoleTitles.IsCaption(claim.Title.RoleName!)
            && (text.Kind == DealKind.Swap || !isEngaged && !preamble.Names(claim.Name) && claim.Name.Start > text.Parts.FrontEnd))
        {
            return -4.5;
        }

        var isAppointed = isEngaged || claim.IsFrom(Pattern.Definition, Pattern.RoleIs, Pattern.Label, Pattern.Notices);
        return preamble.Names(claim.Name) ? isAppointed || claim.Name.Start < text.Parts.FrontEnd ? -0.5 : -1.8
            : isAppointed || claim.Name.Start < text.Parts.FrontEnd ? -1.5
            : -4;
    }

    /// <summary>A loan leaves its lesser parties to the definitions and covenants, where "agent" is also an ordinary word.</summary>
    private static double InLoanBody(PatternMatch claim) => claim switch
    {
        _ when claim.IsFrom(Pattern.Definition) => -0.8,
        { Title.Role: PartyRole.Guarantor or PartyRole.IssuingBank or PartyRole.SwinglineLender } => -1.4,
        { Title.Written: "agent" } => -3.8,
        _ => -2.4,
    };
}
