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

        // A view that never ends holds the writer after it has written the pages' code, which an upgrade would make a new file.
        var code = Directory.GetFiles(site.Reports, "notf-app.*", SearchOption.AllDirectories).Single();
        File.Delete(code);
        ReplaceRejectedText(site, "(with recursive n(i) as (select 1 union all select i + 1 from n) select count(*) from n)");
        using (var writer = Process.Start(ChildProcess.NotfCommand(site.Folder.Path, "report"))!)
        {
            while (!File.Exists(code) || new FileInfo(code).Length < before[Path.GetRelativePath(site.Reports, code)].Length)
                Assert.False(writer.WaitForExit(20));
            writer.Kill();
            writer.WaitForExit();
        }

        Assert.Equal(before, site.ReportFiles());
        site.Folder.Write("reports/notf-data/notf-queue-0.0123456789abcdef.js", "receiveData([");
        ReplaceRejectedText(site, "''");
        site.WriteReport();
        AssertOneWholeReport(site);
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

        Parallel.For(0, 8, new ParallelOptions { MaxDegreeOfParallelism = 4 }, _ => site.WriteReport());

        AssertOneWholeReport(site);
    }

    [Fact]
    public void A_users_files_are_kept_even_an_index_html()
    {
        using var site = new Site();
        site.Folder.Write("reports/index.html", "mine");
        site.WriteReport();
        string[] own = ["reports/notes.js", "reports/notf-data/keep/notf-queue-0.js", "reports/notf-data/notes.js"];
        foreach (var file in own)
            site.Folder.Write(file, "mine");

        site.WriteReport();

        Assert.Equal(
            own.Append("reports/index.saved-1.html").Select(file => Path.GetFullPath(site.Folder[file])).Order(),
            site.ReportFiles().Where(file => file.Value == "mine").Select(file => Path.Combine(site.Reports, file.Key)).Order());
        Assert.Single(Directory.GetFiles(site.Reports, "index.saved-*"));
    }

    [Fact]
    public void A_new_report_writes_only_the_files_that_differ_or_are_damaged()
    {
        using var site = Site.OfMarket();
        var data = new DirectoryInfo(site.Folder["reports/notf-data"]);
        var damaged = data.GetFiles("notf-groups-0.*").Single();
        File.WriteAllText(damaged.FullName, new string(' ', (int)damaged.Length));
        foreach (var file in data.GetFiles())
            file.LastWriteTimeUtc = DateTime.UnixEpoch;
        using (var database = site.Open())
            database.Execute("update notf_mistake set summary = 'Another title'");

        site.WriteReport();

        Assert.Equal(
            ["notf-files", "notf-groups-0", "notf-queue-0"],
            data.GetFiles("*.js").Where(file => file.LastWriteTimeUtc != DateTime.UnixEpoch)
                .Select(file => file.Name.Split('.')[0]).Order());
        AssertOneWholeReport(site);
    }

    [Fact]
    public void A_report_of_an_earlier_release_is_replaced_with_its_folder()
    {
        const string Folder = "notf-data/0123456789abcdef0123456789abcdef";
        using var site = Site.OfMarketWithoutPages();
        site.Folder.Write("reports/index.html", $"<script src=\"{Folder}/notf-app.js\"></script>");
        site.Folder.Write($"reports/{Folder}/notf-app.js", "");

        site.WriteReport();

        Assert.Empty(Directory.GetDirectories(site.Folder["reports/notf-data"]));
        Assert.Equal([site.Index], Directory.GetFiles(site.Reports));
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

        var (refreshed, list) = (site.ReportFiles(), FileList(site));
        Assert.Equal(["index.html"], refreshed.Except(before).Select(file => file.Key));
        Assert.Contains("Up to date", refreshed["index.html"], StringComparison.Ordinal);
        ReportWriter.Write(database, site.Reports, clock, default);
        Assert.Equal(File.ReadAllText(site.Index).Replace(FileList(site), list, StringComparison.Ordinal), refreshed["index.html"]);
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
        var list = FileList(site);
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
            File.Delete(cause == "lost page" ? site.Index : Directory.GetFiles(site.Reports, "notf-data/notf-queue-0.*").Single());
        }

        ReportWriter.Refresh(database, site.Reports, TimeProvider.System, default);

        Assert.NotEqual(list, FileList(site));
        AssertOneWholeReport(site);
    }

    private static void ReplaceRejectedText(Site site, string text)
    {
        using var database = site.Open();
        database.Execute("drop view rejected_rows");
        database.Execute($"create view rejected_rows as select 1 as source_id, '' as source, 1 as line, '' as reason, {text} as text");
    }

    /// <summary>The data folder has what the page's list names, at those lengths, and nothing else but the lock.</summary>
    private static void AssertOneWholeReport(Site site)
    {
        var list = Path.Combine(site.Reports, FileList(site));
        Assert.Equal(
            File.ReadAllLines(list)[1..^1],
            new DirectoryInfo(site.Folder["reports/notf-data"]).GetFileSystemInfos("notf-*").Where(file => file.FullName != list)
                .Select(file => $"\"{file.Name}\": {((FileInfo)file).Length},").Order(StringComparer.Ordinal));
        Assert.Contains("notf-queue-0.", File.ReadAllText(list), StringComparison.Ordinal);
    }

    private static string FileList(Site site) => FileListName().Match(File.ReadAllText(site.Index)).Value;

    [GeneratedRegex(@"notf-data/notf-files\.[0-9a-f]+\.js")]
    private static partial Regex FileListName();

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
