using System.Collections.Frozen;
using System.Text.RegularExpressions;

namespace Notf.Ingest.Documents.Language;

/// <summary>The titles that documents give to roles, by key: lower case, with no spaces or punctuation.</summary>
internal static partial class RoleTitles
{
    public const string Issuer = "issuer";
    public const string Underwriter = "underwriter";
    public const string RatingAgency = "rating agency";

    private static readonly (string Role, string OtherTitles)[] Vocabulary =
    [
        (Issuer, "issuing entity, issuing trust, co-issuer, issuer trust"),
        ("depositor", ""),
        ("sponsor", "co-sponsor, retaining sponsor"),
        ("seller", "loan seller, mortgage loan seller, mortgage asset seller"),
        ("originator", "loan originator, mortgage loan originator, mortgage originator"),
        ("servicer", "primary servicer, loan servicer, mortgage loan servicer, interim servicer, underlying servicer"),
        ("master servicer", "general master servicer"),
        ("subservicer", "primary subservicer"),
        ("special servicer", "general special servicer"),
        ("backup servicer", "standby servicer"),
        ("trustee", "certificate trustee"),
        ("indenture trustee", "note trustee"),
        ("owner trustee", ""),
        ("delaware trustee", ""),
        ("co-trustee", ""),
        ("securities administrator", "trust administrator, certificate administrator"),
        ("administrator", ""),
        ("custodian", "document custodian, co-custodian"),
        (Underwriter, "lead manager, co-manager, bookrunner, book-running manager, book-running lead manager, lead bookrunner, "
            + "co-underwriter, managing underwriter, book manager, senior manager, bookrunning underwriter"),
        ("swap counterparty", "swap provider, interest rate swap provider, interest rate swap counterparty, currency swap counterparty"),
        ("cap counterparty", "cap provider, interest rate cap provider, interest rate cap counterparty, cap contract counterparty, "
            + "corridor counterparty, corridor provider, corridor contract counterparty, yield maintenance provider, "
            + "yield maintenance counterparty, yield maintenance agreement provider"),
        ("insurer", "certificate insurer, note insurer, bond insurer, pool insurer, mortgage insurer, credit enhancer, insurance provider"),
        ("guarantor", ""),
        ("credit risk manager", ""),
        ("paying agent", ""),
        (RatingAgency, ""),
        ("purchaser", ""),
    ];

    private const string OtherRoles = """
        transferor, responsible party, registrar, certificate registrar, note registrar, calculation agent, collateral agent,
        trust collateral agent, authenticating agent, fiscal agent, transfer agent, administrative agent, auction agent, remarketing agent,
        placement agent, listing agent, securities intermediary, operating advisor, trust advisor, asset representations reviewer,
        eligible lender trustee, grantor trustee, supplemental interest trust trustee, swap administrator, auction administrator,
        tax administrator, successor servicer, successor master servicer, successor trustee, nims insurer, servicing administrator,
        loss mitigation advisor, collateral manager, assignor, assignee, borrower, lender, selling group member, registrant
        """;

    private static readonly FrozenDictionary<string, string?> Roles = Vocabulary
        .SelectMany(entry => Keys($"{entry.Role},{entry.OtherTitles}"), (entry, key) => KeyValuePair.Create(key, (string?)entry.Role))
        .Concat(Keys(OtherRoles).Select(key => KeyValuePair.Create(key, (string?)null)))
        .ToFrozenDictionary(StringComparer.Ordinal);

    private static readonly FrozenSet<string> Modifiers = Lexicon.Set("initial sole lead colead joint named principal");

    private static readonly FrozenSet<string> Beginnings = Roles.Keys
        .SelectMany(key => Enumerable.Range(2, key.Length - 1).Select(length => key[..length]))
        .ToFrozenSet(StringComparer.Ordinal);

    public static IEnumerable<string> RoleNames => Vocabulary.Select(entry => entry.Role);

    public static bool IsModifier(string key) => Modifiers.Contains(key);

    public static bool MayStart(string key) =>
        Beginnings.Contains(key) || IsModifier(key) || TryFind(key, out _, out _) || key.StartsWith("colead", StringComparison.Ordinal);

    public static bool TryFind(string key, out string? role, out bool isPlural)
    {
        isPlural = key.EndsWith('s');
        var singular = key.EndsWith("ies", StringComparison.Ordinal) ? key[..^3] + "y" : isPlural ? key[..^1] : key;
        return Roles.TryGetValue(singular, out role);
    }

    /// <summary>Whether a text is nothing but roles.</summary>
    public static bool IsCaption(string text)
    {
        var titles = Joint().Split(text).Select(Word.Fold).Where(key => key.Length > 0).ToList();
        return titles.Count > 0 && titles.TrueForAll(key => TryFind(key, out _, out _));
    }

    private static IEnumerable<string> Keys(string titles) => titles.Split(',').Select(Word.Fold).Where(key => key.Length > 0);

    [GeneratedRegex(@"[,/&]|\b(?:and|as|the|joint|sole|or trust)\b", RegexOptions.IgnoreCase)]
    private static partial Regex Joint();
}
