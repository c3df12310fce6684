using CsCheck;
using static Notf.Ingest.Tests.Store;

namespace Notf.Ingest.Tests;

public sealed class SourceTests : IDisposable
{
    private const string First = Header + "D1,Alder,trustee\nD1,Nobody,seller\n";
    private const string Grown = First + "D2,Birch,trustee\n";

    private readonly Store store = new();

    public void Dispose() => store.Dispose();

    [Fact]
    public void The_same_content_changes_nothing_at_any_path()
    {
        Assert.Equal(IngestOutcome.Stored, store.Add(First).Outcome);
        Assert.Equal(IngestOutcome.Unchanged, store.Add(First).Outcome);
        Assert.Equal(IngestOutcome.Unchanged, store.Add(First, "copy.csv").Outcome);
        Assert.Equal(
            [$"{store.Folder["in.csv"]}|2", $"{store.Folder["in.csv"]}|3"], store.Rows("select source, line from mentions order by line"));
    }

    [Fact]
    public void A_grown_file_counts_its_old_rows_and_bad_rows_once()
    {
        const string dated = "contract,institution,role,confidence,date\nD1,Alder,trustee,0.5,2005-03-14\nshort\n";
        store.Add(dated);
        Assert.Equal(2, store.Add(dated + "D1,Alder,trustee,0.5,2005-03-14\nD2,Birch,trustee,,\n").Mentions);
        Assert.Equal(["D1|Alder|trustee|2", "D2|Birch|trustee|1"], store.Occurrences);
        Assert.Single(store.Rejected);
    }

    [Fact]
    public void New_content_adds_unless_it_replaces()
    {
        store.Add(First);
        store.Add(Header + "D3,Cedar,trustee\n");
        Assert.Equal(["Alder", "Cedar", "Nobody"], store.Institutions);

        store.Settings = new() { Replace = true };
        Assert.Equal(IngestOutcome.Unchanged, store.Ingest("in.csv")[0].Outcome);
        Assert.Equal(["Cedar"], store.Institutions);
        Assert.Contains("every row is bad", store.Add(Header + "D4,,trustee\n").Problem);
        Assert.Equal(["Cedar"], store.Institutions);
        store.Add(First);
        Assert.Equal(["Alder", "Nobody"], store.Institutions);
        Assert.Equal(["withdrawn", "withdrawn", "stored"], store.Statuses);
    }

    [Fact]
    public void Withdrawing_an_old_version_leaves_the_new_one_whole_with_its_own_lines()
    {
        store.Add(First);
        store.Add(Header + "D2,Birch,trustee\nD1,Alder,trustee\n");
        store.Withdraw(1);
        Assert.Equal(["2|Birch|2", "2|Alder|3"], store.Rows("select source_id, institution, line from mentions order by line"));
    }

    [Fact]
    public void A_row_counts_as_often_as_the_live_version_with_most_of_it()
    {
        var path = 0;
        Gen.Select(Gen.Int[0, 2].Array[0, 5].Array[2, 4], Gen.Int[0, 3].Array[1, 5]).ForAll(
            (versions, toggles) =>
            {
                var name = $"{++path}.csv";
                var ids = versions.Select((firms, version) =>
                {
                    store.Add(
                        $"Version {path}.{version}\n{Header}{string.Concat(firms.Select(firm => $"P{path},F{firm},trustee\n"))}", name);
                    return (Id: store.Database.Number("select max(source_id) from sources"), Live: true);
                }).ToArray();
                foreach (var version in toggles.Select(toggle => toggle % versions.Length))
                {
                    (ids[version].Live ? store.Withdraw : (Action<long>)store.Restore)(ids[version].Id);
                    ids[version] = ids[version].Live
                        ? (ids[version].Id, false)
                        : (store.Database.Number("select max(source_id) from sources"), true);
                    var expected = versions.Where((_, index) => ids[index].Live).SelectMany(firms => firms.CountBy(firm => firm))
                        .GroupBy(count => count.Key).Select(firm => $"F{firm.Key}|{firm.Max(count => count.Value)}").Order();
                    Assert.Equal(expected, store.Rows($"select institution, count from occurrences where contract = 'P{path}' order by 1"));
                }
            },
            count: 30);
    }

