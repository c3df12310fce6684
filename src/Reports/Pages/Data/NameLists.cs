using System.Text;
using Notf.Db.Pages;

namespace Notf.Reports.Pages.Data;

/// <summary>Numbers names in the order they are met, so that the data files spell each one once.</summary>
internal sealed class NameCodes(string kind)
{
    private readonly Dictionary<string, int> codes = [];
    private readonly List<string> names = [];
    private char[] letters = [];
    private int[] codesById = [];

    public string Kind { get; } = kind;

    public IReadOnlyList<string> Names => names;

    public int CodeOf(string name)
    {
        if (codes.TryGetValue(name, out var code))
            return code;
        names.Add(name);
        return codes[name] = codes.Count;
    }

    public int CodeOfId(int id) => codesById[id];

    /// <summary>Lets <see cref="CodeOfId"/> answer. It numbers every name, so it is best left until it is needed.</summary>
    public void LearnIds(Func<Spelling?[]> namesById)
    {
        if (codesById is [])
            codesById = Array.ConvertAll(namesById(), named => named is null ? -1 : CodeOf(named.Name));
    }

    /// <summary>Makes no string of a name that has been met.</summary>
    public int CodeOf(ReadOnlySpan<byte> utf8)
    {
        if (letters.Length < utf8.Length)
            letters = new char[2 * utf8.Length];
        var name = letters.AsSpan(0, Encoding.UTF8.GetChars(utf8, letters));
        return codes.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(name, out var code) ? code : CodeOf(name.ToString());
    }
}

/// <summary>A column of a table in a data file. With <see cref="Codes"/> it holds their numbers in place of names.</summary>
internal sealed record Column(string Name, NameCodes? Codes = null);

/// <summary>The names of one report, and the columns that hold them.</summary>
internal sealed class NameLists
{
    public NameCodes Contracts { get; } = new("contracts");

    public NameCodes Institutions { get; } = new("institutions");

    public NameCodes Roles { get; } = new("roles");

    public NameCodes Sources { get; } = new("sources");

    public IEnumerable<NameCodes> All => [Contracts, Institutions, Roles, Sources];

    public Column[] Columns(params IEnumerable<string> names) => [.. names.Select(name => new Column(name, name switch
    {
        "contract" or "comparable" or "first_contract" => Contracts,
        "institution" or "new_institution" or "partner" or "same_as" or "from_institution" or "to_institution"
            or "client" or "owner" or "parent" => Institutions,
        "role" or "new_role" or "partner_role" => Roles,
        "source" => Sources,
        _ => null,
    }))];
}
