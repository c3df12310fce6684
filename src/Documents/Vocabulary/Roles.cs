using System.Collections.Frozen;
using Notf.Names;

namespace Notf.Documents.Vocabulary;

internal static class Roles
{
    private static readonly FrozenDictionary<PartyRole, string> StoredNames = Enum.GetValues<PartyRole>()
        .Where(role => role > PartyRole.Other)
        .ToFrozenDictionary(role => role, role => BuiltInRoles.All.Select(titles => titles[0])
            .Concat(DocumentRoles.All.Select(entry => entry.Role)).First(name => Word.Fold(name) == Word.Fold(role.ToString())));

    private static readonly FrozenDictionary<string, PartyRole> ByName = StoredNames.ToFrozenDictionary(
        role => role.Value, role => role.Key);

    public static PartyRole Named(string? name) => name is null ? PartyRole.None : ByName.GetValueOrDefault(name, PartyRole.Other);

    public static string StoredName(this PartyRole role) => StoredNames[role];

    public static bool IsCounsel(this PartyRole role) =>
        role is PartyRole.BondCounsel or PartyRole.DisclosureCounsel or PartyRole.UnderwritersCounsel or PartyRole.IssuersCounsel;

    public static bool IsAdviser(this PartyRole role) => role.IsCounsel() || role is PartyRole.MunicipalAdvisor or PartyRole.Auditor;

    /// <summary>The firms that bring securities to investors.</summary>
    public static bool Distributes(this PartyRole role) =>
        role is PartyRole.Underwriter or PartyRole.SalesAgent or PartyRole.PlacementAgent or PartyRole.SellingAgent;

    public static bool IsOfBanks(this PartyRole role) =>
        role is PartyRole.Lender or PartyRole.AdministrativeAgent or PartyRole.SyndicationAgent
        or PartyRole.DocumentationAgent or PartyRole.Arranger or PartyRole.IssuingBank or PartyRole.SwinglineLender;

    /// <summary>Firms hold these roles under a brand as often as under their legal names.</summary>
    public static bool GoesByBrand(this PartyRole role) => role.Distributes() || role == PartyRole.RatingAgency;

    public static bool HasOneHolder(this PartyRole role) =>
        role is PartyRole.Issuer or PartyRole.Depositor or PartyRole.Trustee or PartyRole.IndentureTrustee or PartyRole.OwnerTrustee
        or PartyRole.SecuritiesAdministrator or PartyRole.Administrator or PartyRole.AssetRepresentationsReviewer
            or PartyRole.AdministrativeAgent
            or PartyRole.Transferor;
}
