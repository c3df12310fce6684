using System.Security.Cryptography;

namespace Notf.Db.Runs;

/// <summary>What a run depends on beside its tensor and the decisions on it, by keys and contents, never by ids or paths.</summary>
internal static class ResultInputs
{
    private static readonly string[] Queries =
    [
        "select json_array(c.key, a.amount, a.currency) as line from notf_amount a join notf_contract c on c.id = a.contract_id",
        """
        select json_array(c.key, a.attribute, a.value) as line from notf_contract_attribute a join notf_contract c on c.id = a.contract_id
        """,
        """
        select json_array(i.key, o.key, o.name, x.from_date, x.to_date) as line
        from notf_owner x join notf_institution i on i.id = x.institution_id join notf_institution o on o.id = x.owner_id
        """,
        """
        select distinct f.sha256 as line from notf_source f
        where f.withdrawn_at is null and f.problem is null and f.is_evidence is null
          and exists (select 1 from notf_document_text t where t.sha256 = f.sha256)
        """,
        "select json_array(c.key, d.text_sha256) as line from notf_contract_document d join notf_contract c on c.id = d.contract_id",
    ];

    public static void AddTo(IncrementalHash hash, Database database)
    {
        foreach (var query in Queries)
        {
            using var lines = database.Prepare($"{query} order by line");
            while (lines.Next())
                hash.AppendData(lines.Utf8(lines.Ordinal("line")));
            hash.AppendData("\n"u8);
        }
    }
}
