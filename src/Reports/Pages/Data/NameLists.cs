using System.Text;
using Notf.Db;
using SQLitePCL;

namespace Notf.Reports.Pages.Data;

/// <summary>
/// Numbers names, so that the data files spell each one once. A name's number is its id, and so lasts from report to report.
/// </summary>
internal sealed class NameCodes
{
    private const int ShortName = 256;

    private readonly Dictionary<string, int> codes = [];
    private readonly Dictionary<string, int> codesWithoutId = [];
    private readonly List<string?> names = [null];
    private readonly List<int> codesById = [0];

    /// <param name="sql">Gives `id` and `name`.</param>
    public NameCodes(string kind, Database database, string sql)
    {
        Kind = kind;
        using var rows = database.Prepare($"{sql} order by id");
        while (rows.Next())
        {
            var (id, name) = (rows.Int("id"), rows.Text("name"));
            while (names.Count <= id)
            {
                names.Add(null);
                codesById.Add(0);
            }

            // The pages go by names, so two of one name are one.
            if (codes.TryAdd(name, id))
                names[id] = name;
            codesById[id] = codes[name];
        }
    }

    public string Kind { get; }

    /// <summary>By number; null where a number is not in use.</summary>
    public IReadOnlyList<string?> Names => names;

    public int Count => names.Count;

    public int CodeOfId(int id) => codesById[id];

    public int CodeOf(string name)
    {
        if (codes.TryGetValue(name, out var code))
            return code;
        lock (codesWithoutId)
        {
            if (codesWithoutId.TryAdd(name, names.Count))
                names.Add(name);
            return codesWithoutId[name];
        }
    }

    /// <summary>Of a cell that holds a name or an id. It makes no string of a known name.</summary>
    public int CodeOf(Statement row, int column)
    {
        if (row.TypeOf(column) == raw.SQLITE_INTEGER)
            return CodeOfId(row.Int(column));
        var utf8 = row.Utf8(column);
        var letters = utf8.Length <= ShortName ? stackalloc char[utf8.Length] : new char[utf8.Length];
        ReadOnlySpan<char> name = letters[..Encoding.UTF8.GetChars(utf8, letters)];
        return codes.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(name, out var code) ? code : CodeOf(name.ToString());
    }
}

/// <summary>A column of a table in a data file. With <see cref="Codes"/> it holds their numbers in place of names.</summary>
internal sealed record Column(string Name, NameCodes? Codes = null);

/// <summary>The names of one report, and the columns that hold them.</summary>
internal sealed class NameLists(Database database)
{
    public NameCodes Contracts { get; } = new("contracts", database, "select id, name from notf_contract");

    public NameCodes Institutions { get; } = new("institutions", database, "select id, name from notf_institution");

    public NameCodes Roles { get; } = new("roles", database, "select id, name from notf_role");

    public NameCodes Sources { get; } = new("sources", database, "select id, path as name from notf_source");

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
