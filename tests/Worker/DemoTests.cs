using System.Text.RegularExpressions;

namespace Notf.Worker.Tests;

public sealed class DemoSite : IDisposable
{
    public DemoSite() => Output = Site.Notf("demo", ".").Output;

    public string Output { get; }

    internal Site Site { get; } = new();

    public void Dispose() => Site.Dispose();
}

/// <summary>The demo, and the SQL that the manual offers, on the demo's database.</summary>
public class DemoTests(DemoSite demo) : IClassFixture<DemoSite>
{
    private static readonly string ExampleFolder = Path.Combine(Checkout.Root, "db", "Examples");
    private readonly Site site = demo.Site;

    public static TheoryData<string> Examples => [.. Directory.GetFiles(ExampleFolder).Select(path => Path.GetFileName(path)!)];

    [Fact]
    public void The_demo_says_it_is_invented_and_its_surest_flags_are_the_planted_errors()
    {
        var planted = File.ReadAllLines(site.Folder["planted-errors.csv"]).ToHashSet();

        var sure = site.Rows("""select format('%s,"%s",%s,%s', contract, institution, role, kind) from flags where probability >= 0.8""");

        Assert.Contains("invented", demo.Output);
        Assert.InRange(sure.Count(planted.Contains), Math.Max(0.8 * sure.Count, 0.5 * planted.Count), sure.Count);
        Assert.NotEmpty(site.Rows("select * from mentions where rule is not null"));
        site.AssertCountsAddUp();
    }

    [Fact]
    public void The_demo_keeps_out_of_a_real_database()
    {
        using var real = Site.WithMarket();

        Assert.Equal(2, real.Try("demo", ".").ExitCode);
        Assert.Equal(2, real.Try("demo", "--db", "notf.db").ExitCode);
        Assert.Equal("1", real.One("select count(*) from sources"));
    }

    [Theory]
    [MemberData(nameof(Examples))]
    public void An_example_query_gives_an_answer(string name)
    {
        var party = site.One(
            "select contract, institution from syndicate_contracts join syndicate_parties using (syndicate_id) where role = "
                + "'trustee' limit 1").Split('|');
        using var connection = site.Connect();

        var rows = connection.Rows(
            File.ReadAllText(Path.Combine(ExampleFolder, name)), (":contract", party[0]), (":institution", party[1]), (":role", "trustee"));

        Assert.NotEmpty(rows);
    }

    [Theory]
    [InlineData("contract", "mentions occurrences community_contracts residuals syndicate_contracts flags")]
    [InlineData("institution", "mentions occurrences community_institutions residuals syndicate_parties flags")]
    public void Look_ups_by_name_use_indexes(string column, string views) => Assert.All(views.Split(' '), view =>
    {
        var plan = site.Rows($"explain query plan select * from {view} where {column} = 'x'");

        Assert.Contains(plan, step => step.Contains("(name=?)", StringComparison.Ordinal));
        Assert.DoesNotContain(plan, step => Regex.IsMatch(step, $@"\|SCAN (?!{view}|notf_addition)"));
    });

    private static string SqlManual => string.Concat(
        Directory.GetFiles(Path.Combine(Checkout.Root, "docs", "sql")).Prepend(Path.Combine(Checkout.Root, "docs", "sql.md"))
            .Select(File.ReadAllText));

    [Fact]
    public void The_manual_describes_exactly_the_views_and_columns_there_are()
    {
        var described = Regex.Matches(SqlManual, @"^## `(\w+)`\n(.*?)(?=^#|\z)", RegexOptions.Multiline | RegexOptions.Singleline)
            .SelectMany(view =>
            Regex.Matches(view.Groups[2].Value, @"^\| (`.*?) \| ", RegexOptions.Multiline)
                .SelectMany(row => row.Groups[1].Value.Split(", "), (_, column) => $"{view.Groups[1].Value}|{column.Trim('`')}"));

        Assert.Equal(
            site.Rows(
                "select v.name, c.name from sqlite_schema v, "
                    + "pragma_table_info(v.name) c where v.type = 'view' and v.name not glob 'notf_*'").Order(),
            described.Order());
    }
}
