using Notf.Common;

namespace Notf.Db.Sources;

/// <summary>Finds, adds, withdraws and restores the versions of inputs. Changes belong inside the caller's transaction.</summary>
internal sealed class SourceStore(Database database, TimeProvider clock)
{
    public List<SourceRow> WithContent(string sha256) => Where("sha256 = ?", sha256);

    public List<SourceRow> AtPath(string path) => Where("path = ?", path);

    public List<SourceRow> OfFeed(long? feedId) => feedId is null ? [] : Where("feed_id = ?", feedId);

    public SourceRow? Find(long id) => Where("id = ?", id).FirstOrDefault();

    /// <summary>The documents that count or that named no party, and the archives that hold documents.</summary>
    public List<SourceRow> Documents() => Where(
        $"""
        withdrawn_at is null and (problem is null or names_no_party) and (format in {SourceRow.DocumentFormats}
          or format = 'zip' and exists (select 1 from notf_mention m where m.source_id = notf_source.id and m.rule is not null))
        """);

    public bool AnyInside(string folder) =>
        database.Number("select 1 from notf_source where instr(path, ?) = 1 limit 1", Path.TrimEndingDirectorySeparator(folder) + Path.DirectorySeparatorChar) == 1;

    public long Add(SourceKey key, long feedId, string format, bool keepsFirstColumns)
    {
        ForgetFailures(key.Path);
        StaleNames.Mark(database);
        return database.Number(
            """
            insert into notf_source (path, sha256, bytes, settings, options, format, feed_id, keeps_first_columns, ingested_at, mentions, rejected_rows)
            values (?, ?, ?, ?, ?, ?, ?, ?, ?, 0, 0) returning id
            """,
            key.Path, key.Sha256, key.Bytes, key.Settings, key.Options, format, feedId, keepsFirstColumns, Timestamp.Now(clock));
    }

    /// <summary>A path has one failure at most, which stays the same row for as long as the content does.</summary>
    public void AddFailure(SourceKey key, string format, string problem, bool namesNoParty)
    {
        var before = AtPath(key.Path).Find(source => source.Sha256 == key.Sha256 && source.Problem is not null && !source.IsWithdrawn);
        if (before is null)
        {
            ForgetFailures(key.Path);
            database.Execute(
                """
                insert into notf_source (path, sha256, bytes, settings, options, format, problem, names_no_party, ingested_at, mentions, rejected_rows)
                values (?, ?, ?, ?, ?, ?, ?, ?, ?, 0, 0)
                """,
                key.Path, key.Sha256, key.Bytes, key.Settings, key.Options, format, problem, namesNoParty, Timestamp.Now(clock));
        }
        else if ((before.Settings, before.Format, before.Problem) != (key.Settings, format, problem))
        {
            database.Execute(
                "update notf_source set settings = ?, format = ?, problem = ?, names_no_party = ? where id = ?", key.Settings, format, problem, namesNoParty, before.Id);
        }
    }

    public void ForgetFailures(string path) =>
        database.Execute("delete from notf_source where path = ? and problem is not null and withdrawn_at is null", path);

    public void NoteReading(long id, SourceKey key) =>
        database.Execute("update notf_source set settings = ?, options = ? where id = ?", key.Settings, key.Options, id);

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
            database.Execute("update notf_source set withdrawn_at = ?, replaced = ? where id = ?", Timestamp.Now(clock), replaced, source.Id);
            database.Execute(
                "delete from notf_attention where source_id = ? or subject = ? and source_id is null", source.Id, source.Problem is null ? null : source.Path);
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

        StaleNames.Mark(database);
    }

    /// <summary>Stores what a withdrawn source said once more, as the newest version of its feed, and returns the new id.</summary>
    public long Restore(SourceRow source)
    {
        const string copied =
            "path, sha256, bytes, settings, options, format, digest, rejected_rows, feed_id, keeps_first_columns, filer, cik, form, filed_on, accession_number";
        var id = database.Number(
            $"insert into notf_source ({copied}, mentions, ingested_at) select {copied}, 0, ? from notf_source where id = ? returning id",
            Timestamp.Now(clock), source.Id);
        Replay(
            ReplacedRows.Mentions(database, source.Id).Select(stated =>
                database.Query($"select {StoredMention.Columns} from notf_mention m where m.id = ?", StoredMention.Read, stated.Id).Single() with { Line = stated.Line }),
            id);
        foreach (var (rowId, line) in ReplacedRows.Rejected(database, source.Id).ToList())
            database.Execute("insert into notf_rejected_row (source_id, line, reason, text) select ?, ?, reason, text from notf_rejected_row where id = ?", id, line, rowId);
        database.Execute("insert into notf_source_note (source_id, position, note, is_warning) select ?, position, note, is_warning from notf_source_note where source_id = ?", id, source.Id);
        InputCauses.ClearOutdated(database);
        StaleNames.Mark(database);
        return id;
    }

    private IEnumerable<StoredMention> RepeatedBy(long sourceId, long lastRepeatId) => database.Query(
        $"""
        select {StoredMention.Columns} + p.line_shift from notf_repeat p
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

    private List<SourceRow> Where(string condition, params object?[] values) =>
    [
        .. database.Query(
            $"""
            select id, feed_id, path, sha256, format, problem, names_no_party, withdrawn_at is not null, replaced, settings, options, digest, bytes,
              mentions, keeps_first_columns
            from notf_source where {condition} order by id
            """,
            row => new SourceRow(
                row.Long(0), row.IsNull(1) ? null : row.Long(1), row.Text(2), row.Text(3), row.Text(4), row.TextOrNull(5), row.Int(6) == 1, row.Int(7) == 1,
                row.Int(8) == 1, row.TextOrNull(9), row.TextOrNull(10), row.Long(11), row.Long(12), row.Int(13), row.Int(14) == 1),
            values),
    ];
}
