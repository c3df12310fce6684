using System.Text.Json;
using Notf.Common.Inputs;
using Notf.Db;
using Notf.Db.Documents;
using Notf.Db.Sources;
using Notf.Documents;
using Notf.Ingest.Evidence;
using Notf.Ingest.Storage;
using Notf.Tables;

namespace Notf.Ingest;

/// <summary>
/// One stored document being read again: from its file while that is unchanged, and else from its kept text.
/// A different reading becomes a new version in place of the old. On any failure the old one stays.
/// </summary>
internal sealed class DocumentRereading(SourceRow source, DocumentRereading.Context context)
    : QueuedInput(source.Path, source.Bytes, context.Cancellation)
{
    public const string FromKeptText = "read from its kept text, since the file is gone or has changed";

    private Content? content;
    private bool isScan;
    private string problem =
        "its file is gone or has changed, and no text of it was kept; put the file back, or ingest it from where it is now";

    private SourceKey Key => source.Key;

    public override FileResult? Finish()
    {
        try
        {
            if (Read() is not { } read)
                return new FileResult(Path, IngestOutcome.Failed, Problem: problem);
            var result = source.IsEvidence ? context.EvidenceRecorder.Store(Key, read, confirm: () => { }) with { IsEvidence = true }
                : read.Reading.WhyEmpty is { } why ? StoreEmpty(read, why) : Store(read);
            return content is null && !isScan ? result with { Notes = [FromKeptText, .. result.Notes] } : result;
        }
        catch (Exception cause) when (InputException.Covers(cause))
        {
            return new FileResult(Path, IngestOutcome.Failed, Problem: cause.Message);
        }
    }

    public override void Dispose() => content?.Dispose();

    protected override RecognizedInput? Recognize()
    {
        try
        {
            var reader = source.IsEvidence ? context.EvidenceReader.Documents : context.Documents;
            var kept = DocumentTexts.Find(context.Database, source);

            // Recognizing a scan's letters again would take minutes, and give the same text.
            if (source.Format == "pdf" && kept?.Expand() is { } scan && DocumentExtractor.HasAllScans(scan))
            {
                isScan = true;
                return reader.RecognizeKept(scan, source.Format, EvidenceReader.NameOf(Path));
            }

            var others = source.FeedId is { } feed ? new FeedPaths(context.Database).OfFeed(feed).Select(other => other.Path) : [];
            if (others.Prepend(Path).Concat(BesideDatabase()).Distinct().Any(OpensUnchanged))
            {
                var options = source.Options is { } json ? JsonSerializer.Deserialize<TableSettings>(json) : null;
                return source.IsEvidence
                    ? context.EvidenceReader.Recognize(content!, Path)
                    : context.Reader.Recognize(content!, Path, context.Settings.For(Path).OverriddenBy(options));
            }

            return kept is null ? null : reader.RecognizeKept(kept.Expand(), source.Format, EvidenceReader.NameOf(Path));
        }
        catch (Exception cause) when (InputException.Covers(cause))
        {
            problem = cause.Message;
            return null;
        }
    }

    /// <summary>Where the file would be if it had moved with the database, and has not been met since.</summary>
    private IEnumerable<string> BesideDatabase()
    {
        var (home, parts) = (System.IO.Path.GetDirectoryName(context.Database.Path)!, Path.Split(System.IO.Path.DirectorySeparatorChar));
        return Enumerable.Range(1, parts.Length - 1).Select(skipped => System.IO.Path.Combine([home, .. parts[skipped..]]));
    }

    private bool OpensUnchanged(string path)
    {
        var file = new InputFile(path, Named: false);
        try
        {
            if (file.Stamp()?.Bytes == source.Bytes)
                content = Content.Of(file, context.Reader.Limit, context.Cancellation);
            if (content is not null && content.Sha256(content.Length) == source.Sha256)
                return true;
        }
        catch (Exception cause) when (cause is IOException or UnauthorizedAccessException)
        {
            problem = $"its file cannot be read, and no text of it was kept: {cause.Message}";
        }

        content?.Dispose();
        content = null;
        return false;
    }

    private FileResult StoreEmpty(ReadInput read, string why)
    {
        using var transaction = context.Database.Write();
        if (source.IsLive)
        {
            context.Sources.Withdraw([source], replaced: true);
            context.Sources.AddFailure(Key, read.Reading.Format, why, namesNoParty: true);
        }

        SourceWriter.KeepText(context.Database, Key, read);
        transaction.Commit();
        return new FileResult(Path, IngestOutcome.Empty, Problem: source.IsLive ? $"{why}, so source {source.Id} is withdrawn" : why)
        { SeenBefore = !source.IsLive };
    }

    private FileResult Store(ReadInput read)
    {
        var (database, sources) = (context.Database, context.Sources);
        using (var transaction = database.Write())
        {
            // Copies of a document that named no party were each listed, and must not each count now.
            if (!source.IsLive && sources.WithContent(source.Sha256).Exists(copy => copy.IsLive))
            {
                sources.ForgetFailures(Path);
                transaction.Commit();
                return new FileResult(Path, IngestOutcome.Unchanged);
            }

            var before = SourceContents.DocumentContracts(database, source.Id);
            List<SourceRow> replaced = source.IsLive ? [source] : [];
            sources.Withdraw(replaced, replaced: true);
            var id = sources.Add(Key, source.FeedId ?? new FeedPaths(database).FeedAt(Path), read.Reading.Format, keepsFirstColumns: false);
            var written = context.Writer.Write(id, Key, read, replaced, strict: false);

            // Kept text has other line numbers than its file had, and those alone are no reason for a new version.
            var isAsBefore = written.Digest == source.Digest
                || (content is null && written is { Inserted: 0, FactsAreAsBefore: true } && written.Added == source.Mentions);
            if (!isAsBefore)
            {
                var after = SourceContents.DocumentContracts(database, id);
                context.Follow([.. before.Where(old => after.GetValueOrDefault(old.Key, old.Value) != old.Value)
                    .Select(old => (old.Value, after[old.Key]))]);
                transaction.Commit();
                return new FileResult(Path, IngestOutcome.Stored, written.Stated, written.BadRows.Count) { Notes = read.Reading.Notes };
            }
        }

        // The rows are as they were, but the text may not have been kept then.
        using var details = database.Write();
        SourceWriter.Describe(database, source.Id, Key, read);
        details.Commit();
        return new FileResult(Path, IngestOutcome.Unchanged);
    }

    /// <summary>What the documents of one rereading share.</summary>
    internal sealed record Context(
        Database Database, IngestSettings Settings, InputReader Reader, DocumentReader Documents, SourceStore Sources, SourceWriter Writer,
        EvidenceReader EvidenceReader, EvidenceRecorder EvidenceRecorder, Action<List<(int From, int To)>> Follow,
        CancellationToken Cancellation);
}
