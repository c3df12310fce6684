using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Notf.Db.Sources;

/// <summary>The mentions of some earlier versions. Each can stand for one equal row of a new version.</summary>
internal sealed class EarlierMentions
{
    private readonly Dictionary<(MentionContent, int ContextHash), int> firstUnused;
    private readonly (long Id, int Line, int Next)[] mentions;
    private readonly bool withContext;

    /// <param name="withContext">Whether equal rows must also agree in where they stand and what they cite.</param>
    public EarlierMentions(Database database, IReadOnlyList<long> sourceIds, bool withContext)
    {
        this.withContext = withContext;
        mentions = new (long, int, int)[sourceIds.Sum(id => database.Number("select count(*) from notf_mention where source_id = ?", id))];
        firstUnused = new(mentions.Length);

        // Read backwards, so that each chain of equal mentions runs forwards and a grown file repeats one unbroken run.
        var index = 0;
        foreach (var sourceId in sourceIds.OrderDescending())
        {
            using var row = database.Prepare(
                $"select {StoredMention.Columns}, m.line from notf_mention m where m.source_id = ? order by m.id desc").Bind(sourceId);
            while (row.Next())
            {
                var key = (StoredMention.ReadClaim(row), withContext ? HashOf(StoredMention.ReadContext(row)) : 0);
                ref var first = ref CollectionsMarshal.GetValueRefOrAddDefault(firstUnused, key, out var seen);
                mentions[index] = (row.Long("id"), row.Int("line"), seen ? first : -1);
                first = index++;
            }
        }
    }

    public int Count => mentions.Length;

    public (long Id, int Line)? Take(in StoredMention mention)
    {
        if (mentions.Length == 0)
            return null;
        ref var index = ref CollectionsMarshal.GetValueRefOrNullRef(
            firstUnused, (mention.Claim, withContext ? HashOf(mention.Context) : 0));
        if (Unsafe.IsNullRef(ref index) || index < 0)
            return null;
        (var id, var line, index) = mentions[index];
        return (id, line);
    }

    private static int HashOf(MentionContext context) => context == MentionContext.None ? 0 : context.GetHashCode();
}
