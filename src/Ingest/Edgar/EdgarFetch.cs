using Notf.Common;
using Notf.Db;
using Notf.Db.Edgar;
using Notf.Db.Model;

namespace Notf.Ingest.Edgar;

/// <param name="Force">Downloads again what was fetched before but is no longer in the inbox.</param>
internal sealed record FetchRequest(FilingFilter Filter, DateOnly From, DateOnly To, bool DryRun = false, bool Force = false);

/// <summary>Brings the wanted filings into the inbox, a quarter at a time.</summary>
internal sealed class EdgarFetch(FetchContext context, Database? database)
{
    private readonly EdgarRecords records = new(database);

    public FetchReport Report { get; } = new(context.Warn);

    public static DateOnly Today(TimeProvider clock) => DateOnly.FromDateTime(clock.GetUtcNow().UtcDateTime);

    /// <exception cref="NotfException">EDGAR is down or refuses us, or another fetch is under way. What arrived stays.</exception>
    public async Task Run(FetchRequest request)
    {
        using var hold = database is null ? null : Hold(database.Path);
        if (!request.DryRun)
            RemoveDrafts();
        using var client = new EdgarClient(context.Settings, context.Clock, context.Inform);
        var search = new FilingSearch(context, client, records, Report);
        var arrivals = records.Arrivals();
        var failedBefore = new List<Listing>();
        var quarters = Quarter.Between(request.From, new[] { request.To, Today(context.Clock) }.Min()).ToList();
        foreach (var quarter in quarters)
        {
            var listings = await search.In(quarter, request.Filter, request.From, request.To);
            Report.Matching += listings.Count;
            foreach (var (filer, count) in listings.CountBy(listing => (listing.Cik, listing.Company)))
                Report.Filers[filer] = Report.Filers.GetValueOrDefault(filer) + count;
            Report.HadBefore += listings.RemoveAll(listing => IsHere(listing, arrivals, request));

            // These go last, or a few that always fail would stop every fetch before the rest.
            failedBefore.AddRange(listings.Where(HasFailed));
            if (!request.DryRun)
                await Download(client, listings.FindAll(listing => !HasFailed(listing)), quarter.ToString());
        }

        if (quarters.Count > 0 && !search.SawAnIndex)
            throw new NotfException($"{context.Settings.ArchiveUrl} has no index for these dates. Check them, and `edgar.archiveUrl`.");
        if (!request.DryRun)
            await Download(client, failedBefore, "earlier failures");

        bool HasFailed(Listing listing) => !arrivals.GetValueOrDefault(listing.AccessionNumber!, true);
    }

    /// <summary>Two fetches would together pass the SEC's rate.</summary>
    private static IDisposable Hold(string databasePath)
    {
        try
        {
            return RunLock.Take(databasePath + ".edgar");
        }
        catch (NotfException busy) when (busy.ExitCode == ExitCode.Busy)
        {
            throw new NotfException($"Another fetch from EDGAR is under way for {databasePath}.", ExitCode.Busy);
        }
    }

    /// <summary>A kill while a filing is being saved leaves its hidden draft behind.</summary>
    private void RemoveDrafts()
    {
        foreach (var draft in Directory.CreateDirectory(context.Inbox).GetFiles(".notf-*.tmp"))
            draft.Delete();
    }

    private bool IsHere(Listing listing, Dictionary<string, bool> arrivals, FetchRequest request)
    {
        var isRecorded = arrivals.GetValueOrDefault(listing.AccessionNumber!);
        if (!File.Exists(PathOf(listing)))
            return isRecorded && !request.Force;

        // A kill may have come between the file and its record.
        if (!isRecorded && !request.DryRun)
            Record(listing, problem: null);
        return true;
    }

    private async Task Download(EdgarClient client, List<Listing> listings, string batch)
    {
        foreach (var (position, listing) in listings.Index())
        {
            context.Progress.Report($"Downloading {position + 1:N0} of {listings.Count:N0} ({batch}): {listing.Form} of {listing.Company}");
            try
            {
                var filing = await client.Get(
                    context.Settings.ArchiveUrl, $"Archives/{listing.Path}", context.MaxMegabytes, FilingCheck.Problem,
                    context.Cancellation);
                AtomicFile.Write(PathOf(listing), file => file.Write(filing));
                Record(listing, problem: null);
                (Report.Downloaded, Report.Bytes) = (Report.Downloaded + 1, Report.Bytes + filing.Length);
                Report.Succeeded();
            }
            catch (EdgarException failure)
            {
                if (failure.Fault != EdgarFault.Blocked)
                    Record(listing, failure.Message);
                Report.Failed($"filing {listing.AccessionNumber} ({listing.Form} of {listing.Company})", failure);
            }
        }
    }

    private string PathOf(Listing listing) => Path.Combine(context.Inbox, $"{listing.AccessionNumber}.txt");

    private void Record(Listing listing, string? problem) => records.Save(new EdgarFiling
    {
        AccessionNumber = listing.AccessionNumber!,
        Form = listing.Form,
        Filed = $"{listing.Filed:O}",
        Cik = listing.Cik,
        Company = listing.Company,
        AskedAt = Timestamp.Now(context.Clock),
        Problem = problem,
    });
}
