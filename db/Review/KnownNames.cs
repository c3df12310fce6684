namespace Notf.Db.Review;

/// <summary>Goes between names and ids.</summary>
internal sealed class KnownNames(Database database)
{
    private readonly Dictionary<(string, int), (string Key, string Name)> entries = [];

    public string Contract(int id) => Entry("contract", id).Name;

    public string Institution(int id) => Entry("institution", id).Name;

    public string Role(int id) => Entry("role", id).Name;

    public string Describe(RowKey row) => $"{Institution(row.Institution)} as {Role(row.Role)} in {Contract(row.Contract)}";

    public string FlagId(string kind, RowKey row) =>
        FlagIds.Of(kind, Entry("contract", row.Contract).Key, Entry("institution", row.Institution).Key, Entry("role", row.Role).Key);

    public int? FindContract(string name, string key) => Find("contract", name, key);

    /// <summary>The institution of this very name, though it be merged into another.</summary>
    public int? FindInstitution(string name, string key) =>
        Id("select id from notf_institution where name = ? order by stands_for_id is not null", name)
        ?? Id("select owner_id as id from notf_institution_spelling where text = ? order by id", name)
        ?? Find("institution", name, key);

    public int? FindRole(string name, string key) => Find("role", name, key);

    public bool IsSpelled(int role) => database.Any("select 1 from notf_role_spelling where role_id = ?", role);

    public int StandsFor(int institution) =>
        Id("select stands_for_id as id from notf_institution where id = ?", institution) ?? institution;

    public int InstitutionOfSpelling(int spelling) =>
        Id("select institution_id as id from notf_institution_spelling where id = ?", spelling)!.Value;

    /// <summary>Call when names may have changed, or new ones have been rolled back.</summary>
    public void Forget() => entries.Clear();

    private int? Id(string sql, object value) => database.Query(sql, row => row.IntOrNull("id"), value).FirstOrDefault();

    private int? Find(string mode, string name, string key) =>
        Id($"select id from notf_{mode} where name = ?", name) ?? Id($"select id from notf_{mode} where key = ?", key);

    private (string Key, string Name) Entry(string mode, int id) => entries.TryGetValue((mode, id), out var entry)
        ? entry
        : entries[(mode, id)] = database.Query(
            $"select key, name from notf_{mode} where id = ?", row => (row.Text("key"), row.Text("name")), id).First();
}
