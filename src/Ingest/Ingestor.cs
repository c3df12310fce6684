using Notf.Common.Inputs;
using Notf.Db;
using Notf.Db.Sources;
using Notf.Documents;
using Notf.Ingest.Evidence;
using Notf.Ingest.Files;
using Notf.Ingest.Names;
using Notf.Ingest.Storage;
using Notf.Names;

namespace Notf.Ingest;

internal sealed class Ingestor(Database database, IngestSettings settings, DocumentLimits limits, TimeProvider clock)
{
    private const string RolesMark = "roles";

    private readonly FileProgress tally = new(clock);

    /// <summary>Whether a withdrawn file is stored again when it is named itself. One met in a folder never is.</summary>
    public bool RestoresNamedFiles { get; init; }

    /// <summary>Whether a table that is stored already is read once more, as today's reader may make more of it.</summary>
    public bool ReadsAgain { get; init; }

    /// <summary>The spellings by which a document's parties can be recognized.</summary>
    public static List<string> KnownInstitutions(Database database) => SourceContents.Institutions(database, leftOut: []);

    /// <summary>Brings up to date whatever follows from the sources.</summary>
    public static void Refresh(Database database, RoleVocabulary roles)
    {
        NameUpkeep.Refresh(database, roles);
        ContractUpkeep.Refresh(database);
    }

    /// <summary>
    /// Stores files and folders. A file changed less than <paramref name="settleTime"/> ago is deferred.
    /// With no paths it still brings roles, names and suggestions up to date.
    /// </summary>
    public IReadOnlyList<FileResult> Ingest(
        IReadOnlyList<string> paths, TimeSpan settleTime, IProgress<string>? progress, CancellationToken cancellation)
    {
        var reader = new InputReader(settings, Reporting(progress), () => KnownInstitutions(database), cancellation);
        ApplyVocabulary(reader.Roles);

        var files = IngestFiles.Find(paths, settings, database.Path);
        var opening = new FileOpening(new SeenFiles(database), reader.Limit, settleTime, clock, cancellation);
        List<FileResult> results =
        [
            .. StoreInputs(files.Inputs, reader, opening, progress),
            .. StoreEvidence(files.Evidence, reader.Roles, opening, progress).Select(result => result with { IsEvidence = true }),
            .. files.PassedOver,
        ];

        opening.Seen.Save();
        InputAttention.Update(database, [.. paths, .. settings.DocumentPaths], results, clock);
        Refresh(database, reader.Roles);
        return results;
    }

    /// <summary>Reads stored documents again with today's extractor.</summary>
    /// <param name="follow">Told, inside each document's transaction, of the contracts that its mentions have moved from and to.</param>
    public IReadOnlyList<FileResult> Reread(
        IReadOnlyList<SourceRow> documents, Action<List<(int From, int To)>> follow, IProgress<string>? progress,
        CancellationToken cancellation)
    {
        // What an earlier extractor took for a firm in these documents must not vouch for itself.
        var known = SourceContents.Institutions(database, leftOut: documents.Select(document => document.Id));
        var reader = new InputReader(settings, Reporting(progress), () => known, cancellation);
        ApplyVocabulary(reader.Roles);

        var context = new DocumentRereading.Context(
            database, settings, reader, new DocumentReader(settings, Reporting(progress), () => known, cancellation),
            new SourceStore(database, clock),
            new SourceWriter(database, reader.Roles, progress, cancellation),
            new EvidenceReader(settings, Reporting(progress), cancellation),
            new EvidenceRecorder(database, reader.Roles, clock), follow, cancellation);
        var results = new ReadingQueue(database, tally, progress, cancellation)
            .Store(new(documents.Select(document => new DocumentRereading(document, context))));
        Refresh(database, reader.Roles);
        return results;
    }

    private List<FileResult> StoreInputs(List<InputFile> files, InputReader reader, FileOpening opening, IProgress<string>? progress)
    {
        var sources = new SourceStore(database, clock);
        var snapshots = new Snapshots(database, sources, settings);
        snapshots.Gather();
        snapshots.Order(files);
        var feeds = new FeedFinder(database, sources, snapshots, files.Select(file => file.Path).ToHashSet());
        var writer = new SourceWriter(database, reader.Roles, progress, opening.Cancellation);
        var context = new FileIntake.Context(
            settings, limits, reader, sources, feeds, new FileRecorder(database, sources, feeds, writer, settings, clock),
            RestoresNamedFiles, ReadsAgain, opening.Cancellation);
        return Store(files, opening.Seen.StampsOfStoredDocuments, file => new FileIntake(file, context), opening, progress);
    }

    private List<FileResult> StoreEvidence(List<InputFile> files, RoleVocabulary roles, FileOpening opening, IProgress<string>? progress)
    {
        if (files.Count == 0)
            return [];
        var context = new EvidenceIntake.Context(
            new EvidenceReader(settings, Reporting(progress), opening.Cancellation), new EvidenceRecorder(database, roles, clock),
            files.Select(file => file.Path).ToHashSet(), FilePlan.CausesOfFailure(settings, limits), RestoresNamedFiles,
            opening.Cancellation);
        return Store(files, opening.Seen.StampsOfStoredEvidence, file => new EvidenceIntake(file, context), opening, progress);
    }

    /// <param name="idleStamps">The stamps of the files that need nothing done while they keep them.</param>
    private List<FileResult> Store(
        List<InputFile> files, Func<Dictionary<string, string>> idleStamps, Func<HashedFile, QueuedInput> intakeOf, FileOpening opening,
        IProgress<string>? progress)
    {
        var stamps = files.Exists(file => !file.Named) ? idleStamps() : [];
        var byIdleness = files.ToLookup(file => !file.Named && stamps.TryGetValue(file.Path, out var stamp) && stamp == file.Listed?.Text);
        return
        [
            .. byIdleness[true].Select(file => new FileResult(file.Path, IngestOutcome.Unchanged)),
            .. new ReadingQueue(database, tally, progress, opening.Cancellation)
                .Store(new(byIdleness[false].Select(file => intakeOf(new HashedFile(file, opening))))),
        ];
    }

    private DocumentLimits Reporting(IProgress<string>? progress) =>
        limits with { Progress = step => progress?.Report(tally.Before(step)) };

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
