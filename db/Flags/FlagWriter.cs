using System.Globalization;
using System.Text;
using Notf.Db.Model;

namespace Notf.Db.Flags;

/// <summary>A flag of the last run, with the names that it had and whether a decision on it is in force.</summary>
internal sealed record PublishedFlag(
    string Kind, int ContractId, int InstitutionId, int RoleId, int FirstRunId, double Probability, string Contract, string Institution,
    string Role, bool Decided);

/// <summary>Replaces the stored flags with those of a new run.</summary>
internal sealed class FlagWriter(Database database)
{
    private readonly Dictionary<(string Evidence, string Text, string? Source), int> textIds = [];

    /// <summary>By flag id.</summary>
    public Dictionary<string, PublishedFlag> ReadPublished() => database.Query(
        """
        select f.flag_id, f.kind, f.contract_id, f.institution_id, f.role_id, f.first_run_id, f.probability,
          c.name as contract, i.name as institution, r.name as role,
          exists (select 1 from notf_decision d where d.flag_id = f.flag_id and d.undone_at is null) as decided
        from notf_flag f
        join notf_contract c on c.id = f.contract_id
        join notf_institution i on i.id = f.institution_id
        join notf_role r on r.id = f.role_id
        order by f.id
        """,
        row => (row.Text("flag_id"), new PublishedFlag(
            row.Text("kind"), row.Int("contract_id"), row.Int("institution_id"), row.Int("role_id"), row.Int("first_run_id"),
            row.Double("probability"), row.Text("contract"), row.Text("institution"), row.Text("role"),
            row.Bool("decided")))).ToDictionary();

    /// <summary>Replaces the flags, and the texts that <see cref="Encode"/> has met by the time the last is read.</summary>
    public void Replace(IEnumerable<FlagRow> flags, IEnumerable<FlagComparable> comparables)
    {
        database.Refill(flags);
        database.Refill(textIds.Select(text =>
            new EvidenceText { Id = text.Value, Evidence = text.Key.Evidence, Text = text.Key.Text, Source = text.Key.Source }));
        database.Refill(comparables);
    }

    /// <summary>A gap may be in a role that no row has yet.</summary>
    public int RoleId(string key, string name)
    {
        database.Execute("insert or ignore into notf_role (key, name) values (?, ?)", key, name);
        return (int)database.Number("select id from notf_role where key = ?", key);
    }

    /// <summary>The value for <see cref="FlagRow.Evidence"/>.</summary>
    public string Encode(IEnumerable<(string Evidence, float Weight, string Text, string? Source)> pieces)
    {
        var json = new StringBuilder("[");
        foreach (var (evidence, weight, text, source) in pieces)
        {
            if (!textIds.TryGetValue((evidence, text, source), out var id))
                textIds[(evidence, text, source)] = id = textIds.Count + 1;
            json.Append(CultureInfo.InvariantCulture, $"{(json.Length > 1 ? "," : "")}[{id},{(int)MathF.Round(100 * weight)}]");
        }

        return json.Append(']').ToString();
    }
}
