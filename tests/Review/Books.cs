using Notf.Common;
using Notf.Db;
using Notf.Db.Review;
using Notf.Db.Runs;
using Notf.Db.Sources;
using Notf.Db.Tensor;
using Notf.Documents;
using Notf.Ingest;
using Notf.Ingest.Names;
using Notf.Names;
using Notf.Review.Mistakes;
using Notf.Tables;

namespace Notf.Review.Tests;

/// <summary>A flag to raise, on a row written as "contract,institution,role".</summary>
internal sealed record Raised(string Kind, string Row, double Probability = 0.9)
{
    /// <summary>The row of the other half.</summary>
    public string? Linked { get; init; }

    /// <summary>A right row that has no flag of its own.</summary>
    public string? Replacement { get; init; }

    public bool Junk { get; init; }

    public static Raised Spurious(string row, double probability = 0.9) => new(StoredFlag.Spurious, row, probability);

    public static Raised Missing(string row, double probability = 0.9) => new(StoredFlag.Missing, row, probability);

    public static Raised[] Pair(string wrong, string right, double probability = 0.9) =>
        [Spurious(wrong, probability) with { Linked = right }, Missing(right, probability) with { Linked = wrong }];
}

/// <summary>A real database whose runs raise the flags that a test names, so that no test of review depends on the model.</summary>
internal sealed class Books : IDisposable
{
    private static readonly Lazy<byte[]> Empty = new(() =>
    {
        using var folder = new TempFolder();
        Database.Open(folder["notf.db"]).Dispose();
        return File.ReadAllBytes(folder["notf.db"]);
    });

    private readonly Clock clock = new();

    public Books(params string[] rows)
    {
        File.WriteAllBytes(Folder["notf.db"], Empty.Value);
        Database = Database.Open(Folder["notf.db"]);
        Database.Execute("pragma synchronous = off");
        if (rows.Length > 0)
            Deliver("deals.csv", rows);
    }

    public TempFolder Folder { get; } = new();

    public Database Database { get; }

    public IngestSettings Settings { get; set; } = new();

    public DateTimeOffset Now => clock.GetUtcNow();

    public string[] Occurrences => Rows("select contract || ',' || institution || ',' || role from occurrences order by 1");

    /// <summary>Takes the place of the file's earlier rows.</summary>
    public void Deliver(string name, params string[] rows) =>
        Ingest(Folder.Write(name, $"contract,institution,role\n{string.Join('\n', rows)}\n"), replace: true);

    public void Ingest(string path, bool replace = false) =>
        new Ingestor(Database, Settings with { Replace = replace }, new DocumentLimits(), clock).Ingest([path], default, null, default);

    public void Merge(string name, string into) => EditNames(names => names.Link([new NameLink(name, into, IsRollUp: false)]));

    public void EditNames(Action<NameEditor> change) => Edit(() => change(new NameEditor(Database, Timestamp.Of(Now), "reviewer1")));

    public void Withdraw(long source) => Edit(() =>
    {
        var sources = new SourceStore(Database, clock);
        sources.Withdraw([sources.Find(source)!], replaced: false);
    });

    /// <summary>Publishes these flags, and returns their ids.</summary>
    public string[] Run(params Raised[] flags)
    {
        var run = RunRecord.Start(Database, clock, 0, "{}");
        using var transaction = Database.Write();
        var store = new ReviewStore(Database);
        var earlier = Database.Query("select flag_id, first_run_id from notf_flag", row => (row.Text("flag_id"), row.Int("first_run_id")))
            .ToDictionary();
        var ids = Array.ConvertAll(flags, flag => store.Names.FlagId(flag.Kind, Key(flag.Row)));
        MistakeQueue.Publish(Database, run.Id, () =>
        {
            Database.Execute("delete from notf_flag");
            using var insert = Database.Prepare("""
                insert into notf_flag (
                  flag_id, kind, contract_id, institution_id, role_id, probability, reason, linked_flag_id, first_run_id, to_institution_id,
                  junk_name)
                values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)
                """);
            foreach (var (flag, id) in flags.Zip(ids))
            {
                var (row, other) = (Key(flag.Row), flag.Kind == StoredFlag.Spurious ? StoredFlag.Missing : StoredFlag.Spurious);
                insert.BindAll(
                    id, flag.Kind, row.Contract, row.Institution, row.Role, flag.Probability, "Because.",
                    flag.Linked is { } linked ? store.Names.FlagId(other, Key(linked)) : null,
                    earlier.GetValueOrDefault(id, run.Id), flag.Replacement is { } right ? Key(right).Institution : null, flag.Junk).Run();
            }
        });
        transaction.Commit();
        return ids;
    }

