using System.Runtime.InteropServices;
using Notf.Db;

namespace Notf.Ingest.Storage;

/// <summary>The live mentions of a path's earlier versions. Each can stand for one equal row of a new version.</summary>
internal sealed class EarlierMentions
{
    private readonly Dictionary<Claim, int> firstUnused;
    private readonly (long Id, int Line, int Next)[] mentions;

    public EarlierMentions(Database database, long sourceId)
    {
        const string earlier =
            "from notf_source new cross join notf_source f on f.path = new.path and f.id < new.id and f.withdrawn_at is null "
            + "cross join notf_mention m on m.source_id = f.id where new.id = ?";
        mentions = new (long, int, int)[database.Number($"select count(*) {earlier}", sourceId)];
        firstUnused = new(mentions.Length);

        // Read backwards, so that each chain of equal mentions runs forwards and a grown file repeats one unbroken run.
        using var row = database.Prepare($"select {Claim.Columns}, m.id, m.line {earlier} order by f.id desc, m.id desc").Bind(sourceId);
        for (var index = 0; row.Next(); index++)
        {
            ref var first = ref CollectionsMarshal.GetValueRefOrAddDefault(firstUnused, Claim.Read(row), out var seen);
            mentions[index] = (row.Long(6), row.Int(7), seen ? first : -1);
            first = index;
        }
    }

    public (long Id, int Line)? Take(Claim claim)
    {
        if (mentions.Length == 0 || !firstUnused.TryGetValue(claim, out var index) || index < 0)
            return null;
        firstUnused[claim] = mentions[index].Next;
        return (mentions[index].Id, mentions[index].Line);
    }
}
