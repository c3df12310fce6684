using System.Text.RegularExpressions;
using Notf.Common.Inputs;
using Notf.Db;
using Notf.Db.Sources;
using Notf.Ingest.Files;

namespace Notf.Ingest.Storage;

/// <summary>The files that a pattern in the settings makes versions of one feed, and their order in time.</summary>
internal sealed partial class Snapshots(Database database, SourceStore sources, IngestSettings settings)
{
    private readonly string[] patterns = [.. settings.Files.Where(entry => entry.Snapshots).Select(entry => entry.Pattern)];
    private readonly FeedPaths paths = new(database);

    /// <summary>For each pattern, one path of its feed.</summary>
    private readonly Dictionary<string, string> members = [];

    /// <summary>Negative when the first file's name has the earlier date; null unless both have one, with the year first.</summary>
    public static int? CompareDates(string path, string other) =>
        DateIn(path) is { } date && DateIn(other) is { } otherDate ? string.CompareOrdinal(date, otherDate) : null;

    public string? PatternOf(string path) => Array.FindLast(patterns, pattern => FilePattern.Matches(pattern, path));

    public long? FeedOf(string path) =>
        PatternOf(path) is { } pattern && members.TryGetValue(pattern, out var member) ? paths.At(member)?.FeedId : null;

    /// <summary>Notes a file that is being stored. Its feed is looked up afresh each time, since storing may yet fail.</summary>
    public void Note(string path)
    {
        if (PatternOf(path) is { } pattern && FeedOf(path) is null)
            members[pattern] = path;
    }

    /// <summary>
    /// Puts each pattern's files in the order of their dates, or else of their arrival, and leaves the others where they are.
    /// </summary>
    public void Order(List<InputFile> files)
    {
        foreach (var series in files.Index().GroupBy(entry => PatternOf(entry.Item.Path)).Where(series => series.Key is not null).ToList())
        {
            var found = series.Select(entry => entry.Item).ToList();

            // When only the newest is to count, reading it first spares reading the rest.
            var ordered = !found.TrueForAll(file => DateIn(file.Path) is not null) ? found.OrderBy(file => file.Listed?.Modified)
                : found.TrueForAll(file => settings.Replaces(file.Path))
                ? found.OrderByDescending(file => DateIn(file.Path), StringComparer.Ordinal)
                : found.OrderBy(file => DateIn(file.Path), StringComparer.Ordinal);
            foreach (var (entry, file) in series.Zip(ordered))
                files[entry.Index] = file;
        }
    }

    /// <summary>Finds each pattern's feed. Files that were stored apart before the pattern was set are brought into it.</summary>
    public void Gather()
    {
        if (patterns.Length == 0)
            return;
        foreach (var series in paths.All().GroupBy(path => PatternOf(path.Path)).Where(series => series.Key is not null))
        {
            members[series.Key!] = series.First().Path;
            var ids = series.Select(path => path.FeedId).Distinct().ToList();
            if (ids.Count == 1)
                continue;
            using var transaction = database.Write();
            Join(ids);
            transaction.Commit();
        }
    }

    private static string? DateIn(string path) =>
        YearFirst().Match(Path.GetFileNameWithoutExtension(path)) is { Success: true } date
            ? string.Concat(date.Value.Where(char.IsAsciiDigit)) : null;

    [GeneratedRegex(@"(?<![0-9])(19|20)[0-9]{2}[-_. ]?(0[1-9]|1[0-2])(?![0-9][-_. ]).*")]
    private static partial Regex YearFirst();

    /// <summary>The versions are stored again in order, which is what makes each row count once.</summary>
    private void Join(List<long> feedIds)
    {
        var live = feedIds.SelectMany(id => sources.OfFeed(id)).Where(version => version.IsLive)
            .OrderBy(version => DateIn(version.Path), StringComparer.Ordinal).ThenBy(version => version.Id).ToList();
        sources.Withdraw(live, replaced: true);
        foreach (var id in feedIds.Skip(1))
            paths.Join(id, into: feedIds[0]);
        var replaces = live.Exists(version => settings.Replaces(version.Path));
        foreach (var version in replaces ? live.Where(version => version.Mentions > 0).TakeLast(1) : live)
            sources.Restore(version);
    }
}
