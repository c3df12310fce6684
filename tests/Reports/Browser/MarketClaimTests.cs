using Notf.Reports.Tests.Pages;
using static Notf.Reports.Tests.Browser.ShownFigures;

namespace Notf.Reports.Tests.Browser;

/// <summary>
/// Every ranking and superlative on the market's pages, against a plain query on the rows and not on the views behind the page.
/// </summary>
[Collection<InBrowser>]
public sealed class MarketClaimTests(SharedBrowser browser, MarketClaimTests.Market market) : IClassFixture<MarketClaimTests.Market>
{
    /// <summary>An address's filters, and the same in SQL.</summary>
    private static readonly Part[] Parts =
    [
        new("", "1"),
        new("from=2017&to=2019", "year between 2017 and 2019"),
        new("by=owner", "1", Firm: "owner"),
        new("is.sector=roads+%26+%3Cb%3Ebridges%3C%2Fb%3E&to=2019", "sector like 'roads%' and year <= 2019"),
        new("by=owner&is.sector=water&currency=EUR", "sector = 'water'", Firm: "owner", Currency: "EUR"),
    ];

    /// <summary>A place in `league`, as these columns show it.</summary>
    private const string Place = "format('%d|%f%%|%d|%s|%s|%s', n, share, rank, amount, amount_share || '%', amount_rank)";

    private static string[] PlaceColumns(string currency = "USD") =>
        ["Contracts", "Share", "Rank", $"Amount, {currency}", "Share by amount", "Rank by amount"];

    private Site Site => market.Site;

    private List<string> Roles => Site.Column("select distinct role from plain");

    [Fact]
    public async Task Every_firms_page_agrees_with_the_rows()
    {
        await using var window = await Open();
        var firms = Site.Column("select distinct institution from plain");
        Assert.InRange(firms.Count, 40, 50);
        foreach (var firm in firms)
        {
            await window.Visit($"institution?name={Uri.EscapeDataString(firm)}");
            Agree(firm, Site.Column($"{Parts[0].League} select role || '|' || {Place} from league where firm = ?", firm).Order(),
                (await window.Table("Roles", ["Role", .. PlaceColumns()])).Order());
            Agree(firm,
                Site.Column(
                    $"{Parts[0].Years} select format('%d|%s|%s', year, role, "
                        + $"{Place}) from league where firm = ? and year order by year desc, role", firm),
                await window.Table("Year by year", ["Year", "Role", .. PlaceColumns()]));

            var shared = Site.Column(
                $"{Parts[0].Partners} select format('%d|%s|%d', rank, partner, n) from partners order by rank", firm, null);
            var partners = await window.Table("Commonest partners", "Rank", "Institution", "Shared contracts");
            Assert.Subset(shared.ToHashSet(), partners.ToHashSet());
            Assert.Equal(shared.Take(10).Select(row => row.Split('|')[0]), partners.Select(row => row.Split('|')[0]));

            Agree(firm, Site.Column(
                """
                select format('%s|%s|%d of %d %f%%|%s', client, role, n, total, 100.0 * n / total, iif(last is null, '',
                  (select count(distinct contract) from plain p where p.client = x.client and p.role = x.role and p.date > last)))
                from (select client, role, count(*) as n, max(date) as last,
                        (select count(distinct contract) from plain p where p.client = plain.client) as total
                      from plain where institution = ? and client <> institution group by 1, 2) x
                """,
                firm).Order(), (await window.Table("Who depends on it", "Client", "Role", "Contracts", "Since then")).Order());

            Agree(firm,
                Site.Column("select distinct format('%s|%s|%s', contract, date, client) from plain where institution = ?", firm).Order(),
                (await window.Table("Contracts", "Contract", "Date", "Client")).Order());
        }
    }

