using System.Text;
using System.Text.RegularExpressions;

namespace Notf.Names;

/// <summary>
/// Folds case, plurals and synonyms onto the built-in roles and those in the settings. Any other role is kept, in lower case.
/// </summary>
internal sealed partial class RoleVocabulary
{
    private static readonly HashSet<string> DocumentRoleKeys = [.. DocumentRoles.All.Select(entry => KeyOf(entry.Role))];

    private readonly Dictionary<string, string> roleOfKey = [];

    /// <param name="ownRoles">The user's roles, each with its synonyms.</param>
    public RoleVocabulary(IReadOnlyDictionary<string, string[]>? ownRoles = null)
    {
        foreach (var (role, synonyms) in ownRoles ?? new Dictionary<string, string[]>())
        {
            foreach (var name in (synonyms ?? []).Append(role))
                roleOfKey[KeyOf(name)] = Array.Find(BuiltInRoles.All, names => KeyOf(names[0]) == KeyOf(role))?[0] ?? Tidy(role);
        }

        // A built-in role that the settings make a synonym takes its own synonyms along.
        foreach (var names in BuiltInRoles.All)
        {
            var role = roleOfKey.GetValueOrDefault(KeyOf(names[0]), names[0]);
            foreach (var name in names)
                roleOfKey.TryAdd(KeyOf(name), role);
        }
    }

    /// <summary>The stored key of the role with this name. Names that differ only in accents, punctuation or number share it.</summary>
    public static string KeyOf(string name) => Singular(Folding.Join(Folding.Words(Tidy(name)))) is { Length: > 0 } key ? key : name;

    /// <summary>The names of the roles that a text stands for.</summary>
    public IReadOnlyList<string> Resolve(string written) => Known(written) ?? [Tidy(written)];

    public bool Recognizes(string written) => Known(written) is not null || DocumentRoleKeys.Contains(KeyOf(written));

    private static string Tidy(string written)
    {
        var text = Folding.SingleSpaced(Folding.Normalize(written, NormalizationForm.FormC).ToLowerInvariant());
        while (Folding.SingleSpaced(Trimmings().Replace(text, "")) is { Length: > 0 } bare && bare != text)
            text = bare;
        return EndsInPartyNoun(text) ? Singular(text) : text;
    }

    private static string Singular(string text) => text switch
    {
        [_, _, .., 'i', 'e', 's'] => text[..^3] + "y",
        [_, _, .., not ('s' or 'u' or 'i'), 's'] => text[..^1],
        _ => text,
    };

    private static bool EndsInPartyNoun(string text) =>
        Folding.Words(text) is [.., var last] && BuiltInRoles.PartyNouns.Contains(Singular(last));

    [GeneratedRegex(@"^(as )?(the )?|\s?\((e?s)\)|[.:]+$")]
    private static partial Regex Trimmings();

    [GeneratedRegex(@"(?:\s?(?:[,;/&+|]|(?<![\p{L}\d])(?:and/or|and)(?![\p{L}\d]))\s?)+")]
    private static partial Regex Conjunction();

    [GeneratedRegex("^(?<role>.+?) (?:to|for) ")]
    private static partial Regex Clients();

    private List<string>? Known(string written)
    {
        if (roleOfKey.TryGetValue(KeyOf(written), out var whole))
            return [whole];

        // "Counsel to Sponsor and Servicer" is one role: what follows "to" are its clients.
        if (Clients().Match(Tidy(written)) is { Success: true } clients && EndsInPartyNoun(clients.Groups["role"].Value)
            && !Conjunction().IsMatch(clients.Groups["role"].Value))
        {
            return [Tidy(written)];
        }

        var parts = Conjunction().Split(Tidy(written)).Select(part => part.Trim('_', ' ')).Where(part => part.Length > 0).ToList();
        var roles = new List<string>();
        foreach (var part in parts)
        {
            // In "Swap and Cap Counterparty" the first role borrows the noun of the last.
            var role = roleOfKey.GetValueOrDefault(KeyOf(part))
                ?? (EndsInPartyNoun(part) ? Tidy(part) : roleOfKey.GetValueOrDefault(KeyOf($"{part} {parts[^1].Split(' ')[^1]}")));
            if (role is null)
                return null;
            roles.Add(role);
        }

        return roles.Count > 0 ? [.. roles.DistinctBy(KeyOf)] : null;
    }
}
