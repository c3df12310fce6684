namespace Notf.Db.Names;

internal sealed record Suggestion(string Id, int Institution, int SameAs, double Similarity, string Reason);

internal static class SuggestionStore
{
    public static (int Institution, int SameAs)? Sides(Database database, string id) => database.Query(
        "select institution_id, same_as_id from notf_name_suggestion where id = ?",
        row => ((int, int)?)(row.Int("institution_id"), row.Int("same_as_id")), id)
        .FirstOrDefault();

    public static HashSet<string> Decided(Database database) =>
        [.. database.Query("select id from notf_name_suggestion where status <> 'open'", row => row.Text("id"))];

    public static void ReplaceOpen(Database database, List<Suggestion> suggestions)
    {
        database.Execute("delete from notf_name_suggestion where status = 'open'");
        using var insert = database.Prepare(
            "insert or ignore into notf_name_suggestion (id, institution_id, same_as_id, similarity, reason, status) "
            + "values (?, ?, ?, ?, ?, 'open')");
        foreach (var (id, institution, sameAs, similarity, reason) in suggestions)
            insert.Bind(id).Bind(institution).Bind(sameAs).Bind(similarity).Bind(reason).Run();
    }
}
