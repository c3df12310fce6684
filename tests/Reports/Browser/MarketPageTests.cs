using Notf.Reports.Tests.Pages;
using static Microsoft.Playwright.Assertions;

namespace Notf.Reports.Tests.Browser;

[Collection<InBrowser>]
public sealed class MarketPageTests(SharedBrowser browser)
{
    private const string Newcomer = "<i>Juniper</i> & Bank";
    private static readonly string[] Clients = ["Alder", "Birch", "Cedar", "Dogwood", "Elm", "Hazel"];

    [Fact]
    public async Task A_change_of_trustee_is_followed_from_the_overview_to_the_map()
    {
        using var site = new Site();
        await using var window = await browser.NewWindow();
        site.Notf("run", site.Folder.Write("early.csv", Deals(2011, 2019)));
        site.Notf("run", site.Folder.Write("late.csv", Deals(2020, 2022)));

        await window.Open(site, "overview");
        await window.Shows("#largest-teams", "Finance as sponsor");
        await window["#market-changes li"].Filter(new() { HasTextString = $"{Newcomer} replaced Alder Custody Bank as trustee" })
            .Locator("a").ClickAsync();
        await window.Shows(".lead", "across 12 contracts (2011–2022). It comes back in 10 of 10");
        await Expect(window[".timeline circle.held"]).ToHaveCountAsync(36);
        await Expect(window[".timeline circle.succession"]).ToHaveCountAsync(1);
        await window.Shows(Card("Made of these communities"), "Alder Servicing as servicer");

        await window[Card("Successions") + " a:text-is('Alder Custody Bank')"].ClickAsync();
        await window.Shows(Card("Who replaced it"), "latest 2022-06-01");
        Assert.Equal(["8 of 12 67%|2011–2018|4"], await window.Table("Who depends on it", "Contracts", "Years", "Since then"));
        await window[Card("Who replaced it") + " a[href^='#institution']"].First.ClickAsync();
        await window.Shows(Card("Whom it replaced"), "100%");
        Assert.Equal(["4 of 12 33%|2019–2022|0"], await window.Table("Who depends on it", "Contracts", "Years", "Since then"));

        await window.Open(site, "communities?role=trustee");
        await window.Shows(Card("7 firms as trustee") + " tbody tr:last-child", Newcomer);
        await window.Shows(Card("Concentration") + " .range", "of 12");

        await window.Open(site, "map");
        await Expect(window[".map a circle"]).ToHaveCountAsync(19);
        await window.IsAccessible();
        await window["label:has-text('Role') select"].SelectOptionAsync("trustee");
        await Expect(window[".map a circle:not(.context)"]).ToHaveCountAsync(7);
        await window["label:has-text('From') select"].SelectOptionAsync("2020");
        await Expect(window[".map a circle:not(.context)"]).ToHaveCountAsync(6);
        await window.Page.GetByLabel(Newcomer).ClickAsync();
        await window.Shows("h1", Newcomer);
        await Expect(window.Page.Locator("h1 i, td i, li i")).ToHaveCountAsync(0);
    }

    [Fact]
    public async Task On_a_map_of_five_thousand_firms_none_hides_another()
    {
        using var site = Site.OfMarket();
        await using var window = await browser.NewWindow();
        await window.Open(site, "map");

        var counts = await window.Page.EvaluateAsync<int[]>("""
            () => {
              const { layOutMap, MAP, mapLabels } = { ...notf["market/map-layout.js"], ...notf["market/map-picture.js"] };
              const firms = Array.from({ length: 5000 }, (_, at) =>
                ({ name: `Firm ${at}`, size: Math.ceil(2000 / (at + 1)), group: 1 + at % 12, x: 0, y: 0 }));
              layOutMap(firms, firms.slice(12).map((firm, at) => ({ from: firm, to: firms[at % 24], contracts: 1, strength: 0.3 })), MAP);
              const hidden = firms.filter((firm, at) =>
                firms.some((other, before) => before < at && Math.hypot(firm.x - other.x, firm.y - other.y) < other.radius));
              const outside = firms.filter(({ x, y }) => !(x > 0 && x < MAP.width && y > 0 && y < MAP.height));
              return [hidden.length, outside.length, mapLabels(firms, { ...MAP, zoom: 1, x: 0, y: 0 }).length];
            }
            """);

        Assert.Equal([0, 0], counts[..2]);
        Assert.InRange(counts[2], 20, 70);
    }

    private static string Card(string title) => $".card:has(h2:text-is('{title}'))";

    /// <summary>A deal a year for each client. Alder changes its trustee in 2019.</summary>
    private static string Deals(int firstYear, int lastYear) => "contract,institution,role,date\n" + string.Concat(
        from client in Clients
        from year in Enumerable.Range(firstYear, lastYear - firstYear + 1)
        let trustee = client == "Alder" && year >= 2019 ? Newcomer : $"{client} Custody Bank"
        from party in new[] { $"{client} Finance,sponsor", $"{client} Servicing,servicer", $"{trustee},trustee" }
        select $"{client} Auto Trust {year},{party},{year}-06-01\n");
}
