using Notf.Reports.Tests.Pages;
using static Microsoft.Playwright.Assertions;
using static Notf.Reports.Tests.Pages.SmallMarket;

namespace Notf.Reports.Tests.Browser;

/// <summary>Review from disk: what waits in the browser leaves it only when the database lists it.</summary>
[Collection<InBrowser>]
public sealed class OutboxTests(SharedBrowser browser)
{
    [Fact]
    public async Task A_rule_and_a_correction_outlast_a_colleagues_decisions_and_their_refusal_is_told()
    {
        using var site = Site.OfLargerMarket();
        await using var window = await browser.NewWindow();
        var group = site.MistakeOf(site.FlagId("spurious", JunkContracts[0], Junk));
        var pair = site.MistakeOf(site.FlagId("spurious", HasWrongTrustee, Formula));
        await window.Open(site, $"queue?id={group}");
        await window.Press("f");
        await window.Asks("It removes 6 rows now, and");
        await window.Answers();
        await window[$"tr[data-id='{pair}']"].ClickAsync();
        await window.Press("e");
        await window.Asks("Correct to another");
        await window.Type("Dogwood Securities");
        await window.Answers();
        await window.Shows($"tr[data-id='{pair}']", "Correct to Dogwood Securities as trustee");

        site.Notf("review", "confirm", group, pair, "--by", "reviewer1");
        site.WriteReport();
        await window.Open(site, "history");
        await window.Shows(".waiting h2", "2 actions not yet in the database");
        await window.IsAccessible();

        await window.DownloadAndImport(site, exitCode: 1);
        site.WriteReport();
        await window.Open(site, "history");
        await window.ShowsChoices(0);
        await Expect(window.Page.Locator("#refusals p:has-text('Correct to Dogwood Securities')")).ToContainTextAsync("reviewer1");
        Assert.Equal([RightTrustee],
            site.Column("select institution from occurrences where contract = ? and role = 'trustee'", HasWrongTrustee));
    }

    [Fact]
    public async Task An_undo_a_note_and_a_take_back_after_an_import_are_exported()
    {
        using var site = Site.OfMarket();
        await using var window = await browser.NewWindow();
        string[] flags =
        [
            site.FlagId("missing", LacksTrustee, Markup),
            site.FlagId("spurious", HasTypo, ServicerMistyped),
            site.FlagId("spurious", HasWrongTrustee, Formula),
        ];
        await window.Open(site, "queue");
        foreach (var flag in flags)
            await On(flag, "c");
        await window.DownloadAndImport(site);

        await window.Does("z");
        await On(flags[0], "u");
        await On(flags[1], "n", "x", "Enter");
        await window.DownloadAndImport(site);

        Assert.Equal(["open", "confirmed", "open"], flags.Select(flag => site.Value("select status from flags where flag_id = ?", flag)));
        Assert.Equal(["x"], site.Column("select distinct note from decisions where undone_at is null"));

        async Task On(string flag, params string[] keys)
        {
            await window[$"tr[data-id='{site.MistakeOf(flag)}']"].ClickAsync();
            await window.Does(keys);
        }
    }

    [Fact]
    public async Task Choices_that_an_earlier_release_left_in_the_browser_join_the_outbox()
    {
        using var site = Site.OfMarket();
        await using var window = await browser.NewWindow();
        var flag = site.FlagId("missing", LacksTrustee, Markup);
        await window.Open(site, "overview");
        await window.Page.EvaluateAsync(
            """
            ([id, mistakeId]) => localStorage.setItem(`notf-choice:${document.body.dataset.databaseId}:${id}`,
              JSON.stringify({ id, mistakeId, decision: "dismiss", note: "kept", decidedAt: "2026-01-05T10:00:00.000Z" }))
            """,
            new[] { flag, site.MistakeOf(flag) });

        await window.Open(site, "queue");
        await window.ShowsChoices(1);
        await window.DownloadAndImport(site);

        Assert.Equal([$"{flag} dismissed kept"], site.Column("select format('%s %s %s', flag_id, decision, note) from decisions"));
    }
}
