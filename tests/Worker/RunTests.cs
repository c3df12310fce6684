namespace Notf.Worker.Tests;

public class RunTests
{
    [Fact]
    public void A_run_publishes_tables_that_add_up_and_writes_pages()
    {
        using var site = Site.WithMarket();

        site.AssertCountsAddUp();
        Assert.Equal(site.One("select false_positives + false_negatives from runs"), site.One("select count(*) from residuals"));
        Assert.Equal(site.One("select flags, syndicates from runs"),
            site.One("select (select count(*) from flags), (select count(*) from syndicates)"));
        Assert.Equal(["ingest", "build", "factorize", "syndicates", "flags", "publish", "reports"],
            site.Rows("select step from run_steps order by position"));
        Assert.Equal(site.One("select iterations from runs"), site.One("select count(*) from run_trace"));
        Assert.Equal(site.One("select false_positives + false_negatives from runs"),
            site.One("select mismatches from run_stages order by position desc limit 1"));
        Assert.Equal("wal", site.One("pragma journal_mode"));
        Assert.True(File.Exists(site.Folder["reports/index.html"]));
    }

    [Fact]
    public void Nothing_changed_is_skipped_unless_forced_or_the_settings_differ()
    {
        using var site = Site.WithMarket();
        var results = site.Results();

        Assert.Contains("skipped", site.Notf("run", "deals.csv", "--threads", "1").Output);
        Assert.Equal("skipped", site.One("select outcome from last_job"));
        site.Notf("run", "--force");
        Assert.Equal(results, site.Results());
        Assert.Empty(site.Rows("select * from changes"));
        site.Notf("run", "--rank", "5");
        Assert.Equal(["1", "2", "3"], site.Rows("select run_id from runs"));
        Assert.Equal("5", site.One("select count(*) from communities"));
    }

    [Fact]
    public void Row_order_and_thread_count_leave_no_trace()
    {
        using var site = Site.WithMarket();
        using var shuffled = new Site();
        var lines = File.ReadAllLines(site.Folder["deals.csv"]);
        new Random(1).Shuffle(lines.AsSpan(1));
        File.WriteAllLines(shuffled.Folder["deals.csv"], lines);

        // A new process, since each orders its hash tables differently.
        ChildProcess.Run(ChildProcess.NotfCommand(shuffled.Folder.Path, "run", "deals.csv", "--threads", "3")).Succeeded();

        Assert.Equal(site.Results(), shuffled.Results());
    }

    [Fact]
    public void An_empty_database_and_a_header_only_file_get_a_plain_message()
    {
        using var site = new Site();
        site.Folder.Write("header.csv", Site.Header);

        Assert.Contains("no occurrences", site.Notf("run").Output);
        var result = site.Try("run", "header.csv");

        Assert.Contains("no occurrences", result.Output);
        Assert.DoesNotContain("Exception", result.Errors);
        Assert.Empty(site.Rows("select * from runs"));
    }

    [Theory]
    [InlineData("notf")]
    [InlineData("paper")]
    public void One_row_and_a_rank_above_every_dimension_give_a_valid_result(string method)
    {
        using var site = new Site();
        site.Folder.Write("one.csv", Site.Header + "D1,Tarnwick Bank,trustee\n");

        site.Notf("run", "one.csv", "--rank", "50", "--method", method);

        site.AssertCountsAddUp();
    }

    [Fact]
    public void Withdrawing_everything_publishes_an_empty_run()
    {
        using var site = Site.WithMarket();

        site.Notf("sources", "withdraw", "1");
        site.Notf("run");

        Assert.Empty(site.Results());
        site.AssertCountsAddUp();
    }

    [Fact]
    public void An_unreadable_file_gives_exit_code_1_and_stops_nothing()
    {
        using var site = new Site();
        site.Folder.Write("good.csv", Site.Header + "D1,Tarnwick Bank,trustee\n");

        Assert.Equal(1, site.Try("run", "absent.csv", "good.csv").ExitCode);
        Assert.Equal("succeeded|1", site.One("select status, nonzeros from runs"));
    }

    [Fact]
    public void Filters_say_what_they_left_out()
    {
        using var site = new Site();
        site.Folder.Write("deals.csv", """
            contract,institution,role,date
            Early,Alder,trustee,2004-12-31
            First,Alder,trustee,2005-01-01
            First,Birch,servicer,
            First,Birch,seller,2006-05-05
            Last,Alder,trustee,2005-12-31
            Late,Birch,trustee,2006-01-01
            Undated,Birch,trustee,
            """);

        var output = site.Notf("run", "deals.csv", "--from", "2005-01-01", "--to", "2005-12-31", "--min-contracts", "2").Output;

        string[] notes =
        [
            "Left out 1 contract (1 mention) with no date, since a date range is set.",
            "Left out 1 contract (1 mention) dated before 2005-01-01.",
            "Left out 1 contract (1 mention) dated after 2005-12-31.",
            "Left out 1 institution (2 mentions) seen in fewer than 2 contracts.",
        ];
        Assert.Equal(notes, site.Rows("select note from run_notes"));
        Assert.All(notes, note => Assert.Contains(note, output));
        Assert.Equal("2|1|2", site.One("select contracts, institutions, nonzeros from runs"));
    }

    [Fact]
    public void A_counts_tensor_holds_the_summed_counts()
    {
        using var site = Site.WithMarket();

        site.Notf("run", "--values", "counts");

        site.AssertCountsAddUp();
        Assert.NotEmpty(site.Rows("select * from residuals where observed > 1"));
        Assert.Empty(site.Rows("select * from residuals join occurrences using (contract, institution, role) where observed <> count"));
    }

    [Fact]
    public void Constraints_come_from_settings_and_what_breaks_them_is_reported()
    {
        using var site = Site.WithMarket();
        site.Folder.Write("notf.json", """{ "constraints": { "Insurers": { "atLeast": 1 }, "landlord": { "atMost": 1 } } }""");

        Assert.Contains("\"landlord\" was not applied", site.Notf("run").Output);

        Assert.Equal("insurer|0|1|", site.One("select distinct role, institutions, at_least, at_most from constraint_violations"));
    }

    [Fact]
    public void A_time_limit_publishes_the_model_so_far_and_records_why()
    {
        using var site = Site.WithMarket();

        site.Notf(["run", "--time-limit", "0.001"]);

        Assert.Equal("time_limit", site.One("select stop_reason from runs where run_id = 2"));
        site.AssertCountsAddUp();
    }

    [Fact]
    [Trait("Category", "Acceptance")]
    public void The_debentures_run_and_add_up()
    {
        Assert.SkipUnless(Checkout.HasSharedData, Checkout.NoSharedData);
        using var site = new Site();

        site.Notf("run", Checkout.Shared("data/debentures/occurrences.csv"));

        Assert.Equal("4695", site.One("select contracts from runs"));
        site.AssertCountsAddUp();
        Assert.NotEmpty(
            site.Rows(
                "select role from community_institutions join community_roles using (community_id) where institution like 'BANCO "
                    + "BRADESCO S%'"));
    }
}
