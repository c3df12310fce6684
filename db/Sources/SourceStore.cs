using Notf.Common;
using Notf.Db.Model;

namespace Notf.Db.Sources;

/// <summary>Finds, adds, withdraws and restores the versions of inputs. Changes belong inside the caller's transaction.</summary>
internal sealed class SourceStore(Database database, TimeProvider clock)
{
    /// <summary>
    /// Whether it adds evidence, and finds evidence by path and content, or else the inputs that give rows. One file may be both, and
    /// neither knows of the other.
    /// </summary>
    public bool OfEvidence { get; init; }

    private bool? IsEvidence => OfEvidence ? true : null;

    public List<SourceRow> WithContent(string sha256) => Where("sha256 = ? and is_evidence is ?", sha256, IsEvidence);

    public List<SourceRow> AtPath(string path) => Where("path = ? and is_evidence is ?", path, IsEvidence);

    public List<SourceRow> OfFeed(long? feedId) => feedId is null ? [] : Where("feed_id = ?", feedId);

    public SourceRow? Find(long id) => Where("id = ?", id).FirstOrDefault();

    /// <summary>Sources of both kinds at this path, or else inside this folder.</summary>
    public List<SourceRow> AtOrInside(string path) =>
        Where("path = ?", path) is { Count: > 0 } versions ? versions : Where("instr(path, ?) = 1", AsFolder(path));

    /// <summary>The documents that count or that named no party, and the archives that hold documents, evidence included.</summary>
    public List<SourceRow> Documents() => Where(
        $"""
        withdrawn_at is null and (problem is null or names_no_party) and (is_evidence or format in {SourceRow.DocumentFormats}
          or format = 'zip' and exists (select 1 from notf_mention m where m.source_id = notf_source.id and m.rule is not null))
        """);

    public bool AnyInside(string folder) => database.Any("select 1 from notf_source where instr(path, ?) = 1", AsFolder(folder));

    /// <param name="feedId">Null for evidence.</param>
    public long Add(SourceKey key, long? feedId, string format, bool keepsFirstColumns)
    {
        ForgetFailures(key.Path);
        MarkChanged();
        var source = New(key, format);
        (source.FeedId, source.KeepsFirstColumns) = ((int?)feedId, keepsFirstColumns);
        return database.Insert(source);
    }

    /// <summary>A path has one failure at most, which stays the same row for as long as the content does.</summary>
    public void AddFailure(SourceKey key, string format, string problem, bool namesNoParty)
    {
        var before = AtPath(key.Path).Find(source => source.Sha256 == key.Sha256 && source.Problem is not null && !source.IsWithdrawn);
        if (before is null)
        {
            ForgetFailures(key.Path);
            var source = New(key, format);
            (source.Problem, source.NamesNoParty) = (problem, namesNoParty);
            database.Insert(source);
            StaleContracts.Mark(database);
        }
        else if ((before.Settings, before.Format, before.Problem) != (key.Settings, format, problem))
        {
            database.Run(
                "update notf_source set settings = @Settings, format = @format, problem = @problem, "
                    + "names_no_party = @namesNoParty where id = @Id",
                new { key.Settings, format, problem, namesNoParty, before.Id });
        }
    }

    public void ForgetFailures(string path) => database.Execute(
        "delete from notf_source where path = ? and is_evidence is ? and problem is not null and withdrawn_at is null", path, IsEvidence);

    public void NoteReading(long id, SourceKey key) =>
        database.Execute("update notf_source set settings = ?, options = ? where id = ?", key.Settings, key.Options, id);

    /// <summary>For evidence, which has no feed to move. Rows may know it under its new name.</summary>
    public void Move(SourceRow source, string path)
    {
        database.Execute("update notf_source set path = ? where path = ? and is_evidence", path, source.Path);
        StaleContracts.Mark(database);
    }

    /// <summary>The live earlier versions of which every mention is stated again by the given source.</summary>
    public List<SourceRow> ContainedIn(SourceRow source) => Where(
        """
        withdrawn_at is null and feed_id = ?2 and id < ?1 and (id, mentions) in (
          select m.source_id, count(*) from notf_repeat p
          cross join notf_mention m on m.id between p.first_mention_id and p.last_mention_id
          where p.source_id = ?1 group by m.source_id)
        """,
        source.Id, source.FeedId);

