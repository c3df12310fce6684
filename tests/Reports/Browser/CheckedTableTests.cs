using Notf.Reports.Tests.Pages;
using Notf.Reports.Tests.Serving;
using UglyToad.PdfPig.Content;
using UglyToad.PdfPig.Core;
using UglyToad.PdfPig.Fonts.Standard14Fonts;
using UglyToad.PdfPig.Writer;
using static Microsoft.Playwright.Assertions;

namespace Notf.Reports.Tests.Browser;

/// <summary>A table that was checked against its documents: quotes, gaps, the extractors' figures, and an audit.</summary>
[Collection<InBrowser>]
public sealed class CheckedTableTests(SharedBrowser browser)
{
    private const string Invented = "Phantom Trust <b>serves</b> as trustee";

    private static readonly Lazy<byte[]> Checked = new(() =>
    {
        using var site = new Site();
        List<string> rows = ["contract,institution,role,document,page,quote", "Lost Deal,Alder Bank,seller,lost.txt,,"];
        foreach (var deal in Enumerable.Range(1, 12))
        {
            var parties = new[]
            { ("Alder Funding LLC", "seller"), ("Birch Servicing Inc.", "servicer"), ("Cedar Trust Company", "trustee") };
            WriteDocument(site, deal, $"""
                Elm Loan Trust 2006-{deal}

                This agreement is made among {string.Join(", ", parties.Select(party => $"{party.Item1}, as {party.Item2}"))}.

                The Custodian keeps the files. Nobody but Larch Vaults may open what the Custodian keeps.
                """);
            rows.AddRange(parties.Select(party => (deal, party.Item2) == (1, "trustee")
                ? $"Deal 1,Phantom Trust,trustee,deal1.pdf,7,{Invented}"
                : $"Deal {deal},{party.Item1},{party.Item2},deal{deal},,\"{party.Item1}, as {party.Item2}\""));
        }

        site.Folder.Write("filings/stray.txt", "Fir Loan Trust 2007-1\n\nThis agreement is made with Fir Funding LLC, as seller.\n");
        site.Notf("run", site.Folder.Write("model.csv", string.Join('\n', rows)), "--documents", "filings");

        // Which gaps a run finds is tested with the flags. The pages need two that are certain.
        using (var database = site.Open())
        {
            database.Execute("delete from notf_gap");
            database.Execute("insert or ignore into notf_role (key, name) values ('custodian', 'custodian')");
            database.Execute("""
                insert into notf_gap (contract_id, role_id, probability, reason)
                select c.id, r.id, 0.6, 'Its text keeps speaking of the Custodian.' from notf_contract c, notf_role r
                where c.name in ('Deal 2', 'Deal 3') and r.name = 'custodian'
                """);
        }

        return File.ReadAllBytes(site.Folder["notf.db"]);
    });

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task The_queue_has_quotes_and_gaps_and_the_accuracy_pages_agree_with_the_views(bool isLive)
    {
        using var site = new Site(Checked.Value);
        using var server = isLive ? new RunningServer(site) : null;
        await using var window = await browser.NewWindow();
        if (server is null)
        {
            site.Notf("audit", "draw", "--contracts", "13");
            site.WriteReport();
        }

        await Open($"queue?id={site.FlagId("spurious", "Deal 1", "Phantom Trust")}");
        await window.Shows(".in-table .quote", $"{Invented} Cited from page 7.");
        await window.Shows(".in-document blockquote:has(mark:text('Cedar Trust Company'))", "deal1.pdf, page 2");
        if (isLive)
        {
            await window[".document-search input"].FillAsync("larch");
            await window.Shows(".document-search blockquote", "deal1.pdf, page 3");
        }

        await FillOneGapAndDismissTheOther(window, Open);
        await Open("extractors");
        await ExtractorsAgreeWithTheView(site, window);

        await Open("audit");
        if (server is not null)
        {
            await window["button:text('Draw a sample')"].ClickAsync();
            await window.Type("13");
            await window.Answers();
        }

        await CheckAContract(site, window, Open);
        if (server is null)
        {
            await window.DownloadAndImport(site);
            site.WriteReport();
        }

        await Open("audit");
        await window.Shows(".progress h2", "1 of 13 contracts checked");
        await window.Shows(".estimates p", "1 of 3 extracted rows was wrong and 1 was missed");
        await window.Shows(".estimates tbody tr", site.Value(
            "select format('66.7%% (%.1f to ', cast(1000 * precision_low as integer) / 10.0) from audit_estimates where role is null"));
        await window.IsAccessible();
        Assert.Empty(site.Column("select contract from gaps"));
        Assert.Equal(["Deal 2 Larch Vaults"],
            site.Column("select contract || ' ' || institution from occurrences where role = 'custodian'"));

        Task Open(string address) => server is null ? window.Open(site, address) : window.Open(server, RunningServer.Token1, address);
    }

