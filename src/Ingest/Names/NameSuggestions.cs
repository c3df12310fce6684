using System.Security.Cryptography;
using System.Text;
using Notf.Db;

namespace Notf.Ingest.Names;

internal static class NameSuggestions
{
    /// <summary>Sets a suggestion's status: `confirmed` merges, `dismissed` keeps apart, `open` undoes. False when the id is unknown.</summary>
    public static bool Decide(Database database, string suggestionId, string status, string reviewer, string? note, string decidedAt)
    {
        using var transaction = database.Write();
        var sides = database.Query(
            "select institution_id, same_as_id from notf_name_suggestion where id = ?", row => (row.Int(0), row.Int(1)), suggestionId);
        if (sides.ToList() is not [var (from, to)])
            return false;

        var open = status == "open";
        database.Execute(
            "update notf_name_suggestion set status = ?, reviewer = ?, note = ?, decided_at = ? where id = ?",
            status, open ? null : reviewer, open ? null : note, open ? null : decidedAt, suggestionId);
        new NameEditor(database, decidedAt).Follow(suggestionId, from, to, merge: status == "confirmed");
        transaction.Commit();
        return true;
    }

    /// <summary>
    /// Replaces the open suggestions: for each institution, the commoner one that
    /// it most resembles. Decided ones stay decided.
    /// </summary>
    public static void Refresh(Database database)
    {
        var live = LiveInstitutions(database);
        var matches = SimilarNames.Find([.. live.Select(institution => new NameParts(institution.Name))], database.Cancellation);
        var mentions = matches.SelectMany(match => new[] { match.First, match.Second }).Distinct()
            .ToDictionary(index => index, index => LiveMentions(database, live[index].Id));

        database.Execute("delete from notf_name_suggestion where status = 'open'");
        var decided = database.Query("select id from notf_name_suggestion", row => row.Text(0)).ToHashSet();
        var best = matches
            .Select(match => mentions[match.First] > mentions[match.Second] ? match with { First = match.Second, Second = match.First } : match)
            .Select(match => (Id: IdOf(live[match.First].Key, live[match.Second].Key), Match: match))
            .Where(entry => !decided.Contains(entry.Id))
            .OrderByDescending(entry => entry.Match.Likeness.Similarity)
            .ThenByDescending(entry => mentions[entry.Match.Second]).ThenBy(entry => entry.Match.Second)
            .DistinctBy(entry => entry.Match.First);

        using var insert = database.Prepare(
            "insert or ignore into notf_name_suggestion (id, institution_id, same_as_id, similarity, reason, status) "
            + "values (?, ?, ?, ?, ?, 'open')");
        foreach (var (id, (first, second, likeness)) in best)
            insert.Bind(id).Bind(live[first].Id).Bind(live[second].Id).Bind(Math.Round(likeness.Similarity, 2)).Bind(likeness.Reason).Run();
    }

    private static long LiveMentions(Database database, int institution) => database.Number(
        $"select sum(({DisplayNames.LiveMentions("institution", "s.id")})) from notf_institution_spelling s where s.institution_id = ?",
        institution);

    private static List<(int Id, string Key, string Name)> LiveInstitutions(Database database) =>
    [
        .. database.Query(
            """
            select i.id, i.key, i.name from notf_institution i
            where exists (
              select 1 from notf_institution_spelling s
              cross join notf_mention m on m.institution_spelling_id = s.id
              cross join notf_source f on f.id = m.source_id
              where s.institution_id = i.id and f.withdrawn_at is null)
            order by i.key
            """,
            row => (row.Int(0), row.Text(1), row.Text(2))),
    ];

    private static string IdOf(string key, string otherKey) =>
        "n-" + Convert.ToHexStringLower(
            SHA256.HashData(Encoding.UTF8.GetBytes(string.Join('\n', new[] { key, otherKey }.Order(StringComparer.Ordinal)))))[..10];
}
