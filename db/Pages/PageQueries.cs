using Notf.Db.Names;

namespace Notf.Db.Pages;

/// <summary>What a spelling stands for, and its text where that is not the name.</summary>
internal sealed record Spelling(int OwnerId, string? OtherText);

/// <summary>What the pages need that no view gives, or that a view gives too slowly for millions of rows.</summary>
internal static class PageQueries
{
    public const string ReviewRevision = "select cast(total(value) as integer) from notf_state where name = 'review_revision'";

    public const string KnownRoles = "select name from notf_role where id in (select role_id from notf_role_spelling)";

    public const string OtherSpellings = """
        select i.name as institution, s.text as spelling
        from notf_institution_spelling s join notf_institution i on i.id = s.institution_id
        where s.text <> i.name
        """;

    public const string OtherContractSpellings = """
        select c.name as contract, s.text as spelling
        from notf_contract_spelling s join notf_contract c on c.id = s.contract_id
        where s.text <> c.name
        """;

    /// <summary>When each spelling was in use, for the firms into which a user has merged or rolled up another name.</summary>
    public const string NamesOfMergedFirms = """
        select i.name as institution, s.text as spelling, count(distinct c.contract_id) as contracts,
          min(m.date) as first_date, max(m.date) as last_date
        from notf_institution i
        cross join notf_institution_spelling s on s.institution_id = i.id
        cross join notf_mention m on m.institution_spelling_id = s.id
        cross join notf_source f on f.id = m.source_id
        cross join notf_contract_spelling c on c.id = m.contract_spelling_id
        where i.name in (select target from name_changes where kind in ('merge', 'rollup') and undone_at is null) and f.withdrawn_at is null
        group by i.name, s.text
        """;

    /// <summary>
    /// Each flag's evidence as it is stored: JSON pairs of an id in <see cref="EvidenceTexts"/> and a weight in hundredths.
    /// </summary>
    public const string Weights =
        "select c.name as contract, f.flag_id, f.evidence from notf_flag f join notf_contract c on c.id = f.contract_id";

    public const string WeightsById = "select contract_id as contract, flag_id, evidence from notf_flag";

    public const string EvidenceTexts = "select id as text_id, evidence, text from notf_evidence_text";

    public const string ComparablesById = """
        select f.contract_id as contract, f.flag_id, x.contract_id as comparable, cast(100 * x.similarity + 0.5 as integer) as percent,
          x.has_seat
        from notf_flag_comparable x join notf_flag f on f.id = x.flag_row_id
        """;

    public const string Comparables = $"""
        select c.name as contract, x.flag_id, o.name as comparable, x.percent, x.has_seat
        from notf_contract c join ({ComparablesById}) x on x.contract = c.id join notf_contract o on o.id = x.comparable
        """;

    /// <summary>The view `mentions` by ids, withdrawn sources included. The details are the four columns from `snippet` on.</summary>
    public const string MentionsById = """
        select contract_spelling_id, institution_spelling_id, role_spelling_id, source_id, line, count,
          substr(snippet, 1, 1000) as snippet, page, confidence, rule, coalesce(snippet, page, confidence, rule) is not null as has_details
        from notf_mention
        """;

    /// <summary>
    /// The names of each `contract` or `institution` that a live mention has, with a size where the last run analysed it.
    /// </summary>
    public static string Directory(string of, string size) => $"""
        select n.name, x.{size} as size from notf_{of} n left join notf_{of}_profile x on x.{of}_id = n.id
        where x.{of}_id is not null and exists (select 1 from notf_{of}_spelling s where s.{of}_id = n.id)
          or exists (select 1 from notf_{of}_spelling s where s.{of}_id = n.id and exists (select 1 {LiveMentions.Of(of, "s.id")}))
        """;

    /// <summary>The spellings of `contract`, `institution` or `role`, by id.</summary>
    public static Spelling?[] Spellings(Database database, string of) => ById(database, $"""
        select s.id, n.id as owner_id, nullif(s.text, n.name) as text from notf_{of}_spelling s join notf_{of} n on n.id = s.{of}_id
        """);

    /// <summary>The sources that are not withdrawn, by id.</summary>
    public static Spelling?[] Sources(Database database) =>
        ById(database, "select id, id as owner_id, null as text from notf_source where withdrawn_at is null");

    private static Spelling?[] ById(Database database, string sql)
    {
        Spelling?[]? found = null;
        using var rows = database.Prepare($"{sql} order by 1 desc");
        while (rows.Next())
            (found ??= new Spelling?[rows.Int("id") + 1])[rows.Int("id")] = new Spelling(rows.Int("owner_id"), rows.TextOrNull("text"));
        return found ?? [];
    }
}
