using System.Text.Json;

namespace Notf.Db.Tensor;

/// <summary>A mention, a party that Notf read in an evidence document, or a reviewer's addition, by database ids.</summary>
/// <param name="Source">Null for a reviewer's addition.</param>
internal sealed record StoredClaim(int Contract, int Institution, int Role, string? Source)
{
    public bool IsByNotf { get; init; }

    public bool IsEvidence { get; init; }

    public bool IsRemoved { get; init; }

    public double? Confidence { get; init; }

    public string? Quote { get; init; }

    public int? Page { get; init; }

    public string? Doubt { get; init; }
}

/// <summary>A row that a reviewer removed, and the one put in its place.</summary>
internal sealed record StoredReplacement(int ContractId, int InstitutionId, int RoleId, int NewInstitutionId, int NewRoleId);

/// <summary>Reads who said what, for the contracts whose rows can be checked against something.</summary>
internal static class ClaimRows
{
    /// <summary>A quote from a document that was not found cannot be held against another, and is left out.</summary>
    public static IEnumerable<StoredClaim> Of(Database database, IEnumerable<int> contracts) => database.Query(
        """
        with wanted as (select value as id from json_each(?))
        select cs.contract_id, s.institution_id, rs.role_id, f.path as source, m.rule is not null as by_notf, 0 as evidence,
          m.id in (select mention_id from notf_struck) as removed, m.confidence, m.doubt,
          iif(m.rule is null, m.document_page, m.page) as page,
          iif(exists (
            select 1 from notf_pairing p
            where p.contract_spelling_id = cs.id and p.document_name_id = m.document_name_id and p.matched_by = 'contract'),
            null, m.snippet) as quote
        from wanted
        cross join notf_contract_spelling cs on cs.contract_id = wanted.id
        cross join notf_mention m on m.contract_spelling_id = cs.id
        cross join notf_source f on f.id = m.source_id
        cross join notf_institution_spelling s on s.id = m.institution_spelling_id
        cross join notf_role_spelling rs on rs.id = m.role_spelling_id
        where f.withdrawn_at is null
        union all
        select d.contract_id, s.institution_id, rs.role_id, d.path || coalesce(': ' || d.member, ''), 1, 1, 0,
          x.confidence, x.doubt, x.page, x.snippet
        from notf_contract_document d
        cross join notf_document_party x on x.document_id = d.document_id
        cross join notf_institution_spelling s on s.id = x.institution_spelling_id
        cross join notf_role_spelling rs on rs.id = x.role_spelling_id
        where d.contract_id in wanted
        union all
        select contract_id, institution_id, role_id, null, 0, 0, 0, null, null, null, null from notf_addition where contract_id in wanted
        """,
        row => new StoredClaim(row.Int("contract_id"), row.Int("institution_id"), row.Int("role_id"), row.TextOrNull("source"))
        {
            IsByNotf = row.Bool("by_notf"),
            IsEvidence = row.Bool("evidence"),
            IsRemoved = row.Bool("removed"),
            Confidence = row.DoubleOrNull("confidence"),
            Quote = row.TextOrNull("quote"),
            Page = row.IntOrNull("page"),
            Doubt = row.TextOrNull("doubt"),
        },
        JsonSerializer.Serialize(contracts));

    /// <summary>The kind of each contract's evidence; empty where that is not known.</summary>
    public static Dictionary<int, string> KindsOfEvidence(Database database) => database.Query(
        "select contract_id, coalesce(min(kind), '') as kind from notf_contract_document group by contract_id",
        row => (row.Int("contract_id"), row.Text("kind"))).ToDictionary();

    public static Dictionary<int, string> KindsOfDocuments(Database database) => database.Query(
        "select contract_id, min(value) as kind from notf_contract_attribute where attribute = 'document kind' group by contract_id",
        row => (row.Int("contract_id"), row.Text("kind"))).ToDictionary();

    public static List<StoredReplacement> Replacements(Database database) =>
    [
        .. database.Query(
            "select contract_id, institution_id, role_id, new_institution_id, new_role_id from notf_replacement order by flag_id",
            row => new StoredReplacement(
                row.Int("contract_id"), row.Int("institution_id"), row.Int("role_id"), row.Int("new_institution_id"),
                row.Int("new_role_id"))),
    ];
}
