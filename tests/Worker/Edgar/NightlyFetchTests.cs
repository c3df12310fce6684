using Notf.Ingest.Edgar;

namespace Notf.Worker.Tests.Edgar;

public class NightlyFetchTests
{
    [Fact]
    public async Task The_worker_catches_up_reads_old_indexes_once_and_runs_on_while_edgar_is_down()
    {
        using var archive = new Archive();
        var (site, server, today) = (archive.Site, archive.Server, EdgarFetch.Today(TimeProvider.System));
        var longAgo = today.AddDays(-200);
        var todaysIndex = $"/{Quarter.Of(today).IndexPath}";
        server.Otherwise = StandIn.Text(Archive.IndexHeader);
        archive.List(1, $"{longAgo:O}");
        site.Folder.Write("inbox/one.csv", Site.Header + "D1,Tarnwick Bank,trustee\n");

        await Night("in 1 contract");
        Assert.Empty(server.Requests);

        archive.Configure($$""" "forms": ["424B5"], "from": "{{longAgo:O}}" """);
        await Night("in 2 contracts");
        Assert.Equal([Archive.FileOf(1), "one.csv"], archive.Inbox);

        server.On(todaysIndex, StandIn.Status(503));
        site.Folder.Write("inbox/two.csv", Site.Header + "D2,Tarnwick Bank,trustee\n");
        await Night("in 3 contracts");
        var status = site.Try("status");
        Assert.Equal(1, status.ExitCode);
        Assert.Contains("answered 503", status.Output);

        archive.List(2, $"{today:O}");
        await Night("in 4 contracts");
        site.Notf("status");
        Assert.Equal("4", site.One("select count(distinct contract) from occurrences"));
        Assert.Equal(1, server.Count(Quarter.Of(longAgo).IndexPath));

        async Task Night(string run)
        {
            // A worker that has missed a night runs at once, and only once.
            site.Rows("update notf_state set value = json_set(value, '$.StartedAt', '2001-01-01T02:00:00Z') where name = 'last_job'");
            using var worker = site.Start("worker", "--schedule", "0 2 1 1 *");
            await worker.Logs(run);
            await worker.Logs("next run");
            await worker.Terminate();
        }
    }
}
