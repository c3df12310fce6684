using Microsoft.Data.Sqlite;
using Notf.Db;
using Notf.Worker.Demo;

namespace Notf.Worker.Tests;

/// <summary>A folder in which notf runs as a real process, with an analyst's own connection to its database.</summary>
internal sealed class Site : IDisposable
{
    public const string Header = "contract,institution,role\n";

    /// <summary>Arguments that keep a run on the market factorizing for far longer than any test waits.</summary>
    public static readonly string[] Slow = ["--method", "paper", "--rank", "60"];

    public static IReadOnlyList<DemoDeal> Deals { get; } = new DemoMarket(new Random(7)).Invent();

    public TempFolder Folder { get; } = new();

    public string Db => Folder["notf.db"];

    /// <summary>A site that has run once on a market with planted errors, in deals.csv.</summary>
    public static Site WithMarket() => CopyOf(Market.Value);

    /// <summary>Making a database takes a new process longer than a small run does.</summary>
    public static Site WithEmptyDatabase() => CopyOf(Empty.Value);

    public static Site CopyOf(Dictionary<string, byte[]> files)
    {
        var site = new Site();
        foreach (var (name, content) in files)
            File.WriteAllBytes(site.Folder.Write(name, ""), content);
        return site;
    }

    public Dictionary<string, byte[]> Files(string folder = "") => Directory.GetFiles(Folder[folder], "*", SearchOption.AllDirectories)
        .ToDictionary(path => Path.GetRelativePath(Folder.Path, path), File.ReadAllBytes);

    public void WriteDeals(string name, IEnumerable<DemoDeal> deals) =>
        new DemoExtractor(new Random(3), Deals).WriteTable(Folder.Write(name, ""), deals);

    public ProcessResult Try(params string[] arguments) => ChildProcess.Notf(Folder.Path, arguments);

    public ProcessResult Notf(params string[] arguments) => Try(arguments).Succeeded();

    public RunningNotf Start(params string[] arguments) => new(ChildProcess.NotfCommand(Folder.Path, arguments));

    public SqliteConnection Connect(string name = "notf.db")
    {
        var connection = new SqliteConnection($"Data Source={Folder[name]};Pooling=false");
        connection.Open();
        return connection;
    }

    public List<string> Rows(string sql)
    {
        using var connection = Connect();
        return connection.Rows(sql);
    }

    public string One(string sql) => Assert.Single(Rows(sql));

    /// <summary>Every row of every result view, for comparing states.</summary>
    public List<string> Results()
    {
        using var connection = Connect();
        return connection.Results();
    }

    public void AssertCountsAddUp() => Assert.Equal(
        One("select false_positives, false_negatives, nonzeros, rank from runs where status = 'succeeded' order by run_id desc limit 1"),
        One("""
            with model as (
              select contract, institution, role from community_contracts
              join community_institutions using (community_id) join community_roles using (community_id)),
            data as (select contract, institution, role from occurrences)
            select (select count(*) from (select * from model except select * from data)),
              (select count(*) from (select * from data except select * from model)),
              (select count(*) from data), (select count(*) from communities)
            """));

    public void Dispose() => Folder.Dispose();

    private static readonly Lazy<Dictionary<string, byte[]>> Empty = new(() =>
    {
        using var site = new Site();
        Database.Open(site.Db).Dispose();
        return site.Files();
    });

    private static readonly Lazy<Dictionary<string, byte[]>> Market = new(() =>
    {
        using var site = new Site();
        site.WriteDeals("deals.csv", Deals.SkipLast(14));
        site.Notf("run", "deals.csv");
        return site.Files();
    });
}

internal static class Analyst
{
    private static readonly string[] ResultViews =
    [
        "communities", "community_contracts", "community_institutions", "community_roles", "residuals",
        "syndicates", "syndicate_parties", "syndicate_contracts", "flags", "flag_comparables",
    ];

    /// <summary>Each row as its values joined by |.</summary>
    public static List<string> Rows(this SqliteConnection connection, string sql, params (string Name, string Value)[] parameters)
    {
        using var command = new SqliteCommand(sql, connection);
        foreach (var (name, value) in parameters)
            command.Parameters.AddWithValue(name, value);
        using var reader = command.ExecuteReader();
        var rows = new List<string>();
        while (reader.Read())
            rows.Add(string.Join('|', Enumerable.Range(0, reader.FieldCount).Select(reader.GetValue)));
        return rows;
    }

    public static List<string> Results(this SqliteConnection connection) =>
        [.. ResultViews.SelectMany(view => connection.Rows($"select '{view}', * from {view}")).Order(StringComparer.Ordinal)];
}
