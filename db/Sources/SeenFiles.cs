namespace Notf.Db.Sources;

/// <summary>The hashes of files by their stamps (size and times) when last seen, so that an unchanged inbox is not read again.</summary>
internal sealed class SeenFiles(Database database)
{
    private readonly List<(string Path, string Stamp, string Sha256)> unsaved = [];

    public string? HashOf(string path, string stamp) =>
        database.Text("select sha256 from notf_seen_file where path = ? and stamp = ?", path, stamp);

    /// <summary>The stamps of the documents that need nothing done while they keep them, in one query for an inbox of any size.</summary>
    public Dictionary<string, string> StampsOfStoredDocuments()
    {
        var paths = new FeedPaths(database);
        return database.Query(
            $"""
            select s.path, s.stamp, p.relative_path from notf_seen_file s
            cross join notf_feed_path p on p.path = s.path
            cross join notf_source f on f.path = s.path and f.withdrawn_at is null
            where f.sha256 = s.sha256 and f.feed_id = p.feed_id and f.format in {SourceRow.DocumentFormats}
              and not exists (select 1 from notf_source o where o.feed_id = f.feed_id and o.id <> f.id and o.withdrawn_at is null)
              and s.path not in (select path from notf_source where feed_id is null and withdrawn_at is null and is_evidence is null)
            """,
            row => (Path: row.Text("path"), Stamp: row.Text("stamp"), RelativePath: row.Text("relative_path")))
            .Where(file => file.RelativePath == paths.RelativePathOf(file.Path)).ToDictionary(file => file.Path, file => file.Stamp);
    }

    /// <summary>The same for evidence.</summary>
    public Dictionary<string, string> StampsOfStoredEvidence() => database.Query(
        """
        select s.path, s.stamp from notf_seen_file s
        cross join notf_source f on f.path = s.path and f.is_evidence and f.withdrawn_at is null
        group by s.path having count(*) = 1 and max(f.sha256 = s.sha256 and f.problem is null)
        """,
        row => (row.Text("path"), row.Text("stamp"))).ToDictionary();

    public void Note(string path, string stamp, string sha256)
    {
        if (HashOf(path, stamp) != sha256)
            unsaved.Add((path, stamp, sha256));
    }

    public void Save()
    {
        if (unsaved.Count == 0)
            return;

        using var transaction = database.WriteBookkeeping();
        foreach (var (path, stamp, sha256) in unsaved)
            database.Execute("insert or replace into notf_seen_file (path, stamp, sha256) values (?, ?, ?)", path, stamp, sha256);
        transaction.Commit();
        unsaved.Clear();
    }
}
