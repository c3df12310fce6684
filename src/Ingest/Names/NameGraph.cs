using Notf.Db;

namespace Notf.Ingest.Names;

/// <summary>
/// Whom each institution stands for under the rules in force. Merges make firms;
/// roll-ups then give each firm at most one parent.
/// </summary>
internal sealed class NameGraph
{
    private readonly Dictionary<int, int> mergedInto = [];
    private readonly Dictionary<int, int> parents = [];

    public static NameGraph Load(Database database)
    {
        var graph = new NameGraph();
        var rules = database.Query(
            "select kind, institution_id, target_id from notf_name_rule where undone_at is null and kind <> 'split' order by kind, id",
            row => (Kind: row.Text(0), From: row.Int(1), To: row.Int(2)));
        foreach (var (kind, from, to) in rules)
            _ = kind == "merge" ? graph.Merge(from, to) : graph.RollUp(from, to);
        return graph;
    }

    /// <summary>False when the two are one already.</summary>
    public bool Merge(int from, int to) => Firm(from) != Firm(to) && mergedInto.TryAdd(Firm(from), Firm(to));

    /// <summary>False when it is so already, or would close a circle.</summary>
    public bool RollUp(int affiliate, int parent)
    {
        if (IsAtOrAbove(affiliate, parent) || parents.GetValueOrDefault(Firm(affiliate)) == Firm(parent))
            return false;
        parents[Firm(affiliate)] = Firm(parent);
        return true;
    }

    public bool IsAtOrAbove(int upper, int lower) => Chain(parents, Firm(lower)).Contains(Firm(upper));

    public int Firm(int institution) => Chain(mergedInto, institution).Last();

    /// <summary>Points institutions and their spellings at whom they now stand for.</summary>
    public void Store(Database database)
    {
        database.Execute("update notf_institution set stands_for_id = null where stands_for_id is not null");
        using (var point = database.Prepare("update notf_institution set stands_for_id = ? where id = ?"))
        {
            foreach (var institution in mergedInto.Keys.Union(parents.Keys))
                point.Bind(Chain(parents, Firm(institution)).Last()).Bind(institution).Run();
        }

        database.Execute(
            """
            update notf_institution_spelling as s set institution_id = coalesce(o.stands_for_id, o.id)
            from notf_institution o
            where o.id = s.owner_id and s.institution_id <> coalesce(o.stands_for_id, o.id)
            """);
        DisplayNames.RefreshInstitutions(database);
        NameUpkeep.MarkStale(database);
    }

    private static IEnumerable<int> Chain(Dictionary<int, int> next, int institution)
    {
        do
            yield return institution;
        while (next.TryGetValue(institution, out institution));
    }
}
