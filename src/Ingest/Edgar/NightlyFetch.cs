using System.Text.Json;
using Notf.Common;
using Notf.Db;
using Notf.Db.Runs;

namespace Notf.Ingest.Edgar;

/// <summary>The worker's fetch of whatever the filter in the settings has gained since the last complete one.</summary>
internal static class NightlyFetch
{
    private const string StateName = "edgar_fetch";

    // Without `edgar.from`, the first night looks this far back.
    private const int FirstNightDays = 30;

    // The SEC rebuilds its indexes weekly, so a quarter just ended may still gain filings.
    private const int OverlapDays = 14;

    /// <summary>A failure asks for attention, and the job goes on.</summary>
    public static void Run(FetchContext context, Database database)
    {
        // An inbox that is gone may be a disk that is not mounted, so the fetch must not make a new one.
        var isWanted = !context.Settings.ToFilter().IsEmpty && Directory.Exists(context.Inbox);
        Attention.Set(database, "fetch", isWanted ? Fetch(context, database) : null, context.Clock);
    }

    /// <summary>Returns what went wrong, or null.</summary>
    private static string? Fetch(FetchContext context, Database database)
    {
        var settings = context.Settings;
        using var deadline = CancellationTokenSource.CreateLinkedTokenSource(context.Cancellation);
        deadline.CancelAfter(TimeSpan.FromMinutes(settings.NightlyMinutes));
        var today = EdgarFetch.Today(context.Clock);
        var position = Resume(database, settings, today);
        var from = settings.From ?? position.FirstNight.AddDays(-FirstNightDays);
        if (position.CompleteOn is { } complete)
            from = new[] { from, Quarter.Of(complete.AddDays(-OverlapDays)).FirstDay }.Max();

        var fetch = new EdgarFetch(context with { Cancellation = deadline.Token }, database);
        try
        {
            fetch.Run(new FetchRequest(settings.ToFilter(), from, DateOnly.MaxValue)).GetAwaiter().GetResult();
            if (fetch.Report.Failures is [var first, ..] failures)
                return $"{Plural.Of(failures.Count, "request")} to EDGAR failed, first {first} The next job asks again.";
            if (!fetch.Report.LacksAnIndex)
                Save(database, position with { CompleteOn = today });
            return null;
        }
        catch (OperationCanceledException) when (!context.Cancellation.IsCancellationRequested)
        {
            return $"Fetching from EDGAR was not done after {Plural.Of(settings.NightlyMinutes, "minute")} (`edgar.nightlyMinutes`). "
                + "The next job goes on from there.";
        }
        catch (Exception failure) when (failure is NotfException or IOException or UnauthorizedAccessException)
        {
            return failure is NotfException ? failure.Message : $"A filing from EDGAR could not be saved: {failure.Message}";
        }
        finally
        {
            context.Inform($"EDGAR: {fetch.Report.Summary}");
        }
    }

    /// <summary>Another filter may want filings that the last one passed over, so it starts from the beginning.</summary>
    private static Position Resume(Database database, EdgarSettings settings, DateOnly today)
    {
        var filter = JsonSerializer.Serialize(new { settings.Forms, settings.Sics, settings.Ciks, settings.Companies, settings.From });
        if (settings.ExcludeCiks.Length + settings.ExcludeCompanies.Length > 0)
            filter += JsonSerializer.Serialize(new { settings.ExcludeCiks, settings.ExcludeCompanies });
        var stored = database.GetState(StateName) is { } json ? JsonSerializer.Deserialize<Position>(json) : null;
        return stored?.Filter == filter ? stored : Save(database, new Position(filter, stored?.FirstNight ?? today, CompleteOn: null));
    }

    private static Position Save(Database database, Position position)
    {
        using var transaction = database.WriteBookkeeping();
        database.SetState(StateName, JsonSerializer.Serialize(position));
        transaction.Commit();
        return position;
    }

    private sealed record Position(string Filter, DateOnly FirstNight, DateOnly? CompleteOn);
}
