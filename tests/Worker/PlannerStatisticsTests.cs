namespace Notf.Worker.Tests;

public class PlannerStatisticsTests
{
    [Fact]
    public void A_run_gathers_statistics_once_the_mentions_are_many()
    {
        using var site = Site.WithMarket();
        Assert.Empty(site.Rows("select name from sqlite_schema where name = 'sqlite_stat1'"));
        var rows = Enumerable.Range(0, 10_000).Select(row => $"Deal {row / 4},Firm {row % 40},role {row % 4}\n");
        site.Folder.Write("more.csv", Site.Header + string.Concat(rows));

        site.Notf("run", "more.csv");

        // SQLite starts each index's statistics with the number of rows it saw.
        Assert.Equal(
            site.One("select count(*) from mentions"),
            site.One("select max(cast(stat as integer)) from sqlite_stat1 where tbl = 'notf_mention'"));
    }
}
