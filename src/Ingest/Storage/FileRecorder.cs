using Notf.Common;
using Notf.Common.Inputs;
using Notf.Db;
using Notf.Db.Runs;
using Notf.Db.Sources;

namespace Notf.Ingest.Storage;

/// <summary>Records what became of a file, each in a transaction of its own: it is stored whole or not at all.</summary>
internal sealed class FileRecorder(
    Database database, SourceStore sources, FeedFinder feeds, SourceWriter writer, IngestSettings settings, TimeProvider clock)
{
    /// <summary>The content is stored already, though perhaps from another path, or beside other versions that are now to go.</summary>
    public FileResult Unchanged(FilePlan plan)
    {
        var (path, stored, feed) = (plan.File.Path, plan.Stored!, plan.Feed);
        var others = settings.Replaces(path) ? feed.Live.FindAll(version => version.Id != stored.Id) : [];
        if (feeds.HasMoved(stored, path) && (feed.Id == stored.FeedId || (others.Count > 0 && !feed.IsSnapshots)))
            feed = feeds.Of(stored.FeedId) with { MovedFrom = stored.Path };
        else if (feed.IsSnapshots && feed.Id == stored.FeedId && Snapshots.CompareDates(stored.Path, path) < 0)
            feed = feed with { MovedFrom = stored.Path };

        List<string> notes = stored.Path == path || feed.MovedFrom is not null ? [] : [$"the same content is stored from {stored.Path}"];
        if (others.Count > 0 || feed.MovedFrom is not null || !feeds.IsSettled(path, feed)
            || sources.AtPath(path).Exists(source => source is { Problem: not null, IsWithdrawn: false }))
        {
            using var transaction = database.Write();
            sources.ForgetFailures(path);
            if (feed.Id is not null)
                feeds.Settle(path, feed);
            var before = others.Sum(version => version.Mentions);
            Replace(others, notes);
            if (before > 0)
                Check(new RowLoss(before, sources.Find(stored.Id)!.Mentions), stored.Id, path, notes, firstBadRow: null);
            transaction.Commit();
        }

        return new FileResult(path, IngestOutcome.Unchanged) { Notes = notes };
    }

    /// <param name="confirm">Throws if the file has changed since it was hashed.</param>
    public FileResult Store(FilePlan plan, ReadInput input, Action confirm)
    {
        var (path, reading) = (plan.File.Path, input.Reading);
        if (reading.WhyEmpty is { } why)
        {
            confirm();
            return RecordEmpty(plan, input, why);
        }

        using (var transaction = database.Write())
        {
            List<string> notes = plan is { Stored: null, Feed.MovedFrom: { } old } ? [$"a new version of the file that was at {old}"] : [];
            var displaced = Displaced(plan, notes);
            Replace(displaced, notes);
            feeds.ForgetFailuresLeftBehind(plan.Key.Sha256);
            var id = sources.Add(plan.Key, feeds.Settle(path, plan.Feed), reading.Format, plan.Reading.KeepsFirstColumns);
            var written = writer.Write(id, plan.Key, input, displaced, settings.Strict);
            confirm();
            if (written.Digest != plan.Stored?.Digest)
            {
                Review(plan, id, written, displaced, notes);
                transaction.Commit();
                return new FileResult(path, IngestOutcome.Stored, written.Added, written.BadRows.Count)
                {
                    Notes = [.. reading.Notes, .. notes],
                    FirstBadRows = written.BadRows.First,
                };
            }
        }

        // The new settings make no difference to this file, so its old source stands.
        using var note = database.Write();
        sources.NoteReading(plan.Stored!.Id, plan.Key);
        var result = Unchanged(plan);
        note.Commit();
        return result;
    }

    /// <summary>A user withdrew this content, so it stays out.</summary>
    public FileResult LeaveOut(FilePlan plan)
    {
        if (plan.Feed.MovedFrom is not null)
        {
            using var transaction = database.Write();
            feeds.Settle(plan.File.Path, plan.Feed);
            transaction.Commit();
        }

        return new FileResult(plan.File.Path, IngestOutcome.Withdrawn);
    }

    /// <param name="mayPass">The cause lies outside the file, so the next ingest is to try again.</param>
    public FileResult Fail(FilePlan plan, string problem, bool mayPass)
    {
        using var transaction = database.Write();
        if (plan.Feed.MovedFrom is not null)
            feeds.Settle(plan.File.Path, plan.Feed);
        feeds.ForgetFailuresLeftBehind(plan.Key.Sha256);
        sources.AddFailure(mayPass ? plan.FailureKey with { Settings = "" } : plan.FailureKey, "unknown", problem, namesNoParty: false);
        transaction.Commit();
        return plan.Refused(IngestOutcome.Failed, problem);
    }

    private FileResult RecordEmpty(FilePlan plan, ReadInput input, string why)
    {
        using var transaction = database.Write();
        if (plan.Failure is null)
            SourceWriter.KeepText(database, plan.Key, input);
        feeds.ForgetFailuresLeftBehind(plan.Key.Sha256);
        sources.AddFailure(plan.FailureKey, input.Reading.Format, why, namesNoParty: true);
        transaction.Commit();
        return plan.Refused(IngestOutcome.Empty, why) with { Notes = input.Reading.Notes };
    }

    /// <summary>A new reading takes the place of the old one, and of the versions from which the file has grown.</summary>
    private List<SourceRow> Displaced(FilePlan plan, List<string> notes)
    {
        var versions = plan.Feed.Live;
        List<SourceRow> displaced = settings.Replaces(plan.File.Path) ? versions : [];
        if (plan.Outdated is not { } old)
            return displaced;

        displaced = [.. displaced.Union([old, .. sources.ContainedIn(old)])];
        var again = (old.Settings, old.Options) == (plan.Key.Settings, plan.Key.Options) ? "read again" : "read again under new settings";
        notes.Add(versions.Except(displaced).Any()
            ? $"{again}; other versions of the file stay as they were read, unless you pass --replace"
            : again);
        return displaced;
    }

    private void Replace(List<SourceRow> versions, List<string> notes)
    {
        if (versions.Count == 0)
            return;
        sources.Withdraw(versions, replaced: true);
        notes.Add($"withdrew {(versions.Count == 1 ? "source" : "sources")} {string.Join(", ", versions.Select(version => version.Id))}");
    }

    /// <summary>Compares what was written with what it replaces or follows, and refuses it or remarks on it.</summary>
    private void Review(FilePlan plan, long id, Written written, List<SourceRow> displaced, List<string> notes)
    {
        var (path, firstBad) = (plan.File.Path, written.BadRows.First.FirstOrDefault());
        var before = displaced.Sum(version => version.Mentions);
        if (before > 0 && (plan.Stored is null || (written.Stated == 0 && firstBad is not null)))
            Check(RowLoss.Of(database, displaced, id, written), id, path, notes, firstBad);
        else if (written.Stated == 0 && firstBad is not null)
            Raise(Attention.AllRejected, path, $"every row was rejected; line {firstBad.Line}: {firstBad.Reason}", id);

        if (written.Repeated > 0)
            notes.Add($"{Plural.Of(written.Repeated, "mention")} stored from an earlier version of the file, and not counted again");
        if (written.Lacked > 0 && plan.Stored is null)
            notes.Add(RowLoss.DescribeLack(written.Lacked));
    }

    private void Check(RowLoss loss, long id, string path, List<string> notes, BadRow? firstBadRow)
    {
        loss.ThrowIfRefused(firstBadRow, settings.HoldBackLosses);
        if (!loss.IsOverHalf)
            return;
        notes.Add(loss.ToString());
        Raise(Attention.RowsLost, path, $"{loss}; if that is right, `notf sources accept {id}` ends this warning", id);
    }

    private void Raise(string cause, string path, string message, long id) =>
        new Attention(cause, path, message, Timestamp.Now(clock)).Raise(database, id);
}
