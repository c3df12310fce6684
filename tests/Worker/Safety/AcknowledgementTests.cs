using System.Net;
using System.Net.Http.Json;
using Notf.Db;

namespace Notf.Worker.Tests.Safety;

/// <summary>
/// Random days of a worker that serves: deliveries, runs, review, merges, backups, restores and kills. The model is the list of
/// what Notf has acknowledged. A restore takes it back to the backup's, and the file that it keeps must hold the rest.
/// </summary>
public sealed class AcknowledgementTests : IDisposable
{
    private const string Token = "reviewer1-0123456789-0123456789";

    private const string Facts = """
        select 'row ' || contract from occurrences where role = 'trustee'
        union select 'decision ' || note from decisions where undone_at is null
        union select 'merge ' || contract from occurrences where role = 'seller' and institution = 'Larkmoor Capital'
        """;

    private readonly Site site = Site.WithEmptyDatabase();
    private readonly HttpClient client = new(new SocketsHttpHandler { UseProxy = false });
    private readonly List<(string Path, string[] Acknowledged)> backups = [];
    private readonly List<string> history = [];
    private HashSet<string> acknowledged = ["row D0"];
    private RunningNotf? worker;
    private string address = "";

    public static TheoryData<int> Seeds =>
        [.. Enumerable.Range(0, int.TryParse(Environment.GetEnvironmentVariable("NOTF_MODEL_SEEDS"), out var count) ? count : 1)];

    private int Step => history.Count;

    [Theory]
    [MemberData(nameof(Seeds))]
    public async Task Whatever_was_acknowledged_is_there_at_the_end(int seed)
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Needs sh.");
        var random = new Random(seed);
        client.DefaultRequestHeaders.Authorization = new("Bearer", Token);
        site.Folder.Write("notf.json", $$"""
            { "settleSeconds": 0, "schedule": "0 2 1 1 *",
                "serve": { "withWorker": true, "port": 0, "tokens": { "reviewer1": "{{Token}}" } } }
            """);
        site.Folder.Write("inbox/0.csv", Site.Header + "D0,Tarnwick Bank,trustee\nD0,Larkmoor Capital,seller\n");
        await StartWorker();
        BackUp();

        // Steps that start a process are few, to keep this quick.
        string[] steps =
        [
            .. Enumerable.Repeat("decide", 8), .. Enumerable.Repeat("deliver", 3), .. Enumerable.Repeat("back up", 3),
            "restore", "restore", "merge", "kill", .. ByHand.Ways,
        ];
        random.Shuffle(steps);
        foreach (var step in steps)
        {
            history.Add(step);
            await Do(step, random);
            await Decide();
            AssertHolds("notf.db", acknowledged);
        }

        worker!.Kill();
        AssertHolds("notf.db", acknowledged);
        Assert.All(backups, backup => AssertHolds(backup.Path, backup.Acknowledged));
    }

    public void Dispose()
    {
        worker?.Dispose();
        client.Dispose();
        site.Dispose();
    }

    private async Task Do(string step, Random random)
    {
        var backup = backups[random.Next(backups.Count)];
        switch (step)
        {
            case "decide":
                await Task.WhenAll(Decide("a"), Decide("b"));
                break;
            case "deliver" or "merge":
                await StartRun();
                await Decide("during");
                while (RunLock.IsHeld(site.Db))
                    await Task.Delay(20);
                acknowledged.Add($"row D{Step}");
                if (step == "merge")
                {
                    site.Notf("names", "merge", $"Elm {Step} Funding", "--into", "Larkmoor Capital");
                    acknowledged.Add($"merge D{Step}");
                }

                break;
            case "kill":
                await StartRun();
                await Decide("before the kill");
                await Task.Delay(random.Next(200));
                await StartWorker();
                break;
            case "back up":
                BackUp();
                break;
            case "restore":
                await RestoreWhileDeciding(backup.Path, backup.Acknowledged);
                break;
            default:
                ByHand.Replace(site, backup.Path, step);
                acknowledged = [.. backup.Acknowledged];
                break;
        }
    }

    /// <summary>A decision that races the restore is in the database or in what was kept.</summary>
    private async Task RestoreWhileDeciding(string copy, string[] inCopy)
    {
        var before = acknowledged.ToList();
        var restore = Task.Run(() => new Restore(site.Db, TimeSpan.FromSeconds(30), TimeProvider.System, default).From(copy)!);
        for (var number = 0; !restore.IsCompleted; number++)
            await Decide($"racing {number}");

        var kept = await restore;
        AssertHolds(kept, before);
        acknowledged = [.. inCopy, .. acknowledged.Except(FactsIn(kept))];
    }

    private async Task StartWorker()
    {
        worker?.Dispose();
        worker = site.Start("worker");
        await worker.Logs("Watching");
        var runsAtOnce = (await worker.Logs("run")).Contains("starts now", StringComparison.Ordinal);
        address = (await worker.Logs("Serving the pages")).Split(' ')[^1];
        if (runsAtOnce)
            await worker.Logs("next run");
        while (RunLock.IsHeld(site.Db))
            await Task.Delay(20);
    }

    private async Task StartRun()
    {
        site.Folder.Write($"inbox/{Step}.csv", Site.Header + $"D{Step},Tarnwick Bank,trustee\nD{Step},Elm {Step} Funding,seller\n");
        Assert.Equal(HttpStatusCode.Accepted, (await client.PostAsync($"{address}api/runs", null)).StatusCode);
    }

    private async Task Decide(string name = "")
    {
        var note = $"{Step} {name}.";
        var decision = new { decision = "add", contract = "D0", institution = $"Firm {note}", role = "underwriter", note };
        using var answer = await client.PostAsJsonAsync($"{address}api/decisions", decision);
        Assert.True(answer.IsSuccessStatusCode, $"{await answer.Content.ReadAsStringAsync()}\nAfter {string.Join(", ", history)}");
        lock (history)
            acknowledged.Add($"decision {note}");
    }

    private void BackUp()
    {
        using var database = Database.Open(site.Db);
        backups.Add((site.Folder[$"backups/{Step}.db"], [.. acknowledged]));
        Backup.Write(database, backups[^1].Path, overwrite: false);
    }

    private List<string> FactsIn(string file)
    {
        using var connection = site.Connect(file);
        Assert.Equal(["ok"], connection.Rows("pragma integrity_check"));
        return connection.Rows(Facts);
    }

    private void AssertHolds(string file, IEnumerable<string> expected)
    {
        var lost = expected.Except(FactsIn(file)).ToList();
        Assert.True(lost.Count == 0, $"{file} lacks {string.Join("; ", lost)}\nAfter {string.Join(", ", history)}");
    }
}
