using Notf.Db;
using Notf.Db.Names;

namespace Notf.Ingest.Names;

/// <summary>
/// Whom each institution stands for under the changes in force. Merges make firms;
/// roll-ups then give each firm at most one parent.
/// </summary>
internal sealed class NameGraph
{
    private readonly Dictionary<int, int> mergedInto = [];
    private readonly Dictionary<int, int> parents = [];

    /// <summary>The institutions that have gone into another.</summary>
    public IEnumerable<int> Merged => mergedInto.Keys;

    public static NameGraph Load(Database database)
    {
        var graph = new NameGraph();
        foreach (var (isRollUp, from, to) in NameChangeStore.InForce(database))
            _ = isRollUp ? graph.RollUp(from, to) : graph.Merge(from, to);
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
        NameChangeStore.Point(
            database, Merged.Union(parents.Keys).Select(institution => (institution, Chain(parents, Firm(institution)).Last())));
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
