using System.Text;
using Notf.Db;
using Notf.Db.Names;
using Notf.Names;

namespace Notf.Ingest.Names;

/// <summary>Finds or stores the ids of spellings. It remembers them, so it must not outlive its transaction.</summary>
internal sealed class Spellings : IDisposable
{
    private const int MaxRemembered = 250_000;
    private const string AliasesMark = "names_need_aliases";

    private readonly SpellingStore store;
    private readonly Dictionary<string, int> contracts = [];
    private readonly Dictionary<string, int> institutions = [];
    private readonly Dictionary<(string, string), int> identified = [];
    private readonly Dictionary<(string, string?), int[]> roles = [];

    public Spellings(Database database)
    {
        store = new SpellingStore(database);
        if (database.GetState(AliasesMark) != "yes")
            return;
        AddAliases("contract", NameKeys.Contract);
        AddAliases("institution", NameKeys.FormerInstitution);
        AddAliases("role", RoleVocabulary.KeyOf);
        database.SetState(AliasesMark, "no");
    }

    public int Contract(string text) => contracts.TryGetValue(text, out var id) ? id : Remember(
        contracts, text, store.FindContract(text) ?? store.AddContract(text, Named("contract", NameKeys.Contract(text), text)));

    public int Institution(string text, string? identifier = null)
    {
        if (identifier is null)
        {
            return institutions.TryGetValue(text, out var plain) ? plain : Remember(institutions, text,
                store.FindInstitution(text, "") ?? store.AddInstitution(text, "",
                    FindInstitution(text) ?? store.AddNamed("institution", NameKeys.Institution(text), text)));
        }

        return identified.TryGetValue((text, identifier), out var id) ? id : Remember(identified, (text, identifier),
            store.FindInstitution(text, identifier)
                ?? store.AddInstitution(text, identifier, Identified(text, Identifiers.Split(identifier))));
    }

    /// <summary>One id for each role that the text stands for.</summary>
    public int[] Roles(string text, string? readAs, RoleVocabulary vocabulary) => roles.TryGetValue((text, readAs), out var ids)
        ? ids
        : Remember(roles, (text, readAs),
            vocabulary.Resolve(readAs ?? text).Select(name => store.Role(text, readAs, Role(name))).ToArray());

    public int Role(string name) => Named("role", RoleVocabulary.KeyOf(name), name);

    /// <summary>The contract, institution or role with this key, made if there is none.</summary>
    public int Named(string kind, string key, string name) => Find(kind, key, name) ?? store.AddNamed(kind, key, name);

    /// <summary>The institution that a name without an identifier would be stored under, if there is one yet.</summary>
    public int? FindInstitution(string name)
    {
        var (key, former) = (NameKeys.Institution(name), NameKeys.FormerInstitution(name));
        return (former == key ? null : Find("institution", former, name)) ?? Find("institution", key, name);
    }

    public void Dispose() => store.Dispose();

    private static TValue Remember<TKey, TValue>(Dictionary<TKey, TValue> known, TKey text, TValue id)
        where TKey : notnull
    {
        if (known.Count == MaxRemembered)
            known.Clear();
        return known[text] = id;
    }

    /// <summary>Where format 1 stored a name both with accents and without, each way of writing it still leads to its own.</summary>
    private int? Find(string kind, string key, string name) => Ascii.IsValid(name)
        ? store.FindNamed(kind, key) ?? store.FindAlias(kind, key)
        : store.FindAlias(kind, key) ?? store.FindNamed(kind, key);

    /// <summary>The name plays no part here; <see cref="IdentifierLinks"/> weighs it once all files are in.</summary>
    private int Identified(string text, string[] identifiers)
    {
        var institution = store.FindIdentified(identifiers[0])
            ?? identifiers.Skip(1).Select(store.FindIdentified)
                .FirstOrDefault(known => known is { } id && !Identifiers.Conflict(identifiers, store.IdentifiersOf(id)))
            ?? Named("institution", $"#{identifiers[0]}", DisplayNames.WithIdentifier(text, identifiers[0]));
        foreach (var identifier in identifiers)
            store.AddIdentifier(identifier, institution);
        return institution;
    }

    private void AddAliases(string kind, Func<string, string> keyOf)
    {
        foreach (var (id, stored, text) in store.NonAsciiSpellings(kind))
        {
            if (keyOf(text) is var key && key != stored)
                store.AddAlias(kind, key, id);
        }
    }
}
