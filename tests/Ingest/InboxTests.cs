using static Notf.Ingest.Tests.Store;

namespace Notf.Ingest.Tests;

public sealed class InboxTests : IDisposable
{
    private const string Row = "D1,Alder,trustee\n";

    private static readonly TimeSpan Minute = TimeSpan.FromMinutes(1);

    private readonly Store store = new();

    public void Dispose() => store.Dispose();

    [Fact]
    public void Temporary_hidden_ignored_and_own_files_are_no_inputs()
    {
        string[] others = [".hidden.csv", ".git/a.csv", "~$a.xlsx", "a.csv.part", "a.tmp", "reports/index.html", "old/a.csv", "notf.json"];
        foreach (var name in others.Append("z/y/a.csv"))
            store.Folder.Write(name, Header + Row);
        store.Database.Execute("vacuum into ?", store.Folder["monday.backup"]);
        Directory.CreateSymbolicLink(store.Folder["z/loop"], store.Folder.Path);
        store.Settings = new() { Ignore = ["old"], OwnPaths = [store.Folder["reports/"]] };
        Assert.Equal([store.Folder["z/y/a.csv"]], store.Ingest("").Select(result => result.Path));
    }

    [Fact]
    public void A_bad_file_stops_no_other_and_is_recorded_once()
    {
        Settled("a.csv", "x,y\n1,2\n");
        Settled("b.csv", Header + Row);
        Assert.Equal([IngestOutcome.Failed, IngestOutcome.Stored], store.Ingest("", settleTime: Minute).Select(result => result.Outcome));
        var changes = store.Database.Number("select total_changes()");

        var again = store.Ingest("", settleTime: Minute);
        Assert.Equal(
            [(IngestOutcome.Failed, true), (IngestOutcome.Unchanged, false)], again.Select(result => (result.Outcome, result.SeenBefore)));
        Assert.Equal(changes, store.Database.Number("select total_changes()"));
        Assert.Contains("found no column for contract", store.Rows("select problem from sources where status = 'failed'").Single());
    }

    [Fact]
    public void A_fresh_file_waits_and_an_edited_one_is_noticed()
    {
        store.Folder.Write("a.csv", Header + Row);
        Assert.Equal(IngestOutcome.Deferred, store.Ingest("", settleTime: Minute).Single().Outcome);
        Assert.Empty(store.Statuses);

        Settled("a.csv", Header + Row);
        store.Ingest("", settleTime: Minute);
        Settled("a.csv", Header + "D2,Birch,trustee\n");
        store.Ingest("", settleTime: Minute);
        Assert.Equal(["Alder", "Birch"], store.Institutions);
    }

    [Fact]
    public void A_file_that_changes_while_it_is_read_is_left_for_next_time()
    {
        var path = Settled("a.csv", Header + string.Concat(Enumerable.Repeat(Row, 50_001)));
        var result = store.Ingest("", settleTime: Minute, progress: new Reaction(() => File.AppendAllText(path, "D2,Bi"))).Single();
        Assert.Equal(IngestOutcome.Deferred, result.Outcome);
        Assert.Empty(store.Statuses);
    }

    [Fact]
    public void A_large_load_leaves_every_index_and_the_foreign_keys_in_place_whether_it_succeeds_or_not()
    {
        const string schema = "select sql from sqlite_schema union all select * from pragma_foreign_keys order by 1";
        var (before, large) = (store.Rows(schema), Header + string.Concat(Enumerable.Repeat(Row, 21_000)));
        store.Settings = new() { Strict = true };
        Assert.Equal(IngestOutcome.Failed, store.Add(large + "short\n").Outcome);
        Assert.Equal(before, store.Rows(schema));
        store.Add(large);
        Assert.Equal(before, store.Rows(schema));
        Assert.Equal(["D1|Alder|trustee|21000"], store.Occurrences);
    }

    [Theory]
    [InlineData("D2,,trustee,\n", "", "line 2: ")]
    [InlineData("", "D2,Birch,trustee,01/02/2005\n", "--date-order")]
    public void A_table_that_is_parsed_beside_the_writing_fails_whole_whichever_side_refuses_it(string first, string last, string problem)
    {
        store.Settings = new() { Strict = true };
        var rows = string.Concat(Enumerable.Repeat($"D1,{new string('A', 100)},trustee,\n", 10_000));
        Assert.Contains(problem, store.Add($"contract,institution,role,date\n{first}{rows}{last}").Problem);
        Assert.Empty(store.Occurrences);
    }

    [Fact]
    public void Documents_are_stored_in_order_and_meet_in_one_contract()
    {
        for (var number = 10; number < 30; number++)
        {
            var deal = number % 2 == 0 ? "ALDER HOME LOAN TRUST 2006-1" : "Alder Home Loan Trust 2006-1";
            store.Folder.Write($"{number}.txt",
                $"{deal}\nProspectus supplement dated March {number}, 2006\n\nTrustee: Birch Bank, N.A.\nServicer: Cedar Servicing LLC\n");
        }

        store.Folder.Write("30.txt", "The weather was mild, and nothing of note took place.\n");
        store.Folder.Write("31.pdf", "%PDF-1.4 and then nothing");
        store.Ingest("");
        Assert.Equal([.. Enumerable.Repeat("stored", 20), "empty", "failed"], store.Statuses);
        Assert.Equal(store.Rows("select source from sources order by source"), store.Rows("select source from sources order by source_id"));
        Assert.Equal(["Birch Bank, N.A.|20"], store.Rows("select institution, count from occurrences where role = 'trustee'"));
        Assert.Equal(
            ["4|2006-03-10|1|1"],
            store.Rows(
                "select line, date, snippet like '%Birch%', "
                    + "rule <> '' and confidence > 0 from mentions where source_id = 1 and role = 'trustee'"));
    }

    private string Settled(string name, string text)
    {
        var path = store.Folder.Write(name, text);
        File.SetLastWriteTimeUtc(path, File.GetLastWriteTimeUtc(path).AddHours(-1));
        return path;
    }

    private sealed class Reaction(Action action) : IProgress<string>
    {
        public void Report(string value) => action();
    }
}
