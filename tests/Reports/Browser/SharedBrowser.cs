using Microsoft.Playwright;

namespace Notf.Reports.Tests.Browser;

/// <summary>One Chromium for all the tests that need it.</summary>
public sealed class SharedBrowser : IAsyncLifetime
{
    private IPlaywright? playwright;
    private IBrowser? browser;

    public async ValueTask InitializeAsync()
    {
        if (Chromium.Find() is not { } program)
            return;
        playwright = await Playwright.CreateAsync();
        browser = await playwright.Chromium.LaunchAsync(new() { ExecutablePath = program, Args = Chromium.Arguments });
    }

    public async ValueTask DisposeAsync()
    {
        if (browser is not null)
            await browser.DisposeAsync();
        playwright?.Dispose();
    }

    /// <summary>A window with storage of its own. With no browser the test is skipped, but in CI it fails.</summary>
    internal async Task<Window> NewWindow()
    {
        Assert.SkipWhen(browser is null && Environment.GetEnvironmentVariable("CI") != "true", Chromium.Absent);
        Assert.True(browser is not null, Chromium.Absent);
        var context = await browser.NewContextAsync(new() { ViewportSize = new() { Width = 1366, Height = 768 } });
        return new Window(await context.NewPageAsync());
    }
}

[CollectionDefinition]
public sealed class InBrowser : ICollectionFixture<SharedBrowser>;
