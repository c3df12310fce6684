using Notf.Common;
using Notf.Worker.Jobs;
using Notf.Worker.Settings;

namespace Notf.Worker.Tests;

public class EvidenceCommandTests
{
    private static readonly string[] Rows = ["D1,Alder Bank,trustee,one.txt,Water", "D1,Birch Corp,issuer,one.txt,Water",
        "D2,Alder Bank,trustee,two.txt,Roads"];

    [Theory]
    [InlineData("\"filings\"", "filings", 120)]
    [InlineData("[\"a\", \"b\"]", "a b", 120)]
    [InlineData("{ \"maxSeconds\": 5 }", "", 5)]
    [InlineData("{ \"paths\": [\"a\"], \"maxSeconds\": 5 }", "a", 5)]
    public void The_setting_names_evidence_or_limits_or_both(string json, string paths, int seconds)
    {
        using var folder = new TempFolder();
        var file = folder.Write("notf.json", $"{{ \"documents\": {json} }}");

        var settings = SettingsLoader.Load(file, [], _ => { });
        var overridden = SettingsLoader.Load(file, [new("documents", "other", "NOTF_DOCUMENTS")], _ => { });

        Assert.Equal((paths, seconds), (string.Join(' ', settings.DocumentPaths), settings.Documents.MaxSeconds));
        Assert.Equal(("other", seconds), (Assert.Single(overridden.DocumentPaths), overridden.Documents.MaxSeconds));
    }

    [Fact]
    public void A_run_counts_what_found_no_partner_and_runs_again_only_when_its_evidence_changes()
    {
        using var site = WithRows(Rows);

        var first = site.Notf("run", "--documents", "filings", "rows.csv").Output;
        var idle = site.Notf("run", "rows.csv", "--documents", "filings").Output;
        site.Notf("sources", "withdraw", "filings");
        site.Notf("run");

        Assert.Contains("2 of 3 rows paired with 1 of 2 documents; 1 row and 1 document found no partner", first);
        Assert.Contains("Nothing has changed", idle);
        Assert.Equal("2", site.One("select count(distinct hash) from runs"));
        Assert.Equal(2, site.Try("ingest", "--documents", "filings/one.txt", "filings/other.txt").ExitCode);
    }

    [Fact]
    public void The_same_inputs_have_one_hash_wherever_they_lie_and_in_whatever_order_they_came()
    {
        using var site = WithRows(Rows);
        using var other = WithRows(Rows.Reverse());
        File.Move(other.Folder["rows.csv"], other.Folder["renamed.csv"]);

        site.Notf("run", "rows.csv", "--documents", "filings");
        other.Notf("ingest", "--documents", "filings");
        other.Notf("run", "renamed.csv", "--threads", "1");
        site.Folder.Write("notf.json", """{ "only": { "sector": "roads" } }""");
        site.Notf("run");

        Assert.Equal(other.One("select build, hash from runs"), site.One("select build, hash from runs where run_id = 1"));
        Assert.Equal("2", site.One("select count(distinct hash) from runs"));
        Assert.Equal(["D2"], site.Rows("select contract from contracts"));
    }

    [Fact]
    public void A_build_is_told_by_every_assembly_of_the_program()
    {
        var projects = Directory.GetFiles(Path.Combine(Checkout.Root, "src"), "*.csproj", SearchOption.AllDirectories)
            .Select(Path.GetFileNameWithoutExtension).Append("Notf.Db").Except(["Notf.Worker"]).Append("notf");

        Assert.Equal(projects.Order(), Build.Closure(typeof(Pipeline).Assembly).Select(part => part.GetName().Name).Order());
    }

    private static Site WithRows(IEnumerable<string> rows)
    {
        var site = Site.WithEmptyDatabase();
        site.Folder.Write("rows.csv", string.Join('\n', rows.Prepend("contract,institution,role,document,sector")));
        site.Folder.Write("filings/one.txt", "Alder Bank will act as trustee.");
        site.Folder.Write("filings/other.txt", "Cedar Bank will act as trustee.");
        return site;
    }
}
