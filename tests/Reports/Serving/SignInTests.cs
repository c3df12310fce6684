using Microsoft.Playwright;
using Notf.Reports.Tests.Browser;
using Notf.Reports.Tests.Pages;
using static Microsoft.Playwright.Assertions;
using static Notf.Reports.Tests.Serving.RunningServer;

namespace Notf.Reports.Tests.Serving;

[Collection<InBrowser>]
public sealed class SignInTests(SharedBrowser browser)
{
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task A_browser_that_has_had_its_token_gets_in_by_any_link_and_no_log_sees_the_token(bool behindNginx)
    {
        Assert.SkipWhen(behindNginx && Nginx.Program is null, "Needs nginx.");
        await using var window = await browser.NewWindow();
        using var site = Site.OfMarketWithoutPages();
        using var nginx = new Nginx();
        using var server = new RunningServer(site, origin: nginx.Origin);
        if (behindNginx)
            await nginx.Start(server.Root);
        var root = behindNginx ? $"{nginx.Origin}/" : $"{server.Root}";

        // The window's own context would complain of each 401, and of the certificate.
        await using var context = await window.Page.Context.Browser!.NewContextAsync(new() { IgnoreHTTPSErrors = true });
        var page = await context.NewPageAsync();

        Assert.Equal(401, (await page.GotoAsync(root))!.Status);
        await Expect(page.Locator("main")).ToContainTextAsync("add #token= and the token");
        await page.GotoAsync($"{root}#token=wrong");
        await Expect(page.GetByRole(AriaRole.Alert)).ToContainTextAsync("not valid");

        await page.GotoAsync($"{root}#token={Token1}&queue");
        await IsIn("reviewer1");

        await page.GotoAsync("about:blank");
        await page.SetContentAsync($"<a href='{root}#queue'>A notice</a>");
        await page.ClickAsync("a");
        await IsIn("reviewer1");

        // As after the browser is started again.
        await page.GotoAsync("about:blank");
        await context.ClearCookiesAsync();
        await page.GotoAsync($"{root}#queue");
        await IsIn("reviewer1");

        await page.GotoAsync($"{root}#token={Token2}&queue");
        await IsIn("reviewer2");

        server.Stop();
        if (behindNginx)
        {
            await page.GotoAsync("about:blank");
            Assert.Equal(502, (await page.GotoAsync($"{root}#token={Token1}"))!.Status);
            Assert.Contains("GET / HTTP", nginx.Logs, StringComparison.Ordinal);
            Assert.DoesNotContain("0123456789", nginx.Logs, StringComparison.Ordinal);
        }

        async Task IsIn(string reviewer)
        {
            await Expect(page.Locator("#reviewer-name")).ToContainTextAsync(reviewer);
            Assert.Equal($"{root}#queue", page.Url.Split('?')[0]);
        }
    }
}
