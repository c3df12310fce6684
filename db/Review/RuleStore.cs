using Notf.Db.Model;

namespace Notf.Db.Review;

/// <summary>What a standing rule says. It has no role when the name is no firm.</summary>
internal sealed record RuleTerms(string Kind, string FlagKind, int Institution, int? Role)
{
    public const string NotAFirm = "not_a_firm";
    public const string NeverInRole = "never_in_role";
    public const string AlwaysFine = "always_fine";

    public bool Strikes => Kind != AlwaysFine;
}

internal sealed record StoredRule(int Id, RuleTerms Terms, int Subject, string? Note, bool InForce, Stamp Changed)
{
    public string PublicId => $"r-{Id}";
}

internal sealed class RuleStore(Database database)
{
    public StoredRule? Find(string publicId) => Where("'r-' || u.id = ?", publicId).FirstOrDefault();

    public StoredRule Find(int id) => Where("u.id = ?", id).Single();

    public List<int> SupersededBy(int action) => database.Ids("select id from notf_rule where superseded_by = ?", action);

    /// <summary>The last to change comes last.</summary>
    public List<StoredRule> All() => Where("1");

    /// <summary>Counts the rows itself, since the view would count those of every rule.</summary>
    public (string Summary, int RowsRemoved, int FlagsDecided) Effect(int id) => database.Query(
        """
        select summary, (select count(*) from (select distinct contract, role from notf_struck where rule_id = ?1)) as removed,
          flags_decided
        from rules where rule_id = 'r-' || ?1
        """,
        row => (row.Text("summary"), row.Int("removed"), row.Int("flags_decided")), id).First();

    /// <summary>Whether rows of the firm stand that no reviewer kept, as when another name has been merged into it.</summary>
    public bool HasUnruledRows(RuleTerms terms) => database.Any(
        """
        select 1 from notf_standing m
        where m.institution_id = ? and m.role_id = coalesce(?, m.role_id)
          and not exists (select 1 from notf_ruling d where d.contract_id = m.contract_id and d.institution_id = m.institution_id
            and d.role_id = m.role_id and d.keeps_row)
        limit 1
        """,
        terms.Institution, terms.Role);

    public int Add(RuleTerms terms, int subject, string? note, Stamp stamp, string madeAt) => (int)database.Insert(new StandingRule
    {
        Kind = terms.Kind,
        FlagKind = terms.FlagKind,
        SubjectId = subject,
        Note = note,
        Reviewer = stamp.Reviewer,
        MadeAt = madeAt,
        ChangedMs = stamp.Milliseconds,
        Revision = stamp.Revision,
        ActionId = stamp.Action,
    });

    public void Widen(StoredRule rule, int subject, Stamp stamp)
    {
        database.Insert(new RuleWidening { RuleId = rule.Id, EarlierSubjectId = rule.Subject, ActionId = stamp.Action });
        database.Execute(
            "update notf_rule set subject_id = ?, changed_ms = ?, revision = ? where id = ?", subject, stamp.Milliseconds,
            stamp.Revision, rule.Id);
    }

    public void Supersede(int id, Stamp stamp, string undoneAt) => database.Execute(
        "update notf_rule set undone_at = ?, undone_by = ?, superseded_by = ?, changed_ms = ?, revision = ? where id = ?",
        undoneAt, stamp.Reviewer, stamp.Action, stamp.Milliseconds, stamp.Revision, id);

    /// <summary>As with decisions, only the word that a row belongs follows its firm into a merge.</summary>
    private List<StoredRule> Where(string condition, params object?[] values) => database.Query(
        $"""
        select u.*, iif(u.kind = 'always_fine' and u.flag_kind = 'spurious', s.institution_id, k.institution_id) as institution_id,
          rs.role_id, coalesce(u.undone_by, u.reviewer) as changed_by
        from notf_rule u
        join notf_subject k on k.id = u.subject_id
        join notf_institution_spelling s on s.id = k.spelling_id
        left join notf_role_spelling rs on rs.id = k.role_spelling_id
        where {condition}
        order by u.revision, u.undone_at is null, u.id
        """,
        row => new StoredRule(
            row.Int("id"), new RuleTerms(row.Text("kind"), row.Text("flag_kind"), row.Int("institution_id"), row.IntOrNull("role_id")),
            row.Int("subject_id"), row.TextOrNull("note"), row.IsNull("undone_at"), Stamp.Read(row)),
        values).ToList();
}
