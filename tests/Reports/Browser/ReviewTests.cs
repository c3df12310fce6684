using System.Globalization;
using System.Text;
using Notf.Common;
using Notf.Reports.Tests.Pages;
using static Microsoft.Playwright.Assertions;
using static Notf.Reports.Tests.Pages.SmallMarket;

namespace Notf.Reports.Tests.Browser;

[Collection<InBrowser>]
public sealed class ReviewTests(SharedBrowser browser)
{
    [Fact]
    public async Task Filter_decide_download_import_rerun_and_see_the_correction()
    {
        const string Note = "=see \"page 4\", § 2";
        using var site = Site.OfMarket();
        await using var window = await browser.NewWindow();
        var flag = site.FlagId("missing", LacksTrustee, Markup);

        await window.Open(site, "queue");
        await window.Press("/");
        await window.Page.Keyboard.TypeAsync("alder 100% SOHNE");
        await window.Lists([site.MistakeOf(flag)]);
        await window.Shows(".reason", site.Value("select reason from flags where flag_id = ?", flag));
        await window.Shows(".comparables", "Alder 2005-");
        await Expect(window[".weights td:first-child"])
            .ToHaveTextAsync(site.Column("select evidence || ': ' || text from flag_evidence where flag_id = ? order by position", flag));
        var strongest = await window[".weights td.number"].First.InnerTextAsync();
        Assert.Equal(
            double.Parse(site.Value("select weight from flag_evidence where flag_id = ? order by position", flag),
                CultureInfo.InvariantCulture),
            double.Parse(strongest.Replace('−', '-'), CultureInfo.InvariantCulture),
            tolerance: 0.051);
        await window.Press("Enter", "n");
        await window.Page.Keyboard.InsertTextAsync(Note);
        await window.Press("Enter", "c");
        await window.Page.FillAsync("#reviewer", "@Zoë");

        await window.Page.ReloadAsync();
        await window.Lists([site.MistakeOf(flag)]);
        await window.Shows("td.decision", "confirm");
        var csv = Encoding.UTF8.GetString(await window.DownloadAndImport(site));
        Assert.StartsWith("\uFEFFflag_id,decision,", csv, StringComparison.Ordinal);
        Assert.Contains(",\"'=see \"\"page 4\"\", § 2\",'@Zoë,", csv, StringComparison.Ordinal);
        Assert.Equal(
            [$"{flag} confirmed @Zoë {Note}"],
            site.Column("select format('%s %s %s %s', flag_id, decision, reviewer, note) from decisions"));

        site.Notf("run");
        await window.Open(site, $"queue?id={flag}");
        await window.Shows(".evidence", "confirmed by @Zoë");
        await window.ShowsChoices(0);
        await window[".subject a[href^='#contract']"].ClickAsync();
        await window.Shows("h1", LacksTrustee);
        await window.Shows(".card:has(h2:text('Parties'))", Markup);

        await window.Open(site, $"queue?id={flag}");
        await window.Press("u");
        await window.DownloadAndImport(site);
        Assert.Equal("open", site.Value("select status from flags where flag_id = ?", flag));
    }

    [Fact]
    public async Task The_halves_of_one_mistake_are_decided_together_unless_parted()
    {
        using var site = Site.OfMarket();
        await using var window = await browser.NewWindow();
        var (wrong, right) = (site.FlagId("spurious", HasTypo, ServicerMistyped), site.FlagId("missing", HasTypo, Servicer));
        await window.Open(site, $"queue?id={wrong}");
        await window.Shows("blockquote", ServicerMistyped);
        var line = site.Value("select line from mentions where contract = ? and role = 'servicer'", HasTypo);
        await window.Shows("blockquote", $"deals.csv, line {line}");

        await window["button.dismiss"].ClickAsync();
        await window.ShowsChoices(1);
        await window.Does("z");
        await window.ShowsChoices(0);
        await window.Press("Shift+C");
        await window.ShowsChoices(1);
        await window.Press("d");
        await window.ShowsChoices(2);
        await window.DownloadAndImport(site);

        Assert.Equal(
            [$"{wrong} confirmed", $"{right} dismissed"],
            site.Column("select flag_id || ' ' || decision from decisions order by decision"));
    }

