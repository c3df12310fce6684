using Notf.Db;

namespace Notf.Worker.Tests;

public class WorkerTests
{
    private const string EverySecond = "* * * * * ?";

    [Fact]
    public async Task The_worker_ingests_its_inbox_skips_quiet_nights_outlives_a_failure_and_stops_on_sigterm()
    {
        using var site = new Site();
        site.Folder.Write("notf.json", """{ "settleSeconds": 0 }""");
        site.Folder.Write("inbox/one.csv", Site.Header + "D1,Tarnwick Bank,trustee\n");
        site.Folder.Write("inbox/bad.csv", "colour,size\nred,2\n");
        var inputs = site.Files("inbox");
        using var worker = site.Start("worker", "--schedule", EverySecond);

        await worker.Logs("Run 1: 1 occurrence");
        await worker.Logs("skipped");
        Directory.Move(site.Folder["inbox"], site.Folder["unmounted"]);
        await worker.Logs("is gone");
        site.Folder.Write("unmounted/two.csv", Site.Header + "D2,Tarnwick Bank,trustee\n");
        Directory.Move(site.Folder["unmounted"], site.Folder["inbox"]);
        await worker.Logs("2 occurrences");

        Assert.Equal(0, await worker.Terminate());
        Assert.All(inputs, input => Assert.Equal(input.Value, File.ReadAllBytes(site.Folder[input.Key])));
        Assert.NotEmpty(site.Rows("select * from runs where status = 'failed'"));
        Assert.Contains("Run 1: 1 occurrence", File.ReadAllText(Directory.GetFiles(site.Folder["logs"]).Min()!));
    }

    [Fact]
    public async Task A_missed_night_is_made_up_once_and_waits_for_the_run_lock()
    {
        using var site = Site.WithMarket();
        site.Rows("update notf_state set value = json_set(value, '$.StartedAt', '2001-01-01T02:00:00Z') where name = 'last_job'");
        string[] yearly = ["worker", "--schedule", "0 2 1 1 *", "--time-zone", "Asia/Tokyo"];
        Assert.StartsWith("overdue", site.Try("status").Output);
        Assert.Equal(1, site.Try("status").ExitCode);

        using (var hold = RunLock.Take(site.Db))
        using (var worker = site.Start(yearly))
        {
            await worker.Logs("Waiting for it");
            hold.Dispose();
            await worker.Logs("skipped");
        }

        site.Notf("status");
        using var restarted = site.Start(yearly);
        await restarted.Logs("Watching");
        Assert.Matches(@"next run is at \d+-12-31T17:00:00Z", await restarted.Logs(" INF] "));
    }

    [Fact]
    public async Task A_file_that_is_still_being_written_is_left_for_next_time()
    {
        using var site = Site.WithEmptyDatabase();
        site.Folder.Write("notf.json", """{ "settleSeconds": 2 }""");
        site.Folder.Write("inbox/done.csv", Site.Header + "D1,Tarnwick Bank,trustee\n");
        var growing = site.Folder.Write("inbox/growing.csv", Site.Header);
        using var worker = site.Start("worker");

        var finished = worker.Logs("Run 1");
        for (var row = 0; await Task.WhenAny(finished, Task.Delay(50)) != finished; row++)
            File.AppendAllText(growing, $"G{row},Tarnwick Bank,trustee\n");

        await finished;
        Assert.Equal("D1", site.One("select contract from mentions"));
    }
}
