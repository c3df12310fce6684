using Notf.Db.Sources;
using static Notf.Ingest.Tests.Store;

namespace Notf.Ingest.Tests;

public sealed class FeedTests : IDisposable
{
    private const string Kept = Header + "D1,Alder,trustee\nD2,Birch,trustee\n";
    private const string Wrong = Kept + "D3,Cdear,trustee\n";
    private const string Corrected = Kept + "D3,Cedar,trustee\n";

    private static readonly string[] Right = ["D1|Alder|trustee|1", "D2|Birch|trustee|1", "D3|Cedar|trustee|1"];

    private readonly Store store = new() { Settings = new() { Replace = true } };

    public void Dispose() => store.Dispose();

    [Theory]
    [InlineData(true, false)]
    [InlineData(false, false)]
    [InlineData(false, true)]
    public void A_corrected_file_replaces_its_old_version_in_a_site_restored_elsewhere(bool ingestsFirst, bool fromFormat1)
    {
        store.Add(Wrong, "inbox/deals.csv");
        if (fromFormat1)
            store.Database.Execute("update notf_feed_path set relative_path = null");
        using var restored = new Store(store);
        if (ingestsFirst)
            restored.Ingest("inbox");

        restored.Add(Corrected, "inbox/deals.csv");

        Assert.Equal(Right, restored.Occurrences);
        Assert.Equal([restored.Folder["inbox/deals.csv"]], restored.Rows("select distinct source from sources"));
    }

