using System.Collections.Frozen;
using Notf.Names;

namespace Notf.Documents.Vocabulary;

internal static class Roles
{
    private static readonly FrozenDictionary<Role, string> StoredNames = Enum.GetValues<Role>().Where(role => role > Role.Other)
        .ToFrozenDictionary(role => role, role => BuiltInRoles.All.Select(titles => titles[0])
            .Concat(DocumentRoles.All.Select(entry => entry.Role)).First(name => Word.Fold(name) == Word.Fold(role.ToString())));

    private static readonly FrozenDictionary<string, Role> ByName = StoredNames.ToFrozenDictionary(role => role.Value, role => role.Key);

    public static Role Named(string? name) => name is null ? Role.None : ByName.GetValueOrDefault(name, Role.Other);

    public static string StoredName(this Role role) => StoredNames[role];

    public static bool IsCounsel(this Role role) =>
        role is Role.BondCounsel or Role.DisclosureCounsel or Role.UnderwritersCounsel or Role.IssuersCounsel;

    public static bool IsAdviser(this Role role) => role.IsCounsel() || role is Role.MunicipalAdvisor or Role.Auditor;

    /// <summary>The firms that bring securities to investors.</summary>
    public static bool Distributes(this Role role) =>
        role is Role.Underwriter or Role.SalesAgent or Role.PlacementAgent or Role.SellingAgent;

    public static bool IsOfBanks(this Role role) => role is Role.Lender or Role.AdministrativeAgent or Role.SyndicationAgent
        or Role.DocumentationAgent or Role.Arranger or Role.IssuingBank or Role.SwinglineLender;

    /// <summary>Firms hold these roles under a brand as often as under their legal names.</summary>
    public static bool GoesByBrand(this Role role) => role.Distributes() || role == Role.RatingAgency;

    public static bool HasOneHolder(this Role role) =>
        role is Role.Issuer or Role.Depositor or Role.Trustee or Role.IndentureTrustee or Role.OwnerTrustee
        or Role.SecuritiesAdministrator or Role.Administrator or Role.AssetRepresentationsReviewer or Role.AdministrativeAgent
            or Role.Transferor;
}
