using System.CommandLine.Parsing;
using System.Diagnostics;
using System.IO.Compression;
using System.Text.RegularExpressions;
using Notf.Worker.Demo;
using Notf.Worker.Tests.Edgar;

namespace Notf.Worker.Tests;

/// <summary>Runs each page's commands in order, on a site that has the files and names which the manual supposes.</summary>
public class ManualCommandTests
{
    private const string Deals = Site.Header
        + "Deal 12,Alder Capital,trustee\nDeal 12,Elm Ratings,seller\nDeal 13,Alder Capitol,trustee\nDeal 14,Alder Capital,trustee\n";

    private static readonly Lazy<Dictionary<string, byte[]>> Files = new(Prepare);

    // The README's commands that need a clone are run by .ci/try-package, and those of the measurements need data from elsewhere.
    public static TheoryData<string> Pages =>
        [.. Directory.GetFiles(Path.Combine(Checkout.Root, "docs"), "*.md").Select(page => Path.GetFileName(page))
            .Where(page => Commands(page).Count > 0)];

    [Theory]
    [MemberData(nameof(Pages))]
    public async Task The_commands_of_a_page_work(string page)
    {
        using var site = Site.CopyOf(Files.Value);
        using var edgar = new StandIn { Otherwise = StandIn.Text(Archive.IndexHeader) };
        var actual = ActualValues(site);

        // The site is a copy, whose sources learn their new paths from an ingest.
        if (page == "sources.md")
            site.Notf("ingest", "inbox");

        foreach (var line in Commands(page))
        {
            var words = CommandLineParser.SplitCommandLine(
                actual.Aggregate(line, (text, value) => Regex.Replace(text, value.Key, value.Value))).ToArray();
            if (words[0] == "sqlite3")
            {
                Assert.NotEmpty(site.Rows(words[^1]));
                continue;
            }

            var command = ChildProcess.NotfCommand(site.Folder.Path, words[1..]);
            command.Environment["NOTF_EDGAR__ARCHIVE_URL"] = command.Environment["NOTF_EDGAR__DATA_URL"] = edgar.Url;
            command.Environment["NOTF_SERVE__PORT"] = "0";

            if (words[1] is "serve" or "worker")
                await AssertStarts(command, line);
            else if (ChildProcess.Run(command) is { ExitCode: not 0 } result)
                Assert.Fail($"{line}\nexited with {result.ExitCode}: {result.Output}{result.Errors}");
        }
    }

    private static List<string> Commands(string page) =>
        [.. Regex.Matches(File.ReadAllText(Path.Combine(Checkout.Root, "docs", page)), @"^(notf|sqlite3 -readonly -box) [^#\n]+",
            RegexOptions.Multiline).Select(match => match.Value.Trim())];

    /// <summary>The ids and folders that the manual makes up, and what stands for them here.</summary>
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
            ["/srv/notf"] = site.Folder.Path,
            ["--seeds [0-9]+"] = "--seeds 1",
        };
    }

    private static async Task AssertStarts(ProcessStartInfo command, string line)
    {
        using var process = Process.Start(command)!;
        var isServer = command.ArgumentList.Contains("serve");
        var first = await (isServer ? process.StandardOutput : process.StandardError).ReadLineAsync();
        process.Kill();
        await process.WaitForExitAsync();
        Assert.True(first?.Contains(isServer ? "?token=" : "Watching", StringComparison.Ordinal), $"{line}\nbegan with: {first}");
    }

    private static Dictionary<string, byte[]> Prepare()
    {
        using var site = Site.WithMarket();
        foreach (var folder in new[] { "prospectuses", "filings", "inbox/loans" })
            DemoDocuments.Write(site.Folder[folder], [.. Site.Deals.TakeLast(2)]);
        File.Copy(Path.Combine(Checkout.Root, "tests", "Tables", "deals.xls"), site.Folder["deals.xlsx"]);
        site.Folder.Write("inbox/deals.csv", Deals);
        site.Folder.Write("inbox/bad-export.csv", Site.Header + "Deal 15,Elm Ratings,trustee\n");
        site.Folder.Write("triples.csv", Deals);
        DemoModel.Write(site.Folder["rows.csv"], site.Folder["filings"], [.. Site.Deals.TakeLast(6)], new DemoExtractor(new Random(1), []));
        site.Folder.Write("decisions.csv", "decision,contract,institution,role\nadd,Deal 13,Elm Ratings,seller\n");
        using (var tensor = new GZipStream(File.Create(site.Folder["network.tns.gz"]), CompressionLevel.Fastest))
            tensor.Write("1 1 1 2\n2 1 1 3\n2 2 1 1\n"u8);
        site.Notf("run", "inbox");
        return site.Files();
    }
}
