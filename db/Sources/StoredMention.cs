namespace Notf.Db.Sources;

/// <summary>What a mention says, apart from where. A date is a day number.</summary>
internal readonly record struct MentionContent(int Contract, int Institution, int Role, int Day, double Count, double Confidence)
{
    public const int NoDay = -1;
    public const double NoConfidence = -1;
}

/// <summary>
/// Where in its input a mention stands, apart from the line, how it was found, and what it cites. Most mentions have none.
/// </summary>
internal sealed record MentionContext(int? Page, long? MemberId, string? Snippet, string? Rule)
{
    public static readonly MentionContext None = new(null, null, null, null);

    public int? DocumentNameId { get; init; }

    public int? DocumentPage { get; init; }

    public string? Doubt { get; init; }

    public bool IsScanned { get; init; }

    /// <summary>It is a table's row that says where it comes from.</summary>
    public bool Cites => Rule is null && (DocumentNameId ?? DocumentPage ?? Snippet?.Length) is not null;
}

internal readonly record struct StoredMention(MentionContent Claim, int Line, MentionContext Context)
{
    /// <summary>The columns that <see cref="Read"/> takes beside `line`, from notf_mention as m.</summary>
    public const string Columns =
        """
        m.id, m.contract_spelling_id, m.institution_spelling_id, m.role_spelling_id, julianday(m.date) - julianday('0001-01-01') as day,
        m.count, m.confidence, m.page, m.member_id, m.snippet, m.rule, m.document_name_id, m.document_page, m.doubt, m.scanned,
        coalesce(m.page, m.member_id, m.snippet, m.rule, m.document_name_id, m.document_page) is not null as has_context
        """;

    public static MentionContent ReadClaim(Statement row) => new(
        row.Int("contract_spelling_id"), row.Int("institution_spelling_id"), row.Int("role_spelling_id"),
        row.IntOrNull("day") ?? MentionContent.NoDay, row.Double("count"), row.DoubleOrNull("confidence") ?? MentionContent.NoConfidence);

    public static MentionContext ReadContext(Statement row) => !row.Bool("has_context")
        ? MentionContext.None
        : new(row.IntOrNull("page"), row.LongOrNull("member_id"), row.TextOrNull("snippet"), row.TextOrNull("rule"))
        {
            DocumentNameId = row.IntOrNull("document_name_id"),
            DocumentPage = row.IntOrNull("document_page"),
            Doubt = row.TextOrNull("doubt"),
            IsScanned = row.Bool("scanned"),
        };

    public static StoredMention Read(Statement row) => new(ReadClaim(row), row.Int("line"), ReadContext(row));
}
