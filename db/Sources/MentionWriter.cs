using Notf.Db.Model;

namespace Notf.Db.Sources;

/// <summary>
/// Stores a version's mentions, each at most once for its feed. One that a live earlier version holds is only noted as a repeat,
/// so it counts once. One that a replaced version holds is taken over from it, so the database grows by what changed.
/// </summary>
internal sealed class MentionWriter : IDisposable
{
    private readonly Database database;
    private readonly long sourceId;
    private readonly EarlierMentions live;
    private readonly EarlierMentions replaced;
    private readonly IdRuns repeats;
    private readonly IdRuns takenOver;
    private readonly MentionInserter inserter;

    /// <param name="replacedIds">Withdrawn versions whose rows <see cref="ReplacedRows"/> has listed.</param>
    public MentionWriter(Database database, long sourceId, IReadOnlyList<long> replacedIds)
    {
        (this.database, this.sourceId) = (database, sourceId);
        var earlier = database.Query(
            """
            select f.id from notf_source new
            cross join notf_source f on f.feed_id = new.feed_id and f.id < new.id and f.withdrawn_at is null
            where new.id = ?
            """,
            row => row.Long("id"), sourceId);
        live = new EarlierMentions(database, [.. earlier], withContext: false);
        replaced = new EarlierMentions(database, replacedIds, withContext: true);
        repeats = new IdRuns((first, last, shift) =>
            database.Insert(new Repeat { SourceId = (int)sourceId, FirstMentionId = first, LastMentionId = last, LineShift = shift }));
        takenOver = new IdRuns((first, last, shift) => database.Execute(
            "update notf_mention set source_id = ?, line = line + ? where id between ? and ?", sourceId, shift, first, last));
        inserter = new MentionInserter(database, sourceId);
    }

    public int Inserted { get; private set; }

    /// <summary>The mentions that this version holds.</summary>
    public int Added => Inserted + takenOver.Count;

    public int Repeated => repeats.Count;

    /// <summary>The mentions of live earlier versions that this one does not state.</summary>
    public int Lacked => live.Count - Repeated;

    public void Add(in StoredMention mention)
    {
        if (live.Take(mention) is { } repeated)
        {
            repeats.Add(repeated.Id, mention.Line - repeated.Line);
            if (mention.Context.Cites)
                Cite(repeated.Id, mention.Context);
        }
        else if (replaced.Take(mention) is { } unchanged)
        {
            takenOver.Add(unchanged.Id, mention.Line - unchanged.Line);
        }
        else
        {
            Inserted++;
            inserter.Add(mention);
        }
    }

    public void Finish()
    {
        repeats.End();
        takenOver.End();
        inserter.Flush();
        database.Execute("update notf_source set mentions = mentions + ? where id = ?", Added, sourceId);
    }

    public void Dispose() => inserter.Dispose();

    /// <summary>A repeated row counts once, and is checked by what its newest version cites.</summary>
    private void Cite(long id, MentionContext cited) => database.Execute(
        """
        update notf_mention set (document_name_id, document_page, snippet) = (?2, ?3, ?4)
        where id = ?1 and (document_name_id, document_page, snippet) is not (?2, ?3, ?4)
        """,
        id, cited.DocumentNameId, cited.DocumentPage, cited.Snippet);
}
