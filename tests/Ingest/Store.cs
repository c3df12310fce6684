using System.Text;
using Notf.Db;
using Notf.Db.Sources;
using Notf.Documents;
using Notf.Ingest.Names;
using Notf.Names;
using Notf.Tables;

namespace Notf.Ingest.Tests;

/// <summary>A real database in a scratch folder, with short ways to fill and query it.</summary>
internal sealed class Store : IDisposable
{
    public const string Header = "contract,institution,role\n";

    public Store() => Database = Database.Open(Folder["notf.db"]);

    /// <summary>The other's database and inputs, as restored in another place.</summary>
    public Store(Store original)
    {
        Backup.Write(original.Database, Folder["notf.db"], overwrite: false);
        foreach (var path in Directory.GetFiles(original.Folder.Path, "*.*", SearchOption.AllDirectories)
            .Where(path => !path.Contains("notf.db")))
        {
            Folder.Write(Path.GetRelativePath(original.Folder.Path, path), File.ReadAllText(path));
        }

        (Database, Settings) = (Database.Open(Folder["notf.db"]), original.Settings);
    }

    public TempFolder Folder { get; } = new();

    public Database Database { get; }

    public IngestSettings Settings { get; set; } = new();

    public string[] Occurrences => Rows("select contract, institution, role, count from occurrences order by 1, 2, 3");

    public string[] Institutions => Rows("select distinct institution from occurrences order by 1");

    public string[] Rejected => Rows("select line, reason from rejected_rows order by source_id, line");

    public string[] Statuses => Rows("select status from sources order by source_id");

    public string[] Causes => Rows("select cause from attention order by 1");

    /// <summary>A table with one trustee on each of these contracts.</summary>
    public static string Deals(IEnumerable<int> numbers) =>
        Header + string.Concat(numbers.Select(number => $"D{number},Bank {number % 7},trustee\n"));

    public FileResult Add(string text, string name = "in.csv", TableSettings? options = null) =>
        Add(Encoding.UTF8.GetBytes(text), name, options);

    public FileResult Add(byte[] bytes, string name = "in.csv", TableSettings? options = null)
    {
        File.WriteAllBytes(Folder.Write(name, ""), bytes);
        return Ingest(name, options).Single();
    }

    public IReadOnlyList<FileResult> Ingest(
        string name, TableSettings? options = null, TimeSpan settleTime = default, IProgress<string>? progress = null) =>
        new Ingestor(Database, Settings with { Options = options }, new DocumentLimits(), TimeProvider.System)
            .Ingest([Folder[name]], settleTime, progress, default);

    /// <summary>Stores one trustee for each name, each on a contract of its own.</summary>
    public void AddFirms(params string[] names)
    {
        var batch = Database.Number("select count(*) from sources");
        Add(Header + string.Concat(names.Select((name, index) => $"D{batch}-{index},\"{name}\",trustee\n")), $"firms{batch}.csv");
    }

    public void EditNames(Action<NameEditor> change) => Edit(() => change(new NameEditor(Database, "2025-01-01T00:00:00Z")));

    public void Withdraw(long id) => EditSources(sources => sources.Withdraw([sources.Find(id)!], replaced: false));

    public void Restore(long id) => EditSources(sources => sources.Restore(sources.Find(id)!));

    public string[] Rows(string sql) =>
        [.. Database.Query(sql, row => string.Join('|', Enumerable.Range(0, row.ColumnCount).Select(row.Text)))];

    public void Dispose()
    {
        Database.Dispose();
        Folder.Dispose();
    }

    private void EditSources(Action<SourceStore> change) => Edit(() => change(new SourceStore(Database, TimeProvider.System)));

    private void Edit(Action change)
    {
        using var transaction = Database.Write();
        change();
        Ingestor.Refresh(Database, new RoleVocabulary(Settings.Roles));
        transaction.Commit();
    }
}
