using AngleSharp.Html.Dom;
using AngleSharp.Html.Parser;
using AngleSharp.Text;

namespace Notf.Reports.Tests.Pages;

/// <summary>What index.html says with no script run.</summary>
public sealed class StaticPageTests
{
    [Fact]
    public void The_overview_agrees_with_the_views()
    {
        using var site = Site.OfMarket();
        site.Notf("review", "dismiss", site.FlagId("missing", SmallMarket.HasWrongTrustee, SmallMarket.RightTrustee));
        Assert.Equal(site.Index, site.Notf("report").Trim());

        var page = Parse(site);
        var open = site.Count("flags where status = 'open'");
        Assert.NotEqual(site.Count("flags"), open);
        Assert.Equal(site.Count("mistakes where status = 'open'"), Text(page, "#count-mistakes"));
        Assert.Contains($"from {open} open flag", Text(page, "#count-mistakes + small"), StringComparison.Ordinal);
        Assert.Equal(site.Count("mistakes where status = 'open' and probability >= 0.8"), Text(page, "#count-likely"));
        Assert.Equal(site.Count("name_suggestions where status = 'open'"), Text(page, "#count-names"));
        Assert.Equal("160", Text(page, "#count-contracts"));
        Assert.Equal(site.Count("(select distinct institution from occurrences)"), Text(page, "#count-institutions"));
        Assert.Equal(site.Count("communities"), Text(page, "#count-communities"));
        Assert.Equal(
            site.Column("select summary from mistakes where status = 'open' order by expected_errors desc, mistake_id limit 10"),
            page.QuerySelectorAll("#review-first li a").Select(summary => summary.TextContent));
        Assert.Contains("960 mentions from 2 files", Text(page, "#intake"), StringComparison.Ordinal);
        Assert.Contains($"{SmallMarket.FileWithMarkup}, line 3", Text(page, "#intake"), StringComparison.Ordinal);
    }

    [Fact]
    public void Names_stay_text_in_the_page_and_in_its_data()
    {
        using var site = Site.OfMarket();
        var page = Parse(site);

        Assert.Contains(SmallMarket.Markup, Text(page, "#review-first"), StringComparison.Ordinal);
        Assert.Contains(SmallMarket.LacksTrustee, Text(page, "#review-first"), StringComparison.Ordinal);
        Assert.Empty(page.QuerySelectorAll("img, b, u, body script"));
        var data = site.ReportFiles().Where(file => file.Key.Contains("-0.", StringComparison.Ordinal)).ToList();
        Assert.NotEmpty(data);
        Assert.All(data, file => Assert.DoesNotContain('<', file.Value));
    }

    [Fact]
    public void A_second_run_shows_only_its_own_files_and_what_changed()
    {
        using var site = Site.OfMarket();
        site.Notf("run", site.Folder.Write("more.csv", $"""
            contract,institution,role
            Birch 2005-2,Cedar Funding,depositor
            {SmallMarket.HasWrongTrustee},{SmallMarket.RightTrustee},trustee
            """));

        var page = Parse(site);
        Assert.Contains("2 mentions from 1 file", Text(page, "#intake"), StringComparison.Ordinal);
        Assert.DoesNotContain("deals.csv", Text(page, "#intake"), StringComparison.Ordinal);
        var added = site.Count("changes where subject = 'flag' and change = 'new'");
        var resolved = site.Count("changes where subject = 'flag' and change = 'resolved'");
        Assert.NotEqual("0", added);
        Assert.NotEqual("0", resolved);
        var faded = site.Count("changes where subject = 'flag' and change = 'faded'");
        var flags = site.Column("select flags from runs");
        Assert.Equal(
            $"From {flags[0]} to {flags[1]}: {added} new, {resolved} resolved, {faded} faded{Text(page, "#changes dd small")}",
            Text(page, "#changes dd:first-of-type"));
    }

    [Theory]
    [InlineData("skipped", "good", "Up to date")]
    [InlineData("failed", "bad", "The disk is <full>.")]
    public void The_banner_tells_how_the_last_job_ended_and_the_results_stay(string outcome, string tone, string words)
    {
        using var site = Site.OfMarket();
        Change(site, $$"""
            update notf_state set value = json_set(value, '$.Outcome', '{{outcome}}', '$.Message', 'The disk is <full>.')
              where name = 'last_job'
            """);

        var page = Parse(site);
        Assert.Contains(words, Text(page, $"#status.{tone}"), StringComparison.Ordinal);
        Assert.Contains("from run 1", Text(page, "#status"), StringComparison.Ordinal);
        Assert.Equal("160", Text(page, "#count-contracts"));
    }

    [Fact]
    public void A_run_that_died_is_not_reported_as_a_success()
    {
        using var site = Site.OfMarket();
        Change(site, "insert into notf_run (status, started_at, seed, settings) values ('running', '2999-01-01T00:00:00Z', 1, '{}')");

        Assert.Equal("The last run was interrupted", Text(Parse(site), "#status h1"));
    }

    [Fact]
    public void What_needs_attention_is_named()
    {
        using var site = Site.OfMarket();
        using (var database = site.Open())
            Db.Runs.Attention.Set(database, Db.Runs.Attention.NoNewInput, "Nothing has <come>.", TimeProvider.System);
        site.WriteReport();

        Assert.Equal("Nothing has <come>.", Text(Parse(site), "#status.warning .cause"));
    }

    [Fact]
    public void The_report_does_not_grow_with_past_runs()
    {
        const string AddPastRuns = """
            with recursive night(n) as (select 1 union all select n + 1 from night where n < ?)
            insert into notf_run (status, started_at, seed, settings) select 'failed', '2020-01-01T00:00:00Z', 1, '{}' from night
            """;
        using var site = Site.OfMarket();
        Change(site, AddPastRuns, 1100);
        var before = site.ReportFiles().Sum(file => file.Value.Length);
        Change(site, AddPastRuns, 3000);

        Assert.Equal(before, site.ReportFiles().Sum(file => file.Value.Length));
    }

    [Fact]
    public void Every_contract_is_in_the_histogram_of_mismatches()
    {
        using var site = Site.OfMarket();
        var bars = Parse(site).QuerySelectorAll("svg[aria-label='Mismatches per contract'] rect title")
            .Select(title => title.TextContent).ToList();

        Assert.Equal($"0: {site.Value("select 160 - count(distinct contract) from residuals")}", bars[0]);
        Assert.Equal($"1: {site.Count("(select 1 from residuals group by contract having count(*) = 1)")}", bars[1]);
    }

    [Fact]
    public void An_empty_database_says_how_to_start()
    {
        using var site = new Site();
        site.WriteReport();

        Assert.Equal("No run yet", Text(Parse(site), "#status h1"));
        Assert.Equal("notf run FILE", Text(Parse(site), "#status code"));
    }

    private static void Change(Site site, string sql, params object?[] values)
    {
        using (var database = site.Open())
            database.Execute(sql, values);
        site.WriteReport();
    }

    private static IHtmlDocument Parse(Site site) => new HtmlParser().ParseDocument(File.ReadAllText(site.Index));

    private static string Text(IHtmlDocument page, string selector) =>
        Assert.Single(page.QuerySelectorAll(selector)).TextContent.CollapseAndStrip();
}
