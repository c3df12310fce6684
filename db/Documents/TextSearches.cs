using Notf.Db.Model;

namespace Notf.Db.Documents;

internal static class TextSearches
{
    public static Dictionary<long, string> Read(Database database) =>
        database.Query("select question, answer from notf_text_search", row => (row.Long("question"), row.Text("answer"))).ToDictionary();

    public static void Replace(Database database, IReadOnlyDictionary<long, string> stored, IReadOnlyDictionary<long, string> answers)
    {
        if (stored.Count == answers.Count && stored.Keys.All(answers.ContainsKey))
            return;
        using var transaction = database.WriteBookkeeping();
        foreach (var question in stored.Keys.Where(question => !answers.ContainsKey(question)))
            database.Execute("delete from notf_text_search where question = ?", question);
        database.InsertAll(answers.Where(entry => !stored.ContainsKey(entry.Key))
            .Select(entry => new TextSearch { Question = entry.Key, Answer = entry.Value }));
        transaction.Commit();
    }
}
