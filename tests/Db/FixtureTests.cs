namespace Notf.Db.Tests;

/// <summary>
/// Each fixture was written by the release that brought in its format, from invented deals. It holds a copy of every view,
/// as that release showed it, in a table named expected_*.
/// </summary>
public class FixtureTests
{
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

        List<string> Rows(string sql) =>
            [.. database.Query(sql, row => string.Join('|', Enumerable.Range(0, row.ColumnCount).Select(row.Value))).Order()];
    }
}
