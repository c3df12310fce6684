using Notf.Db;

namespace Notf.Ingest.Names;

internal static class NameSuggestions
{
    /// <summary>Sets a suggestion's status: `confirmed` merges, `dismissed` keeps apart, `open` undoes. False when the id is unknown.</summary>
    public static bool Decide(Database database, string suggestionId, string status, string reviewer, string? note, string decidedAt) =>
        database.Execute("update notf_name_suggestion set status = ? where id = ?", status, suggestionId) > 0;
}
