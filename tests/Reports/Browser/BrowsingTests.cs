using Notf.Reports.Tests.Pages;
using static Microsoft.Playwright.Assertions;
using static Notf.Reports.Tests.Pages.SmallMarket;

namespace Notf.Reports.Tests.Browser;

[Collection<InBrowser>]
public sealed class BrowsingTests(SharedBrowser browser)
{
    [Fact]
    public async Task Links_lead_from_a_search_through_every_kind_of_page_and_names_stay_text()
    {
        using var site = Site.OfMarket();
        await using var window = await browser.NewWindow();
        await window.Open(site, "overview");
        await window.Press("/");
        await window["input"].FillAsync("銀行");
        await window.Shows("h2", "1 institution");

        await Follow("institution", Markup);
        await window.Shows(".lead", "In 39 contracts, in 1 role.");
        await window.Shows(".card:has(h2:text('Commonest partners')) tbody tr", "39");
        await Follow("contract", "Alder 2005-1");
        await window.Shows(".lead", "6 parties, from 7 mentions in 2 files.");
        await window.Shows(".card:has(h2:text('Sources'))", FileWithMarkup);
        await window.Shows("td:has(mark:text-is('Alder Funding'))", Snippet);
        await Follow("community", "Alder");
        await window.Shows(".lead", "across 40 contracts");
        await Follow("syndicate", "Alder");
        await Expect(window[".matrix circle.missing"]).ToHaveCountAsync(1);
        await window[".matrix circle.missing"].ClickAsync();
        await window.Shows(".subject", $"{Markup} is not listed as trustee in {LacksTrustee}.");
        await window.Shows(".comparison", RoleWithMarkup);
        await window.Page.ClickAsync("nav a[href='#inputs']");
        await window.Shows(".card:has(h2:text('1 rejected row'))", "<i>no firm</i>");
        await Expect(window.Page.Locator("img, b, u, td i")).ToHaveCountAsync(0);

        async Task Follow(string page, string title)
        {
            await window[$"a[href^='#{page}?']"].Filter(new() { HasTextString = page == "contract" ? title : "" }).First.ClickAsync();
            await Expect(window[".eyebrow"]).ToContainTextAsync(page, new() { IgnoreCase = true });
            await window.Shows("h1", title);
        }
    }

    [Theory]
    [InlineData("", "Nothing to analyse")]
    [InlineData("Deal 1,Bank A,trustee\n", "The last run succeeded")]
    public async Task Every_page_makes_sense_with_next_to_no_data(string rows, string headline)
    {
        using var site = new Site();
        await using var window = await browser.NewWindow();
        ChildProcess.Notf(site.Folder.Path, "run", site.Folder.Write("few.csv", "contract,institution,role\n" + rows));
        await window.Open(site, "overview");
        await window.Shows("h1", headline);

        await window.VisitEveryTab(async title =>
        {
            await Expect(window.Page).ToHaveTitleAsync($"{title} · Notf");
            await window.Press("Escape", "j", "c", "u", "z", "s");
            Assert.DoesNotMatch("NaN|undefined|Infinity|∞", await window.Page.InnerHTMLAsync("main"));
        });

        await window.Open(site, "contract?name=Nobody");
        await window.Shows(".lead", "It is not in this report.");
        await window.ShowsChoices(0);
    }

    [Fact]
    public async Task Rows_are_found_when_the_data_spans_several_files()
    {
        using var site = new Site();
        await using var window = await browser.NewWindow();
        var rows = Enumerable.Range(0, 18_000).Select(row => $"Deal {row / 6},Firm {row % 48},role {(char)('a' + (row % 6))}\n");
        site.Notf("run", site.Folder.Write("many.csv", "contract,institution,role\n" + string.Concat(rows)));
        var files = new DirectoryInfo(site.Reports).GetFiles("notf-contracts-*.js", SearchOption.AllDirectories);
        Assert.Equal(3, files.DistinctBy(file => file.Name.Split('.')[0]).Count());

        await window.Open(site, "communities");
        await window.Shows("h2", "8 teams");
        foreach (var number in new[] { 0, 1, 2 })
        {
            await window.Open(site, $"institution?name=Firm {number}");
            await window.Shows(".lead", "In 375 contracts");
            await window.Open(site, $"community?id={number + 1}");
            await window.Shows(".card:has(h2:text-is('Contracts')) .range", "1–20 of 375");
        }

        var parties = await window.Page.EvaluateAsync<int[]>(
            "Promise.all(Array.from({length: 3000}, async (_, "
                + "deal) => (await notf['transport/transport.js'].loadParties(`Deal ${deal}`)).length))");
        Assert.Equal(Enumerable.Repeat(6, 3000), parties);

        await window.Open(site, "lookup?q=deal 29");
        await window["th button:text('Name')"].DblClickAsync();
        await window.Shows("td a", "Deal 2999");
        await window["[aria-label='Next page']"].ClickAsync();
        await window.Shows("td a", "Deal 2979");
    }

    [Fact]
    public async Task A_firm_is_found_by_any_spelling_and_what_was_left_out_of_a_file_is_told()
    {
        using var site = new Site();
        await using var window = await browser.NewWindow();
        site.Notf("ingest", site.Folder.Write("few.csv", """
            contract,institution,role,date
            Deal 1,U.S. Oak National Association,trustee,2020-01-31
            Deal 2,Elm Trust,trustee,2020-02-31
            """));
        site.Notf("names", "merge", "Elm Trust", "--into", "U.S. Oak National Association");
        site.Notf("run");

        await window.Open(site, "lookup?q=US Oak");
        await window.Shows("h2", "1 institution");
        await window["input"].FillAsync("elm trust");
        await window.Shows("td", "also written Elm Trust");
        await window["td a"].ClickAsync();
        await window.Shows(".card:has(h2:text-is('Its names')) tbody tr:last-child", "2020");
        foreach (var page in new[] { "overview", "inputs" })
        {
            await window.Visit(page);
            await window.Shows("small.trouble", "2020-02-31");
        }
    }

    [Fact]
    public async Task A_tab_left_open_overnight_asks_for_a_reload()
    {
        using var site = Site.OfMarket();
        await using var window = await browser.NewWindow();
        await window.Open(site, "overview");
        site.WriteReport();

        await window.Press("2");
        await Expect(window.Page.Locator("#problem")).ToContainTextAsync("a newer report has replaced it");
        await window.Page.ClickAsync("#problem button");

        await window.Shows(".summary", $"{site.Count("mistakes")} mistakes");
        Assert.All(window.Complaints, complaint => Assert.Contains("ERR_FILE_NOT_FOUND", complaint, StringComparison.Ordinal));
        window.Complaints.Clear();
    }

    [Fact]
    public async Task The_theme_follows_the_system_until_it_is_switched()
    {
        using var site = Site.OfMarket();
        await using var window = await browser.NewWindow();
        await window.Page.EmulateMediaAsync(new() { ColorScheme = Microsoft.Playwright.ColorScheme.Dark });
        await window.Open(site, "overview");
        await Expect(window["#review-first"]).ToHaveCSSAsync("background-color", "rgb(27, 31, 38)");

        await window.Press("t");
        await window.Page.ReloadAsync();

        await Expect(window["#review-first"]).ToHaveCSSAsync("background-color", "rgb(255, 255, 255)");
    }
}
