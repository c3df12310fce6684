using Microsoft.Playwright;
using Notf.Reports.Tests.Pages;
using static Microsoft.Playwright.Assertions;
using static Notf.Reports.Tests.Pages.SmallMarket;
using static Notf.Reports.Tests.Serving.RunningServer;

namespace Notf.Reports.Tests.Browser;

/// <summary>reviewer2 is at the keys, and reviewer1 decides through the API. Neither may lose work to the other, or to a slip.</summary>
[Collection<InBrowser>]
public sealed class TwoReviewerTests(SharedBrowser browser, LiveMarket market) : IClassFixture<LiveMarket>, IAsyncLifetime
{
    private const string Plain = "Alder 2005-2";

    private Window? opened;

    private Site Site => market.Site;

    private Window Window => opened!;

    public async ValueTask InitializeAsync()
    {
        opened = await browser.NewWindow();
        await market.Reset();
    }

    public ValueTask DisposeAsync() => opened?.DisposeAsync() ?? default;

    [Theory]
    [InlineData("confirm", "c")]
    [InlineData("always_fine", "a")]
    public async Task Repeating_a_colleagues_decision_leaves_nothing_to_take_back(string decision, string key)
    {
        await market.Decide(Token1, new { id = market.Group, decision });
        var before = market.Standing;
        await Select(market.Group);

        await Window.Does(key, "z");

        await Window.Notices("nothing to take back");
        Assert.Equal(before, market.Standing);
    }

    [Fact]
    public async Task A_decision_that_was_overruled_cannot_be_taken_back()
    {
        await Select(market.Group);
        await Window.Does("c");
        await market.Decide(Token1, new { id = market.Group, decision = "dismiss", seen_revision = int.MaxValue });

        await Window.Does("z");

        await Window.IsRefused("reviewer1");
        Assert.Equal(["reviewer1 dismissed 6"], market.Standing);
    }

    [Fact]
    public async Task A_decision_made_while_one_reads_is_a_conflict_that_can_be_overruled()
    {
        await Select(market.Group);
        await market.Decide(Token1, new { id = market.Group, decision = "confirm" });
        await Window.Shows(".decided", "confirmed by reviewer1");

        await Window.Does("u");
        await Window.IsRefused("reviewer1");
        Assert.Equal(["reviewer1 confirmed 6"], market.Standing);

        await Window.Page.ClickAsync("#refusals button:text('Overrule')");
        await Window.Settles();
        Assert.Empty(market.Standing);
    }

    [Fact]
    public async Task A_change_made_while_the_dialog_is_open_is_a_conflict()
    {
        await Window.Open(market.Server, Token2, $"contract?name={Plain}");
        await Window["[aria-label='Change Alder Funding as seller']"].ClickAsync();
        await Window.Type("Elm Trust");
        await market.Decide(
            Token1, new
            {
                decision = "change",
                contract = Plain,
                institution = "Alder Funding",
                role = "seller",
                new_institution = "Birch Funding"
            });
        await Window.Shows(".parties", "Birch Funding");

        await Window.Press("Enter");

        await Window.IsRefused("reviewer1", "dialog.form [role=alert]");
        await Expect(Window.Page.Locator("#firm")).ToHaveValueAsync("Elm Trust");
        Assert.Equal(["Birch Funding"], Site.Column("select institution from occurrences where contract = ? and role = 'seller'", Plain));
    }

    [Fact]
    public async Task Reversing_takes_a_second_press_and_taking_that_back_restores_author_and_note()
    {
        await market.Decide(Token1, new { id = market.Group, decision = "confirm", note = "per the cover" });
        await Select(market.Group);

        await Window.Does("d");
        await Window.Shows(".detail .warning", "This was confirmed by reviewer1. Press Dismiss again to reverse 6 decisions.");
        Assert.Equal(["reviewer1 confirmed 6 per the cover"], market.Standing);
        await Window.Does("d");
        Assert.Equal(["reviewer2 dismissed 6"], market.Standing);
        await Window.Does("z");

        Assert.Equal(["reviewer1 confirmed 6 per the cover"], market.Standing);
        await Window.Shows(".decided", "per the cover");
    }

    [Fact]
    public async Task A_verdict_on_a_partly_decided_mistake_is_for_the_member_that_was_left_out()
    {
        await Select(market.Group);
        var leftOut = await Window[".members [aria-current] .name"].InnerTextAsync();

        await Window.Does("x", "c");
        await Window[$"tr[data-id='{market.Group}']"].ClickAsync();
        await Window.Does("d");

        Assert.Equal(["reviewer2 confirmed 5", "reviewer2 dismissed 1"], market.Standing);
        Assert.Equal([leftOut], Site.Column("select contract from occurrences where institution = ?", Junk));
    }

