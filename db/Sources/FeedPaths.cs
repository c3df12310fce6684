namespace Notf.Db.Sources;

/// <summary>A path at which a feed has been met. The relative path leads there from the database; format 1 did not keep it.</summary>
internal sealed record FeedPath(string Path, string? RelativePath, long FeedId);

/// <summary>The paths of the feeds. Changes belong inside the caller's transaction.</summary>
internal sealed class FeedPaths(Database database)
{
    private readonly string home = Path.TrimEndingDirectorySeparator(Path.GetDirectoryName(database.Path)!) + Path.DirectorySeparatorChar;

    public string RelativePathOf(string path) =>
        path.StartsWith(home, StringComparison.Ordinal) ? path[home.Length..]
            : Path.IsPathRooted(path) ? Path.GetRelativePath(home, path) : path;

    public List<FeedPath> All() => Where("1");

    public FeedPath? At(string path) => Where("path = ?", path).FirstOrDefault();

    public List<FeedPath> OfFeed(long feedId) => Where("feed_id = ?", feedId);

    /// <summary>The path that lay from the database as this one does now, before the two were moved together.</summary>
    public FeedPath? BeforeMove(string path) =>
        Where("relative_path = ? order by rowid desc limit 1", RelativePathOf(path)).FirstOrDefault();

    public List<FeedPath> WithFileName(string path, int most) =>
        Where("file_name = ? order by rowid desc limit ?", Path.GetFileName(path), most);

    public long NewFeedId() => database.Number("select max(feed_id) from notf_source") + 1;

    /// <summary>The feed that has this path; a new one if none has.</summary>
    public long FeedAt(string path)
    {
        var id = At(path)?.FeedId ?? NewFeedId();
        Add(path, id);
        return id;
    }

    public void Add(string path, long feedId) => database.Execute(
        "insert or replace into notf_feed_path (path, relative_path, file_name, feed_id) values (?, ?, ?, ?)",
        path, RelativePathOf(path), Path.GetFileName(path), feedId);

    /// <summary>Shows the feed's versions where their file is now. The old path still leads to the feed.</summary>
    public void Move(long feedId, string from, string to)
    {
        database.Execute(
            "update or replace notf_attention set subject = ?3 where source_id in (select id from notf_source where feed_id = ?1 "
                + "and path = ?2)",
            feedId, from, to);
        database.Execute("update notf_source set path = ?3 where feed_id = ?1 and path = ?2", feedId, from, to);
    }

    /// <summary>Makes one feed part of another. No version of it may be live, since those were not compared with the other's.</summary>
    public void Join(long feedId, long into)
    {
        database.Execute("update notf_source set feed_id = ? where feed_id = ?", into, feedId);
        database.Execute("update notf_feed_path set feed_id = ? where feed_id = ?", into, feedId);
    }

    private List<FeedPath> Where(string condition, params object?[] values) =>
    [
        .. database.Query(
            $"select path, relative_path, feed_id from notf_feed_path where {condition}",
            row => new FeedPath(row.Text("path"), row.TextOrNull("relative_path"), row.Long("feed_id")), values),
    ];
}
