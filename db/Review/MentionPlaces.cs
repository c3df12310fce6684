namespace Notf.Db.Review;

/// <summary>Where a live mention stands, and how it was written there.</summary>
internal sealed record MentionPlace(int SourceId, string Path, int Line, int? Page, int Institution, int Role)
{
    /// <summary>The file's name inside a zip.</summary>
    public required string? Member { get; init; }

    public required string Sha256 { get; init; }

    public required long Bytes { get; init; }

    /// <summary>The reading options given on the command line, as JSON.</summary>
    public required string? Options { get; init; }

    public required string? Snippet { get; init; }

    /// <summary>Only a document's mentions name the rule that found them.</summary>
    public required bool IsFromDocument { get; init; }

    public required bool IsEvidence { get; init; }

    /// <summary>The page that a table's row gives for its quote.</summary>
    public required int? DocumentPage { get; init; }

    public required string ContractText { get; init; }

    public required string InstitutionText { get; init; }

    public required string RoleText { get; init; }
}

internal static class MentionPlaces
{
    /// <summary>Struck ones too, and after them what Notf read in the contract's evidence.</summary>
    public static List<MentionPlace> OfContract(Database database, int contract) =>
    [
        .. database.Query(
            """
            select f.id as source_id, f.path, m.line, m.page, s.institution_id, rs.role_id, f.sha256, f.options, f.bytes, m.snippet,
              m.document_page, m.rule is not null as from_document, 0 as evidence, m.id as position, z.name as member,
              cs.text as contract_text, s.text as institution_text, rs.text as role_text
            from notf_contract_spelling cs
            cross join notf_mention m on m.contract_spelling_id = cs.id
            cross join notf_source f on f.id = m.source_id
            cross join notf_institution_spelling s on s.id = m.institution_spelling_id
            cross join notf_role_spelling rs on rs.id = m.role_spelling_id
            left join notf_zip_member z on z.id = m.member_id
            where cs.contract_id = ?1 and f.withdrawn_at is null
            union all
            select d.source_id, d.path, x.line, x.page, s.institution_id, rs.role_id, '', null, 0, x.snippet,
              null, 1, 1, x.id, d.member, '', s.text, rs.text
            from notf_contract_document d
            cross join notf_document_party x on x.document_id = d.document_id
            cross join notf_institution_spelling s on s.id = x.institution_spelling_id
            cross join notf_role_spelling rs on rs.id = x.role_spelling_id
            where d.contract_id = ?1
            order by evidence, source_id, line, position
            """,
            row => new MentionPlace(
                row.Int("source_id"), row.Text("path"), row.Int("line"), row.IntOrNull("page"), row.Int("institution_id"),
                row.Int("role_id"))
            {
                Sha256 = row.Text("sha256"),
                Options = row.TextOrNull("options"),
                Snippet = row.TextOrNull("snippet"),
                DocumentPage = row.IntOrNull("document_page"),
                IsFromDocument = row.Bool("from_document"),
                IsEvidence = row.Bool("evidence"),
                ContractText = row.Text("contract_text"),
                InstitutionText = row.Text("institution_text"),
                RoleText = row.Text("role_text"),
                Member = row.TextOrNull("member"),
                Bytes = row.Long("bytes"),
            },
            contract),
    ];

    public static List<string> SpellingsOf(Database database, int institution) => database.Rows<string>(
        "select distinct text from notf_institution_spelling where institution_id = @institution or owner_id = @institution",
        new { institution });
}