    [Fact]
    public async Task Filters_sorting_and_grouping_agree_with_sql()
    {
        const string Open = "select mistake_id from mistakes where status = 'open'";
        const string ByErrors = "expected_errors desc, mistake_id";
        using var site = Site.OfMarket();
        await using var window = await browser.NewWindow();
        await window.Open(site, "queue");
        var all = site.Column($"{Open} order by {ByErrors}");
        await window.Lists(all);
        await window.Press("j", "k", "j");
        await Expect(window["tr[aria-current]"]).ToHaveAttributeAsync("data-id", all[1]);

        await window["[name=sort]"].SelectOptionAsync("contract");
        await window.Lists(site.Column($"{Open} order by contract, {ByErrors}"));
        await window["[name=kind]"].SelectOptionAsync("missing");
        await window["[name=role]"].SelectOptionAsync("trustee");
        await window.Lists([site.MistakeOf(site.FlagId("missing", LacksTrustee, Markup)),
            site.MistakeOf(site.FlagId("missing", HasWrongTrustee, RightTrustee))]);
        await window["[name=new]"].CheckAsync();
        await window.Lists([]);

        await window.Open(site, "queue?min=0.8");
        await window.Lists(site.Column($"{Open} and probability >= 0.8 order by {ByErrors}"));
        await window.Open(site, "queue?group=1");
        await Expect(window["tr.group"])
            .ToHaveTextAsync(site.Column($"select ifnull(contract, 'Several contracts') from mistakes order by {ByErrors}").Distinct());
    }

    [Fact]
    public async Task Deciding_a_page_takes_only_its_undecided_rows()
    {
        using var site = Site.OfMarket();
        await using var window = await browser.NewWindow();
        var flag = site.FlagId("missing", LacksTrustee, Markup);
        await window.Open(site, $"queue?id={flag}");
        await window.Press("d");
        await window.ShowsChoices(1);

        await window[".confirm-page"].ClickAsync();
        await window.ShowsChoices(site.Column("select 1 from mistakes").Count);
        await window.DownloadAndImport(site);

        Assert.Equal([flag], site.Column("select flag_id from flags where status <> 'confirmed'"));
    }

    [Fact]
    public async Task Rules_and_corrections_go_through_the_download_too()
    {
        using var site = Site.OfLargerMarket();
        await using var window = await browser.NewWindow();
        await window.Open(site, $"queue?id={site.FlagId("missing", Documented, "Birch Securities")}");
        await window.Shows("blockquote:has(mark:text-is('Birch Securities'))", "take up <i>all</i>");
        await window.Open(site, $"queue?id={site.FlagId("spurious", JunkContracts[2], Junk)}");
        await window.Shows(".members [aria-current]", JunkContracts[2]);
        await window.Press("x", "f");
        await window.Asks("It spares 1 row");
        await window.Answers();
        await window.ShowsChoices(1);
        await window.Open(site, "contract?name=Alder 2005-2");
        await window["[aria-label='Remove Alder Funding as seller']"].ClickAsync();
        await window.Press("a");
        await window.Type("Elm Trust");
        await window.Press("Tab");
        await window.Type("seller");
        await window.Press("Enter");
        await window.Shows(".parties tr:has(.chosen:text('add'))", "Elm Trust");
        await window.DownloadAndImport(site);
        site.WriteReport();

        Assert.Equal([JunkContracts[2]], site.Column("select contract from occurrences where institution = ?", Junk));
        Assert.Equal(["Elm Trust"], site.Column("select institution from occurrences where contract = 'Alder 2005-2' and role = 'seller'"));
        await window.Open(site, "rules");
        await window.Shows("tr:has-text('is no firm') .number", "5");
        await window.ShowsChoices(0);

        // These two tables are written from ids, and must be what the views give.
        Assert.Equal(
            site.Column("select format('%s %s %s %d', contract, institution, role, count) from occurrences").Order(),
            await Rows("parties", "[row.contract, row.institution, row.role, row.count ?? 1]"));
        Assert.Equal(
            site.Column(
                "select format('%s %s %s %s %d %s', contract, institution_as_written, role_as_written, source, line, "
                    + "snippet) from mentions").Order(),
            await Rows(
                "mentions", "[row.contract, row.institutionAsWritten ?? row.institution, row.roleAsWritten ?? row.role, row.source, "
                    + "row.line, row.snippet]"));

        async Task<IEnumerable<string>> Rows(string table, string cells) =>
            (await window.Page.EvaluateAsync<string[]>(
                $"async () => (await notf['transport/transport.js'].loadShardOf('contracts', "
                    + $"'')).all('{table}').map(row => {cells}.join(' '))")).Order();
    }

