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
        await window.Open(server, Token1, "overview");
        Assert.DoesNotContain("token", window.Page.Url, StringComparison.Ordinal);

        await MakeARuleFromAGroup(site, window);
        await CorrectASuggestion(site, window);
        await ReadTheDocument(site, window);
        await EditAContract(site, window);
        await RunOnALaterRow(site, window);
        await UndoTheRule(site, window);

        await window.Page.EmulateMediaAsync(new() { ColorScheme = Microsoft.Playwright.ColorScheme.Dark });
        await window.VisitEveryTab(_ => window.IsAccessible());
        await window.Shows("#error-origins tr:has-text('deals.csv') .number", "3");
        await window.Page.GotoAsync("about:blank");
        Assert.DoesNotContain(Token1, server.Stop() + string.Concat(site.Column("select settings from runs")), StringComparison.Ordinal);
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
        await Expect(window[".weights td.number"])
            .ToHaveCountAsync(site.Column("select 1 from flag_evidence where flag_id = ?", flag).Count);
        await window.Shows(".weights", site.Value("select text from flag_evidence where flag_id = ? order by position", flag));
        await window.IsAccessible();

        await window.Press("c");
        await window.Shows("td.decision", "1 left");
        await window.Does("z");
        await window[$".members .name:text-is('{spared}')"].ClickAsync();
        Assert.Equal("6", site.Count("occurrences where institution = ?", Junk));

        await window.Press("x", "f");
        await window.Asks("It removes 5 rows now");
        await window.Answers();
        Assert.Equal([spared], site.Column("select contract from occurrences where institution = ?", Junk));
    }

    private static async Task CorrectASuggestion(Site site, Window window)
    {
        await Find(window, $"{HasWrongTrustee} hyperlink", Formula);
        await window.Press("n");
        await window.Type("Per the cover");
        await window.Press("Enter", "e");
        await window.Asks("Correct to another");
        await window.Type("dogw sec");
        await Expect(window.Page.GetByRole(Microsoft.Playwright.AriaRole.Option, new() { Name = "Dogwood Securities" })).ToBeVisibleAsync();
        await window.IsAccessible();
        await window.Press("ArrowDown", "Enter");
        await window.Answers();

        Assert.Equal(["Dogwood Securities"],
            site.Column("select institution from occurrences where contract = ? and role = 'trustee'", HasWrongTrustee));
        Assert.Equal(["reviewer1 Per the cover"],
            site.Column("select distinct reviewer || ' ' || note from corrections where contract = ?", HasWrongTrustee));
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

        Assert.Equal(["Birch Securities"],
            site.Column("select institution from occurrences where contract = ? and role = 'underwriter'", Documented));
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

        Assert.Equal(["Elm <b>Trust</b>"],
            site.Column("select institution from occurrences where contract = ? and role = 'seller'", LacksTrustee));
    }

    private static async Task RunOnALaterRow(Site site, Window window)
    {
        // The run regroups the mistake that is on the page, since the row that it proposes arrives.
        var rows = $"contract,institution,role\nAlder 2005-30,{Junk},servicer\n{HasTypo},{Servicer},servicer\n";
        File.SetLastWriteTimeUtc(site.Folder.Write("inbox/latest.csv", rows), DateTime.UnixEpoch);
        await window.Press("2");
        await Find(window, "servicnig", ServicerMistyped);
        await window.Page.FocusAsync("#run");
        await window.Press("Enter");
        await Expect(window.Page.Locator("#news")).ToContainTextAsync("Run 3 has finished", new() { Timeout = 120_000 });
        await Expect(window.Page.Locator("#run")).ToHaveTextAsync("Run now");
        await window.Does("c");
        await window.Shows("tr[aria-current] .decision", "confirmed");
        await window.Page.RunAndWaitForResponseAsync(() => window.Page.PressAsync("#news button", "Enter"), "**/api/status*");

        Assert.Equal(
            ("7", "1"), (site.Count("mentions where institution = ?", Junk), site.Count("occurrences where institution = ?", Junk)));
    }

    private static async Task UndoTheRule(Site site, Window window)
    {
        await window.Press("4");
        await window.TabTo("a[href='#rules']");
        await window.Press("Enter");
        await window.Shows("tr:has-text('is no firm') .number", "6");
        await window.TabTo("tr:has-text('is no firm') button");
        await window.Press("Enter");
        await window.Shows("tr:has-text('is no firm')", "undone by reviewer1");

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