    public void Withdraw(IReadOnlyCollection<SourceRow> sources, bool replaced)
    {
        foreach (var source in sources)
        {
            database.Execute("update notf_source set withdrawn_at = ?, replaced = ? where id = ?", Timestamp.Now(clock),
                replaced, source.Id);
            database.Execute(
                "delete from notf_attention where source_id = ? or subject = ? and source_id is null",
                source.Id, source.Problem is null ? null : source.Path);
        }

        // Later versions now have to hold the mentions that they left to the withdrawn ones.
        foreach (var feed in sources.GroupBy(source => source.FeedId))
        {
            foreach (var later in OfFeed(feed.Key).Where(version => version.IsLive && version.Id > feed.Min(source => source.Id)))
            {
                var lastOld = database.Number("select max(id) from notf_repeat where source_id = ?", later.Id);
                Replay(RepeatedBy(later.Id, lastOld), later.Id);
                database.Execute("delete from notf_repeat where source_id = ? and id <= ?", later.Id, lastOld);
            }
        }

        MarkChanged();
    }

    /// <summary>Lets a withdrawn source count again, and returns the id under which it does.</summary>
    public long Restore(SourceRow source)
    {
        MarkChanged();
        return source.IsEvidence ? RestoreEvidence(source) : RestoreAsNewest(source);
    }

    private static string AsFolder(string path) => Path.TrimEndingDirectorySeparator(path) + Path.DirectorySeparatorChar;

    private Source New(SourceKey key, string format) => new()
    {
        Path = key.Path,
        Sha256 = key.Sha256,
        Bytes = key.Bytes,
        Settings = key.Settings,
        Options = key.Options,
        Format = format,
        IngestedAt = Timestamp.Now(clock),
        IsEvidence = IsEvidence,
    };

    private void MarkChanged()
    {
        StaleNames.Mark(database);
        StaleContracts.Mark(database);
    }

    /// <summary>A path has one document at a time.</summary>
    private long RestoreEvidence(SourceRow source)
    {
        Withdraw(Where("path = ? and is_evidence and problem is null and withdrawn_at is null", source.Path), replaced: false);
        database.Execute("update notf_source set withdrawn_at = null, replaced = null where id = ?", source.Id);
        return source.Id;
    }

    /// <summary>Stores what it said once more, as the newest version of its feed.</summary>
    private long RestoreAsNewest(SourceRow source)
    {
        var copy = database.FirstOrDefault<Source>("select * from notf_source where id = @Id", new { source.Id })!;
        (copy.Id, copy.Mentions, copy.IngestedAt, copy.WithdrawnAt, copy.Replaced) = (0, 0, Timestamp.Now(clock), null, null);
        var id = database.Insert(copy);
        Replay(ReplacedRows.Mentions(database, source.Id).Select(stated => Mention(stated.Id) with { Line = stated.Line }), id);
        database.Run(
            "insert into notf_rejected_row (source_id, line, reason, text) select @id, @line, reason, "
                + "text from notf_rejected_row where id = @row",
            ReplacedRows.Rejected(database, source.Id).Select(stated => new { id, line = stated.Line, row = stated.Id }).ToList());
        database.Run(
            """
            insert into notf_source_note (source_id, position, note, is_warning)
            select @id, position, note, is_warning from notf_source_note where source_id = @old
            """,
            new { id, old = source.Id });
        FactWriter.Copy(database, source.Id, id);
        InputCauses.ClearOutdated(database);
        return id;
    }

    private StoredMention Mention(long id) =>
        database.Query($"select {StoredMention.Columns}, m.line from notf_mention m where m.id = ?", StoredMention.Read, id).Single();

    private IEnumerable<StoredMention> RepeatedBy(long sourceId, long lastRepeatId) => database.Query(
        $"""
        select {StoredMention.Columns}, m.line + p.line_shift as line from notf_repeat p
        cross join notf_mention m on m.id between p.first_mention_id and p.last_mention_id
        where p.source_id = ? and p.id <= ? order by p.id, m.id
        """,
        StoredMention.Read, sourceId, lastRepeatId);

    private void Replay(IEnumerable<StoredMention> mentions, long sourceId)
    {
        using var writer = new MentionWriter(database, sourceId, replacedIds: []);
        foreach (var mention in mentions)
            writer.Add(mention);
        writer.Finish();
    }

    /// <summary>Asked several times for each file of an inbox, so its statements stay prepared.</summary>
    private List<SourceRow> Where(string condition, params object?[] values) =>
    [
        .. database.Query(
            $"select * from notf_source where {condition} order by id",
            row => new SourceRow(
                row.Long("id"), row.LongOrNull("feed_id"), row.Text("path"), row.Text("sha256"), row.Text("format"),
                row.TextOrNull("problem"),
                row.Bool("names_no_party"), !row.IsNull("withdrawn_at"), row.Bool("replaced"), row.TextOrNull("settings"),
                row.TextOrNull("options"), row.Long("digest"), row.Long("bytes"), row.Int("mentions"), row.Bool("keeps_first_columns"),
                row.Bool("is_evidence")),
            values),
    ];
}