    [Theory]
    [InlineData(true, "new/deals.csv")]
    [InlineData(true, "old/renamed.csv")]
    [InlineData(false, "new/deals.csv")]
    public void A_corrected_file_replaces_its_old_version_after_it_alone_has_moved(bool ingestsFirst, string path)
    {
        store.Add(Wrong, "old/deals.csv");
        File.Delete(store.Folder["old/deals.csv"]);
        if (ingestsFirst)
            Assert.Equal(IngestOutcome.Unchanged, store.Add(Wrong, path).Outcome);

        store.Add(Corrected, path);

        Assert.Equal(Right, store.Occurrences);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_file_is_followed_while_its_content_is_withdrawn_or_refused(bool withdrawn)
    {
        store.Add(Deals([7, 8]), "0/deals.csv");
        store.Settings = new() { Replace = !withdrawn };
        store.Add(withdrawn ? Deals([9]) : Header, "0/deals.csv");
        if (withdrawn)
            store.Withdraw(2);
        for (var place = 1; place <= 2; place++)
        {
            Directory.Move(store.Folder[$"{place - 1}"], store.Folder[$"{place}"]);
            Assert.Equal(withdrawn ? IngestOutcome.Withdrawn : IngestOutcome.Failed, store.Ingest($"{place}").Single().Outcome);
        }

        store.Settings = new() { Replace = true };
        store.Add(Corrected, "2/deals.csv");

        Assert.Equal(Right, store.Occurrences);
    }

    [Fact]
    public void Equal_files_in_two_partitions_are_no_copies_of_each_other()
    {
        store.Add("contract,institution\nD1,Alder Bank\n", "role=trustee/part-0.csv");
        store.Add("contract,institution\nD1,Alder Bank\n", "role=seller/part-0.csv");

        Assert.Equal(["D1|Alder Bank|seller|1", "D1|Alder Bank|trustee|1"], store.Occurrences);
    }

    [Fact]
    public void Files_that_only_share_a_name_or_were_copied_stay_apart()
    {
        store.Add(Deals([1, 2]), "monday/deals.csv");
        File.Delete(store.Folder["monday/deals.csv"]);
        store.Add(Deals([3, 4]), "tuesday/deals.csv");
        store.Add(Deals([3, 4]), "tuesday/copy.csv");
        store.Add(Deals([5, 6]), "tuesday/copy.csv");

        Assert.Equal(6, store.Occurrences.Length);
    }

    [Fact]
    public void A_delivery_that_is_archived_is_still_followed_by_the_next_and_nothing_flips()
    {
        store.Add(Wrong, "inbox/deals.csv");
        File.Move(store.Folder["inbox/deals.csv"], store.Folder["inbox/2025.csv"]);
        store.Ingest("inbox");
        store.Add(Deals([8, 9]), "inbox/deals.csv");
        Assert.Equal(2, store.Occurrences.Length);

        store.Ingest("inbox");

        Assert.Equal(5, store.Occurrences.Length);
        Assert.All(store.Ingest("inbox"), result => Assert.Equal(IngestOutcome.Unchanged, result.Outcome));
    }

    [Fact]
    public void A_version_that_lacks_rows_says_so_and_names_the_option()
    {
        store.Settings = new();
        store.Add(Kept + "D3,Ce,trustee\n");

        Assert.Contains(store.Add(Corrected).Notes, note => note.Contains("lacks 1 row") && note.Contains("--replace"));
        Assert.Equal([new LackingVersion(store.Folder["in.csv"], 1)], SourceContents.Lacking(store.Database));
        store.Withdraw(1);
        Assert.DoesNotContain(store.Add(Corrected + "D4,Alder,trustee\n").Notes, note => note.Contains("lacks"));
        Assert.Empty(SourceContents.Lacking(store.Database));
    }

    [Theory]
    [InlineData("deals-2026-01-31.csv", "deals-2026-02-01.csv")]
    [InlineData("deals-31012026.csv", "deals-01022026.csv")]
    public void Only_the_newest_snapshot_counts_however_often_the_inbox_is_read(string older, string newer)
    {
        store.Settings = WithSnapshots(replace: true);
        store.Add(Wrong, $"inbox/{older}");
        store.Add(Corrected, $"inbox/{newer}");

        Assert.Equal([IngestOutcome.Unchanged, IngestOutcome.Superseded], store.Ingest("inbox").Select(result => result.Outcome).Order());
        Assert.Equal(Right, store.Occurrences);
    }

    [Fact]
    public void A_late_old_snapshot_changes_nothing_and_a_withdrawn_newest_brings_back_the_one_before()
    {
        store.Settings = WithSnapshots(replace: true);
        store.Add(Corrected, "inbox/deals-20260301.csv");
        store.Add(Corrected, "inbox/deals-20260303.csv");
        Assert.Equal(IngestOutcome.Superseded, store.Add(Wrong, "inbox/deals-20260302.csv").Outcome);
        store.Add(Kept, "inbox/deals-20260304.csv");

        store.Withdraw(2);
        store.Ingest("inbox");

        Assert.Equal(Right, store.Occurrences);
    }

    [Theory]
    [InlineData(true, 3)]
    [InlineData(false, 4)]
    public void A_pattern_also_joins_the_snapshots_that_were_stored_before_it(bool replace, int rows)
    {
        store.Add(Corrected, "inbox/deals-20260302.csv");
        store.Add(Wrong, "inbox/deals-20260301.csv");
        store.Settings = WithSnapshots(replace);

        store.Ingest("inbox");

        Assert.Equal(rows, store.Occurrences.Length);
        Assert.Subset(store.Occurrences.ToHashSet(), Right.ToHashSet());
    }

    [Fact]
    public void A_first_snapshot_that_fails_leaves_its_feed_to_no_other_file()
    {
        store.Settings = WithSnapshots(replace: true) with { Strict = true };
        store.Folder.Write("inbox/deals-20260302.csv", Kept + "short\n");
        store.Folder.Write("inbox/deals-20260301x.txt", Deals([8, 9]));
        store.Folder.Write("inbox/deals-20260301.csv", Corrected);

        store.Ingest("inbox");

        Assert.Equal(5, store.Occurrences.Length);
    }

    [Fact]
    public void Replacing_stores_only_what_changed_and_every_version_can_be_restored_with_its_lines()
    {
        const string Rows = "select contract, line from mentions union all select text, line from rejected_rows order by 2";
        var (random, deals, states) = (new Random(5), Enumerable.Range(0, 200).ToArray(), new List<string[]>());
        for (var night = 0; night < 5; night++)
        {
            deals[random.Next(deals.Length)] = 1000 + night;
            random.Shuffle(deals.AsSpan(0, 50 * night));
            store.Add(Deals(deals).Insert(Header.Length, new string('\n', night) + "D0,,trustee\n"));
            states.Add(store.Rows(Rows));
        }

        Assert.Equal(["204|1"], store.Rows("select (select count(*) from notf_mention), (select count(*) from notf_rejected_row)"));
        Assert.Equal(["200"], store.Rows("select distinct mentions from sources"));
        foreach (var (index, state) in states.Index())
        {
            store.Withdraw(store.Database.Number("select source_id from sources where status = 'stored'"));
            store.Restore(index + 1);
            Assert.Equal(state, store.Rows(Rows));
        }
    }

    private static IngestSettings WithSnapshots(bool replace) =>
        new() { Files = [new() { Pattern = "deals-*.csv", Snapshots = true, Replace = replace }] };
}
