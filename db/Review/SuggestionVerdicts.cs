namespace Notf.Db.Review;

/// <summary>The verdicts on name suggestions, of which each suggestion's own row shows the one in force.</summary>
internal sealed class SuggestionVerdicts(Database database, string now, string? reviewer, int? action)
{
    /// <summary>The one in force, or else the last to be undone, which leaves the suggestion open.</summary>
    public static (string Status, Stamp Changed)? Last(Database database, string suggestionId) => database.Query(
        $"""
        select iif(x.undone_at is null, x.status, 'open') as status, x.action_id, {Stamp.OfActionRow}
        from notf_suggestion_verdict x left join notf_action a on a.id = x.action_id
        where x.suggestion_id = ? order by x.undone_at is null desc, x.undone_at desc
        """,
        row => ((string, Stamp)?)(row.Text("status"), Stamp.Read(row)), suggestionId).FirstOrDefault();

    /// <summary>Brings suggestions into line with their verdicts. One that was open may have been dropped since.</summary>
    public static void Show(Database database, IEnumerable<string> suggestionIds)
    {
        const string Columns = "institution_id, same_as_id, similarity, reason, status, reviewer, decided_at, note";
        foreach (var id in suggestionIds)
        {
            database.Execute(
                "update notf_name_suggestion set status = 'open', reviewer = null, decided_at = null, note = null where id = ?", id);
            database.Execute(
                $"""
                insert or replace into notf_name_suggestion (id, {Columns})
                select suggestion_id, {Columns} from notf_suggestion_verdict where suggestion_id = ? and undone_at is null
                """,
                id);
        }
    }

    /// <summary>Those whose verdicts an action made or superseded.</summary>
    public static List<string> TouchedBy(Database database, int action) =>
    [
        .. database.Query(
            "select distinct suggestion_id from notf_suggestion_verdict where action_id = ?1 or superseded_by = ?1",
            row => row.Text("suggestion_id"), action),
    ];

    public void Set(string suggestionId, string status, string? note)
    {
        database.Execute(
            """
            update notf_suggestion_verdict set undone_at = ?, undone_by = ?, superseded_by = ?
            where suggestion_id = ? and undone_at is null
            """,
            now, reviewer, action, suggestionId);
        if (status != StoredFlag.Open)
        {
            database.Run(
                """
                insert into notf_suggestion_verdict (
                  suggestion_id, institution_id, same_as_id, similarity, reason, status, reviewer, decided_at, note, action_id)
                select id, institution_id, same_as_id, similarity, reason, @status, @reviewer, @now, @note, @action
                from notf_name_suggestion where id = @suggestionId
                """,
                new { suggestionId, status, reviewer, now, note, action });
        }

        Show(database, [suggestionId]);
    }
}