    [Fact]
    public async Task A_correction_reads_as_one_is_not_widened_by_confirming_and_is_taken_back_exactly()
    {
        await Select(market.Pair);
        await Window.Does("c");
        await Window[$"tr[data-id='{market.Pair}']"].ClickAsync();
        await Correct("Dogwood Securities");
        await Window[$"tr[data-id='{market.Pair}']"].ClickAsync();

        await Window.Shows("tr[aria-current] .decision", "corrected");
        await Window.Shows(".question h2", "Dogwood Securities");
        await Window.Does("c", "c");
        await Window.Notices("already so");
        Assert.Equal(["Dogwood Securities"], market.Trustees);

        await Window.Does("z", "z", "z");
        Assert.Equal([RightTrustee], market.Trustees);
        await Window.Does("z");
        Assert.Equal([Formula], market.Trustees);
    }

    [Fact]
    public async Task Letters_in_a_drop_down_decide_nothing_and_a_double_click_decides_once()
    {
        await Select(market.Group);
        await Window["[name=min]"].FocusAsync();
        await Window.Does("c", "d", "a", "f");
        Assert.Empty(market.Standing);

        await Window["button.confirm"].DblClickAsync(new() { Delay = 60 });
        await Window.Settles();

        Assert.Equal(["reviewer2 confirmed 6"], market.Standing);
    }

    [Fact]
    public async Task A_rule_shows_what_it_will_remove_and_undoing_its_row_undoes_it()
    {
        var rows = Site.Count("occurrences where institution = ? and role = 'trustee'", Formula);
        var outside = Site.Value($"select {rows} - contracts from mistakes where mistake_id = ?", market.Pair);
        await Select(market.Pair);

        await Window.Press("r");
        await Window.Asks($"It removes {rows} rows now, {outside} of them outside this mistake");
        await Window.IsAccessible();
        await Window.Does("Escape");
        Assert.Empty(market.Standing);

        await Window.Press("r");
        await Window.Asks($"Remove {rows} rows");
        await Window.Does("Enter");
        Assert.Equal([rows], Site.Column("select rows_removed from rules where undone_at is null"));

        await Window[$"tr[data-id='{market.Pair}']"].ClickAsync();
        await Window.Does("u");
        Assert.Equal(rows, Site.Count("occurrences where institution = ? and role = 'trustee'", Formula));
    }

    [Fact]
    public async Task Letters_typed_before_a_dialog_has_opened_decide_nothing()
    {
        var typed = new TaskCompletionSource();
        await Select(market.Group);
        await Window.Page.RouteAsync("**/api/data/institutions*", async route =>
        {
            await typed.Task;
            await route.ContinueAsync();
        });

        await Window.Press("f", "c", "d");
        typed.SetResult();
        await Window.Asks("Make a rule");
        await Window.Does("Escape");

        Assert.Empty(market.Standing);
    }

    [Fact]
    public async Task A_note_typed_after_deciding_is_stored_and_History_has_what_the_notice_leaves_out()
    {
        await market.Decide(Token1, new { id = market.Group, decision = "dismiss" });
        await Select(market.Group);
        await Window.Does("c", "c");
        Assert.InRange((await Window.Page.InnerTextAsync("#notice")).Length, 10, 120);

        await Window.Press("n");
        await Window.Type("<b>late</b>");
        await Window.Does("Enter");
        Assert.Equal(["reviewer2 confirmed 6 <b>late</b>"], market.Standing);

        await Window.Press("4");
        await Window.Shows(".recorded tbody tr", "<b>late</b>");
        await Window[".recorded summary"].First.ClickAsync();
        await Window.Shows(".recorded details", "overrules reviewer1");
        await Expect(Window[".recorded details tbody tr:has-text('removed')"]).ToHaveCountAsync(6);
        await Window.IsAccessible();
        await Window[".recorded td button:text('Take back')"].Nth(1).ClickAsync();
        await Window.IsRefused("stands on");
        await Window[".recorded td button:text('Take back')"].First.ClickAsync();
        await Window.Shows(".recorded tbody tr", "taken back by reviewer2");
        Assert.Equal(["reviewer1 dismissed 6"], market.Standing);
    }

