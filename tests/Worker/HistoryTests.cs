namespace Notf.Worker.Tests;

public class HistoryTests
{
    [Fact]
    public void Ids_last_when_two_percent_of_contracts_are_new()
    {
        using var site = Site.WithMarket();
        string[] queries =
        [
            "select community_id, label from communities where contracts >= 10",
            "select syndicate_id, institution from syndicate_parties where role = 'sponsor'",
            "select flag_id, kind, contract, institution, role, first_run_id from flags",
        ];
        var before = queries.Select(site.Rows).ToList();
        site.WriteDeals("new.csv", Site.Deals.TakeLast(14));

        site.Notf("run", "new.csv");

        Assert.All(before.Zip(queries), pair =>
        {
            Assert.NotEmpty(pair.First);
            Assert.InRange(pair.First.Intersect(site.Rows(pair.Second)).Count(), 0.85 * pair.First.Count, pair.First.Count);
        });
        Assert.NotEmpty(site.Rows("select * from changes where subject = 'community' and change = 'grown' and value_after > value_before"));
        Assert.Equal(
            site.Rows("select flag_id from flags where first_run_id = 2 order by 1"),
            site.Rows("select subject_id from changes where change = 'new' order by 1"));
    }

    [Fact]
    public void One_new_contract_makes_under_one_in_a_hundred_of_the_other_flags_come_or_go()
    {
        using var site = Site.WithMarket();
        var before = site.Rows("select flag_id from flags");
        site.Folder.Write("new.csv", Site.Header + string.Concat(site.Rows(
            "select format('New deal,\"%w\",%s', institution, "
                + "role) || char(10) from occurrences where contract = (select min(contract) from occurrences)")));

        site.Notf("run", "new.csv");

        var after = site.Rows("select flag_id from flags where contract <> 'New deal'");
        Assert.InRange(before.Union(after).Count() - before.Intersect(after).Count(), 0, before.Count / 100);
        Assert.Empty(site.Rows("select * from changes where change = 'resolved'"));
    }

    [Fact]
    public void A_run_on_grown_data_gives_the_tables_of_a_fresh_run_apart_from_ids()
    {
        const string Views = """
            select name from sqlite_schema where type = 'view' and name not glob 'notf_*' and name not glob 'run*'
              and name not in ('changes', 'market_changes', 'last_job', 'sources', 'source_notes')
            """;
        using Site grown = Site.WithMarket(), fresh = new();
        grown.WriteDeals("new.csv", Site.Deals.TakeLast(14));
        foreach (var file in (string[])["deals.csv", "new.csv"])
            File.Copy(grown.Folder[file], fresh.Folder[file]);

        grown.Notf("run", "new.csv");
        fresh.Notf("run", "new.csv", "deals.csv");

        Assert.NotEmpty(fresh.Rows("select * from mistakes"));
        Assert.All(fresh.Rows(Views), view =>
        {
            var columns = fresh.One(
                $"select group_concat(name) from pragma_table_info('{view}') where name not in ('community_id', 'syndicate_id', "
                    + "'parent_id', 'first_run_id', 'source', 'source_id')");
            Assert.Equal(fresh.Rows($"select {columns} from {view}").Order(), grown.Rows($"select {columns} from {view}").Order());
        });
    }

    [Fact]
    public void Ids_of_groups_that_are_gone_are_never_reused_and_retention_spares_mentions_and_decisions()
    {
        using var site = Site.WithMarket();
        site.Folder.Write("notf.json", """{ "keepRuns": 2 }""");
        site.Notf("review", "dismiss", site.One("select flag_id from flags limit 1"));
        var mentions = site.One("select count(*) from mentions");
        var first = site.Rows("select community_id from communities");

        site.Notf("run", "--rank", "3");
        var kept = site.Rows("select community_id from communities");
        Assert.Equal(first.Except(kept).Order(),
            site.Rows("select subject_id from changes where subject = 'community' and change = 'gone'").Order());
        site.Notf("run");

        Assert.Empty(site.Rows("select community_id from communities").Intersect(first.Except(kept)));
        Assert.Equal(["2", "3"], site.Rows("select run_id from runs"));
        Assert.Equal(["2", "3"], site.Rows("select distinct run_id from run_steps"));
        Assert.Equal($"{mentions}|1", site.One("select count(*), (select count(*) from decisions) from mentions"));
    }
}
