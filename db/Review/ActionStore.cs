using Notf.Db.Model;

namespace Notf.Db.Review;

/// <summary>The log of actions, and the receipts of the requests that made them.</summary>
internal sealed class ActionStore(Database database)
{
    private static readonly string[] Tables =
    [
        "notf_decision", "notf_rule", "notf_rule_widening", "notf_name_rule", "notf_suggestion_verdict", "notf_gap_dismissal",
        "notf_amount_correction", "notf_audit_mark",
    ];

    public int NewestId => (int)database.Number("select max(id) from notf_action");

    public ReviewAction? Find(int? id) => database.Query(
        "select * from notf_action where id = ?",
        row => new ReviewAction
        {
            Id = row.Int("id"),
            Kind = row.Text("kind"),
            Reviewer = row.Text("reviewer"),
            DecidedAt = row.Text("decided_at"),
            Summary = row.Text("summary"),
            Note = row.TextOrNull("note"),
            TakenBackAt = row.TextOrNull("taken_back_at"),
            TakenBackBy = row.TextOrNull("taken_back_by"),
        },
        id).FirstOrDefault();

    public Receipt? FindReceipt(string key) => database.Query(
        "select * from notf_receipt where key = ?",
        row => new Receipt
        {
            Key = key,
            Outcome = row.Text("outcome"),
            ActionId = row.IntOrNull("action_id"),
            Message = row.Text("message"),
            SeenUpTo = row.IntOrNull("seen_up_to"),
        },
        key).FirstOrDefault();

    public void Add(ReviewAction action) => database.Insert(action);

    public void Add(Receipt receipt) => database.Insert(receipt);

    /// <summary>Whether the action made or superseded anything.</summary>
    public bool HasRows(int id) => Touched("=", id).Any();

    public bool ChangesNames(int id) => database.Any("select 1 from notf_name_rule where action_id = ?1 or superseded_by = ?1", id);

    /// <summary>The flags and own corrections whose decisions the action made or superseded.</summary>
    public List<string> FlagsOf(int id) =>
    [
        .. database.Query(
            "select distinct flag_id from notf_decision where action_id = ?1 or superseded_by = ?1", row => row.Text("flag_id"), id),
    ];

    /// <summary>The action in force on a flag, a name suggestion or a rule.</summary>
    public int? On(string id) => Newest("id = ?", id);

    public int? On(string contract, string? institution, string? role) => institution is null
        ? Newest("id is null and contract = ? and role is ?", contract, role)
        : Newest("contract = ? and institution = ? and role = ?", contract, institution, role);

    /// <summary>The latest action in force that has superseded a part of this one, or come after it on the same subject.</summary>
    public int? StandingOn(int id)
    {
        var own = Touched("=", id).ToList();
        var standing = own.Where(row => row.Action == id).Select(row => row.SupersededBy).OfType<int>()
            .Where(other => other != id).ToList();
        if (database.Ids("select id from notf_action where id > ? and taken_back_at is null", id).ToHashSet() is { Count: > 0 } inForce)
        {
            var later = Touched(">", id).Where(row => row.SupersededBy != id).ToLookup(row => (row.Topic, row.Contract, row.Institution));
            standing.AddRange(
                from mine in own.DistinctBy(row => row with { Action = null, SupersededBy = null })
                from other in later[(mine.Topic, mine.Contract, mine.Institution)].Concat(later[(mine.Topic, null, mine.Institution)])
                where (mine.Role ?? other.Role) == (other.Role ?? mine.Role)
                from action in new[] { other.Action, other.SupersededBy }.OfType<int>()
                where inForce.Contains(action)
                select action);
        }

        return standing.Count == 0 ? null : standing.Max();
    }

    /// <summary>Retires what the action made, and revives what it superseded with its author, time and note.</summary>
    public void TakeBack(int id, Stamp stamp)
    {
        database.Execute("update notf_action set taken_back_at = ?, taken_back_by = ? where id = ?", stamp.Time, stamp.Reviewer, id);
        database.Execute(
            """
            update notf_rule as u set subject_id = w.earlier_subject_id, revision = ?
            from notf_rule_widening w where w.rule_id = u.id and w.action_id = ?
            """,
            stamp.Revision, id);

        // A file from before the take-back must not pass for the later word.
        foreach (var table in new[] { "notf_decision", "notf_rule" })
        {
            database.Execute(
                $"update {table} set changed_ms = max(changed_ms + 1, ?2), revision = ?3 where action_id = ?1 or superseded_by = ?1",
                id, stamp.Milliseconds, stamp.Revision);
        }

        foreach (var table in Tables)
        {
            database.Execute(
                $"update {table} set undone_at = ?2, undone_by = ?3 where action_id = ?1 and undone_at is null", id, stamp.Time,
                stamp.Reviewer);
            database.Execute(
                $"""
                update {table} as x set undone_at = null, undone_by = null, superseded_by = null
                where superseded_by = ?
                  and not exists (select 1 from notf_action a where a.id = x.action_id and a.taken_back_at is not null)
                """,
                id);
        }
    }

    public void SetNote(int id, string? note)
    {
        database.Execute("update notf_action set note = ? where id = ?", note, id);
        foreach (var table in new[] { "notf_decision", "notf_rule", "notf_suggestion_verdict" })
            database.Execute($"update {table} set note = ? where action_id = ?", note, id);
    }

    private int? Newest(string condition, params object?[] values) => database.Query(
        $"select max(action_id) as action_id from notf_row_action where {condition}", row => row.IntOrNull("action_id"), values).First();

    private IEnumerable<Subject> Touched(string comparison, int id) => database.Query(
        $"""
        select * from notf_action_subject where action_id {comparison} ?1
        union all select * from notf_action_subject where superseded_by {comparison} ?1
        """,
        row => new Subject(
            row.IntOrNull("action_id"), row.IntOrNull("superseded_by"), row.Text("topic"),
            row.IntOrNull("contract_id"), row.IntOrNull("institution_id"), row.IntOrNull("role_id")),
        id);

    private sealed record Subject(int? Action, int? SupersededBy, string Topic, int? Contract, int? Institution, int? Role);
}
