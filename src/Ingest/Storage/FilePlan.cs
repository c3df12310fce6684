using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using Notf.Common;
using Notf.Common.Inputs;
using Notf.Db.Sources;
using Notf.Documents;
using Notf.Tables;

namespace Notf.Ingest.Storage;

/// <summary>What to do with a file, given its feed and the sources that already have its content.</summary>
internal sealed class FilePlan
{
    private static readonly TableSettings NoSettings = new();
    private static readonly string ReadersBuild = Build.Of(typeof(FilePlan).Assembly);

    /// <param name="grownFrom">The live version with which the file still begins, byte for byte.</param>
    public FilePlan(InputFile file, string sha256, long bytes, List<SourceRow> sameContent, Feed feed,
        SourceRow? grownFrom, IngestSettings settings, DocumentLimits limits)
    {
        (File, Feed) = (file, feed);
        IsSuperseded = feed.IsSnapshots && settings.Replaces(file.Path) && IsBehind(file.Path, sha256, feed);
        Stored = sameContent.FindLast(source => source.IsLive);
        Withdrawn = Stored is null && sameContent.FindLast(source => source.IsWithdrawn) is { Replaced: false } last ? last : null;
        Failure = sameContent.FindLast(source => source.Path == file.Path && source.Problem is not null && !source.IsWithdrawn);

        // Options stay with the content that they were given for, under any settings that have changed since.
        var before = Stored ?? Withdrawn ?? grownFrom;
        var configured = settings.For(file.Path);
        var given = settings.Options is null ? null : JsonSerializer.Serialize(settings.Options);
        var kept = given is null && before?.Options is { } json ? JsonSerializer.Deserialize<TableSettings>(json) : null;
        Key = new SourceKey(file.Path, sha256, bytes, HashOf(configured, settings), given ?? before?.Options);
        Reading = kept is not null && before!.Settings != Key.Settings
            ? kept.OverriddenBy(configured)
            : configured.OverriddenBy(settings.Options ?? kept);
        if (feed.Versions.Concat(sameContent).Any(version => version.KeepsFirstColumns))
            Reading = Reading with { KeepsFirstColumns = true };
        Outdated = Stored
            ?? (grownFrom is not null && (grownFrom.Settings, grownFrom.Options) != (Key.Settings, Key.Options) ? grownFrom : null);

        FailureKey = Key with
        {
            Settings = Hash($"{Key.Settings} {given} {settings.Strict} {CausesOfFailure(settings, limits)} "
                + $"{settings.Replaces(file.Path)} {settings.HoldBackLosses} {feed.Newest?.Id}"),
        };
    }

    public InputFile File { get; }

    public Feed Feed { get; }

    /// <summary>It is a snapshot, and a later one counts in its place.</summary>
    public bool IsSuperseded { get; }

    public SourceKey Key { get; }

    public SourceKey FailureKey { get; }

    public TableSettings Reading { get; }

    /// <summary>The live source with this content, at any path.</summary>
    public SourceRow? Stored { get; }

    /// <summary>The source whose rows would be read again, differently, if the file is read.</summary>
    public SourceRow? Outdated { get; }

    /// <summary>The source with this content that a user withdrew.</summary>
    public SourceRow? Withdrawn { get; }

    /// <summary>The last failure of this content at this path.</summary>
    public SourceRow? Failure { get; }

    /// <summary>Of two copies, only the one that was stored follows the settings, since patterns may treat the other differently.</summary>
    public bool IsUpToDate => Stored is not null && (Stored.IsDocument || (Stored.Options == Key.Options
        && (Stored.Settings == Key.Settings || (Stored.Path != File.Path && System.IO.File.Exists(Stored.Path)))));

    /// <summary>A document that named no party was read like any other, and like any other is read again only when asked.</summary>
    public bool WouldFailAgain => !File.Named && Failure is not null && (Failure.NamesNoParty || Failure.Settings == FailureKey.Settings);

    public FileResult Refused(IngestOutcome outcome, string? problem) =>
        new(File.Path, outcome, Problem: problem) { SeenBefore = Failure is not null, FollowsStored = Feed.Newest is not null };

    /// <summary>A failure is tried again when anything that could have caused it has changed, Notf included.</summary>
    public static string CausesOfFailure(IngestSettings settings, DocumentLimits limits) =>
        Hash($"{settings.MaxMegabytes} {limits} {ReadersBuild}");

    public static string HashOf(Dictionary<string, string[]> roles) =>
        Hash(string.Join(
            '\n', roles.Select(role => string.Join('\t', (role.Value ?? []).Prepend(role.Key))).Order(StringComparer.Ordinal)));

    /// <summary>By the dates in the names, or else by having been stored before the newest.</summary>
    private static bool IsBehind(string path, string sha256, Feed feed) =>
        feed.Newest is { } newest && newest.Path != path && newest.Sha256 != sha256
        && (Snapshots.CompareDates(path, newest.Path) is { } order and not 0
            ? order < 0
            : feed.AtKnownPath && feed.Versions.Exists(version => version.Sha256 == sha256));

    // The serializer is slow to start, and most files have no settings.
    private static string HashOf(TableSettings configured, IngestSettings settings) =>
        Hash(HashOf(settings.Roles) + (settings.Files.Length + settings.Placeholders.Length == 0 ? "" : Describe(configured)));

    private static string Describe(TableSettings configured) =>
        JsonSerializer.Serialize(configured) is var json && json == JsonSerializer.Serialize(NoSettings) ? "" : json;

    private static string Hash(string text) => Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(text)))[..16];
}
