using Notf.Db;
using Notf.Db.Names;
using Notf.Names;

namespace Notf.Ingest.Names;

/// <summary>
/// Joins a name that comes without an identifier to the one firm that has it with one. Only institutions that are new
/// since the last time are moved, so what is stored keeps its institutions, and a link that a user undid stays undone.
/// </summary>
internal static class IdentifierLinks
{
    private const string LinkedMark = "names_linked_up_to";

    public static void Refresh(Database database)
    {
        var lastOld = int.TryParse(database.GetState(LinkedMark), out var id) ? id : 0;
        var last = Institutions.LastId(database);
        if (last == lastOld)
            return;
        if (Institutions.Identified(database) is { Count: > 0 } identified)
            Link(database, identified, lastOld);
        database.SetState(LinkedMark, $"{last}");
    }

    /// <summary>For each name that has come with an identifier, the institutions that go by it, if there are several.</summary>
    public static List<List<int>> Namesakes(Database database, List<IdentifiedSpelling> identified)
    {
        using var spellings = new Spellings(database);
        return
        [
            .. identified.GroupBy(spelling => NameKeys.Institution(spelling.Text))
                .OrderBy(name => name.Key, StringComparer.Ordinal)
                .Select(name => name.Select(spelling => (int?)spelling.Owner).Append(spellings.FindInstitution(name.First().Text)))
                .Select(owners => owners.OfType<int>().Distinct().ToList())
                .Where(owners => owners.Count > 1),
        ];
    }

    private static void Link(Database database, List<IdentifiedSpelling> identified, int lastOld)
    {
        var graph = NameGraph.Load(database);
        var changes = new NameChangeStore(database, now: "", reviewer: null);
        var identifiers = identified.GroupBy(spelling => graph.Firm(spelling.Owner))
            .ToDictionary(firm => firm.Key, firm => firm.SelectMany(spelling => Identifiers.Split(spelling.Identifier)).ToHashSet());
        var joinedByOld = graph.Merged.Where(institution => institution <= lastOld).Select(graph.Firm).ToHashSet();
        var linked = false;
        foreach (var owners in Namesakes(database, identified))
        {
            var firms = owners.Select(graph.Firm).Distinct().OrderByDescending(IsOld).ToList();
            if (firms.Exists(one => firms.Exists(other => Identifiers.Conflict(Of(one), Of(other)))))
                continue;
            foreach (var firm in firms.Skip(1).Where(firm => !IsOld(firm)))
            {
                linked |= graph.Merge(firm, firms[0]);
                changes.Add(change: 0, "identifier", firm, firms[0]);
                identifiers[firms[0]] = [.. Of(firms[0]), .. Of(firm)];
            }
        }

        if (linked)
            graph.Store(database);

        bool IsOld(int firm) => firm <= lastOld || joinedByOld.Contains(firm);

        HashSet<string> Of(int firm) => identifiers.GetValueOrDefault(firm, []);
    }
}
