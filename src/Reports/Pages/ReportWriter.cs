using System.Collections.Concurrent;
using Notf.Common;
using Notf.Db;
using Notf.Reports.Export;
using Notf.Reports.Pages.Data;
using Notf.Reports.Pages.Model;
using Notf.Reports.Pages.Views;

namespace Notf.Reports.Pages;

internal static class ReportWriter
{
    /// <summary>Renders every page from the views and replaces the folder's report atomically.</summary>
    /// <exception cref="NotfException">The folder cannot be written; the earlier report is as it was.</exception>
    public static void Write(Database database, string folder, TimeProvider clock, CancellationToken cancellation) =>
        WithDraft(database, folder, draft => WriteAll(database, draft, clock, cancellation), cancellation);

    /// <summary>
    /// As <see cref="Write"/>, but renews only the job's status, intake and history where the rest of the report still holds.
    /// </summary>
    public static void Refresh(Database database, string folder, TimeProvider clock, CancellationToken cancellation) =>
        WithDraft(database, folder, draft =>
    {
        var report = new Report(database, draft.DataUrl, clock);
        if (draft.ReadWholePage() is { } page && page.Contains($"data-edition=\"{report.Edition}\"", StringComparison.Ordinal)
            && Nightly.Renew(page, report) is { } renewed)
        {
            draft.ReplacePage(renewed);
        }
        else
        {
            WriteAll(database, draft, clock, cancellation);
        }
    }, cancellation);

    private static void WriteAll(Database database, ReportDraft draft, TimeProvider clock, CancellationToken cancellation)
    {
        var (data, edition) = (new ReportData(database), ReportEdition.Of(database));
        var waiting = new ConcurrentQueue<DataTable>(ReportData.Tables);
        var second = Task.Run(() =>
        {
            draft.WriteApp(Bundle.Script);
            using var own = Database.Open(database.Path, cancellation: cancellation);
            using var snapshot = own.Snapshot();

            // A write between the two snapshots leaves all the tables to the first.
            if (ReportEdition.Of(own) == edition)
                CopyWaiting(own);
        }, CancellationToken.None);

        string page;
        try
        {
            page = PageRenderer.Render<Shell>(new Report(database, draft.DataUrl, clock));
            CopyWaiting(database);
        }
        finally
        {
            waiting.Clear();
            Task.WaitAny([second], CancellationToken.None);
        }

        second.GetAwaiter().GetResult();
        draft.WriteData(data.Files(), cancellation);
        cancellation.ThrowIfCancellationRequested();
        draft.Publish(page);

        void CopyWaiting(Database from)
        {
            var copier = new TableCopier(from, data, cancellation);
            while (waiting.TryDequeue(out var table))
                copier.Copy(table);
        }
    }

    private static void WithDraft(Database database, string folder, Action<ReportDraft> write, CancellationToken cancellation)
    {
        try
        {
            // The lock comes before the snapshot, so that of two writers the later one also has the later data.
            using var draft = ReportDraft.Begin(folder, cancellation);
            using var snapshot = database.Snapshot();
            write(draft);
        }
        catch (Exception failure) when (failure.IsRefusedWrite())
        {
            throw new NotfException($"The pages in {Path.GetFullPath(folder)} could not be written: {failure.Message}");
        }
    }
}
