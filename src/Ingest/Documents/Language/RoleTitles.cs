using System.Collections.Frozen;
using System.Text.RegularExpressions;
using Notf.Ingest.Names;

namespace Notf.Ingest.Documents.Language;

/// <summary>The titles that documents give to roles, by key: lower case, with no spaces or punctuation.</summary>
internal static partial class RoleTitles
{
    public const string Issuer = "issuer";
    public const string Underwriter = "underwriter";
    public const string RatingAgency = "rating agency";

    // Titles that documents use, beyond the synonyms that tables do.
    private static readonly (string Role, string Titles)[] MoreTitles =
    [
        (Issuer, "co-issuer"),
        ("sponsor", "co-sponsor, retaining sponsor"),
        ("seller", "mortgage asset seller"),
        ("originator", "mortgage originator"),
        ("servicer", "mortgage loan servicer, interim servicer, underlying servicer"),
        ("master servicer", "general master servicer"),
        ("subservicer", "primary subservicer"),
        ("special servicer", "general special servicer"),
        ("trustee", "certificate trustee"),
        ("indenture trustee", "note trustee"),
        ("custodian", "co-custodian"),
        ("paying agent", "certificate paying agent, note paying agent"),
        (Underwriter, "book-running lead manager, book manager, senior manager, bookrunning underwriter"),
        ("swap counterparty", "currency swap counterparty"),
        ("cap counterparty", "cap contract counterparty, corridor counterparty, corridor provider, corridor contract counterparty, "
            + "yield maintenance provider, yield maintenance counterparty, yield maintenance agreement provider"),
        ("insurer", "pool insurer, mortgage insurer, credit enhancer, insurance provider"),
    ];

    // Outside the vocabulary, and known only so that their parties are not given to a neighbouring role.
    private const string OtherRoles = """
        transferor, responsible party, registrar, certificate registrar, note registrar, calculation agent, collateral agent,
        trust collateral agent, authenticating agent, fiscal agent, transfer agent, administrative agent, auction agent, remarketing agent,
        placement agent, listing agent, securities intermediary, operating advisor, trust advisor, asset representations reviewer,
        eligible lender trustee, grantor trustee, supplemental interest trust trustee, swap administrator, auction administrator,
        tax administrator, successor servicer, successor master servicer, successor trustee, nims insurer, servicing administrator,
        loss mitigation advisor, collateral manager, assignor, assignee, borrower, lender, selling group member, registrant
        """;

    private static readonly FrozenDictionary<string, string?> Roles = BuiltInRoles.All
        .Select(titles => (Role: titles[0], Titles: string.Join(',', titles)))
        .Concat(MoreTitles)
        .SelectMany(entry => Keys(entry.Titles), (entry, key) => KeyValuePair.Create(key, (string?)entry.Role))
        .Concat(Keys(OtherRoles).Select(key => KeyValuePair.Create(key, (string?)null)))
        .DistinctBy(title => title.Key)
        .ToFrozenDictionary(StringComparer.Ordinal);

    private static readonly FrozenSet<string> Modifiers = Lexicon.Set("initial sole lead colead joint named principal");

    private static readonly FrozenSet<string> Beginnings = Roles.Keys
        .SelectMany(key => Enumerable.Range(2, key.Length - 1).Select(length => key[..length]))
        .ToFrozenSet(StringComparer.Ordinal);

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
