using Notf.Db;
using Notf.Db.Model;
using SQLitePCL;

namespace Notf.Benchmarks;

/// <summary>Each departure from the plain way of using SQLite, beside the plain way.</summary>
internal sealed class StorageBenchmark : IBenchmark
{
    private const int Rows = 2_000_000;
    private const int Batch = 500;
    private const string Select = "select contract_spelling_id, institution_spelling_id, role_spelling_id, line, count from notf_mention";

    private static readonly string Insert =
        "insert into notf_mention (source_id, count, contract_spelling_id, institution_spelling_id, role_spelling_id, line) values "
        + string.Join(',', Enumerable.Repeat("(1,1,?,?,?,?)", Batch));

    public string Name => "storage";

    public string Description => "CPU time of the plain way over that of Notf's way, for each trick of the database layer";

    public void Run(string[] arguments)
    {
        Console.WriteLine("| Work | Plain way | Plain, ms | Notf, ms | Ratio |\n|---|---|---|---|---|");
        Compare("First query of a process", "EF Core", database => Time(() => _ = database.Context.Set<Source>().ToList()),
            database => Time(() => database.Rows<Source>("select * from notf_source")), times: 1);
        Compare("Reading mentions", "Dapper", Loaded(database => database.Rows<Mention>(Select)), Loaded(Read));
        Compare("Reading mentions", "SQLitePCL's wrappers", Loaded(ReadThroughWrappers), Loaded(Read));
        Compare("Publishing a table in which 1% changed", "replacing it whole", Published(EntityTable.Refill),
            Published((database, rows) => new ChangedRows<CommunityContract>(database, rows).Write(database)));
        Compare("Inserting mentions", "foreign keys checked", database => Time(() => Load(database, checks: true)),
            database => Time(() => Load(database)));
        Compare("Indexing mentions", "the usual page cache", Indexing((database, sql) => sql.ForEach(index => database.Execute(index))),
            Indexing(TableIndexes.MakeIndexes));
        CompareLocks();
    }

    private static void CompareLocks()
    {
        var locked = Least(Loaded(Read), times: 2);
        raw.sqlite3_shutdown();
        Sqlite.TurnOffLocks();
        Print("Reading mentions", "SQLite's locks on", locked, Least(Loaded(Read), times: 2));
    }

    private static void Compare(string work, string plainWay, Func<Database, double> plain, Func<Database, double> ours, int times = 2) =>
        Print(work, plainWay, Least(plain, times), Least(ours, times));

    private static void Print(string work, string plainWay, double plain, double ours) =>
        Console.WriteLine($"| {work} | {plainWay} | {plain:0} | {ours:0} | {plain / ours:0.00} |");

    private static double Least(Func<Database, double> trial, int times) => Enumerable.Range(0, times).Min(_ =>
    {
        using var folder = new TempFolder();
        using var database = Database.Open(folder["notf.db"]);
        using var transaction = database.Write();
        AddSpellings(database);
        return trial(database);
    });

    private static double Time(Action work)
    {
        var before = Environment.CpuUsage.TotalTime;
        work();
        return (Environment.CpuUsage.TotalTime - before).TotalMilliseconds;
    }

    private static Func<Database, double> Loaded(Action<Database> work) => database =>
    {
        Load(database);
        return Time(() => work(database));
    };

    private static Func<Database, double> Indexing(Action<Database, List<string>> make) => database =>
    {
        var indexes = Load(database);
        return Time(() =>
        {
            make(database, indexes);
            database.Execute("commit");
        });
    };

    private static Func<Database, double> Published(Action<Database, IEnumerable<CommunityContract>> publish) => database =>
    {
        database.Refill(Members(changed: 1));
        return Time(() => publish(database, Members(changed: 0.5)));

        static IEnumerable<CommunityContract> Members(double changed) => Enumerable.Range(0, Rows / 2).Select(row =>
            new CommunityContract
            {
                CommunityId = row / 400,
                MemberId = (row % 400 * 250) + (row / 400 % 250),
                Weight = row % 100 == 0 ? changed : 1,
            });
    };

    private static void AddSpellings(Database database)
    {
        database.Insert(new Source { Path = "", Sha256 = "", Format = "csv", IngestedAt = "" });
        foreach (var (kind, more) in new[] { ("contract", ""), ("institution", ", identifier"), ("role", "") })
        {
            database.Execute($"insert into notf_{kind} (id, key, name) values (1, '', '')");
            database.Execute(
                $"""
                with recursive n (i) as (select 0 union all select i + 1 from n limit {Rows / 20})
                insert into notf_{kind}_spelling (id, text, {kind}_id{more}) select i, i, 1{(more == "" ? "" : ", ''")} from n
                """);
        }
    }

    private static List<string> Load(Database database) => Load(database, checks: false);

    private static List<string> Load(Database database, bool checks)
    {
        raw.sqlite3_db_config(database.Connection.Handle, raw.SQLITE_DBCONFIG_ENABLE_FKEY, checks ? 1 : 0, out _);
        var indexes = database.DropIndexes("notf_mention");
        var random = new Random(1);
        using var insert = database.Prepare(Insert);
        for (var row = 0; row < Rows; row++)
        {
            insert.Bind(row / 20).Bind(random.Next(1500)).Bind(random.Next(27)).Bind(row);
            if (row % Batch == Batch - 1)
                insert.Run();
        }

        return indexes;
    }

    private static void ReadThroughWrappers(Database database)
    {
        raw.sqlite3_prepare_v2(database.Connection.Handle, Select, out var row);
        using (row)
        {
            while (raw.sqlite3_step(row) == raw.SQLITE_ROW)
            {
                _ = (raw.sqlite3_column_int64(row, 0), raw.sqlite3_column_int64(row, 1), raw.sqlite3_column_int64(row, 2),
                    raw.sqlite3_column_int64(row, 3), raw.sqlite3_column_double(row, 4));
            }
        }
    }

    private static void Read(Database database)
    {
        using var row = database.Prepare(Select);
        while (row.Next())
        {
            _ = (row.Int("contract_spelling_id"), row.Int("institution_spelling_id"), row.Int("role_spelling_id"), row.Int("line"),
                row.Double("count"));
        }
    }
}
