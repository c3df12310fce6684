using Notf.Common.Inputs;
using Notf.Db;
using Notf.Db.Sources;
using Notf.Documents;
using Notf.Ingest.Files;
using Notf.Ingest.Names;
using Notf.Ingest.Storage;
using Notf.Names;

namespace Notf.Ingest;

internal sealed class Ingestor(Database database, IngestSettings settings, DocumentLimits limits, TimeProvider clock)
{
    private const string RolesMark = "roles";

    /// <summary>Whether a withdrawn file is stored again when it is named itself. One met in a folder never is.</summary>
    public bool RestoresNamedFiles { get; init; }

    /// <summary>The spellings by which a document's parties can be recognized.</summary>
    public static List<string> KnownInstitutions(Database database) => SourceContents.Institutions(database, leftOut: []);

    /// <summary>
    /// Stores files and folders. A file changed less than <paramref name="settleTime"/> ago is deferred.
    /// With no paths it still brings roles, names and suggestions up to date.
    /// </summary>
    public IReadOnlyList<FileResult> Ingest(
        IReadOnlyList<string> paths, TimeSpan settleTime, IProgress<string>? progress, CancellationToken cancellation)
    {
        var reader = new InputReader(settings, limits, () => KnownInstitutions(database), cancellation);
        ApplyVocabulary(reader.Roles);

        List<InputFile> files = [.. new InputFinder(settings, database.Path).Find(paths)];
        var (sources, seen) = (new SourceStore(database, clock), new SeenFiles(database));
        var snapshots = new Snapshots(database, sources, settings);
        snapshots.Gather();
        snapshots.Order(files);
        var feeds = new FeedFinder(database, sources, snapshots, files.Select(file => file.Path).ToHashSet());
        var recorder = new FileRecorder(database, sources, feeds, new SourceWriter(database, reader.Roles, progress, cancellation), settings, clock);
        var context = new FileIntake.Context(settings, limits, reader, sources, feeds, recorder, seen, settleTime, RestoresNamedFiles, clock, cancellation);

        var stamps = files.Exists(file => !file.Named) ? seen.StampsOfStoredDocuments() : [];
        var byIdleness = files.ToLookup(file => !file.Named && stamps.TryGetValue(file.Path, out var stamp) && stamp == file.Listed?.Text);
        List<FileResult> results =
        [
            .. byIdleness[true].Select(file => new FileResult(file.Path, IngestOutcome.Unchanged)),
            .. new ReadingQueue(database, clock, progress, cancellation).Store(new(byIdleness[false].Select(file => new FileIntake(file, context)))),
        ];

        seen.Save();
        InputAttention.Update(database, paths, results, clock);
        NameUpkeep.Refresh(database, reader.Roles);
        return results;
    }

    /// <summary>Reads stored documents again with today's extractor.</summary>
    /// <param name="follow">Told, inside each document's transaction, of the contracts that its mentions have moved from and to.</param>
    public IReadOnlyList<FileResult> Reread(
        IReadOnlyList<SourceRow> documents, Action<List<(int From, int To)>> follow, IProgress<string>? progress, CancellationToken cancellation)
    {
        // What an earlier extractor took for a firm in these documents must not vouch for itself.
        var known = SourceContents.Institutions(database, leftOut: documents.Select(document => document.Id));
        var reader = new InputReader(settings, limits, () => known, cancellation);
        ApplyVocabulary(reader.Roles);

        var context = new DocumentRereading.Context(
            database, settings, reader, new DocumentReader(settings, limits, () => known, cancellation), new SourceStore(database, clock),
            new SourceWriter(database, reader.Roles, progress, cancellation), follow, cancellation);
        var results = new ReadingQueue(database, clock, progress, cancellation).Store(new(documents.Select(document => new DocumentRereading(document, context))));
        NameUpkeep.Refresh(database, reader.Roles);
        return results;
    }

    private void ApplyVocabulary(RoleVocabulary roles)
    {
        var hash = FilePlan.HashOf(settings.Roles);
        if ((database.GetState(RolesMark) ?? FilePlan.HashOf([])) == hash)
            return;

        using var transaction = database.Write();
        RoleUpkeep.Repoint(database, roles);
        NameUpkeep.MarkStale(database);
        database.SetState(RolesMark, hash);
        transaction.Commit();
    }
}