    /// <summary>The first is a PDF, with a page for each paragraph.</summary>
    private static void WriteDocument(Site site, int deal, string text)
    {
        if (deal > 1)
        {
            site.Folder.Write($"filings/deal{deal}.txt", text);
            return;
        }

        using var pdf = new PdfDocumentBuilder();
        var font = pdf.AddStandard14Font(Standard14Font.Helvetica);
        foreach (var paragraph in text.Split("\n\n"))
            pdf.AddPage(PageSize.Letter).AddText(paragraph, 7, new PdfPoint(30, 500), font);
        File.WriteAllBytes(site.Folder.Write("filings/deal1.pdf", ""), pdf.Build());
    }

    private static async Task FillOneGapAndDismissTheOther(Window window, Func<string, Task> open)
    {
        await open("queue?kind=gap");
        await window.Shows(".summary", "2 gaps");
        await window.Shows("blockquote:has(mark:text-is('Custodian'))", "Larch Vaults");
        await window.IsAccessible();
        await window.Press("c");
        await window.Asks("Deal 2");
        await window.Type("Larch Vaults");
        await window.Answers();
        await window.Shows(".question h2", "Find the custodian of Deal 3");
        await window.Does("d");
        await window.Shows("tr[aria-current] .decision", "dismiss");
        await window.Does("u");
        await Expect(window["tr[aria-current] .decision"]).ToBeEmptyAsync();
        await window.Does("d");
    }

    private static async Task ExtractorsAgreeWithTheView(Site site, Window window)
    {
        await Expect(window[".extractor:has(h2:has-text('model.csv')) tr:has-text('trustee') .number"]).ToHaveTextAsync(site.Value("""
            select format('%d|%d|%d%%|%d%%', contracts, "rows", 100 * precision + 1e-9, 100 * recall + 1e-9) from extractor_quality
            where extractor like '%model.csv' and role = 'trustee' and kind is null
            """).Split('|'));
        await window.Shows(".card:has(h2:text('1 row found no document'))", "lost.txt");
        await window.Shows(".card:has(h2:text('1 document found no row'))", "stray.txt");
        await window.IsAccessible();
    }

    private static async Task CheckAContract(Site site, Window window, Func<string, Task> open)
    {
        await window.Shows(".progress h2", "0 of 13");
        await open($"check?at={site.Value("select position from audit_sample where contract = 'Deal 1'")}");
        await window["button.find:text('Birch Servicing')"].ClickAsync();
        await window.Shows(".reading mark", "Birch Servicing Inc");
        await window["[aria-label='Change Phantom Trust as trustee']"].ClickAsync();
        await window.Type("Cedar Trust Company");
        await window.Answers();
        await window.Shows(".parties", "Cedar Trust Company");
        await window.Shows(".reading mark", "Birch Servicing Inc");
        await window.IsAccessible();
        await window.Does("c");
        await Expect(window["h1"]).Not.ToHaveTextAsync("Deal 1");
    }
}