    [Fact]
    public void A_withdrawn_file_stays_out_until_it_is_restored()
    {
        store.Add(First, "inbox/a.csv");
        store.Withdraw(1);
        File.Move(store.Folder["inbox/a.csv"], store.Folder["inbox/moved.csv"]);
        Assert.Equal(IngestOutcome.Withdrawn, store.Ingest("inbox").Single().Outcome);
        Assert.Empty(store.Occurrences);
        store.Restore(1);
        Assert.Equal(["Alder", "Nobody"], store.Institutions);
    }

    [Fact]
    public void A_file_that_fails_late_stores_nothing_and_a_retry_stores_it_once()
    {
        var text = "contract,institution,role,date\n" + string.Concat(
            Enumerable.Repeat("D1,Alder,trustee,\n", 700)) + "D2,Birch,trustee,01/02/2005\n";
        Assert.Contains("--date-order", store.Add(text).Problem);
        Assert.True(store.Ingest("in.csv")[0].SeenBefore);
        Assert.Equal(["failed"], store.Statuses);
        Assert.Equal(0, store.Database.Number("select count(*) from notf_mention"));

        Assert.Equal(701, store.Ingest("in.csv", new() { DateOrder = "dmy" })[0].Mentions);
        Assert.Equal(IngestOutcome.Unchanged, store.Ingest("in.csv")[0].Outcome);
        Assert.Equal(["stored"], store.Statuses);

        // The option stays with the file as it grows.
        store.Add(text + "D3,Birch,trustee,03/04/2005\n");
        Assert.Equal(["2005-02-01", "2005-04-03"], store.Rows("select date from mentions where date is not null order by line"));
    }

    [Fact]
    public void Strict_refuses_a_file_with_one_bad_row()
    {
        store.Settings = new() { Strict = true };
        Assert.StartsWith("line 4: the role is blank", store.Add(First + "D2,Birch,\n").Problem);
        Assert.Empty(store.Occurrences);
        store.Settings = new();
        Assert.Equal(1, store.Ingest("")[0].RejectedRows);
    }

    [Theory]
    [InlineData(Grown)]
    [InlineData(First)]
    public void A_new_placeholder_takes_effect_whether_or_not_the_file_grew_meanwhile(string beforeTheChange)
    {
        store.Add(First);
        store.Add(beforeTheChange);
        store.Settings = new() { Placeholders = ["NOBODY"] };
        store.Add(Grown);
        Assert.Equal(["D1|Alder|trustee|1", "D2|Birch|trustee|1"], store.Occurrences);
    }

    [Fact]
    public void Settings_that_make_no_difference_add_no_source()
    {
        store.Add(First);
        store.Settings = new() { Placeholders = ["vacant"] };
        Assert.Equal(IngestOutcome.Unchanged, store.Ingest("in.csv")[0].Outcome);
        Assert.Equal(["stored"], store.Statuses);
    }

    [Fact]
    public void A_mapping_applies_by_pattern_and_can_be_changed()
    {
        var mapping = new FileSettings
        { Pattern = "registry/*.CSV", Columns = new() { ["contract"] = "Nr" }, RoleColumns = ["Bank=trustee"] };
        store.Settings = new() { Files = [mapping] };
        store.Add(Header + "D2,Birch,seller\n");
        store.Add("Nr,Bank\nD1,Alder\n", "registry/a.csv");
        store.Settings = new() { Files = [mapping with { RoleColumns = ["Bank=custodian"] }] };
        store.Ingest("");
        Assert.Equal(["D1|Alder|custodian|1", "D2|Birch|seller|1"], store.Occurrences);
    }

    [Fact]
    public void New_role_synonyms_reach_files_that_are_gone()
    {
        store.Add(Header + "D1,Alder,Agente Fiduciário\n");
        File.Delete(store.Folder["in.csv"]);
        store.Settings = new() { Roles = new() { ["trustee"] = ["agente fiduciario"] } };
        store.Ingest("");
        Assert.Equal(["trustee|Agente Fiduciário"], store.Rows("select role, role_as_written from mentions"));
        store.Settings = new();
        store.Ingest("");
        Assert.Equal(["D1|Alder|agente fiduciário|1"], store.Occurrences);
    }
}
