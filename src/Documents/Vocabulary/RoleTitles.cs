using System.Collections.Frozen;
using System.Text.RegularExpressions;
using Notf.Names;
using static Notf.Documents.Vocabulary.TitleNouns;

namespace Notf.Documents.Vocabulary;

/// <summary>The titles that one kind of document gives to roles, by key: lower case, with no spaces or punctuation.</summary>
internal sealed partial class RoleTitles
{
    // Outside the vocabulary, and known only so that their parties are not given to a neighbouring role.
    private const string OtherRoles = """
        responsible party, authenticating agent, fiscal agent, auction agent,
        listing agent, securities intermediary, operating advisor,
        trust advisor, eligible lender trustee, grantor trustee, grantor trust trustee,
        underlying trustee, titling trustee,
        vehicle trustee, origination trustee, supplemental interest trust trustee,
        swap administrator, auction administrator, tax administrator,
        benchmark administrator, successor servicer, successor master servicer, successor trustee, nims insurer, servicing administrator,
        loss mitigation advisor, collateral manager, assignor, assignee, selling group member, registrant, co-agent, managing agent,
        servicing agent, process agent, existing agent, existing lender, departing lender, exiting lender, reference bank, required lender,
        dissemination agent, verification agent, tender agent, master trustee, solicitor, attorney, accountant,
        certified public accountant, financial advisor, tax counsel, general counsel, securities depository
        """;

    private static readonly Dictionary<DealKind, (PartyRole Role, string Titles)[]> TitlesOfKind = new()
    {
        [DealKind.Loan] =
            [(PartyRole.AdministrativeAgent, "agent"), (PartyRole.IssuingBank, "issuer"), (PartyRole.Guarantor, "surety"),
                (PartyRole.None, "senior manager")],
        [DealKind.Municipal] =
        [
            (PartyRole.MunicipalAdvisor, "financial advisor, financial adviser, financial consultant, municipal financial advisor"),
            (PartyRole.Underwriter, "purchaser, original purchaser, successful bidder, winning bidder, purchased by"),
        ],
        [DealKind.Swap] = [(PartyRole.Counterparty, "Party A, Party B, Party C"), (PartyRole.Guarantor, "credit support provider")],
        [DealKind.Offering] = [(PartyRole.Underwriter, "initial purchaser"), (PartyRole.Trustee, "successor trustee"),
            (PartyRole.IssuersCounsel, "counsel to the company, counsel for the company")],
    };

    private static readonly FrozenSet<string> Modifiers = Lexicon.Set("""
        initial sole lead colead joint named principal special independent registered senior exclusive contractual village city town
        county district
        """);

    private readonly FrozenDictionary<string, string?> roles;
    private readonly FrozenSet<string> beginnings;

    /// <param name="ownRoles">The user's roles, each with its synonyms. They come before the built-in meaning of a title.</param>
    public RoleTitles(DealKind kind, IReadOnlyDictionary<string, string[]> ownRoles)
    {
        var builtIn = BuiltInRoles.All.Select(titles => (Role: titles[0], Titles: string.Join(',', titles)))
            .Concat(DocumentRoles.All.Select(entry => (entry.Role, Titles: $"{entry.Role},{entry.Titles}"))).ToList();
        var names = builtIn.DistinctBy(entry => entry.Role).ToDictionary(entry => Word.Fold(entry.Role), entry => entry.Role);

        // A built-in role keeps its name here even as another's synonym, which is applied when it is stored.
        var own = from role in ownRoles
                  from key in (role.Value ?? []).Append(role.Key)
                      .SelectMany(title => new[] { Word.Fold(title), Singular(Word.Fold(title)) })
                  where key.Length > 0 && !names.ContainsKey(key)
                  select (key, (string?)names.GetValueOrDefault(Singular(Word.Fold(role.Key)), role.Key));
        roles = own
            .Concat(TitlesOfKind.GetValueOrDefault(kind, [])
                .SelectMany(entry => Keys(entry.Titles, entry.Role == PartyRole.None ? null : entry.Role.StoredName())))
            .Concat(builtIn.SelectMany(entry => Keys(entry.Titles, entry.Role)))
            .Concat(Keys(OtherRoles, null))
            .DistinctBy(title => title.Item1)
            .ToFrozenDictionary(title => title.Item1, title => title.Item2, StringComparer.Ordinal);
        beginnings = roles.Keys.SelectMany(key => Enumerable.Range(1, key.Length).Select(length => key[..length]).Append(Plural(key)))
            .Concat(Modifiers).ToFrozenSet(StringComparer.Ordinal);
    }

    private static RoleTitles BuiltIn { get; } = new(DealKind.Other, new Dictionary<string, string[]>());

    public static bool IsModifier(string key) => Modifiers.Contains(key);

    /// <summary>Whether a text is nothing but built-in roles.</summary>
    public static bool IsCaption(string text)
    {
        var titles = Joint().Split(text).Select(Word.Fold).Where(key => key.Length > 0).ToList();
        return titles.Count > 0 && titles.TrueForAll(key => BuiltIn.TryFind(key, out _, out _));
    }

    public bool MayStart(string key) => beginnings.Contains(key);

    public bool TryFind(string key, out string? role, out bool isPlural)
    {
        isPlural = key.EndsWith('s') || key.EndsWith("edby", StringComparison.Ordinal);
        return roles.TryGetValue(Singular(key), out role) || roles.TryGetValue(key, out role);
    }

    private static string Plural(string key) => key.EndsWith('y') ? key[..^1] + "ies" : key + "s";

    private static IEnumerable<(string, string?)> Keys(string titles, string? role) =>
        titles.Split(',').Select(Word.Fold).Where(key => key.Length > 0).Select(key => (key, role));

    [GeneratedRegex(@"[,/&]|\b(?:and|as|the|joint|sole|or trust)\b", RegexOptions.IgnoreCase)]
    private static partial Regex Joint();
}
