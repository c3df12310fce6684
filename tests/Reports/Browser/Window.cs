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
    private readonly List<string> forgiven = [];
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
    public Task Settles() => Page.EvaluateAsync("notf['review/outbox/acting.js'].allAnswered()");

    /// <summary>Presses the keys, and waits until all that they asked for is answered.</summary>
    public async Task Does(params string[] keys)
    {
        await Press(keys);
        await Settles();
    }

    public Task Asks(string text) => Assertions.Expect(Page.Locator("dialog.form")).ToContainTextAsync(text);

    /// <summary>Submits the dialog, and waits until that is accepted.</summary>
    public async Task Answers()
    {
        await Press("Enter");
        await Assertions.Expect(Page.Locator("dialog.form")).ToHaveCountAsync(0);
        await Settles();
    }

    public Task Notices(string text) => Assertions.Expect(Page.Locator("#notice")).ToContainTextAsync(text);

    public async Task IsRefused(string text, string where = "#refusals")
    {
        await Assertions.Expect(Page.Locator(where)).ToContainTextAsync(text);
        Forgives("the server responded with a status of 4");
    }

    /// <summary>The browser logs each failed request.</summary>
    public void Forgives(string complaint) => forgiven.Add(complaint);

    /// <summary>Goes through the tabs, by their keys as far as those reach.</summary>
    public async Task VisitEveryTab(Func<string, Task> onTab)
    {
        for (var tab = 1; tab <= await Page.Locator("nav a").CountAsync(); tab++)
        {
            var link = Page.Locator($"body:has(main[aria-busy=false]) nav a:nth-child({tab})");
            await (tab <= 10 ? Press("Escape", $"{tab % 10}") : link.ClickAsync());
            await Assertions.Expect(link).ToHaveAttributeAsync("aria-current", "page");
            await onTab(await link.EvaluateAsync<string>("link => link.firstChild.textContent.trim()"));
        }
    }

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
    public async Task<byte[]> DownloadAndImport(Site site, int exitCode = 0)
    {
        var download = await Page.RunAndWaitForDownloadAsync(() => Page.ClickAsync("#download"));
        await download.SaveAsAsync(site.Folder[download.SuggestedFilename]);
        var command = await Page.InnerTextAsync("#import-command");
        var import = ChildProcess.Notf(site.Folder.Path, [.. command.Split(' ', 6).Skip(1).Select(word => word.Trim('"', '\''))]);
        Assert.True(import.ExitCode == exitCode, import.ToString());
        return await File.ReadAllBytesAsync(site.Folder[download.SuggestedFilename]);
    }

    public async ValueTask DisposeAsync()
    {
        await Page.Context.CloseAsync();
        Assert.DoesNotContain(Complaints, complaint => !forgiven.Exists(text => complaint.Contains(text, StringComparison.Ordinal)));
    }
}
