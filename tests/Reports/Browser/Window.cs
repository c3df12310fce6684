using System.Collections.Concurrent;
using Deque.AxeCore.Commons;
using Deque.AxeCore.Playwright;
using Microsoft.Playwright;
using Notf.Reports.Tests.Pages;
using Notf.Reports.Tests.Serving;

namespace Notf.Reports.Tests.Browser;

/// <summary>A reviewer's browser window. Closing it fails the test if there was any console error, alert or outside request.</summary>
internal sealed class Window : IAsyncDisposable
{
    private Uri? server;

    static Window() => Assertions.SetDefaultExpectTimeout(20_000);

    public Window(IPage page)
    {
        Page = page;
        page.Context.Console += (_, message) => Complaints.Enqueue(message.Text);
        page.Context.WebError += (_, error) => Complaints.Enqueue(error.Error);
        page.Context.Request += (_, request) =>
        {
            if (new Uri(request.Url).Scheme is not ("file" or "data" or "blob") && server?.IsBaseOf(new Uri(request.Url)) != true)
                Complaints.Enqueue($"Request for {request.Url}");
        };
        page.Dialog += (_, dialog) =>
        {
            if (dialog.Type == DialogType.Alert)
                Complaints.Enqueue("Alert");
            dialog.AcceptAsync();
        };
    }

    public IPage Page { get; }

    public ConcurrentQueue<string> Complaints { get; } = new();

    /// <summary>The part of the page now shown that a selector finds.</summary>
    public ILocator this[string selector] => Page.Locator(".page:not([hidden])").Locator(selector);

    /// <summary>Loads the report afresh, as in the morning.</summary>
    public async Task Open(Site site, string address)
    {
        await Page.GotoAsync("about:blank");
        await Page.GotoAsync($"{new Uri(site.Index).AbsoluteUri}#{address}");
        await Page.WaitForSelectorAsync("main[aria-busy=false]");
    }

    public async Task Open(RunningServer running, string token, string address)
    {
        server = running.Root;
        await Page.GotoAsync($"{server}?token={token}#{address}");
        await Page.WaitForSelectorAsync("main[aria-busy=false]");
    }

    public Task Type(string text) => Page.Keyboard.TypeAsync(text);

    /// <summary>Presses Tab until the focus is on what the selector finds.</summary>
    public async Task TabTo(string selector)
    {
        await this[selector].WaitForAsync();
        for (var presses = 0; !await this[selector].EvaluateAsync<bool>("target => target === document.activeElement"); presses++)
        {
            Assert.True(presses < 100, $"Tab does not reach {selector}.");
            await Press("Tab");
        }
    }

    /// <summary>Waits until the server has answered every decision made so far.</summary>
    public Task Settles() => Page.EvaluateAsync("""
        Promise.all([...notf["review/review-list.js"].reviewLists.values()].map(list => list.panel.deciding))
          .then(() => notf["review/choices.js"].choices().settled())
        """);

    public async Task IsAccessible()
    {
        var found = await Page.RunAxe(new AxeRunOptions { ResultTypes = [ResultType.Violations] });
        Assert.Empty(found.Violations.SelectMany(violation => violation.Nodes, (violation, node) => $"{violation.Id}: {node.Html}"));
    }

    public async Task Press(params string[] keys)
    {
        foreach (var key in keys)
            await Page.Keyboard.PressAsync(key);
    }

    public Task Shows(string selector, string text) => Assertions.Expect(this[selector].First).ToContainTextAsync(text);

    public Task ShowsChoices(int count) => count == 0
        ? Assertions.Expect(Page.Locator("#choices")).ToBeHiddenAsync()
        : Assertions.Expect(Page.Locator("#choices-count")).ToContainTextAsync($"{count} choice");

    /// <summary>Waits until the review list holds these rows, in this order.</summary>
    public async Task Lists(IReadOnlyList<string> ids)
    {
        await Assertions.Expect(this["tr[data-id]"]).ToHaveCountAsync(ids.Count);
        foreach (var (position, id) in ids.Index())
            await Assertions.Expect(this["tr[data-id]"].Nth(position)).ToHaveAttributeAsync("data-id", id);
    }

    /// <summary>Downloads the choices into the site's folder, runs the command that the page shows, and returns the file's bytes.</summary>
    public async Task<byte[]> DownloadAndImport(Site site)
    {
        var download = await Page.RunAndWaitForDownloadAsync(() => Page.ClickAsync("#download"));
        await download.SaveAsAsync(site.Folder[download.SuggestedFilename]);
        var command = await Page.InnerTextAsync("#import-command");
        site.Notf([.. command.Split(' ', 6).Skip(1).Select(word => word.Trim('"', '\''))]);
        return await File.ReadAllBytesAsync(site.Folder[download.SuggestedFilename]);
    }

    public async ValueTask DisposeAsync()
    {
        await Page.Context.CloseAsync();
        Assert.Empty(Complaints);
    }
}
