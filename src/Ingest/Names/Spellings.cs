using Notf.Db;

namespace Notf.Ingest.Names;

/// <summary>Finds or stores the ids of spellings. It remembers them, so it must not outlive its transaction.</summary>
internal sealed class Spellings(Database database) : IDisposable
{
    private const int MaxRemembered = 250_000;

    private readonly Dictionary<string, Statement> statements = [];
    private readonly Dictionary<string, int> contracts = [];
    private readonly Dictionary<string, int> institutions = [];
    private readonly Dictionary<(string, string?), int[]> roles = [];

    public int Contract(string text) => contracts.TryGetValue(text, out var id) ? id : Remember(contracts, text,
        Find("select id from notf_contract_spelling where text = ?", text)
        ?? Run("insert into notf_contract_spelling (text, contract_id) values (?, ?)", text, Named("contract", NameKeys.Contract(text), text)));

    public int Institution(string text) => institutions.TryGetValue(text, out var id) ? id : Remember(institutions, text,
        Find("select id from notf_institution_spelling where text = ?", text)
        ?? Run(
            "insert into notf_institution_spelling (text, owner_id, institution_id) "
            + "values (?1, ?2, (select coalesce(stands_for_id, id) from notf_institution where id = ?2))",
            text, Named("institution", NameKeys.Institution(text), text)));

    /// <summary>One id for each role that the text stands for.</summary>
    public int[] Roles(string text, string? readAs, RoleVocabulary vocabulary)
    {
        if (roles.TryGetValue((text, readAs), out var ids))
            return ids;
        var found = vocabulary.Resolve(readAs ?? text).Select(Role).Select(role =>
            Find("select id from notf_role_spelling where text = ? and read_as is ? and role_id = ?", text, readAs, role)
            ?? Run("insert into notf_role_spelling (text, read_as, role_id) values (?, ?, ?)", text, readAs, role));
        return Remember(roles, (text, readAs), found.ToArray());
    }

    public int Role(string name) => Named("role", RoleVocabulary.KeyOf(name), name);

    /// <summary>The contract, institution or role with this key, made if there is none.</summary>
    public int Named(string kind, string key, string name) =>
        Find($"select id from notf_{kind} where key = ?", key) ?? Run($"insert into notf_{kind} (key, name) values (?, ?)", key, name);

    public void Dispose()
    {
        foreach (var statement in statements.Values)
            statement.Dispose();
    }

    private static TValue Remember<TKey, TValue>(Dictionary<TKey, TValue> known, TKey text, TValue id)
        where TKey : notnull
    {
        if (known.Count == MaxRemembered)
            known.Clear();
        return known[text] = id;
    }

    private int? Find(string sql, params object?[] values)
    {
        var query = Prepared(sql).BindAll(values);
        int? id = null;
        while (query.Next())
            id ??= query.Int(0);
        return id;
    }

    private int Run(string sql, params object?[] values) => (int)Prepared(sql).BindAll(values).Insert();

    private Statement Prepared(string sql) =>
        statements.TryGetValue(sql, out var statement) ? statement : statements[sql] = database.Prepare(sql);
}
