using Notf.Db;
using Notf.Reports.Pages;

namespace Notf.Reports.Tests.Pages;

/// <summary>A user's folder, with a database and its report.</summary>
internal sealed class Site : IDisposable
{
    // Making a database takes a new process longer than a small run does.
    private static readonly Lazy<byte[]> Empty = new(() =>
    {
        using var folder = new TempFolder();
        Database.Open(folder["notf.db"]).Dispose();
        return File.ReadAllBytes(folder["notf.db"]);
    });

    private static readonly Lazy<byte[]> AnalysedMarket = new(() =>
    {
        using var site = new Site();
        site.Notf("run", site.Folder.Write("deals.csv", SmallMarket.Csv()),
            site.Folder.Write(SmallMarket.FileWithMarkup, SmallMarket.LateRows));
        return File.ReadAllBytes(site.Folder["notf.db"]);
    });

    // Its folder stays until the tests end, since the pages read a table's rows from their file.
    private static readonly Lazy<byte[]> LargerMarket = new(() =>
    {
        var site = new Site(AnalysedMarket.Value);
        AppDomain.CurrentDomain.ProcessExit += (_, _) => site.Dispose();
        site.Notf("run", site.Folder.Write("later.csv", SmallMarket.LaterRows), site.Folder.Write("agreement.txt", SmallMarket.Agreement));
        return File.ReadAllBytes(site.Folder["notf.db"]);
    });

    /// <summary>So low that the pages have the same flags to show, however sure the model is of them.</summary>
    public const string Threshold = "\"minProbability\": 0.01";

    public Site()
        : this(Empty.Value)
    {
    }

    public Site(byte[] database)
    {
        Folder.Write("notf.json", $"{{ {Threshold} }}");
        File.WriteAllBytes(Folder["notf.db"], database);
    }

    public TempFolder Folder { get; } = new();

    public string Reports => Folder["reports"];

    public string Index => Path.Combine(Reports, "index.html");

    /// <summary>The <see cref="SmallMarket"/> after one run.</summary>
    public static Site OfMarketWithoutPages() => new(AnalysedMarket.Value);

    /// <summary>The <see cref="SmallMarket"/> after one run, with pages.</summary>
    public static Site OfMarket()
    {
        var site = new Site(AnalysedMarket.Value);
        site.WriteReport();
        return site;
    }

    /// <summary>The market after a second run, which brought a junk name in several deals, and a document.</summary>
    public static Site OfLargerMarket()
    {
        var site = new Site(LargerMarket.Value);
        site.WriteReport();
        return site;
    }

    public Database Open() => Database.Open(Folder["notf.db"]);

    public void WriteReport()
    {
        using var database = Open();
        ReportWriter.Write(database, Reports, TimeProvider.System, default);
    }

    public string Notf(params string[] arguments) => ChildProcess.Notf(Folder.Path, arguments).Succeeded().Output;

    /// <summary>The first column of a query.</summary>
    public List<string> Column(string sql, params object?[] values)
    {
        using var database = Open();
        return [.. database.Query(sql, row => row.Text(0), values)];
    }

    public string Value(string sql, params object?[] values) => Column(sql, values)[0];

    /// <summary>A count as the pages write it.</summary>
    public string Count(string fromWhere, params object?[] values) => Value($"select format('%,d', count(*)) from {fromWhere}", values);

    public string FlagId(string kind, string contract, string institution) =>
        Assert.Single(Column("select flag_id from flags where kind = ? and contract = ? and institution = ?", kind, contract, institution));

    public string MistakeOf(string flag) => Value("select mistake_id from mistake_flags where flag_id = ?", flag);

    /// <summary>Every file of the report folder, with its text.</summary>
    public SortedDictionary<string, string> ReportFiles() => new(Directory.EnumerateFiles(Reports, "*", SearchOption.AllDirectories)
        .ToDictionary(path => Path.GetRelativePath(Reports, path), File.ReadAllText));

    public void Dispose() => Folder.Dispose();
}
