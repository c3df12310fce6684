namespace Notf.Db.Tests;

/// <summary>
/// Each fixture was written by the release that brought in its format, from invented deals. It holds a copy of every view,
/// as that release showed it, in a table named expected_*.
/// </summary>
public class FixtureTests
{
    private const string ColumnsAndIndexes = """
        select format('%s.%s %s %d', t.name, c.name, c.type, c."notnull") from sqlite_schema t, pragma_table_info(t.name) c
        where t.type = 'table' and t.name glob 'notf_*'
        union all select name from sqlite_schema where type = 'index' and sql is not null
        order by 1
        """;

    public static TheoryData<int> Formats => [.. Enumerable.Range(1, FormatStep.All.Count)];

    [Theory]
    [MemberData(nameof(Formats))]
    public void A_database_of_every_format_opens_whole(int format)
    {
        using var folder = new TempFolder();
        File.Copy(Path.Combine(Checkout.Root, "tests", "Db", "Fixtures", $"format-{format}.db"), folder["notf.db"]);

        using var database = Database.Open(folder["notf.db"]);

        var copies = database.Query("select name from sqlite_schema where name glob 'expected_*'", row => row.Text(0)).ToList();
        Assert.Contains("expected_decisions", copies);
        Assert.All(copies, copy =>
        {
            var columns = database.Text("select group_concat('\"' || name || '\"') from pragma_table_info(?)", copy);
            Assert.Equal(Rows($"select {columns} from {copy}"), Rows($"select {columns} from {copy["expected_".Length..]}"));
        });
        Assert.Equal(database.Number("select count(*) from expected_flags where status = 'open'"),
            database.Number("select count(*) from my_open_flags"));
        Assert.Equal("ok", database.Text("pragma integrity_check"));
        using var fresh = Database.Open(folder["fresh.db"]);
        Assert.Equal(fresh.Rows<string>(ColumnsAndIndexes), database.Rows<string>(ColumnsAndIndexes));

        List<string> Rows(string sql) =>
            [.. database.Query(sql, row => string.Join('|', Enumerable.Range(0, row.ColumnCount).Select(row.Value))).Order()];
    }
}