    [Fact]
    public async Task A_merge_settles_the_typos_mistake_and_can_be_undone_after_other_decisions()
    {
        var typo = Site.MistakeOf(Site.FlagId("spurious", HasTypo, ServicerMistyped));
        await Window.Open(market.Server, Token2, "names?q=servicnig");
        await Window.Shows(".side-by-side", "servicer");
        await Window.Does("c");
        await market.Decide(Token1, new { id = market.Group, decision = "confirm" });

        await Window.Press("2");
        await Expect(Window[$"tr[data-id='{market.Pair}']"]).ToBeVisibleAsync();
        await Expect(Window[$"tr[data-id='{typo}']"]).ToHaveCountAsync(0);
        await Window.Page.GotoAsync($"{market.Server.Root}#names?status=all&q=servicnig");
        await Window.Shows(".decided", "confirmed by reviewer2");
        await Window.Does("u");

        Assert.Equal("1", Site.Count("occurrences where institution = ?", ServicerMistyped));
    }

    [Fact]
    public async Task Any_two_names_can_be_merged()
    {
        await Window.Open(market.Server, Token2, "institution?name=Alder Agency");
        await Window["button.merge"].ClickAsync();
        await Window.Type("Birch Agenc");
        await Window.Press("Enter");
        await Window.Asks("No firm has the name");
        await Window.Type("y");
        await Window.Answers();

        Assert.Equal("81", Site.Count("occurrences where institution = 'Birch Agency'"));
    }

    [Fact]
    public async Task A_new_role_is_added_once_it_is_confirmed_and_the_search_outlasts_the_correction()
    {
        await Window.Open(market.Server, Token2, $"contract?name={Documented}");
        await Window[".document-search input"].FillAsync("lighthouse");
        await Window.Press("Escape", "a");
        await Window.Type("Elm Trust");
        await Window.Press("Tab");
        await Window.Type("keeper of the light");
        await Window.Press("Enter");
        await Window.Asks("No contract has the role “keeper of the light” yet");
        await Window.Answers();

        await Window.Shows(".parties tr:has-text('Elm Trust')", "keeper of the light");
        await Window.Shows(".found mark", "lighthouse");
    }

    [Fact]
    public async Task An_amount_is_corrected_and_a_bad_one_stays_in_the_dialog()
    {
        await Window.Open(market.Server, Token2, $"contract?name={Plain}");
        await Window.Press("e");
        await Window.Type("25 million");
        await Window.Press("Tab");
        await Window.Type("EURR");
        await Window.Press("Enter");
        await Window.IsRefused("is no currency", "dialog.form [role=alert]");
        await Window.Press("Backspace");
        await Window.Answers();

        await Window.Shows(".amount h2", "EUR 25,000,000");
        Assert.Equal("25000000 EUR", Site.Value("select format('%d %s', amount, currency) from contracts where contract = ?", Plain));
    }

    [Fact]
    public async Task A_colleagues_link_in_another_tab_does_not_change_who_this_tab_is()
    {
        await Select(market.Group);
        var tab = await Window.Page.Context.NewPageAsync();
        await tab.GotoAsync($"{market.Server.Root}?token={Token1}");
        await Expect(tab.Locator("#reviewer-name")).ToHaveTextAsync("reviewer1");

        await Window.Page.ReloadAsync();
        await Window.Shows(".subject", Junk);
        await Window.Does("c");

        Assert.Equal(["reviewer2 confirmed 6"], market.Standing);
    }

    [Fact]
    public async Task A_decision_that_cannot_be_sent_outlasts_a_reload()
    {
        var actions = int.Parse(Site.Count("actions"), null);
        await Select(market.Group);
        await Window.Page.RouteAsync("**/api/decisions*", route => route.AbortAsync());

        await Window.Press("c");
        await Expect(Window.Page.Locator("#offline")).ToContainTextAsync("This tab keeps your decisions");
        await Window.Page.GotoAsync("about:blank");
        await Window.Page.UnrouteAllAsync(new() { Behavior = UnrouteBehavior.IgnoreErrors });
        Assert.Empty(market.Standing);
        await Window.Open(market.Server, Token2, "history");
        await Window.Settles();

        Assert.Equal(["reviewer2 confirmed 6"], market.Standing);
        Assert.Equal($"{actions + 1}", Site.Count("actions"));
        Window.Forgives("ERR_FAILED");
    }

    private async Task Select(string mistake)
    {
        await Window.Open(market.Server, Token2, $"queue?id={mistake}");
        await Window[".subject"].WaitForAsync();
    }

    private async Task Correct(string firm)
    {
        await Window.Press("e");
        await Window.Asks("Correct to another");
        await Window.Type(firm);
        await Window.Answers();
    }
}
