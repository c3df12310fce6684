using System.Globalization;
using System.Text.Json;
using Notf.Common;
using Notf.Db.Edgar;
using Notf.Db.Model;

namespace Notf.Ingest.Edgar;

/// <summary>Finds the wanted filings in the quarterly indexes.</summary>
internal sealed class FilingSearch(FetchContext context, EdgarClient client, EdgarRecords records, FetchReport report)
{
    private const int MaxIndexMegabytes = 500;
    private const int MaxFilerMegabytes = 100;

    // A quarter's index appears after its first business day; until then the server may answer 403.
    private const int DaysUntilIndexed = 6;

    // A new filer may be given its code after its first filing.
    private static readonly TimeSpan BlankSicLife = TimeSpan.FromDays(1);
    private static readonly TimeSpan SicLife = TimeSpan.FromDays(180);

    private readonly EdgarSettings settings = context.Settings;
    private readonly Dictionary<long, int?> sics = [];
    private readonly HashSet<string> found = [];

    public bool SawAnIndex { get; private set; }

    /// <summary>Oldest first, and each filing once, however many filers or quarters list it.</summary>
    public async Task<List<Listing>> In(Quarter quarter, FilingFilter filter, DateOnly from, DateOnly to)
    {
        context.Progress.Report($"Reading EDGAR's index of {quarter}");
        var lines = MasterIndex
            .Read(await Index(quarter), line => report.Skip($"The index of {quarter}, line {line}: it is not CIK|name|form|date|path."))
            .Where(listing => listing.Filed >= from && listing.Filed <= to && (filter.Admits(listing) || filter.Excludes(listing)))
            .ToLookup(filter.Excludes);
        var excluded = lines[true].Select(listing => listing.AccessionNumber).OfType<string>().ToHashSet();
        var listings = lines[false].Where(listing => !excluded.Contains(listing.AccessionNumber ?? ""))
            .OrderBy(listing => listing.Filed).ToList();

        var wanted = new List<Listing>();
        foreach (var (position, listing) in listings.Index())
        {
            if (listing.AccessionNumber is not { } number)
            {
                report.Skip($"The index of {quarter}, line {listing.Line}: the path is not that of a filing, so it was not followed.");
            }
            else if (!found.Contains(number)
                && (filter.Sics.Length == 0 || (await Sic(listing.Cik, position, listings.Count) is { } sic && filter.Sics.Contains(sic))))
            {
                found.Add(number);
                wanted.Add(listing);
            }
        }

        return wanted;
    }

    private async Task<byte[]> Index(Quarter quarter)
    {
        var isJustBegun = context.Clock.GetUtcNow().UtcDateTime < quarter.FirstDay.AddDays(DaysUntilIndexed).ToDateTime(TimeOnly.MinValue);
        try
        {
            var index = await client.Get(
                settings.ArchiveUrl, quarter.IndexPath, MaxIndexMegabytes, MasterIndex.Problem, context.Cancellation, isJustBegun);
            SawAnIndex = true;
            return index;
        }
        catch (EdgarException failure) when (failure.Fault == EdgarFault.Absent)
        {
            report.LacksAnIndex = true;
            SawAnIndex |= isJustBegun;
            context.Warn($"EDGAR has no index of {quarter}{(isJustBegun ? " yet" : "")}: {failure.Message}.");
            return [];
        }
        catch (EdgarException failure)
        {
            throw FetchReport.Stop($"the index of {quarter}", failure);
        }
    }

    private async Task<int?> Sic(long cik, int position, int listings)
    {
        if (sics.TryGetValue(cik, out var known))
            return known;
        if (records.Filer(cik) is { } filer
            && context.Clock.GetUtcNow() - Timestamp.Parse(filer.AskedAt) < (filer.Sic is null ? BlankSicLife : SicLife))
        {
            return sics[cik] = filer.Sic;
        }

        context.Progress.Report($"Looking up SIC codes: listing {position + 1:N0} of {listings:N0}");
        try
        {
            int? sic = null;
            var path = $"submissions/CIK{cik:D10}.json";
            await client.Get(settings.DataUrl, path, MaxFilerMegabytes, reply => ReadSic(reply, out sic), context.Cancellation);
            records.Save(new EdgarFiler { Cik = cik, Sic = sic, AskedAt = Timestamp.Now(context.Clock) });
            report.Succeeded();
            return sics[cik] = sic;
        }
        catch (EdgarException failure)
        {
            report.Failed($"the SIC code of CIK {cik}", failure);
            return sics[cik] = null;
        }
    }

    /// <summary>Returns why the reply is no filer's record, or null. People and some funds have a blank code.</summary>
    private static string? ReadSic(byte[] reply, out int? sic)
    {
        const string NoRecord = "the reply is not a filer's record; it may be an error page";
        sic = null;
        try
        {
            using var record = JsonDocument.Parse(reply);
            if (record.RootElement.ValueKind != JsonValueKind.Object)
                return NoRecord;
            if (record.RootElement.TryGetProperty("sic", out var code))
                sic = int.TryParse(code.ToString(), NumberStyles.None, CultureInfo.InvariantCulture, out var number) ? number : null;
            return code.ValueKind != JsonValueKind.Undefined || record.RootElement.TryGetProperty("cik", out _) ? null : NoRecord;
        }
        catch (JsonException)
        {
            return NoRecord;
        }
    }
}
