using Notf.Db;
using Notf.Ingest.Documents;
using Notf.Ingest.Files;
using Notf.Ingest.Names;
using Notf.Ingest.Storage;

namespace Notf.Ingest;

internal sealed class Ingestor(Database database, IngestSettings settings, DocumentLimits limits, TimeProvider clock)
{
    private const string RolesMark = "roles";

    /// <summary>Bounds the documents that are in memory at once, whatever the number of cores.</summary>
    private const long MaxBytesInFlight = 64L << 20;

    /// <summary>Whether a withdrawn file is stored again when it is named itself. One met in a folder never is.</summary>
    public bool RestoresNamedFiles { get; init; }

    /// <summary>The spellings by which a document's parties can be recognized.</summary>
    public static List<string> KnownInstitutions(Database database) =>
    [
        .. database.Query(
            """
            select s.text from notf_institution_spelling s
            where exists (
              select 1 from notf_mention m cross join notf_source f on f.id = m.source_id
              where m.institution_spelling_id = s.id and f.withdrawn_at is null)
            order by s.text
            """,
            row => row.Text(0)),
    ];

    /// <summary>
    /// Stores files and folders. A file changed less than <paramref name="settleTime"/> ago is deferred.
    /// With no paths it still brings roles, names and suggestions up to date.
    /// </summary>
    public IReadOnlyList<FileResult> Ingest(
        IEnumerable<string> paths, TimeSpan settleTime, IProgress<string>? progress, CancellationToken cancellation)
    {
        var reader = new InputReader(settings, limits, () => KnownInstitutions(database), cancellation);
        ApplyVocabulary(reader.Roles);

        var sources = new SourceStore(database, clock);
        var recorder = new FileRecorder(database, sources, new SourceWriter(database, reader.Roles, progress, cancellation), settings);
        var seen = new SeenFiles(database, clock);
        var intake =
            new FileIntake.Context(settings, limits, reader, sources, recorder, seen, settleTime, RestoresNamedFiles, clock, cancellation);
        var results = StoreInOrder([.. new InputFinder(settings, database.Path).Find(paths)], intake, progress);

        seen.Save();
        NameUpkeep.Refresh(database, reader.Roles);
        return results;
    }

    /// <summary>Documents are extracted ahead on other threads; storing keeps to the order of the files, on this one.</summary>
    private static List<FileResult> StoreInOrder(List<InputFile> files, FileIntake.Context context, IProgress<string>? progress)
    {
        var results = new List<FileResult>();
        var pending = new Queue<FileIntake>();
        try
        {
            foreach (var (index, file) in files.Index())
            {
                context.Cancellation.ThrowIfCancellationRequested();
                if (files.Count > 1)
                    progress?.Report($"Reading file {index + 1:N0} of {files.Count:N0}: {file.Path}");
                var intake = new FileIntake(file, context);
                pending.Enqueue(intake);
                intake.Open();
                while (pending.Count > 1
                    && (pending.Count > 2 * Environment.ProcessorCount || pending.Sum(other => other.DocumentBytes) > MaxBytesInFlight))
                {
                    FinishNext();
                }

                intake.StartExtracting();
                while (pending.Count > 0 && intake.IsTable)
                    FinishNext();
            }

            while (pending.Count > 0)
                FinishNext();
            return results;
        }
        finally
        {
            foreach (var abandoned in pending)
                abandoned.Dispose();
        }

        void FinishNext()
        {
            using var next = pending.Dequeue();
            if (next.Finish() is { } result)
                results.Add(result);
        }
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
