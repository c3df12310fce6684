using Notf.Documents.Language;
using Notf.Documents.Patterns;
using Notf.Documents.Vocabulary;
using Notf.Names;

namespace Notf.Documents.Evidence;

/// <summary>Weighs a candidate against the other firms in its role, and against the other roles of its firm.</summary>
internal sealed class RivalEvidence
{
    // Two holders of a role are believed together if their support is this close.
    private const double Close = 1;
    private const double PerStepBehind = 2;
    private const double Outright = 2;
    private const int WordsToBase = 2500;
    private const double UpFront = 2.3;
    private const double PerStepBehindInBody = 0.4;

    private readonly DealKind kind;
    private readonly int frontEnd;
    private readonly Dictionary<string, Field> fields;
    private readonly HashSet<string> borrowerWords;
    private readonly ILookup<string, PartyCandidate> byFirm;

    /// <summary>What the believable candidates for one role have between them.</summary>
    private sealed record Field(double Best, bool HasSure, bool HasTable, bool HasListOnCover, bool HasLabel, int FirstNamed);

    public RivalEvidence(List<PartyCandidate> candidates, ParsedText text)
    {
        var believable = candidates.FindAll(candidate => candidate.Support > 0);
        (kind, frontEnd, byFirm) = (text.Kind, text.Parts.FrontEnd, believable.ToLookup(candidate => Firms.KeyOf(candidate.Firm)));
        borrowerWords = [.. believable.Where(candidate => candidate.Role == PartyRole.Borrower)
            .Select(candidate => FirstWord(candidate.Firm))];
        fields = believable.GroupBy(candidate => candidate.RoleName).ToDictionary(role => role.Key, role => new Field(
            role.Max(candidate => candidate.Support),
            role.Any(candidate => !candidate.IsGuess && !candidate.Claims.TrueForAll(weighed => weighed.Claim.Title.IsSecondary)),
            role.Any(candidate => candidate.IsFrom(Pattern.PartyTable) && candidate.Firm.HasLegalForm),
            role.Any(candidate => candidate.Claims.Exists(weighed => weighed.Claim.IsFrom(Pattern.Cover) && weighed.Claim.Title.IsPlural)),
            role.Any(candidate => candidate.IsFrom(Pattern.Label)),
            role.Min(FirstNamed)));
    }

    public double Weigh(PartyCandidate candidate) =>
        fields.TryGetValue(candidate.RoleName, out var field) ? AgainstOtherFirms(candidate, field) + AgainstOtherRoles(candidate) : 0;

    private double AgainstOtherFirms(PartyCandidate candidate, Field field)
    {
        var isOnCover = candidate.Claims.Exists(weighed => weighed.Claim.IsFrom(Pattern.Cover, Pattern.Label) && weighed.Weight >= UpFront);
        var isUpFront = candidate.Claims.Exists(weighed => weighed.Weight >= UpFront || weighed.Claim.Name.Start < frontEnd);
        var isTheCompany = candidate.Claims.Exists(weighed => weighed.Claim.Title.IsVague);
        var behind = field.Best - candidate.Support;
        var isOneOfSeveral = candidate.Claims.Exists(weighed => weighed.Claim.Title.IsPlural && weighed.Claim.Title.Written.EndsWith('s')
            && weighed.Weight >= UpFront);
        return (candidate.IsGuess && field.HasSure && !(candidate.Role == PartyRole.Lender && candidate.IsFrom(Pattern.Signature))
            ? isTheCompany
            ? -1.5 : -3 : 0) + candidate.Role switch
            {
                // The table lists every underwriter by its legal name, so what else the cover shows is a brand of one of them.
                PartyRole.Underwriter when field.HasTable && !candidate.IsFrom(Pattern.PartyTable) =>
                    candidate.Firm.HasLegalForm ? -2.5 : -8,

                // The base prospectus, which follows its supplement, may be years older.
                var role when role.IsAdviser() && kind == DealKind.Offering =>
                    FirstNamed(candidate) > field.FirstNamed + WordsToBase ? -8 : 0,

                // The text gives the legal names of the brands at the foot of the cover.
                var role when role.Distributes() && kind == DealKind.Offering && behind > Close
                    && candidate.Claims.TrueForAll(weighed => weighed.Claim.IsFrom(Pattern.CoverFoot)) => -3,

                // A note's title names the shares that it is linked to as well.
                PartyRole.Issuer when kind == DealKind.Offering && field.HasLabel
                    && candidate.Claims.TrueForAll(weighed => weighed.Claim.IsFrom(Pattern.Title)) => -5,

                // A cover must name every sponsor.
                PartyRole.Sponsor when field.HasListOnCover && !isOnCover => -5,
                PartyRole.Issuer when kind == DealKind.Municipal => field.Best > candidate.Support ? -8 : 0,
                var role when role.HasOneHolder() => isOnCover || isOneOfSeveral || candidate.IsFrom(Pattern.Signature) || behind <= 0
                    ? 0
                    : Math.Min(PerStepBehind * (Close - behind) - candidate.Support, 0),
                PartyRole.Servicer or PartyRole.Sponsor or PartyRole.Originator or PartyRole.Seller or PartyRole.Custodian
                    or PartyRole.PayingAgent or PartyRole.Registrar
                    or PartyRole.Borrower
                    or PartyRole.SyndicationAgent or PartyRole.DocumentationAgent when !isUpFront => -PerStepBehindInBody * behind,
                _ => 0,
            };
    }

