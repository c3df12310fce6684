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
        """
        select json_array(c.key, i.key, r.key, d.text_sha256, x.matched_by, x.document_page, x.quote) as line
        from notf_paired_mention x
        cross join notf_contract c on c.id = x.contract_id
        cross join notf_institution i on i.id = x.institution_id
        cross join notf_role r on r.id = x.role_id
        cross join notf_document d on d.id = x.document_id
        """,
        """
        select json_array(d.text_sha256, d.kind, i.key, r.key, x.confidence) as line
        from notf_document d
        cross join notf_document_party x on x.document_id = d.id
        cross join notf_institution_spelling s on s.id = x.institution_spelling_id
        cross join notf_institution i on i.id = s.institution_id
        cross join notf_role_spelling rs on rs.id = x.role_spelling_id
        cross join notf_role r on r.id = rs.role_id
        where d.id in (select document_id from notf_pairing)
        """,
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
