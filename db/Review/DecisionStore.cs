using Notf.Db.Model;
using static Notf.Db.Review.StoredFlag;

namespace Notf.Db.Review;

/// <summary>A decision, with its verdict as the flag's status. <paramref name="Changed"/> is its undoing, if it was undone.</summary>
internal sealed record StoredDecision(int Id, StoredFlag Flag, int Subject, int? Rule, string? Note, bool InForce, Stamp Changed)
{
    public bool KeepsRow => Flag.KeepsRow(Flag.Status);
}

internal sealed class DecisionStore(Database database)
{
    /// <summary>Every decision on the flag or on its row, the last to change last.</summary>
    public List<StoredDecision> About(StoredFlag flag) => Where(
        "contract_id = ?1 and (flag_id = ?2 or (ruled_institution_id = ?3 and ruled_role_id = ?4))",
        flag.Row.Contract, flag.Id, flag.Row.Institution, flag.Row.Role);

    public List<StoredDecision> MadeBy(int rule) => Where("rule_id = ? and undone_at is null", rule);

    public List<StoredDecision> InForceIn(int contract) => Where("contract_id = ? and undone_at is null", contract);

    /// <summary>Whether the row is among the occurrences.</summary>
    public bool Occurs(RowKey row) =>
        database.Any("select 1 from notf_evidence where contract_id = ? and +institution_id = ? and +role_id = ?", row.Contract,
            row.Institution, row.Role);

    public bool HasMoreRowsThan(int institution, int rows) =>
        database.Any("select 1 from (select distinct contract_id, role_id from notf_standing where institution_id = ? limit 1 offset ?)",
            institution, rows);

    /// <summary>Whether a live source states the row, struck or not.</summary>
    public bool IsMentioned(RowKey row) => database.Any(
        """
        select 1 from notf_contract_spelling cs
        cross join notf_mention m on m.contract_spelling_id = cs.id
        cross join notf_source f on f.id = m.source_id
        cross join notf_institution_spelling s on s.id = m.institution_spelling_id
        cross join notf_role_spelling rs on rs.id = m.role_spelling_id
        where cs.contract_id = ? and s.institution_id = ? and rs.role_id = ? and f.withdrawn_at is null
        """,
        row.Contract, row.Institution, row.Role);

    public bool HasMentions(int contract) => database.Any(
        """
        select 1 from notf_contract_spelling cs cross join notf_mention m on m.contract_spelling_id = cs.id
        cross join notf_source f on f.id = m.source_id
        where cs.contract_id = ? and f.withdrawn_at is null limit 1
        """,
        contract);

    /// <summary>The flags in whose place a row was put, or stands no longer, in this revision.</summary>
    public List<string> ReplacedIn(long revision) =>
    [
        .. database.Query(
            """
            select coalesce(in_place_of, linked_flag_id) as flag_id from notf_decision
            where revision = ? and kind = 'missing' and coalesce(in_place_of, linked_flag_id) is not null
            """,
            row => row.Text("flag_id"), revision),
    ];

    /// <summary>The row that stands in place of a removed one.</summary>
    public RowKey? ReplacementOf(StoredFlag removed) => database.Query(
        "select new_institution_id, new_role_id from notf_replacement where flag_id = ?",
        row => removed.Row.With(row.Int("new_institution_id"), row.Int("new_role_id")), removed.Id).FirstOrDefault();

    public void Add(StoredFlag flag, string verdict, int subject, int? rule, string? note, Stamp stamp, string decidedAt)
    {
        var id = database.Insert(new RowDecision
        {
            FlagId = flag.Id,
            Kind = flag.Kind,
            ContractId = flag.Row.Contract,
            InstitutionId = flag.Row.Institution,
            RoleId = flag.Row.Role,
            Probability = flag.Probability,
            LinkedFlagId = flag.LinkedId,
            ToInstitutionId = flag.Replacement?.Institution,
            ToRoleId = flag.Replacement?.Role,
            JunkName = flag.IsJunkName,
            InPlaceOf = flag.InPlaceOf,
            SubjectId = subject,
            RuleId = rule,
            Verdict = verdict,
            Note = note,
            Reviewer = stamp.Reviewer,
            DecidedAt = decidedAt,
            ChangedMs = stamp.Milliseconds,
            Revision = stamp.Revision,
            ActionId = stamp.Action,
        });
        database.Execute(
            $"""
            update notf_decision set ({Details}) = (
              select {Details} from notf_flag where flag_id = ?1
              union all select {Details} from notf_past_flag where flag_id = ?1
              union all select * from (
                select {Details} from notf_decision where flag_id = ?1 and id < ?2 and probability is not null order by id desc))
            where id = ?2
            """,
            flag.Id, id);
    }

    public void Supersede(int id, Stamp stamp, string undoneAt) => database.Execute(
        """
        update notf_decision set undone_at = ?, undone_by = ?, superseded_by = ?, changed_ms = ?, revision = ?
        where id = ? and undone_at is null
        """,
        undoneAt, stamp.Reviewer, stamp.Action, stamp.Milliseconds, stamp.Revision, id);

    /// <summary>Notes that someone said the same again, so that a verdict from between the two times does not pass for the later.</summary>
    public void Repeat(int id, long milliseconds) =>
        database.Execute("update notf_decision set changed_ms = ?1 where id = ?2 and changed_ms < ?1", milliseconds, id);

    private List<StoredDecision> Where(string condition, params object?[] values) => database.Query(
        $"""
        select *, verdict as status, coalesce(undone_by, reviewer) as changed_by
        from notf_decision_today where {condition} order by revision, undone_at is null, id
        """,
        row => new StoredDecision(
            row.Int("id"), Read(row) with { InPlaceOf = row.TextOrNull("in_place_of") }, row.Int("subject_id"), row.IntOrNull("rule_id"),
            row.TextOrNull("note"), row.IsNull("undone_at"), Stamp.Read(row)),
        values).ToList();
}