    [Fact]
    public async Task A_name_suggestion_is_merged_the_same_way()
    {
        using var site = Site.OfMarket();
        await using var window = await browser.NewWindow();
        await window.Open(site, "names?q=servicnig");
        await window.Shows(".side-by-side", "servicer (39)");

        await window.Press("c");
        await window.DownloadAndImport(site);
        site.WriteReport();

        await window.Open(site, $"institution?name={Servicer}");
        await window.Shows(".lead", $"In 40 contracts, in 1 role. Also written: {ServicerMistyped}");
        await window.ShowsChoices(0);
        Assert.Empty(await window.Page.EvaluateAsync<string[]>(
            "notf['review/outbox/outbox.js'].outbox().ready().then(() => Object.keys(localStorage))"));
    }

    [Fact]
    public async Task Choices_belong_to_one_database_and_are_shared_between_its_tabs()
    {
        using var site = Site.OfMarket();
        await using var window = await browser.NewWindow();
        using var other = Site.OfMarket();
        using (var database = other.Open())
            database.SetState("database_id", "another");
        other.WriteReport();
        var tab = new Window(await window.Page.Context.NewPageAsync());
        await window.Open(site, "queue");
        await tab.Open(site, "queue");

        await window.Press("Shift+D");
        await tab.ShowsChoices(1);
        await tab.Open(other, "queue?status=chosen");
        await tab.Shows(".summary", "0 mistakes");

        await window.Page.ClickAsync("#discard");
        await window.ShowsChoices(0);
    }

    [Fact]
    public async Task A_choice_that_was_imported_and_then_undone_does_not_come_back()
    {
        using var site = Site.OfMarket();
        await using var window = await browser.NewWindow();
        var flag = site.FlagId("missing", LacksTrustee, Markup);
        await window.Open(site, $"queue?id={flag}");
        await window.Press("d");
        await window.DownloadAndImport(site);

        site.Notf("review", "undo", flag);
        site.WriteReport();

        await window.Open(site, "queue?status=chosen");
        await window.Shows(".summary", "0 mistakes");
    }

    [Fact]
    public async Task The_browser_guards_cells_exactly_as_the_program_does()
    {
        using var site = Site.OfMarket();
        await using var window = await browser.NewWindow();
        await window.Open(site, "overview");
        var letters = "=+-@\t\r\n＝＋－＠' a\u00A0".Select(letter => letter.ToString()).Append("").ToList();
        var texts = (from first in letters from second in letters from third in letters select first + second + third).ToArray();

        var cells = await window.Page.EvaluateAsync<string[]>("texts => texts.map(notf['review/outbox/decision-file.js'].csvCell)", texts);

        Assert.Equal(texts.Select(SpreadsheetText.Protect), cells.Select(cell => cell.Trim('"')));
    }
}
