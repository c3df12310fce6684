namespace Notf.Db.Names;

/// <summary>Finds and adds spellings and what they name, by prepared statements. A kind is `contract`, `institution` or `role`.</summary>
internal sealed class SpellingStore(Database database) : IDisposable
{
    private readonly Dictionary<string, Statement> statements = [];
    private bool? hasAliases;

    public int? FindContract(string text) => Find("select id from notf_contract_spelling where text = ?", text);

    public int AddContract(string text, int contract) =>
        Insert("insert into notf_contract_spelling (text, contract_id) values (?, ?)", text, contract);

    public int? FindInstitution(string text, string identifier) =>
        Find("select id from notf_institution_spelling where text = ? and identifier = ?", text, identifier);

    public int AddInstitution(string text, string identifier, int owner) => Insert(
        "insert into notf_institution_spelling (text, identifier, owner_id, institution_id) "
        + "values (?1, ?2, ?3, (select coalesce(stands_for_id, id) from notf_institution where id = ?3))",
        text, identifier, owner);

    public int Role(string text, string? readAs, int role) =>
        Find("select id from notf_role_spelling where text = ? and read_as is ? and role_id = ?", text, readAs, role)
        ?? Insert("insert into notf_role_spelling (text, read_as, role_id) values (?, ?, ?)", text, readAs, role);

    public int? FindNamed(string kind, string key) => Find($"select id from notf_{kind} where key = ?", key);

    public int? FindAlias(string kind, string key) => (hasAliases ??= Find("select 1 as id from notf_key_alias limit 1") is not null)
        ? Find("select named_id as id from notf_key_alias where kind = ? and key = ?", kind, key)
        : null;

    public int AddNamed(string kind, string key, string name) => Insert($"insert into notf_{kind} (key, name) values (?, ?)", key, name);

    public int? FindIdentified(string identifier) => Find("select institution_id as id from notf_identifier where text = ?", identifier);

    public List<string> IdentifiersOf(int institution) =>
        [.. database.Query("select text from notf_identifier where institution_id = ?", row => row.Text("text"), institution)];

    public void AddIdentifier(string identifier, int institution) =>
        Insert("insert or ignore into notf_identifier (text, institution_id) values (?, ?)", identifier, institution);

    /// <summary>
    /// The spellings with characters outside ASCII, and the keys that they are stored under. Those split off are left out.
    /// </summary>
    public List<(int Id, string Key, string Text)> NonAsciiSpellings(string kind)
    {
        var spellings = kind switch
        {
            "role" => "select id, key, name as text from notf_role",
            "contract" => "select n.id, n.key, s.text from notf_contract n join notf_contract_spelling s on s.contract_id = n.id",
            _ => "select n.id, n.key, s.text from notf_institution n join notf_institution_spelling s on s.owner_id = n.id "
                + "where instr(n.key, '|') = 0",
        };
        return [.. database.Query($"select * from ({spellings}) where text glob '*[^ -~]*' order by id", row =>
            (row.Int("id"), row.Text("key"), row.Text("text")))];
    }

    public void AddAlias(string kind, string key, int id)
    {
        Insert("insert or ignore into notf_key_alias (kind, key, named_id) values (?, ?, ?)", kind, key, id);
        hasAliases = true;
    }

    public void Dispose()
    {
        foreach (var statement in statements.Values)
            statement.Dispose();
    }

    private int? Find(string sql, params object?[] values)
    {
        var query = Prepared(sql).BindAll(values);
        int? id = null;
        while (query.Next())
            id ??= query.Int("id");
        return id;
    }

    private int Insert(string sql, params object?[] values) => (int)Prepared(sql).BindAll(values).Insert();

    private Statement Prepared(string sql) =>
        statements.TryGetValue(sql, out var statement) ? statement : statements[sql] = database.Prepare(sql);
}