    [Fact]
    public async Task League_tables_and_concentration_agree_with_the_rows_under_every_filter()
    {
        await using var window = await Open();
        var tied = 0;
        foreach (var (part, role) in Parts.SelectMany(_ => Roles, (part, role) => (part, role)))
        {
            var address = $"shares?role={role}&{part.Address}";
            await window.Visit(address);
            Agree(address,
                Site.Column($"{part.League} select firm || '|' || {Place} from league where role = ? order by rank, firm", role),
                await window.Table($" as {role}", [part.Title, .. PlaceColumns(part.Currency)]));
            await window.Shows(".card p", Site.Column(
                $"{part.Rows} select format('%d of %d contracts ha', count(a), "
                    + $"count(*)) from (select max(amount) as a from part where role = ? group by contract)",
                role)[0]);

            var years = await window.Table("Concentration", "Year", "Leader", "Top three", "HHI");
            Agree(address, Site.Column($"{part.Years} {Concentration("share")}", role), years);
            Agree(address, Site.Column($"{part.Years} {Concentration("amount_share")}", role),
                await window.Table("Concentration", "Year", "Leader by amount", "Top three by amount", "HHI by amount"));
            tied += years.Count(year => year.Contains("tied", StringComparison.Ordinal));
        }

        Assert.True(tied > 5, "The market has too few ties for first place to test them.");
    }

    [Fact]
    public async Task The_map_names_every_firms_commonest_partners_under_every_filter()
    {
        await using var window = await Open();
        foreach (var (part, role) in Parts.SelectMany(_ => new[] { null, "trustee", "issuer" }, (part, role) => (part, role)))
        {
            await window.Visit($"map?{(role is null ? "" : $"role={role}")}&{part.Address}");
            var readouts = await window.Page.EvaluateAsync<string[][]>("""
                [...document.querySelectorAll(".map a:has(circle:not(.context))")].map((dot) => {
                  dot.dispatchEvent(new Event("focus"));
                  const readout = document.querySelector(".map-readout");
                  return [dot.ariaLabel, document.querySelector(".ties.lit").getAttribute("d"), readout.textContent,
                    ...[...readout.querySelectorAll(".name")].map((name) => `${name.textContent}|${name.nextElementSibling.textContent}`)];
                })
                """);
            Assert.Equal(
                Site.Column($"{part.Rows} select distinct firm from part where role = ifnull(?, role)", role).Order(),
                readouts.Select(readout => readout[0]).Order());
            foreach (var readout in readouts)
            {
                var shared = Site.Column(
                    $"{part.Partners} select format('%s|%d', partner, n) from partners order by rank", readout[0], role);
                var counts = shared.ConvertAll(row => row.Split('|')[1]);
                Assert.NotEmpty(readout[1]);
                Assert.Equal(
                    counts.Count > 3 && counts[3] == counts[2], readout[2].EndsWith("and others as often.", StringComparison.Ordinal));
                Assert.Subset(shared.ToHashSet(), readout[3..].ToHashSet());
                Assert.Equal(counts.Take(3), readout[3..].Select(row => row.Split('|')[1]));
            }

            var count = await window[".map-readout .name + a"].First.InnerTextAsync();
            await window.Visit((await window[".map-readout .name + a"].First.GetAttributeAsync("href"))![1..]);
            Assert.Equal(count, $"{(await window.Table("Contracts", "Contract")).Length}");
        }
    }

    [Fact]
    public async Task The_part_of_the_market_with_no_second_firm_agrees_with_the_rows()
    {
        await using var window = await Open();
        foreach (var part in new[] { Parts[0], Parts[2] })
        {
            await window.Visit($"shares?{part.Address}");
            var expected = Site.Column($"""
                {part.Rows}, sole as (select distinct min(firm) as firm, contract from part group by contract, role having count(*) = 1)
                select format('%s|%d|%f%%', firm,
                  (select count(distinct b.firm) - 1 from part a join part b using (contract) where a.firm = f.firm),
                  100.0 * (select count(*) from sole where firm = f.firm) / (select count(distinct contract) from part))
                from (select distinct firm from part) f
                """);
            Agree(part.Address, expected.Order(), (await window.Table("Who matters most", part.Title, "Partners", "Alone")).Order());
            Agree(part.Address, Site.Column($"select pagerank_centrality from {part.Firm}s order by 1 desc"),
                await window.Table("Who matters most", "PageRank"));
        }
    }

