using System.Diagnostics;
using System.Text.RegularExpressions;
using Notf.Common;
using Notf.Reports.Pages;

namespace Notf.Reports.Tests.Pages;

public sealed partial class ReplacementTests
{
    [Fact]
    public void A_writer_killed_halfway_leaves_the_report_whole_and_the_next_one_tidies_up()
    {
        using var site = Site.OfMarket();
        var before = site.ReportFiles();

        // A view that never ends holds the writer among its data files.
        ReplaceRejectedText(site, "(with recursive n(i) as (select 1 union all select i + 1 from n) select count(*) from n)");
        using (var writer = Process.Start(ChildProcess.NotfCommand(site.Folder.Path, "report"))!)
        {
            while (Directory.GetFiles(site.Reports, "notf-app.js", SearchOption.AllDirectories).Length < 2)
                Assert.False(writer.WaitForExit(20));
            writer.Kill();
            writer.WaitForExit();
        }

        Assert.ProperSubset(site.ReportFiles().ToHashSet(), before.ToHashSet());
        ReplaceRejectedText(site, "''");
        site.WriteReport();
        AssertOneWholeReport(site, before.Count);
    }

    [Fact]
    public void Running_out_of_room_is_said_plainly_and_changes_nothing()
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "Limits the size of files with ulimit.");
        using var site = Site.OfMarket();
        var before = site.ReportFiles();
        var command = ChildProcess.Command(
            site.Folder.Path, "bash", "-c", "trap '' XFSZ; ulimit -f 48; dotnet \"$0\" report", ChildProcess.NotfDll);

        // Otherwise the runtime maps its own code through a file larger than the limit.
        command.Environment["DOTNET_EnableWriteXorExecute"] = "0";
        var result = ChildProcess.Run(command);

        Assert.Equal(1, result.ExitCode);
        Assert.Contains("could not be written", Assert.Single(result.Errors.Trim().Split('\n')), StringComparison.Ordinal);
        Assert.Equal(before, site.ReportFiles());
    }

    [Fact]
    public void A_cancelled_write_changes_nothing()
    {
        using var site = Site.OfMarket();
        var before = site.ReportFiles();
        using var cancellation = new CancellationTokenSource();
        using var database = site.Open();
        Assert.Throws<OperationCanceledException>(() =>
            ReportWriter.Write(database, site.Reports, new CancellingClock(cancellation), cancellation.Token));
        Assert.Equal(before, site.ReportFiles());
    }

    [Fact]
    public void A_folder_that_cannot_be_written_is_named()
    {
        using var site = new Site();
        site.Folder.Write("reports", "a file, not a folder");

        var failure = Assert.Throws<NotfException>(() => site.WriteReport());
        Assert.StartsWith($"The pages in {site.Reports} could not be written", failure.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Writers_at_once_leave_one_whole_report()
    {
        using var site = Site.OfMarket();
        var files = site.ReportFiles().Count;

        Parallel.For(0, 8, new ParallelOptions { MaxDegreeOfParallelism = 4 }, _ => site.WriteReport());

        AssertOneWholeReport(site, files);
    }

    [Fact]
    public void A_users_files_are_kept_even_an_index_html()
    {
        using var site = new Site();
        site.Folder.Write("reports/index.html", "mine");
        site.WriteReport();
        string[] own = ["reports/notes.js", "reports/notf-data/keep/notf-queue-0.js", $"reports/{DataFolder(site)}/notes.js"];
        foreach (var file in own)
            site.Folder.Write(file, "mine");

        site.WriteReport();

        Assert.Equal(
            own.Append("reports/index.saved-1.html").Select(file => Path.GetFullPath(site.Folder[file])).Order(),
            site.ReportFiles().Where(file => file.Value == "mine").Select(file => Path.Combine(site.Reports, file.Key)).Order());
        Assert.Single(Directory.GetFiles(site.Reports, "index.saved-*"));
    }

    [Fact]
    public void A_refresh_renews_the_status_and_leaves_the_data_alone()
    {
        using var site = Site.OfMarket();
        var before = site.ReportFiles();
        using var database = site.Open();
        database.Execute("update notf_state set value = json_set(value, '$.Outcome', 'skipped') where name = 'last_job'");
        var clock = new StoppedClock();

        ReportWriter.Refresh(database, site.Reports, clock, default);

        var (refreshed, folder) = (site.ReportFiles(), DataFolder(site));
        Assert.Equal(["index.html"], refreshed.Except(before).Select(file => file.Key));
        Assert.Contains("Up to date", refreshed["index.html"], StringComparison.Ordinal);
        ReportWriter.Write(database, site.Reports, clock, default);
        Assert.Equal(File.ReadAllText(site.Index).Replace(DataFolder(site), folder, StringComparison.Ordinal), refreshed["index.html"]);
    }

    [Theory]
    [InlineData("decision")]
    [InlineData("name")]
    [InlineData("source")]
    [InlineData("lost file")]
    [InlineData("lost page")]
    public void A_refresh_writes_everything_when_the_report_no_longer_holds(string cause)
    {
        using var site = Site.OfMarket();
        var (files, folder) = (site.ReportFiles().Count, DataFolder(site));
        using var database = site.Open();
        if (cause is "decision" or "name")
        {
            var id = site.Value(cause == "name" ? "select suggestion_id from name_suggestions" : "select flag_id from flags");
            new Review.Reviewer(database, "reviewer1", TimeProvider.System, new()).Submit(new Review.ReviewRequest("dismiss") { Id = id });
        }
        else if (cause == "source")
        {
            using var transaction = database.Write();
            database.Execute("update notf_source set withdrawn_at = ingested_at where id = 2");
            transaction.Commit();
        }
        else
        {
            File.Delete(cause == "lost page" ? site.Index : Path.Combine(site.Reports, folder, "notf-queue-0.js"));
        }

        ReportWriter.Refresh(database, site.Reports, TimeProvider.System, default);

        Assert.NotEqual(folder, DataFolder(site));
        AssertOneWholeReport(site, files);
    }

    private static void ReplaceRejectedText(Site site, string text)
    {
        using var database = site.Open();
        database.Execute("drop view rejected_rows");
        database.Execute($"create view rejected_rows as select 1 as source_id, '' as source, 1 as line, '' as reason, {text} as text");
    }

    private static void AssertOneWholeReport(Site site, int files)
    {
        Assert.Equal(files, site.ReportFiles().Count);
        Assert.Equal(
            Path.GetFullPath(Path.Combine(site.Reports, DataFolder(site))),
            Assert.Single(Directory.GetDirectories(site.Folder["reports/notf-data"])));
    }

    private static string DataFolder(Site site) => DataFolderName().Match(File.ReadAllText(site.Index)).Value;

    [GeneratedRegex("notf-data/[0-9a-f]+")]
    private static partial Regex DataFolderName();

    private sealed class StoppedClock : TimeProvider
    {
        public override DateTimeOffset GetUtcNow() => DateTimeOffset.UnixEpoch;
    }

    /// <summary>The writer reads the clock after it has begun.</summary>
    private sealed class CancellingClock(CancellationTokenSource cancellation) : TimeProvider
    {
        public override DateTimeOffset GetUtcNow()
        {
            cancellation.Cancel();
            return DateTimeOffset.UnixEpoch;
        }
    }
}
