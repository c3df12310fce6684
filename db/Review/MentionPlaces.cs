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

    public required string ContractText { get; init; }

    public required string InstitutionText { get; init; }

    public required string RoleText { get; init; }
}

internal static class MentionPlaces
{
    /// <summary>Struck ones too.</summary>
    public static List<MentionPlace> OfContract(Database database, int contract) =>
    [
        .. database.Query(
            """
            select f.id, f.path, m.line, m.page, s.institution_id, rs.role_id,
              f.sha256, f.options, m.snippet, m.rule is not null, cs.text, s.text, rs.text, z.name, f.bytes
            from notf_contract_spelling cs
            cross join notf_mention m on m.contract_spelling_id = cs.id
            cross join notf_source f on f.id = m.source_id
            cross join notf_institution_spelling s on s.id = m.institution_spelling_id
            cross join notf_role_spelling rs on rs.id = m.role_spelling_id
            left join notf_zip_member z on z.id = m.member_id
            where cs.contract_id = ? and f.withdrawn_at is null
            order by f.id, m.line, m.id
            """,
            row => new MentionPlace(row.Int(0), row.Text(1), row.Int(2), row.IntOrNull(3), row.Int(4), row.Int(5))
            {
                Sha256 = row.Text(6),
                Options = row.TextOrNull(7),
                Snippet = row.TextOrNull(8),
                IsFromDocument = row.Int(9) == 1,
                ContractText = row.Text(10),
                InstitutionText = row.Text(11),
                RoleText = row.Text(12),
                Member = row.TextOrNull(13),
                Bytes = row.Long(14),
            },
            contract),
    ];

    public static List<string> SpellingsOf(Database database, int institution) =>
        [.. database.Query("select distinct text from notf_institution_spelling where institution_id = ?1 or owner_id = ?1", row => row.Text(0), institution)];
}
