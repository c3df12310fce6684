using Notf.Reports.Tests.Pages;
using Notf.Reports.Tests.Serving;
using static Microsoft.Playwright.Assertions;
using static Notf.Reports.Tests.Pages.SmallMarket;
using static Notf.Reports.Tests.Serving.RunningServer;

namespace Notf.Reports.Tests.Browser;

/// <summary>Live review, by keyboard alone.</summary>
[Collection<InBrowser>]
public sealed class SittingTests(SharedBrowser browser)
{
    [Fact]
    public async Task A_whole_sitting_is_recorded_at_once_and_is_accessible()
    {
        using var site = Site.OfLargerMarket();
        using var server = new RunningServer(site);
        await using var window = await browser.NewWindow();
        await window.Open(server, Ana, "overview");
        Assert.DoesNotContain("token", window.Page.Url, StringComparison.Ordinal);

        await MakeARuleFromAGroup(site, window);
        await CorrectASuggestion(site, window);
        await ReadTheDocument(site, window);
        await EditAContract(site, window);
        await RunOnALaterRow(site, window);
        await UndoTheRule(site, window);

        await window.Page.EmulateMediaAsync(new() { ColorScheme = Microsoft.Playwright.ColorScheme.Dark });
        for (var tab = 1; tab <= await window.Page.Locator("nav a").CountAsync(); tab++)
        {
            await window.Press("Escape", $"{tab % 10}");
            await Expect(window.Page.Locator($"body:has(main[aria-busy=false]) nav a:nth-child({tab})")).ToHaveAttributeAsync("aria-current", "page");
            await window.IsAccessible();
        }

        await window.Shows("#error-origins tr:has-text('deals.csv') .number", "2");
        await window.Page.GotoAsync("about:blank");
        Assert.DoesNotContain(Ana, server.Stop() + string.Concat(site.Column("select settings from runs")), StringComparison.Ordinal);
    }

    [Fact]
    public async Task Two_reviewers_see_each_other_and_neither_overwrites_unknowingly()
    {
        using var site = Site.OfMarketWithoutPages();
        using var server = new RunningServer(site);
        await using var ana = await browser.NewWindow();
        await using var ben = await browser.NewWindow();
        var (flag, pair) = (site.FlagId("missing", LacksTrustee, Markup), site.FlagId("spurious", HasWrongTrustee, Formula));
        await ana.Open(server, Ana, $"queue?id={flag}");
        await ben.Open(server, Ben, $"queue?id={flag}");

        await ana.Press("c");
        await ben.Shows(".decided", "confirmed by Ana");
        await ben.Shows($"tr[data-id='{site.MistakeOf(flag)}'] .decision", "confirmed");

        // Ana decides while Ben is reading.
        await ben.Open(server, Ben, $"queue?id={pair}");
        await ben.Shows(".subject", HasWrongTrustee);
        await server.Decide(Ana, new { mistake_id = site.MistakeOf(pair), decision = "confirm" });
        await ben.Shows(".decided", "confirmed by Ana");
        await ben.Press("d");
        await Expect(ben.Page.Locator("#refusals")).ToContainTextAsync("Ana");
        await ben.Settles();
        Assert.Equal("confirmed", site.Value("select status from flags where flag_id = ?", pair));
        Assert.True(ben.Complaints.TryDequeue(out var complaint) && complaint.Contains("409", StringComparison.Ordinal));

        await ben.Page.ClickAsync("#refusals a");
        await ben.Shows(".decided", "confirmed by Ana");
        await ben.Shows(".subject", HasWrongTrustee);
        await ben.Press("d");
        await ben.Settles();
        Assert.Equal("dismissed Ben", site.Value("select decision || ' ' || reviewer from decisions where flag_id = ? and undone_at is null", pair));
    }

    private static async Task MakeARuleFromAGroup(Site site, Window window)
    {
        await window.Press("2");
        await window.Shows("tr[aria-current]", Junk);
        await window.Shows("blockquote.row", "night shift");
        await window.Press("l", "x");
        await window.Shows(".members strong", "6 contracts, 1 left out");
        var spared = await window[".members [aria-current] .name"].InnerTextAsync();
        await window.Shows(".subject", spared);
        var flag = site.FlagId("spurious", spared, Junk);
        await Expect(window[".weights td.number"]).ToHaveCountAsync(site.Column("select 1 from flag_evidence where flag_id = ?", flag).Count);
        await window.Shows(".weights", site.Value("select text from flag_evidence where flag_id = ? order by position", flag));
        await window.IsAccessible();

        await window.Press("c");
        await window.Shows("td.decision", "1 left");
        await window.Press("z");
        await window.Settles();
        Assert.Equal("6", site.Count("occurrences where institution = ?", Junk));

        await window.Press("f");
        await window.Settles();
        Assert.Equal([spared], site.Column("select contract from occurrences where institution = ?", Junk));
    }

