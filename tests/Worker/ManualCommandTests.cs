using System.CommandLine.Parsing;
using System.Diagnostics;
using System.Text.RegularExpressions;
using Notf.Worker.Demo;
using Notf.Worker.Tests.Edgar;

namespace Notf.Worker.Tests;

/// <summary>Runs each page's commands in order, on a site that has the files and names which the manual supposes.</summary>
public sealed class ManualCommandTests : IDisposable
{
    private const string WalkThrough = "walk-through.md";

    private const string Deals = Site.Header
        + "Deal 12,Alder Capital,trustee\nDeal 12,Elm Ratings,seller\nDeal 13,Alder Capitol,trustee\nDeal 14,Alder Capital,trustee\n";

    private static readonly string Docs = Path.Combine(Checkout.Root, "docs");
    private static readonly Lazy<Dictionary<string, byte[]>> Files = new(Prepare);

    private readonly StandIn edgar = new() { Otherwise = StandIn.Text(Archive.IndexHeader) };

    // The README's commands that need a clone are run by .ci/try-package, and those of the measurements need data from elsewhere.
    public static TheoryData<string> Pages =>
        [.. Directory.GetFiles(Docs, "*.md", SearchOption.AllDirectories).Select(page => Path.GetRelativePath(Docs, page))
            .Where(page => page != WalkThrough && !page.StartsWith("measurements", StringComparison.Ordinal) && Commands(page).Count > 0)];

    public void Dispose() => edgar.Dispose();

    [Theory]
    [MemberData(nameof(Pages))]
    public async Task The_commands_of_a_page_work(string page)
    {
        using var site = Site.CopyOf(Files.Value);
        var actual = ActualValues(site);

        // The site is a copy, whose sources learn their new paths from an ingest.
        if (page == "sources.md")
            site.Notf("ingest", "inbox");

        foreach (var line in Commands(page))
            await Run(site, actual.Aggregate(line, (text, value) => Regex.Replace(text, value.Key, value.Value)));
    }

    [Fact]
    public async Task The_walk_through_works_as_written_on_the_files_of_the_demo()
    {
        using var site = new Site();
        var commands = Commands(WalkThrough);

        // The page opens with its first step, and only then says how to get the files.
        foreach (var line in commands.OrderByDescending(line => line.Contains("demo", StringComparison.Ordinal)))
            await Run(site, line);

        Assert.Empty(site.Rows("select * from league_table where institution = 'Quenby National Bank'"));
        Assert.Equal("1", site.One("select wrong from audit_estimates where role is null"));
        Assert.NotEmpty(site.Rows("select * from league_table where role = 'underwriter' and amount > 0"));
    }

    private static List<string> Commands(string page) =>
        [.. Regex.Matches(File.ReadAllText(Path.Combine(Docs, page)), @"^(notf|cp|sqlite3 -readonly -box) [^#\n]+", RegexOptions.Multiline)
            .Select(match => match.Value.Trim())];

    private async Task Run(Site site, string line)
    {
        var words = CommandLineParser.SplitCommandLine(line).ToArray();
        var variables = new Dictionary<string, string> { ["NOTF_EDGAR__ARCHIVE_URL"] = edgar.Url, ["NOTF_EDGAR__DATA_URL"] = edgar.Url };
        if (words[0] == "sqlite3")
            Assert.NotEmpty(site.Rows(words[^1]));
        else if (words[0] == "cp")
            ChildProcess.Run(ChildProcess.Command(site.Folder.Path, words[0], words[1..])).Succeeded();
        else if (words[1] is "serve" or "worker")
            await AssertStarts(site, words[1..]);
        else if (ReusedNotf.Run(site.Folder.Path, words[1..], variables) is { ExitCode: not 0 } result)
            Assert.Fail($"{line}\nexited with {result.ExitCode}: {result.Output}{result.Errors}");
    }

    private static async Task AssertStarts(Site site, string[] arguments)
    {
        var command = ChildProcess.NotfCommand(site.Folder.Path, arguments);
        command.Environment["NOTF_SERVE__PORT"] = "0";
        using var process = Process.Start(command)!;
        var isServer = arguments[0] == "serve";
        var first = await (isServer ? process.StandardOutput : process.StandardError).ReadLineAsync();
        process.Kill();
        await process.WaitForExitAsync();
        Assert.Contains(isServer ? "?token=" : "Watching", first);
    }

    /// <summary>The ids that the manual makes up, and what stands for them here.</summary>
    private static Dictionary<string, string> ActualValues(Site site)
    {
        var mistake = site.One(
            "select mistake_id from mistakes where action <> 'add' and institution is not null and flags > contracts order by contracts "
                + "desc limit 1");
        return new()
        {
            [@"\bk-[0-9a-f]{16}"] = mistake,
            [@"\bm-[0-9a-f]{16}"] = site.One(
                $"select max(flag_id) from mistake_flags where mistake_id = '{mistake}' and flag_id glob 'm-*'"),
            [@"\bs-[0-9a-f]{16}"] = site.One(
                $"select max(flag_id) from mistake_flags where mistake_id <> '{mistake}' and flag_id glob 's-*'"),
            [@"\bn-[0-9a-f]{10}"] = site.One("select min(suggestion_id) from name_suggestions"),
            ["restore [0-9]+"] = $"restore {site.One("select source_id from sources where source glob '*bad-export.csv'")}",
            ["--seeds [0-9]+"] = "--seeds 1",
        };
    }

    private static Dictionary<string, byte[]> Prepare()
    {
        using var site = new Site();
        site.WriteDeals("deals.csv", Site.Deals.Take(150));
        foreach (var folder in new[] { "prospectuses", "inbox/loans" })
            DemoDocuments.Write(site.Folder[folder], [.. Site.Deals.TakeLast(2)]);
        DemoModel.Write(site.Folder["rows.csv"], site.Folder["filings"], [.. Site.Deals.TakeLast(6)], new DemoExtractor(new Random(1), []));
        File.Copy(Path.Combine(Checkout.Root, "tests", "Tables", "deals.xls"), site.Folder["deals.xlsx"]);
        site.Folder.Write("inbox/deals.csv", Deals);
        site.Folder.Write("inbox/bad-export.csv", Site.Header + "Deal 15,Elm Ratings,trustee\n");
        site.Folder.Write("registry.csv", "Code,Agent,Date\nA-1,Birch Trust,03/04/2005\n");
        site.Folder.Write("triples.csv", Deals);
        site.Folder.Write("decisions.csv", "decision,contract,institution,role\nadd,Deal 13,Elm Ratings,seller\n");
        site.Notf("run", "deals.csv", "inbox");
        return site.Files();
    }
}
