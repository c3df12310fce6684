using System.Diagnostics;
using Microsoft.Playwright;
using Notf.Db;
using Notf.Reports.Pages;

namespace Notf.Benchmarks;

internal sealed class PagesBenchmark : IBenchmark
{
    private const int Decisions = 20;
    private const string Filled = "main[aria-busy=false]";

    public string Name => "pages";

    public string Description =>
        "[DATABASE [EARLIER_INDEX_HTML]]: writes the report of a database [default: the demo's], then opens its pages in Chromium, "
            + "from disk and live";

    public void Run(string[] arguments)
    {
        // It records decisions, so it works on a copy.
        using var folder = new TempFolder();
        if (arguments is [var path, ..])
            ChildProcess.Notf(".", "backup", folder["notf.db"], "--db", path).Succeeded();
        else
            ChildProcess.Notf(folder.Path, "demo", ".").Succeeded();

        MeasureWriting(folder);
        if (Chromium.Find() is { } browser)
            MeasureBrowsing(browser, folder, arguments.ElementAtOrDefault(1)).GetAwaiter().GetResult();
        else
            Console.WriteLine(Chromium.Absent);
    }

    private static void MeasureWriting(TempFolder folder)
    {
        using var database = Database.Open(folder["notf.db"]);
        Console.WriteLine(
            $"{database.Number("select sum(mentions) from sources"):N0} mentions, "
                + $"{database.Number("select count(*) from flags"):N0} flags");
        Time("written", ReportWriter.Write);
        Time("refreshed", ReportWriter.Refresh);
        var files = new DirectoryInfo(folder["pages"]).GetFiles("*", SearchOption.AllDirectories);
        Console.WriteLine(
            $"{files.Length} files, {files.Sum(file => file.Length) / 1e6:0.0} MB; "
                + $"peak memory {Process.GetCurrentProcess().PeakWorkingSet64 >> 20} MB");

        void Time(string what, Action<Database, string, TimeProvider, CancellationToken> write)
        {
            var (start, processor) = (Stopwatch.GetTimestamp(), Environment.CpuUsage.TotalTime);
            write(database, folder["pages"], TimeProvider.System, default);
            var used = Environment.CpuUsage.TotalTime - processor;
            Console.WriteLine(
                $"{what} in {Stopwatch.GetElapsedTime(start).TotalSeconds:0.00} s ({used.TotalSeconds:0.00} s of processor time)");
        }
    }

    private static async Task MeasureBrowsing(string program, TempFolder folder, string? earlierIndex)
    {
        using var playwright = await Playwright.CreateAsync();
        await using var browser = await playwright.Chromium.LaunchAsync(new() { ExecutablePath = program, Args = Chromium.Arguments });
        using var server = Process.Start(ChildProcess.NotfCommand(folder.Path, "serve", "--port", "0"))!;
        try
        {
            var (disk, live) = (new Uri(folder["pages/index.html"]).AbsoluteUri, await server.StandardOutput.ReadLineAsync());
            var earlier = earlierIndex is null ? disk : new Uri(Path.GetFullPath(earlierIndex)).AbsoluteUri;
            Console.WriteLine($"{"seconds to open",-16}{"disk",8}{"live",8}{"earlier",9}{"live / earlier",16}");
            await Compare("queue", "queue", Filled);
            await Compare("with evidence", "queue", ".detail .reason");
            await MeasureDecisions(await browser.NewPageAsync(), $"{live}#queue");
            await Compare("overview", "overview", Filled);

            async Task Compare(string title, string page, string sign)
            {
                var times = await Open(browser, page, sign, disk, live!, earlier);
                Console.WriteLine($"{title,-16}{times[0],8:0.00}{times[1],8:0.00}{times[2],9:0.00}{times[1] / times[2],16:0.00}");
            }
        }
        finally
        {
            server.Kill();
            await server.WaitForExitAsync();
        }
    }

    /// <summary>For each site, the least of three times, taken in turns, from asking for the page to its showing the sign.</summary>
    private static async Task<double[]> Open(IBrowser browser, string page, string sign, params string[] sites)
    {
        var least = Array.ConvertAll(sites, _ => double.MaxValue);
        for (var turn = 0; turn < 3 * sites.Length; turn++)
        {
            await using var context = await browser.NewContextAsync();
            var tab = await context.NewPageAsync();

            // The page notes the moment itself, since asking it from outside would add the driver's delay.
            await tab.AddInitScriptAsync($$"""
                window.shownAt = new Promise(note =>
                  new MutationObserver(() => document.querySelector('{{sign}}') && note(performance.now()))
                  .observe(document, { subtree: true, childList: true, attributes: true }));
                """);
            await tab.GotoAsync($"{sites[turn % sites.Length]}#{page}", new() { WaitUntil = WaitUntilState.Commit, Timeout = 0 });
            least[turn % sites.Length] = Math.Min(least[turn % sites.Length], await tab.EvaluateAsync<double>("window.shownAt") / 1000);
        }

        return least;
    }

    private static async Task MeasureDecisions(IPage tab, string queue)
    {
        tab.SetDefaultTimeout(0);
        await tab.GotoAsync(queue);
        var (shown, recorded) = (new List<double>(), new List<double>());
        for (var decision = 0; decision < Decisions; decision++)
        {
            await tab.WaitForSelectorAsync(".detail .reason");
            var times = await tab.EvaluateAsync<double[]>("""
                async () => {
                  const start = performance.now();
                  document.querySelector("#queue button.confirm").click();
                  await notf["review/outbox/acting.js"].inTurn(() => {});
                  await new Promise(requestAnimationFrame);
                  const shown = performance.now() - start;
                  await notf["review/outbox/acting.js"].allAnswered();
                  return [shown, performance.now() - start];
                }
                """);
            shown.Add(times[0]);
            recorded.Add(times[1]);
        }

        Console.WriteLine($"the first {Decisions} decisions show in {Summary(shown)}, and are recorded in {Summary(recorded)}");
        await tab.CloseAsync();

        static string Summary(List<double> times) => $"{times.Order().ElementAt(times.Count / 2):0} ms (median; at most {times.Max():0})";
    }
}