    [Fact]
    public async Task Filters_owners_attributes_and_the_runs_hash_are_reached_by_clicking()
    {
        await using var window = await Open();
        var hash = Site.Value("select substr(hash, 1, 12) from runs");
        await window.Shows("#citation", $"Notf {Site.Value("select build from runs")}, hash {hash}.");
        await window.Visit("shares?role=trustee");
        await window.Shows(".citation", hash);
        await window["#shares-attribute"].SelectOptionAsync("sector");
        await window["label:has-text('sector is') select"].SelectOptionAsync("water");
        await window.Shows("h2", "firms as trustee, where sector is water");
        await window["#shares-by"].SelectOptionAsync("owner");
        await window.Shows("h2", "owners as trustee, where sector is water");
        await window.IsAccessible();

        await window["a:text-is('Forest Holdings')"].First.ClickAsync();
        await window.Shows(".lead", "It is in no contract under its own name.");
        Assert.Equal(
            ["Cedar Bank|2012-01-01|2016-12-31", "Alder Bank|2019-07-01|today"],
            await window.Table("Firms that it owns", "Institution", "From", "To"));
        await window.Visit("institution?name=Birch Bank");
        Assert.Equal(["Alder Bank|2018-01-01", "Forest Holdings|2019-07-01"], await window.Table("Its owners", "Owned by", "From"));
        await window.Visit("lookup?q=forest");
        await window.Shows("td", "Forest Holdings");

        await window.Visit("contract?name=Issue 1");
        await window.Shows(".lead", Site.Value("select format('Dated %s. For %s.', date, client) from plain where contract = 'Issue 1'"));
        await window.Shows(".attributes dd", Site.Value("select sector from plain where contract = 'Issue 1'"));
    }

    [Fact]
    public async Task The_largest_teams_come_first_with_their_clients()
    {
        await using var window = await Open();
        var teams = Site.Column("""
            select format('%d|%d', count(distinct client), count(distinct contract))
            from syndicate_contracts x join plain using (contract)
            where x.syndicate_id in (select syndicate_id from syndicates where kind = 'team')
            group by x.syndicate_id order by count(distinct contract) desc, x.syndicate_id
            """);
        Assert.InRange(teams.Count, 3, 30);
        Assert.Equal(teams.Take(5), await window.Table("Who works together", "Clients", "Contracts"));

        await window.Visit("communities");
        Assert.Equal(teams, await window.Table($"{teams.Count} teams", "Clients", "Contracts"));
    }

    [Fact]
    public async Task The_map_is_worked_by_keyboard_and_Back_returns_to_where_one_was()
    {
        await using var window = await Open();
        await window.Page.SetViewportSizeAsync(1280, 800);
        await window.Visit("map?firms=5");
        await window.Press("/");
        await window.Type("maple sch");
        await window.Shows(".map-readout", "Maple Schools is not drawn");
        await window.Press("Enter");
        await window.Shows(".map-readout", "Maple Schools: issuer in");
        await window.Press("+", "+");
        var zoomed = await window[".map > g"].First.GetAttributeAsync("transform");
        await window.Press("ArrowLeft", "ArrowDown");
        var moved = await window[".map > g"].First.GetAttributeAsync("transform");
        Assert.NotEqual(zoomed, moved);
        Assert.InRange((await window[".map"].BoundingBoxAsync()) is { } box ? box.Y + box.Height : 0, 600, 800);

        await window.Press("Enter");
        await window.Shows("h1", "Maple Schools");
        await window.Page.GoBackAsync();
        await window.Page.WaitForSelectorAsync("main[aria-busy=false] #map:not([hidden])");
        Assert.Equal(moved, await window[".map > g"].First.GetAttributeAsync("transform"));

        await window.Visit("shares?role=issuer");
        await window["[aria-label='Next page']"].First.ClickAsync();
        await window["td a"].First.ClickAsync();
        await window.Shows(".eyebrow", "Institution");
        await window.Page.GoBackAsync();
        await window.Page.WaitForSelectorAsync("main[aria-busy=false] #shares:not([hidden])");
        await window.Shows(".range", "11–20");
    }

