using Notf.Db;
using Notf.Db.Tensor;

namespace Notf.TensorBuild;

/// <summary>One mode of the tensor. It is ordered by key, so that the order in which rows arrived leaves no trace.</summary>
internal sealed class Axis
{
    private readonly int[] indexById;

    private Axis((int Id, string Key, string Name)[] entries)
    {
        Ids = Array.ConvertAll(entries, entry => entry.Id);
        Keys = Array.ConvertAll(entries, entry => entry.Key);
        Names = Array.ConvertAll(entries, entry => entry.Name);
        indexById = new int[Ids.DefaultIfEmpty().Max() + 1];
        Array.Fill(indexById, -1);
        for (var index = 0; index < Ids.Length; index++)
            indexById[Ids[index]] = index;
    }

    public int[] Ids { get; }

    public string[] Keys { get; }

    public string[] Names { get; }

    public int Length => Ids.Length;

    private IEnumerable<(int Id, string Key, string Name)> Entries => Ids.Zip(Keys, Names);

    public static Axis Read(Database database, Mode mode, IEnumerable<int> usedIds)
    {
        var used = usedIds.ToHashSet();
        return new Axis([.. TensorRows.Labels(database, mode)
            .Where(entry => used.Contains(entry.Id))
            .OrderBy(entry => entry.Key, StringComparer.Ordinal)]);
    }

    /// <summary>This axis, and after it those of the ids that it lacks.</summary>
    public Axis With(Database database, Mode mode, IEnumerable<int> ids)
    {
        var lacking = ids.Where(id => IndexOf(id) < 0).ToHashSet();
        return lacking.Count == 0 ? this : new Axis([.. Entries, .. Read(database, mode, lacking).Entries]);
    }

    /// <summary>The index of a database id, or -1 when it is not in the tensor.</summary>
    public int IndexOf(int id) => id < indexById.Length ? indexById[id] : -1;
}
