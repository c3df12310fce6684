using Notf.Db.Model;
using Notf.Db.Review;

namespace Notf.Db.Names;

/// <summary>The merges, roll-ups and splits, as one reviewer changes them at one time.</summary>
internal sealed class NameChangeStore(Database database, string now, string? reviewer, int? action = null)
{
    public SuggestionVerdicts Verdicts { get; } = new(database, now, reviewer, action);

    public int NextChange => (int)database.Number("select max(change) from notf_name_rule") + 1;

    /// <summary>The merges and roll-ups in force, with the roll-ups last.</summary>
    public static List<(bool IsRollUp, int From, int To)> InForce(Database database) =>
    [
        .. database.Query(
            "select * from notf_name_rule where undone_at is null and kind not in ('split', 'owner') order by kind, id",
            row => (row.Text("kind") == "rollup", row.Int("institution_id"), row.Int("target_id"))),
    ];

    /// <summary>Points these institutions, and their spellings, at whom they stand for, and all others at themselves.</summary>
    public static void Point(Database database, IEnumerable<(int Institution, int StandsFor)> pointers)
    {
        database.Execute("update notf_institution set stands_for_id = null where stands_for_id is not null");
        using (var point = database.Prepare("update notf_institution set stands_for_id = ? where id = ?"))
        {
            foreach (var (institution, standsFor) in pointers)
                point.Bind(standsFor).Bind(institution).Run();
        }

        database.Execute(
            """
            update notf_institution_spelling as s set institution_id = coalesce(o.stands_for_id, o.id)
            from notf_institution o
            where o.id = s.owner_id and s.institution_id <> coalesce(o.stands_for_id, o.id)
            """);
    }

    /// <summary>The splits that an action made or superseded: what was set apart with its key, and whence.</summary>
    public static List<(int Alone, string Key, int From)> SplitsOf(Database database, int action) =>
    [
        .. database.Query(
            """
            select x.institution_id, i.key, x.target_id from notf_name_rule x join notf_institution i on i.id = x.institution_id
            where x.kind = 'split' and (x.action_id = ?1 or x.superseded_by = ?1)
            """,
            row => (row.Int("institution_id"), row.Text("key"), row.Int("target_id")), action),
    ];

    public void Add(int change, string kind, int institution, int target, string? suggestionId = null) => database.Insert(new NameChange
    {
        Change = change,
        Kind = kind,
        InstitutionId = institution,
        TargetId = target,
        SuggestionId = suggestionId,
        MadeAt = now,
        Reviewer = reviewer,
        ActionId = action,
    });

    public bool IsSplitOff(int institution) =>
        database.Any("select 1 from notf_name_rule where kind = 'split' and institution_id = ? and undone_at is null", institution);

    /// <summary>Gives an owner's spellings with this text to another.</summary>
    public void MoveSpelling(string text, int from, int to) =>
        database.Execute("update notf_institution_spelling set owner_id = ? where text = ? and owner_id = ?", to, text, from);

    /// <summary>Returns how many links were undone. The suggestions from which they came are open again.</summary>
    public int UndoChange(int change)
    {
        database.Execute(
            """
            update notf_institution_spelling as s set owner_id = r.target_id
            from notf_name_rule r
            where r.change = ? and r.kind = 'split' and r.undone_at is null and s.owner_id = r.institution_id
            """,
            change);
        return Cancel("change = ?1 and kind <> 'identifier'", change, "open");
    }

    public int UndoSuggestion(string suggestionId) => Cancel("suggestion_id = ?1", suggestionId);

    /// <summary>Undoes the first of these that there are: an institution's own links, the links into it, its links by identifier.</summary>
    public bool Release(int institution) =>
        Cancel("kind in ('merge', 'rollup') and institution_id = ?1", institution, "dismissed") > 0
        || Cancel("kind in ('merge', 'rollup') and target_id = ?1", institution, "dismissed") > 0
        || Cancel("kind = 'identifier' and ?1 in (institution_id, target_id)", institution) > 0;

    private int Cancel(string condition, int value, string suggestionStatus)
    {
        var suggestions = database.Query(
            $"select suggestion_id from notf_name_rule where {condition} and undone_at is null and suggestion_id is not null",
            row => row.Text("suggestion_id"), value);
        foreach (var id in suggestions.ToList())
            Verdicts.Set(id, suggestionStatus, note: null);
        return Cancel(condition, value);
    }

    private int Cancel(string condition, object value) => database.Execute(
        $"update notf_name_rule set undone_at = ?2, undone_by = ?3, superseded_by = ?4 where {condition} and undone_at is null",
        value, now, reviewer, action);
}