    [Fact]
    public async Task A_telephone_shows_every_tab_and_the_whole_map()
    {
        await using var window = await Open();
        await window.Page.SetViewportSizeAsync(420, 800);
        foreach (var address in new[] { "overview", "communities", "shares", "map", "institution?name=Alder Bank", "diagnostics" })
        {
            await window.Visit(address);
            Assert.Empty(await window.Page.EvaluateAsync<string[]>("""
                [...document.querySelectorAll("nav a, .map, .card")]
                  .filter((part) => part.getBoundingClientRect().right > 420).map((part) => part.textContent)
                """));
        }
    }

    /// <summary>Of the role that is bound, by the column `share` or `amount_share`.</summary>
    private static string Concentration(string share) => $"""
        select format('%s|%s|%s|%s', ifnull(year, 'Undated'),
          group_concat(firm, ' · ' order by place) filter (where rank = 1 and place <= 3)
            || iif(sum(rank = 1) > 3, format(' and %d more', sum(rank = 1) - 3), '')
            || format(iif(sum(rank = 1) > 1, ' tied, %f%% each', ' %f%%'), max(s)),
          sum(s) filter (where place <= 3) || '%', sum(s * s) / 10000)
        from (select year, firm, {share} as s,
                iif({share} is null, null, rank() over (partition by year order by round({share}, 6) desc)) as rank,
                row_number() over (partition by year order by round({share}, 6) desc, firm) as place
              from league where role = ?)
        group by year order by year desc
        """;

    private async Task<Window> Open()
    {
        var window = await browser.NewWindow();
        await window.Open(Site, "overview");
        return window;
    }

    /// <summary>The market after one run, with the table `plain`: its rows, each with the facts of its contract.</summary>
    public sealed class Market : IDisposable
    {
        public Market()
        {
            Site.Notf("ingest", Site.Folder.Write("issues.csv", UnevenMarket.Csv()));
            Site.Notf("names", "import", Site.Folder.Write("owners.csv", UnevenMarket.Owners));
            Site.Notf("run");
            using var database = Site.Open();
            database.Execute("""
                create table plain as
                select o.contract, o.institution, o.role, o.date, cast(substr(o.date, 1, 4) as integer) as year, c.client,
                  c.amount, c.currency, w.owner, (select value from contract_attributes a where a.contract = o.contract) as sector
                from occurrences o join contracts c using (contract) join occurrences_by_owner w using (contract, institution, role)
                """);
        }

        internal Site Site { get; } = new();

        public void Dispose() => Site.Dispose();
    }

    private sealed record Part(string Address, string Condition, string Firm = "institution", string Currency = "USD")
    {
        public string Title => Firm == "owner" ? "Owner" : "Institution";

        public string Rows => $"""
            with part as (
              select distinct contract, {Firm} as firm, role, year, iif(currency = '{Currency}', amount, null) as amount from plain
                where {Condition})
            """;

        public string League => LeagueBy("role");

        public string Years => LeagueBy("role, year");

        /// <summary>Of the firm that is bound first, in the role that is bound second, or with null in any.</summary>
        public string Partners => $"""
            {Rows}, partners as (
              select b.firm as partner, count(distinct contract) as n, rank() over (order by count(distinct contract) desc) as rank
              from part a join part b using (contract) where a.firm = ?1 and a.role = ifnull(?2, a.role) and b.firm <> ?1 group by 1)
            """;

        private string LeagueBy(string group) => $"""
            {Rows}, league as (
              select {group}, firm, count(*) as n, rank() over (partition by {group} order by count(*) desc) as rank,
                100.0 * count(*) / sum(count(*)) over (partition by {group}) as share,
                sum(credit) as amount, 100 * sum(credit) / sum(sum(credit)) over (partition by {group}) as amount_share,
                iif(sum(credit) is null, null, rank() over (partition by {group} order by round(sum(credit)) desc)) as amount_rank
              from (select *, amount / count(*) over (partition by contract, role) as credit from part) group by {group}, firm)
            """;
    }
}
