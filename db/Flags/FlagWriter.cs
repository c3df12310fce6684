using System.Globalization;
using System.Text;
using Notf.Db.Model;

namespace Notf.Db.Flags;

/// <summary>A flag of the last run, with the names that it had and whether a decision on it is in force.</summary>
internal sealed record PublishedFlag(
    string Kind, int ContractId, int InstitutionId, int RoleId, int FirstRunId, double Probability, string Contract, string Institution, string Role, bool Decided);

/// <summary>Replaces the stored flags with those of a new run.</summary>
internal sealed class FlagWriter(Database database)
{
    private readonly Dictionary<(string Evidence, string Text, string? Source), int> textIds = [];

    /// <summary>By flag id.</summary>
    public Dictionary<string, PublishedFlag> ReadPublished() => database.Query(
        """
        select f.flag_id, f.kind, c.id, i.id, r.id, f.first_run_id, f.probability, c.name, i.name, r.name,
          exists (select 1 from notf_decision d where d.flag_id = f.flag_id and d.undone_at is null)
        from notf_flag f
        join notf_contract c on c.id = f.contract_id
        join notf_institution i on i.id = f.institution_id
        join notf_role r on r.id = f.role_id
        order by f.id
        """,
        row => (row.Text(0), new PublishedFlag(
            row.Text(1), row.Int(2), row.Int(3), row.Int(4), row.Int(5), row.Double(6), row.Text(7), row.Text(8), row.Text(9), row.Int(10) == 1))).ToDictionary();

    /// <summary>Replaces the flags, and the texts that <see cref="Encode"/> has met by the time the last is read.</summary>
    public void Replace(IEnumerable<FlagRow> flags, IEnumerable<FlagComparable> comparables)
    {
        database.Refill(
            "notf_flag",
            """
            id, flag_id, kind, contract_id, institution_id, role_id, probability, reason, suggestion, linked_flag_id, first_run_id,
            action, to_institution_id, to_role_id, junk_name, pattern, model_probability, evidence
            """,
            flags,
            (insert, flag) => insert.Bind(flag.Id).Bind(flag.FlagId).Bind(flag.Kind).Bind(flag.ContractId).Bind(flag.InstitutionId).Bind(flag.RoleId)
                .Bind(flag.Probability).Bind(flag.Reason).Bind(flag.Suggestion).Bind(flag.LinkedFlagId).Bind(flag.FirstRunId)
                .Bind(flag.Action).Bind(flag.ToInstitutionId).Bind(flag.ToRoleId).Bind(flag.JunkName == true ? 1 : 0)
                .Bind(flag.Pattern).Bind(flag.ModelProbability).Bind(flag.Evidence));
        database.Refill("notf_evidence_text", "id, evidence, text, source", textIds,
            (insert, text) => insert.Bind(text.Value).Bind(text.Key.Evidence).Bind(text.Key.Text).Bind(text.Key.Source));
        database.Refill("notf_flag_comparable", "flag_row_id, contract_id, similarity, has_seat", comparables,
            (insert, other) => insert.Bind(other.FlagRowId).Bind(other.ContractId).Bind(other.Similarity).Bind(other.HasSeat ? 1 : 0));
    }

    /// <summary>The value for <see cref="FlagRow.Evidence"/>.</summary>
    public string Encode(IEnumerable<(string Evidence, float Weight, string Text, string? Source)> pieces)
    {
        var json = new StringBuilder("[");
        foreach (var (evidence, weight, text, source) in pieces)
        {
            if (!textIds.TryGetValue((evidence, text, source), out var id))
                textIds[(evidence, text, source)] = id = textIds.Count;
            json.Append(CultureInfo.InvariantCulture, $"{(json.Length > 1 ? "," : "")}[{id},{(int)MathF.Round(100 * weight)}]");
        }

        return json.Append(']').ToString();
    }
}
