using Notf.Common.Inputs;
using Notf.Db;
using Notf.Db.Sources;

namespace Notf.Ingest.Storage;

/// <summary>The feed that a file belongs to, with its versions so far. The id is null for a file that starts one.</summary>
internal sealed record Feed(long? Id, List<SourceRow> Versions)
{
    /// <summary>The feed has been met at this very path before.</summary>
    public bool AtKnownPath { get; init; }

    /// <summary>Where the file was before it moved here.</summary>
    public string? MovedFrom { get; init; }

    public bool IsSnapshots { get; init; }

    public List<SourceRow> Live => Versions.FindAll(version => version.IsLive);

    public SourceRow? Newest => Versions.FindLast(version => version.IsLive);
}

/// <summary>Decides whose version a file is. A path is only where a feed is met, so the feed outlives a move.</summary>
/// <param name="present">The paths of this ingest. A file that is still among them has not moved.</param>
internal sealed class FeedFinder(Database database, SourceStore sources, Snapshots snapshots, IReadOnlySet<string> present)
{
    private const int NamesakesTried = 50;
    private const int NamesakesCompared = 3;

    private readonly FeedPaths paths = new(database);

    /// <param name="sameContent">The sources that have the file's content.</param>
    public Feed Find(string path, List<SourceRow> sameContent)
    {
        var known = paths.At(path);
        if (snapshots.PatternOf(path) is not null)
            return Of(snapshots.FeedOf(path)) with { AtKnownPath = known is not null, IsSnapshots = true };

        var stored = sameContent.FindLast(source => source.IsLive);
        if (known is not null)
            return stored is null && HasParted(path, known.FeedId, sameContent) ? Of(null) : Of(known.FeedId) with { AtKnownPath = true };
        if (paths.BeforeMove(path) is { } before && !present.Contains(before.Path))
            return At(before);
        if (stored is not null && IsInCopiedFolder(stored, path) && !HasMoved(stored, path))
            return Of(stored.FeedId);

        // Content that does not count, being withdrawn or refused, still shows where its file went.
        var moved = (stored is null ? sameContent : [stored]).FindLast(source => HasMoved(source, path));
        return moved is not null && (moved.FeedId ?? paths.At(moved.Path)?.FeedId) is { } id
            ? Of(id) with { MovedFrom = moved.Path } : Of(null);
    }

    /// <summary>
    /// Whether the file that had this content has left its path for this one. Under another name, only a latest version shows that.
    /// </summary>
    public bool HasMoved(SourceRow source, string path) =>
        source.Path != path && path != InputFile.StandardInput && IsGone(source.Path)
        && (Path.GetFileName(source.Path) == Path.GetFileName(path)
            || (Of(source.FeedId) is { Versions: [.., var last] } feed && (source.Id == last.Id || source.Id == feed.Newest?.Id)));

    /// <summary>
    /// Feeds that may have moved here and changed on the way: they have this file name, and are no longer where they were.
    /// </summary>
    public List<Feed> Namesakes(string path) =>
    [
        .. paths.WithFileName(path, NamesakesTried)
            .Where(old => !present.Contains(old.Path) && (IsGone(old.Path) || WasInCopiedSite(old, path)))
            .OrderByDescending(old => old.Path.Reverse().Zip(path.Reverse()).TakeWhile(pair => pair.First == pair.Second).Count())
            .Select(At).Where(feed => feed.Newest?.Path == feed.MovedFrom).Take(NamesakesCompared),
    ];

    /// <summary>Whether the two share at least half the parties of the smaller.</summary>
    public bool Resembles(Feed feed, HashSet<(string, string)> parties)
    {
        var old = SourceContents.Parties(database, feed.Id!.Value);
        return old.Count(parties.Contains) is > 0 and var shared && shared * 2 >= Math.Min(old.Count, parties.Count);
    }

    /// <summary>Whether <see cref="Settle"/> has anything to note.</summary>
    public bool IsSettled(string path, Feed feed) =>
        feed.Id is not { } id || paths.At(path) == new FeedPath(path, paths.RelativePathOf(path), id);

    /// <summary>Notes, in the caller's transaction, that the feed is at this path. Returns its id.</summary>
    public long Settle(string path, Feed feed)
    {
        var id = feed.Id ?? paths.NewFeedId();
        paths.Add(path, id);
        snapshots.Note(path);
        if (feed.MovedFrom is { } old)
        {
            sources.ForgetFailures(old);
            paths.Move(id, old, path);
        }

        return id;
    }

    /// <summary>Forgets, in the caller's transaction, that this content failed at paths which it has left.</summary>
    public void ForgetFailuresLeftBehind(string sha256)
    {
        foreach (var failure in sources.WithContent(sha256).Where(source => source.Problem is not null && IsGone(source.Path)))
            sources.ForgetFailures(failure.Path);
    }

    public Feed Of(long? id) => new(id, sources.OfFeed(id));

    private static bool IsGone(string path) => path != InputFile.StandardInput && !File.Exists(path);

    private Feed At(FeedPath old) => Of(old.FeedId) with { MovedFrom = old.Path };

    /// <summary>An old version that was kept here, while the feed went on at another path, is a file in its own right.</summary>
    private bool HasParted(string path, long feedId, List<SourceRow> sameContent) =>
        sameContent.Exists(source => source.FeedId == feedId && source.Replaced)
        && Of(feedId).Newest is { } newest && newest.Path != path && File.Exists(newest.Path);

    private bool IsInCopiedFolder(SourceRow stored, string path) =>
        Path.GetFileName(stored.Path) == Path.GetFileName(path) && !present.Contains(stored.Path);

    /// <summary>For a path from format 1: it lies from another database of this name as the new one lies from ours.</summary>
    private bool WasInCopiedSite(FeedPath old, string path) =>
        old.RelativePath is null && paths.RelativePathOf(path) is var relative
        && old.Path.EndsWith(Path.DirectorySeparatorChar + relative, StringComparison.Ordinal)
        && File.Exists(old.Path[..^relative.Length] + Path.GetFileName(database.Path));
}
