using static Notf.Worker.Tests.Edgar.Archive;
using static Notf.Worker.Tests.StandIn;

namespace Notf.Worker.Tests.Edgar;

public sealed class FetchTests : IDisposable
{
    private readonly Archive archive = new();

    [Fact]
    public void Two_commands_lead_from_the_indexes_to_parties_and_nothing_comes_twice()
    {
        archive.List(1);
        archive.List(1, cik: 12, company: "LARKMOOR MORTGAGE TRUST 2005-1");
        archive.List(2, cik: 21, sic: "");
        archive.List(2, cik: 11);
        archive.List(3, cik: 31, sic: "3711");
        archive.List(4, form: "424B3");
        archive.List(5, filed: "2005-01-31");
        archive.List(6, filed: "2005-10-03");
        archive.AddLine("2005-04-01", "");
        string[] fetch = ["fetch", "edgar", "--form", "424b5", "--sic", "6189", "--from", "2005-02-01", "--to", "2005-12-31"];
        Array.ForEach(Directory.GetFiles(archive.Site.Folder.Path, "notf.db*"), File.Delete);

        Assert.Contains("3 to download", archive.Site.Notf([.. fetch, "--dry-run"]).Output);
        Assert.Equal(["notf.json"], archive.Site.Files().Keys);
        Assert.Contains("no index of 2005 Q3", archive.Site.Notf(fetch).Errors);
        Assert.Equal([FileOf(1), FileOf(2), FileOf(6)], archive.Inbox);
        Assert.Equal(Filing(2), File.ReadAllText(archive.Site.Folder[$"inbox/{FileOf(2)}"]));
        archive.Site.Notf("run", "inbox");
        Assert.Equal("3", archive.Site.One("select count(distinct contract) from occurrences where role = 'trustee'"));

        var lookUps = archive.Server.Count("/submissions/");
        File.Delete(archive.Site.Folder[$"inbox/{FileOf(1)}"]);
        Assert.Contains("3 fetched before", archive.Site.Notf(fetch).Output);
        Assert.Equal((3, lookUps), (archive.Server.Count("/edgar/data/"), archive.Server.Count("/submissions/")));
        Assert.Contains("1 downloaded", archive.Site.Notf([.. fetch, "--force"]).Output);
        Assert.All(archive.Server.Requests, request => Assert.Equal(
            ("Notf Example Research data@example.org", "gzip"), (request.Headers["User-Agent"], request.Headers["Accept-Encoding"])));
    }

    [Fact]
    public void Without_a_contact_or_a_filter_nothing_is_asked()
    {
        Assert.Equal(2, archive.Site.Try("fetch", "edgar", "--from", "2005-01-01").ExitCode);
        archive.Configure(""" "contact": "" """);

        var refusal = archive.Fetch();

        Assert.Equal(2, refusal.ExitCode);
        Assert.Contains("edgar.contact", refusal.Errors);
        Assert.Empty(archive.Server.Requests);
    }

    [Fact]
    public async Task A_kill_leaves_no_part_of_a_filing_and_the_next_fetch_goes_on()
    {
        var stalled = new TaskCompletionSource();
        archive.List(1);
        archive.List(2);
        archive.Server.On(PathOf(2), Stall(Filing(2)[..100], stalled.SetResult), Text(Filing(2)));
        using (archive.Site.Start(Command()))
        {
            await stalled.Task.WaitAsync(TimeSpan.FromMinutes(2));
            Assert.Equal(3, archive.Fetch().ExitCode);
        }

        Assert.Equal([FileOf(1)], archive.Inbox);
        archive.Fetch().Succeeded();
        Assert.Equal([FileOf(1), FileOf(2)], archive.Inbox);
        Assert.Equal(1, archive.Server.Count(FileOf(1)));
    }

