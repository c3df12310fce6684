using CsCheck;
using Notf.Db.Model;

namespace Notf.Db.Tests;

public sealed class TableUpdatesTests : IDisposable
{
    private readonly TempFolder folder = new();
    private readonly Database database;

    public TableUpdatesTests() => database = Database.Open(folder["notf.db"]);

    public void Dispose()
    {
        database.Dispose();
        folder.Dispose();
    }

    [Fact]
    public void A_table_holds_just_the_new_rows_whatever_it_held()
    {
        var partner = Gen.Select(Gen.Int[0, 3], Gen.Int[-1, 2], Gen.Int[0, 9]);
        Gen.Select(partner.List[0, 40], Gen.Int[0, 8], partner.List[0, 5]).ForAll(change =>
        {
            var (before, after) = (change.Item1, change.Item1.Skip(change.Item2).Concat(change.Item3).Reverse().ToList());
            database.Refill(before.Select(Partner));

            Update(after.Select(Partner));

            Assert.Equal(after.Order(), database.Query(
                "select institution_id, coalesce(role_id, -1), contracts from notf_top_partner",
                row => (row.Int(0), row.Int(1), row.Int(2))).Order());
        });

        static TopPartnerRow Partner((int Firm, int Role, int Contracts) row) =>
            new() { InstitutionId = row.Firm, RoleId = row.Role < 0 ? null : row.Role, Contracts = row.Contracts };
    }

    [Fact]
    public void Only_the_rows_that_differ_are_written()
    {
        Update(Enumerable.Range(0, 3000).Select(contract => Member(contract, 1)));
        var written = database.Number("select total_changes()");

        Update(Enumerable.Range(1, 3000).Select(contract => Member(contract, contract == 7 ? 0.5 : 1)));

        // One goes, one comes, and one does both.
        Assert.Equal(4, database.Number("select total_changes()") - written);
        Assert.Equal("3000 1 2999.5", database.Text(
            "select count(*) || ' ' || min(member_id) || ' ' || sum(weight) from notf_community_contract"));

        static CommunityContract Member(int contract, double weight) =>
            new() { CommunityId = contract % 5, MemberId = contract, Weight = weight };
    }

    [Fact]
    public void An_id_that_the_rows_bring_counts_as_much_as_their_text()
    {
        Update(Enumerable.Range(1, 20).Select(id => new CommunityRow { Id = id, Label = $"Team {id}" }));

        Update(Enumerable.Range(1, 20)
            .Select(id => new CommunityRow { Id = id == 1 ? 21 : id, Label = id == 2 ? "" : $"Team {id}" }));

        Assert.Equal("2 , 21 Team 1", database.Text(
            "select group_concat(id || ' ' || label, ', ') from notf_community where label <> 'Team ' || id"));
    }

    [Fact]
    public void Rows_are_matched_in_any_order()
    {
        var rows = Enumerable.Range(1, 500).Select(id => new CommunityRow { Id = id, Label = $"Team {id}" }).ToArray();
        Update(rows);
        var written = database.Number("select total_changes()");

        new Random(1).Shuffle(rows);
        Update(rows);

        Assert.Equal(written, database.Number("select total_changes()"));
    }

    private void Update<T>(IEnumerable<T> rows)
        where T : class
    {
        using var transaction = database.WriteBookkeeping();
        var tables = new TableUpdates(database);
        tables.Add(rows);
        tables.WriteWith(Task.FromResult(0), _ => { });
        transaction.Commit();
    }
}