    private static int FirstNamed(PartyCandidate candidate) => candidate.Claims.Min(weighed => weighed.Claim.Name.Start);

    private double AgainstOtherRoles(PartyCandidate candidate) =>
        byFirm[Firms.KeyOf(candidate.Firm)].Any(other => Excludes(other, candidate)) || SignsAsBorrowersAffiliate(candidate) ? -5 : 0;

    /// <summary>Subsidiaries sign with no title too, and mostly share the first word of their name with the borrower.</summary>
    private bool SignsAsBorrowersAffiliate(PartyCandidate candidate) =>
        candidate.Role == PartyRole.Lender && !FirmNames.IsBank(candidate.Firm) && borrowerWords.Contains(FirstWord(candidate.Firm))
        && candidate.Claims.TrueForAll(weighed => weighed.Claim.IsFrom(Pattern.Signature) && weighed.Claim.IsImplied);

    private static string FirstWord(Name firm) => NameKeys.InstitutionWords(firm.Text).FirstOrDefault("");

    /// <summary>A title counts for more than a place in a list, and a sure title for more than a vague one.</summary>
    private static bool Outweighs(PartyCandidate one, PartyCandidate other) => Standing(one) > Standing(other);

    private static double Standing(PartyCandidate candidate) =>
        candidate.Support + (HasTitle(candidate) ? Outright : 0) + (candidate.IsGuess ? 0 : Outright / 2);

    private static bool HasTitle(PartyCandidate candidate) => candidate.Claims.Exists(weighed => !weighed.Claim.IsImplied);

    private static bool Excludes(PartyCandidate other, PartyCandidate candidate) => (other.Role, candidate.Role) switch
    {
        // Nobody lends to itself.
        (PartyRole.Borrower or PartyRole.Guarantor, var role) when role.IsOfBanks() => Outweighs(other, candidate),
        (var role, PartyRole.Borrower or PartyRole.Guarantor) when role.IsOfBanks() => !Outweighs(candidate, other),
        (PartyRole.Guarantor, PartyRole.Borrower) => candidate.IsGuess && !other.IsGuess && other.Support > candidate.Support - Outright,

        (PartyRole.Issuer, var role) when role.Distributes() || role == PartyRole.Auditor =>
            !other.IsGuess && other.Support > candidate.Support - Outright,
        (var role, PartyRole.Issuer) when role.Distributes() => candidate.IsGuess,
        (PartyRole.Guarantor, PartyRole.Issuer) => !HasTitle(candidate) && !candidate.IsFrom(Pattern.Title),
        (PartyRole.Counterparty, PartyRole.Guarantor) => true,
        (PartyRole.UnderwritersCounsel, PartyRole.IssuersCounsel) => other.Support > candidate.Support - Close,

        // "The trustee" is short for the fuller title.
        (PartyRole.IndentureTrustee or PartyRole.OwnerTrustee or PartyRole.DelawareTrustee, PartyRole.Trustee) =>
            other.Support > candidate.Support
            && candidate.Claims.TrueForAll(weighed => weighed.Claim.IsInSentence || weighed.Claim.Title.IsPlural),

        // Advisers and insurers put their names at the foot of a cover too.
        (not (PartyRole.Underwriter or PartyRole.PayingAgent or PartyRole.Registrar or PartyRole.CalculationAgent),
            PartyRole.Underwriter) =>
            candidate.Claims.TrueForAll(weighed => weighed.Claim.IsFrom(Pattern.CoverFoot)),
        _ => false,
    };
}
