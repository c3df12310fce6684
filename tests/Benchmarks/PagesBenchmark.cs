using System.Diagnostics;
using Notf.Db;
using Notf.Reports.Pages;

namespace Notf.Benchmarks;

internal sealed class PagesBenchmark : IBenchmark
{
    public string Name => "pages";

    public string Description => "Writes the report of a database [default: the demo's], then opens its pages in Chromium";

    public void Run(string[] arguments)
    {
        using var folder = new TempFolder();
        if (arguments is [])
            ChildProcess.Notf(folder.Path, "demo").Succeeded();
        using var database = Database.Open(arguments is [var path] ? path : folder["notf-demo/notf.db"]);

        var writing = Stopwatch.StartNew();
        ReportWriter.Write(database, folder["pages"], TimeProvider.System, default);
        writing.Stop();
        var files = new DirectoryInfo(folder["pages"]).GetFiles("*", SearchOption.AllDirectories);
        var (mentions, flags) = (database.Number("select count(*) from mentions"), database.Number("select count(*) from flags"));
        Console.WriteLine($"{mentions:N0} mentions, {flags:N0} flags");
        Console.WriteLine($"written in {writing.Elapsed.TotalSeconds:0.00} s, peak memory {Process.GetCurrentProcess().PeakWorkingSet64 >> 20} MB");
        Console.WriteLine($"{files.Length} files, {files.Sum(file => file.Length) / 1e6:0.0} MB");

        if (Chromium.Find() is not { } browser)
        {
            Console.WriteLine(Chromium.Absent);
            return;
        }

        var index = new Uri(folder["pages/index.html"]).AbsoluteUri;
        var start = Open(browser, "about:blank", "<body>");
        foreach (var page in new[] { "overview", "queue", "lookup", "syndicates" })
            Console.WriteLine($"{page} opens in {Math.Max(0, Open(browser, $"{index}#{page}", "aria-busy=\"false\"") - start):0.0} s");
        Console.WriteLine($"not counting the {start:0.0} s that the browser takes to start and stop");
    }

    /// <summary>The least of three times, in seconds, for a new browser to load the address and print what it then shows.</summary>
    private static double Open(string browser, string address, string signOfSuccess) => Enumerable.Range(0, 3).Min(_ =>
    {
        using var profile = new TempFolder();
        string[] asRoot = Environment.IsPrivilegedProcess ? ["--no-sandbox"] : [];
        string[] arguments =
            [.. Chromium.Arguments, .. asRoot, "--headless", "--no-first-run", $"--user-data-dir={profile.Path}", "--dump-dom", address];
        var opening = Stopwatch.StartNew();
        var shown = ChildProcess.Run(ChildProcess.Command(profile.Path, browser, arguments)).Succeeded().Output;
        return shown.Contains(signOfSuccess, StringComparison.Ordinal)
            ? opening.Elapsed.TotalSeconds
            : throw new InvalidOperationException($"{address} had not finished loading.");
    });
}
