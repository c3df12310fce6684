using Notf.Db.Model;
using Notf.Testing;

namespace Notf.Db.Tests;

public sealed class NamedRowTests : IDisposable
{
    private readonly TempFolder folder = new();
    private readonly Database database;

    public NamedRowTests() => database = Database.Open(folder["notf.db"]);

    public void Dispose()
    {
        database.Dispose();
        folder.Dispose();
    }

    [Fact]
    public void Records_are_filled_by_name_whatever_the_order_and_the_stored_types()
    {
        var rows = database.Rows<Deal>(
            """
            select null as first_year, 1 as share, 'a' as name, 0 as is_live, @note as note
            union all select 1999, 0.5, 'b', 1, null
            """,
            new { note = "n" });

        Assert.Equal([new Deal("a", false, 1, null) { Note = "n" }, new Deal("b", true, 0.5, 1999)], rows);
        Assert.Equal(new Pair(1, 2), database.FirstOrDefault<Pair>("select 2 as second, 1 as first"));
        Assert.Equal([1, 0.5], database.Rows<double>("select 1 union all select 0.5"));
        Assert.Null(database.FirstOrDefault<int?>("select 1 where 0"));
    }

    [Fact]
    public void A_misspelt_column_is_refused()
    {
        Assert.Contains("nmae", Assert.Throws<InvalidOperationException>(() => database.Rows<Deal>("select 'a' as nmae")).Message);
        Assert.Throws<InvalidOperationException>(() => database.Query("select 1 as id", row => row.Int("di")).ToList());
    }

    [Fact]
    public void Entities_are_written_with_every_column_and_get_their_ids()
    {
        var rows = Enumerable.Range(1, 250).Select(line => new Source
        {
            Path = $"{line}.csv",
            Sha256 = "",
            Format = "csv",
            IngestedAt = "now",
            Bytes = 1L << 40,
            Replaced = line % 2 == 0 ? true : null,
        }).ToList();

        database.Refill(rows);

        Assert.Equal(251, database.Insert(rows[0]));
        Assert.Equal(
            rows.Select((row, index) => (index + 1, row.Path, row.Bytes, row.Replaced)),
            database.Rows<Source>("select * from notf_source where id <= 250").Select(row => (row.Id, row.Path, row.Bytes, row.Replaced)));
        Assert.Equal(125, database.Query("select id, replaced from notf_source", row => row.IntOrNull("replaced")).Sum());
    }

    private sealed record Deal(string Name, bool IsLive, double Share, int? FirstYear)
    {
        public string? Note { get; init; }
    }

    private readonly record struct Pair(int First, int Second);
}
