using System.Runtime.InteropServices;
using Notf.Db;
using Notf.Db.Tensor;

namespace Notf.TensorBuild;

/// <summary>Numbers the origins of mentions: as they are met at first, and in order of name once all are known.</summary>
internal sealed class Origins
{
    private readonly Dictionary<Origin, int> numbers = [];

    // Mentions come in long runs of one origin.
    private (Origin? Origin, int Number) last;

    public string[] Names { get; private set; } = [];

    public int Number(Origin origin)
    {
        if (last.Origin != origin)
            last = (origin, numbers.TryAdd(origin, numbers.Count) ? numbers.Count - 1 : numbers[origin]);
        return last.Number;
    }

    /// <summary>The origin's number, or -1 when no mention has it.</summary>
    public int Find(Origin origin) => numbers.GetValueOrDefault(origin, -1);

    /// <summary>The contracts that have a row from a document, or rows from two tables.</summary>
    public HashSet<int> Checkable(List<Evidence> rows)
    {
        var (byReview, ofDocuments) =
            (Find(default), numbers.Where(entry => entry.Key.Rule is not null).Select(entry => entry.Value).ToHashSet());
        var (checkable, firstTable) = (new HashSet<int>(), new Dictionary<int, int>());
        foreach (var row in ofDocuments.Count > 0 || Names.Length > (byReview < 0 ? 1 : 2) ? rows : [])
        {
            if (row.Origin != byReview && (ofDocuments.Contains(row.Origin)
                || (!firstTable.TryAdd(row.Contract, row.Origin) && firstTable[row.Contract] != row.Origin)))
            {
                checkable.Add(row.Contract);
            }
        }

        return checkable;
    }

    /// <summary>Versions of one file share its name, and so become one origin.</summary>
    public void OrderByName(Database database, List<Evidence> rows)
    {
        var named = numbers.OrderBy(entry => entry.Value)
            .Select(entry => (entry.Key, Name: TensorRows.NameOf(database, entry.Key))).ToArray();
        Names = [.. named.Select(origin => origin.Name).Distinct().Order(StringComparer.Ordinal)];
        var renumbered = Array.ConvertAll(
            named, origin => numbers[origin.Key] = Array.BinarySearch(Names, origin.Name, StringComparer.Ordinal));
        foreach (ref var row in CollectionsMarshal.AsSpan(rows))
            row.Origin = renumbered[row.Origin];
    }
}
