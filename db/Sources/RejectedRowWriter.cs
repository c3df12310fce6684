using Notf.Db.Model;

namespace Notf.Db.Sources;

/// <summary>Stores a version's bad rows, taking over those that a replaced version holds.</summary>
internal sealed class RejectedRowWriter(Database database, long sourceId, IReadOnlyList<long> replacedIds)
{
    private readonly Dictionary<(string Reason, string Text), Queue<long>> replaced = replacedIds
        .SelectMany(id => database.Query(
            "select id, reason, text from notf_rejected_row where source_id = ? order by line",
            row => (Id: row.Long("id"), Row: (row.Text("reason"), row.Text("text"))), id))
        .GroupBy(old => old.Row, old => old.Id).ToDictionary(same => same.Key, same => new Queue<long>(same));

    public void Add(int line, string reason, string text)
    {
        if (replaced.TryGetValue((reason, text), out var ids) && ids.TryDequeue(out var id))
            database.Execute("update notf_rejected_row set source_id = ?, line = ? where id = ?", sourceId, line, id);
        else
            database.Insert(new RejectedRow { SourceId = (int)sourceId, Line = line, Reason = reason, Text = text });
    }
}
