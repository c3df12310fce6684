using System.Text.Json;

namespace Notf.Worker.Tests;

public class FaultTests
{
    [Fact]
    public async Task A_second_run_exits_3_and_a_killed_one_is_marked_interrupted()
    {
        using var site = Site.WithMarket();
        var results = site.Results();
        using (var first = site.Start(["run", .. Site.Slow]))
        {
            await first.Logs("Step: factorize");
            Assert.Equal(3, site.Try("run").ExitCode);
            Assert.Equal(3, site.Try("ingest", "deals.csv").ExitCode);
            Assert.True(Status(site, exitCode: 0).GetProperty("running").GetBoolean());
        }

        Assert.Equal(results, site.Results());
        Assert.Equal("interrupted", Status(site, exitCode: 1).GetProperty("state").GetString());
        site.Notf("run");
        Assert.Equal(["succeeded", "interrupted", "succeeded"], site.Rows("select status from runs"));
        Status(site, exitCode: 0);
    }

    // The first two stop at the last statement of a file's transaction and of the run's, the third once the run is committed.
    [Theory]
    [InlineData("update of digest on notf_source", false, false)]
    [InlineData("update of status on notf_run when new.status = 'succeeded'", true, false)]
    [InlineData("insert on notf_run_step", true, true)]
    public async Task A_kill_leaves_whole_files_and_one_whole_run(string moment, bool isStored, bool isPublished)
    {
        using var site = Site.WithMarket();
        var results = site.Results();
        site.WriteDeals("new.csv", Site.Deals.TakeLast(14));

        await KillAt(moment, site, "run", "new.csv");

        Assert.Equal("ok", site.One("pragma integrity_check"));
        Assert.Equal($"{Site.Deals.Count - (isStored ? 0 : 14)}", site.One("select count(distinct contract) from occurrences"));
        Assert.Equal(isPublished ? "succeeded" : "running", site.One("select status from runs where run_id = 2"));
        Assert.Equal(isPublished, !results.SequenceEqual(site.Results()));
        site.Notf("run", "new.csv");
        site.AssertCountsAddUp();
        Assert.Equal($"{Site.Deals.Count}", site.One("select count(distinct contract) from occurrences"));
    }

    [Fact]
    public async Task Sigterm_stops_a_run_and_records_why()
    {
        using var site = Site.WithMarket();
        var results = site.Results();
        using var run = site.Start(["run", .. Site.Slow]);
        await run.Logs("Step: factorize");

        Assert.Equal(1, await run.Terminate());

        Assert.Equal("interrupted|cancelled", site.One("select status, stop_reason from runs where run_id = 2"));
        Assert.Equal(results, site.Results());
    }

    [Fact]
    public void A_disk_that_fills_while_publishing_leaves_the_last_run_whole()
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "Limits file sizes with ulimit.");
        using var site = Site.WithMarket();
        var results = site.Results();
        var command = ChildProcess.Command(
            site.Folder.Path, "bash", "-c", "trap '' XFSZ; ulimit -f 128; exec dotnet \"$0\" run --seed 2", ChildProcess.NotfDll);

        // The runtime otherwise maps its code through a file, which the limit would stop.
        command.Environment["DOTNET_EnableWriteXorExecute"] = "0";
        var result = ChildProcess.Run(command);

        Assert.Equal(1, result.ExitCode);
        Assert.Matches("(?s)Step: publish.*disk", result.Errors);
        Assert.DoesNotContain("   at ", result.Errors);
        Assert.Equal(results, site.Results());
        Assert.EndsWith("</html>", File.ReadAllText(site.Folder["reports/index.html"]).TrimEnd());
        Status(site, exitCode: 1);
        site.Notf("run", "--seed", "2");
        Status(site, exitCode: 0);
    }

    [Fact]
    public void An_unwritable_report_folder_fails_the_run_before_it_publishes()
    {
        using var site = Site.WithMarket();
        var results = site.Results();

        var result = site.Try("run", "--rank", "3", "--reports", "deals.csv/reports");

        Assert.Equal(1, result.ExitCode);
        Assert.Contains("cannot be written", result.Errors);
        Assert.Equal(results, site.Results());
        Assert.Equal(["succeeded", "failed"], site.Rows("select status from runs"));
        Assert.Equal("failed", Status(site, exitCode: 1).GetProperty("state").GetString());
    }

    [Fact]
    public void A_locked_database_fails_the_run_and_status_still_sees_it()
    {
        using var site = Site.WithMarket();
        site.Folder.Write("notf.json", """{ "lockWaitSeconds": 1 }""");
        using (var writer = site.Connect())
        {
            writer.Rows("begin immediate");
            var result = site.Try("run", "--force");
            Assert.Equal(1, result.ExitCode);
            Assert.Contains("is locked", result.Errors);
        }

        Assert.Contains("is locked", Status(site, exitCode: 1).GetProperty("message").GetString());
        site.Notf("run");
        Status(site, exitCode: 0);
    }

    [Fact]
    public void An_open_query_neither_blocks_a_run_nor_sees_it_and_the_analysts_objects_survive()
    {
        using var site = Site.WithMarket();
        using var analyst = site.Connect();
        analyst.Rows("create table watchlist as select 'Tarnwick' as name; create view mine as select count(*) from communities");
        analyst.Rows("begin");
        var results = analyst.Results();

        site.Notf("run", "--rank", "4");

        Assert.Equal(results, analyst.Results());
        analyst.Rows("commit");
        Assert.Equal(["Tarnwick|4"], analyst.Rows("select * from watchlist, mine"));
    }

    [Fact]
    public async Task A_backup_during_a_run_is_whole_and_overwrites_nothing_unasked()
    {
        using var site = Site.WithMarket();
        using var run = site.Start(["run", .. Site.Slow]);
        await run.Logs("Step: factorize");

        site.Notf("backup", "copy.db");

        using (var copy = site.Connect("copy.db"))
            Assert.Equal(site.Results(), copy.Results());
        Assert.Equal(1, site.Try("backup", "copy.db").ExitCode);
        Assert.Equal(2, site.Try("backup", "notf.db", "--force").ExitCode);
        site.Notf("run", "--db", "copy.db", "--rank", "2");
    }

    private static JsonElement Status(Site site, int exitCode)
    {
        var result = site.Try("status", "--json");
        Assert.Equal(exitCode, result.ExitCode);
        return JsonElement.Parse(result.Output);
    }

    /// <summary>
    /// A trigger writes more than the page cache holds and then never ends. So the size of the log shows that the moment has come,
    /// and the kill leaves uncommitted pages on the disk.
    /// </summary>
    private static async Task KillAt(string moment, Site site, params string[] arguments)
    {
        site.Rows($"""
            create table ballast (bytes);
            create view endless as with recursive n (i) as (select 1 union all select i + 1 from n) select count(*) from n;
            create trigger stall after {moment} begin insert into ballast values (zeroblob(75000000)); select * from endless; end;
            """);
        using (var run = site.Start(arguments))
        {
            while (new FileInfo(site.Db + "-wal") is not { Exists: true, Length: > 5_000_000 })
            {
                Assert.True(run.IsAlive, $"The run ended without an {moment}.");
                await Task.Delay(20, TestContext.Current.CancellationToken);
            }
        }

        site.Rows("drop trigger stall; drop view endless;");
        Assert.Equal("0", site.One("select count(*) from ballast"));
    }
}