    [Fact]
    public void No_line_of_an_index_leads_out_of_the_archive_or_the_inbox()
    {
        using var elsewhere = new StandIn();
        string[] paths = [$"../../{FileOf(2)}", $"edgar/data/11/../../../{FileOf(2)}", $"{elsewhere.Url}{PathOf(2)}",
            $"/{elsewhere.Url[6..]}/x.txt", @"edgar/data/11/..\x.txt"];
        foreach (var path in paths)
            archive.AddLine("2005-03-01", $"11|LARKMOOR|424B5|2005-03-01|{path}");
        archive.AddLine("2005-03-01", "11|cut short");
        archive.List(1);
        archive.List(3);
        archive.Server.On(PathOf(3), Status(302, ("Location", elsewhere.Url + PathOf(3))));

        var result = archive.Fetch();

        Assert.Equal(1, result.ExitCode);
        Assert.All(Enumerable.Range(6, 6), line => Assert.Contains($"The index of 2005 Q1, line {line}: ", result.Errors));
        Assert.Equal([FileOf(1)], archive.Inbox);
        Assert.Equal(3, archive.Server.Requests.Count);
        Assert.Empty(elsewhere.Requests);
    }

    [Fact]
    public void Filings_that_always_fail_are_named_and_do_not_hold_up_the_rest()
    {
        foreach (var number in Enumerable.Range(1, 5))
            archive.List(number);
        archive.Server.On(PathOf(1), Status(404));
        foreach (var number in Enumerable.Range(2, 3))
            archive.Server.On(PathOf(number), Text("<!DOCTYPE html><html><body>Down for maintenance</body></html>"));

        Assert.Contains("stopped at filing 0000000077-05-000004", archive.Fetch().Errors);
        Assert.Empty(archive.Inbox);
        archive.Server.On(PathOf(3), Text(Filing(3)));
        archive.Server.On(PathOf(4), Text(Filing(4)));

        Assert.Equal(1, archive.Fetch().ExitCode);
        Assert.Equal([FileOf(3), FileOf(4), FileOf(5)], archive.Inbox);
        Assert.Equal(
            ["the server answered 404", "the reply is not a filing; it may be an error page"],
            archive.Site.Rows("select problem from edgar_filings where problem is not null order by accession_number"));
        Assert.EndsWith(FileOf(5), archive.Server.Requests.SkipWhile(request => request.Path != PathOf(4))
            .First(request => request.Path.EndsWith(".txt", StringComparison.Ordinal) && request.Path != PathOf(4)).Path);
    }

    [Fact]
    public void A_block_ends_the_fetch_at_once_and_the_next_goes_on_past_a_missing_index()
    {
        foreach (var number in Enumerable.Range(1, 3))
            archive.List(number);
        archive.Server.On(PathOf(2), Page(403, BlockPage), Text(Filing(2)));
        archive.Server.On("/Archives/edgar/full-index/2004/QTR4/master.idx", Page(403, AccessDenied));

        var blocked = archive.Fetch();

        Assert.Equal((1, PathOf(2), 3), (blocked.ExitCode, archive.Server.Requests.Last().Path, archive.Server.Requests.Count));
        Assert.Contains("blocked this machine", blocked.Errors);
        Assert.Empty(archive.Site.Rows("select * from edgar_filings where problem is not null"));
        Assert.Contains(
            "no index of 2004 Q4", archive.Site.Notf("fetch", "edgar", "--cik", "11", "--from", "2004-12-01", "--to", "2005-03-31").Errors);
        Assert.Equal([FileOf(1), FileOf(2), FileOf(3)], archive.Inbox);
    }

    [Fact]
    public void A_filer_that_is_left_out_takes_its_joint_filings_along()
    {
        archive.Configure(""" "forms": ["424B2"], "excludeCompanies": ["tarnwick"] """);
        archive.List(1, form: "424B2");
        archive.List(2, form: "424B2");
        archive.List(2, form: "424B2", cik: 21, company: "TARNWICK FINANCE LLC");
        archive.List(3, form: "424B2", cik: 31, company: "ELM NOTES LLC");

        archive.Site.Notf("fetch", "edgar", "--exclude-cik", "31", "--from", "2005-01-01", "--to", "2005-03-31");

        Assert.Equal([FileOf(1)], archive.Inbox);
    }

    public void Dispose() => archive.Dispose();
}
