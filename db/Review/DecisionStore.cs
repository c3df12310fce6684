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
        database.Any("select 1 from notf_evidence where contract_id = ? and +institution_id = ? and +role_id = ?", row.Contract, row.Institution, row.Role);

    public bool HasMoreRowsThan(int institution, int rows) =>
        database.Any("select 1 from (select distinct contract_id, role_id from notf_standing where institution_id = ? limit 1 offset ?)", institution, rows);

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
        select 1 from notf_contract_spelling cs cross join notf_mention m on m.contract_spelling_id = cs.id cross join notf_source f on f.id = m.source_id
        where cs.contract_id = ? and f.withdrawn_at is null limit 1
        """,
        contract);

    public void Add(StoredFlag flag, string verdict, int subject, int? rule, string? note, Stamp stamp, string decidedAt) => database.Execute(
        $"""
        insert into notf_decision ({Columns}, subject_id, rule_id, verdict, note, reviewer, decided_at, changed_ms, revision, {Details})
        select ?1, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, x.*
        from (
          select {Details} from notf_flag where flag_id = ?1
          union all select {Details} from notf_past_flag where flag_id = ?1
          union all select * from (select {Details} from notf_decision where flag_id = ?1 and probability is not null order by id desc)
          union all select null, null, null, null, null
          limit 1) x
        """,
        flag.Id, flag.Kind, flag.Row.Contract, flag.Row.Institution, flag.Row.Role, flag.Probability, flag.LinkedId,
        flag.Replacement?.Institution, flag.Replacement?.Role, flag.IsJunkName,
        subject, rule, verdict, note, stamp.Reviewer, decidedAt, stamp.Milliseconds, stamp.Revision);

    public void Undo(int id, Stamp stamp, string undoneAt) => database.Execute(
        "update notf_decision set undone_at = ?, undone_by = ?, changed_ms = ?, revision = ? where id = ? and undone_at is null",
        undoneAt, stamp.Reviewer, stamp.Milliseconds, stamp.Revision, id);

    /// <summary>Notes that someone said the same again, so that a verdict from between the two times does not pass for the later.</summary>
    public void Repeat(int id, long milliseconds) => database.Execute("update notf_decision set changed_ms = ?1 where id = ?2 and changed_ms < ?1", milliseconds, id);

    /// <summary>The last word on a name suggestion. Undoing one leaves its time only on the merge.</summary>
    public (string Status, string? Reviewer, string? Time)? OnSuggestion(string id) => database.Query(
        """
        select status, reviewer, coalesce(decided_at, (select max(undone_at) from name_changes c where c.suggestion_id = s.suggestion_id))
        from name_suggestions s where suggestion_id = ?
        """,
        row => ((string, string?, string?)?)(row.Text(0), row.TextOrNull(1), row.TextOrNull(2)), id).FirstOrDefault();

    private List<StoredDecision> Where(string condition, params object?[] values) => database.Query(
        $"""
        select {Columns}, verdict, id, subject_id, rule_id, note, undone_at is null, coalesce(undone_by, reviewer), changed_ms, revision
        from notf_decision_today where {condition} order by revision, id
        """,
        row => new StoredDecision(
            row.Int(11), Read(row), row.Int(12), row.IntOrNull(13), row.TextOrNull(14), row.Int(15) == 1, new Stamp(row.Text(16), row.Long(17), row.Long(18))),
        values).ToList();
}