    private static async Task CorrectASuggestion(Site site, Window window)
    {
        await Find(window, $"{HasWrongTrustee} hyperlink", Formula);
        await window.Press("n");
        await window.Type("Per the cover");
        await window.Press("Enter", "e");
        await window.Type("dogw sec");
        await Expect(window.Page.GetByRole(Microsoft.Playwright.AriaRole.Option, new() { Name = "Dogwood Securities" })).ToBeVisibleAsync();
        await window.IsAccessible();
        await window.Press("ArrowDown", "Enter", "Enter");
        await window.Settles();

        Assert.Equal(["Dogwood Securities"], site.Column("select institution from occurrences where contract = ? and role = 'trustee'", HasWrongTrustee));
        Assert.Equal(["Ana Per the cover"], site.Column("select distinct reviewer || ' ' || note from corrections where contract = ?", HasWrongTrustee));
    }

    private static async Task ReadTheDocument(Site site, Window window)
    {
        await Find(window, "2005-41 securities", "Birch Securities");
        await window.Shows("blockquote:has(mark:text-is('Birch Securities'))", "take up <i>all</i>");
        await Expect(window["blockquote"].First).Not.ToContainTextAsync("lighthouse");
        await window.Press("m");
        await window.Shows("blockquote", "lighthouse");
        await window.Press("w");
        await window.Type("LIGHTHOUSE");
        await window.Shows(".found mark", "lighthouse");
        await window.Press("Escape", "c");
        await window.Settles();

        Assert.Equal(["Birch Securities"], site.Column("select institution from occurrences where contract = ? and role = 'underwriter'", Documented));
    }

    private static async Task EditAContract(Site site, Window window)
    {
        await Find(window, "alder 100%", LacksTrustee);
        await window.TabTo(".subject a[href^='#contract']");
        await window.Press("Enter");
        await window.TabTo("[aria-label='Remove Alder Funding as seller']");
        await window.Press("Enter");
        await window.Shows(".card:has(h2:text('Corrections'))", "Removed Alder Funding as seller");
        await window.Press("a");
        await window.Type("Elm <b>Trust</b>");
        await window.Press("Tab");
        await window.Type("seller");
        await window.Press("Enter");
        await window.Shows(".parties tr:has-text('seller')", "Elm <b>Trust</b>");
        await window.IsAccessible();

        Assert.Equal(["Elm <b>Trust</b>"], site.Column("select institution from occurrences where contract = ? and role = 'seller'", LacksTrustee));
    }

    private static async Task RunOnALaterRow(Site site, Window window)
    {
        File.SetLastWriteTimeUtc(site.Folder.Write("inbox/latest.csv", $"contract,institution,role\nAlder 2005-30,{Junk},servicer\n"), DateTime.UnixEpoch);
        await window.Page.FocusAsync("#run");
        await window.Press("Enter");
        await Expect(window.Page.Locator("#news")).ToContainTextAsync("Run 3 has finished", new() { Timeout = 120_000 });
        await Expect(window.Page.Locator("#run")).ToHaveTextAsync("Run now");
        await window.Page.RunAndWaitForResponseAsync(() => window.Page.PressAsync("#news button", "Enter"), "**/api/status*");

        Assert.Equal(("7", "1"), (site.Count("mentions where institution = ?", Junk), site.Count("occurrences where institution = ?", Junk)));
    }

    private static async Task UndoTheRule(Site site, Window window)
    {
        await window.Press("4");
        await window.Shows("tr:has-text('is no firm') .number", "6");
        await window.TabTo("tr:has-text('is no firm') button");
        await window.Press("Enter");
        await window.Shows("tr:has-text('is no firm')", "undone by Ana");

        Assert.Equal("7", site.Count("occurrences where institution = ?", Junk));
    }

    private static async Task Find(Window window, string words, string subject)
    {
        await window.Press("/");
        await window.Page.Keyboard.InsertTextAsync(words);
        await window.Press("Enter");
        await window.Shows(".summary", "1 mistake");
        await window.Shows(".subject", subject);
    }
}