    public ReviewResult Try(ReviewRequest request, string reviewer = "reviewer1") =>
        new Reviewer(Database, reviewer, clock, Settings).Submit(request);

    public ReviewResult Submit(ReviewRequest request, string reviewer = "reviewer1")
    {
        var result = Try(request, reviewer);
        Assert.False(result.IsRefused, result.Message);
        return result;
    }

    public ReviewResult Decide(string word, string? id, string reviewer = "reviewer1") =>
        Submit(new ReviewRequest(word) { Id = id }, reviewer);

    public static ReviewRequest About(string word, string row) =>
        new(word) { Contract = row.Split(',')[0], Institution = row.Split(',')[1], Role = row.Split(',')[2] };

    /// <param name="saved">When the file was saved [default: now].</param>
    public List<ImportedLine> Import(string text, DateTimeOffset? saved = null) => DecisionFile.Import(
        TableFile.Read(Folder.Write("decisions.csv", text), DecisionFile.Headers, new TableSettings(), default),
        "decisions.csv", new EarlierRequest(new ReviewRequest(""), "reviewer2", saved ?? Now),
        new Reviewer(Database, "reviewer2", clock, Settings));

    public string[] Rows(string sql) =>
        [.. Database.Query(sql, row => string.Join('|', Enumerable.Range(0, row.ColumnCount).Select(row.Value)))];

    public string One(string sql) => Assert.Single(Rows(sql));

    /// <summary>What must hold whatever was decided.</summary>
    public void AssertConsistent()
    {
        Assert.Equal(Rows("select flag_id from flags order by 1"), Rows("select flag_id from mistake_flags order by 1"));
        Assert.Equal(One("select count(*) from flags where status = 'open'"),
            One("select coalesce(sum(flags), 0) from mistakes where status = 'open'"));
        Assert.Equal(
            Rows("select contract, institution, role, cast(count as integer) from occurrences order by 1, 2, 3"),
            Rows("""
                select contract, institution, role, sum(n) from (
                  select contract, institution, role, 1 as n from mentions
                  union all select contract, institution, role, iif(action = 'add', 1, -1) from corrections)
                group by 1, 2, 3 having sum(n) <> 0 order by 1, 2, 3
                """));
        Assert.Equal(
            Rows("select contract_id, institution_id, role_id from notf_evidence order by 1, 2, 3"),
            TensorRows.Mentions(Database).Select(row => (row.Contract, row.Institution, row.Role)).Order()
                .Select(row => $"{row.Contract}|{row.Institution}|{row.Role}"));
    }

    public void Dispose()
    {
        Database.Dispose();
        Folder.Dispose();
    }

    private RowKey Key(string row)
    {
        var ids = row.Split(',')
            .Zip(["contract", "institution", "role"], (name, mode) => Database.Number($"select id from notf_{mode} where name = ?", name));
        return ids.ToArray() is [> 0 and var contract, > 0 and var institution, > 0 and var role]
            ? new RowKey((int)contract, (int)institution, (int)role)
            : throw new ArgumentException($"A name in {row} is unknown.", nameof(row));
    }

    private void Edit(Action change)
    {
        using var transaction = Database.Write();
        change();
        NameUpkeep.Refresh(Database, new RoleVocabulary(Settings.Roles));
        transaction.Commit();
    }

    /// <summary>A second passes at every look.</summary>
    private sealed class Clock : TimeProvider
    {
        private long seconds;

        public override DateTimeOffset GetUtcNow() =>
            new DateTimeOffset(2026, 3, 1, 9, 0, 0, TimeSpan.Zero).AddSeconds(Interlocked.Increment(ref seconds));
    }
}
