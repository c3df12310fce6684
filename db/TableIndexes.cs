namespace Notf.Db;

internal static class TableIndexes
{
    /// <summary>Drops Notf's indexes on a table, but none of an analyst's, and returns the statements that make them again.</summary>
    public static List<string> DropIndexes(this Database database, string table)
    {
        var indexes = database.Query(
            "select name, sql from sqlite_schema where type = 'index' and tbl_name = ?1 and name glob 'IX_' || ?1 || '_*'",
            row => (Name: row.Text("name"), Sql: row.Text("sql")), table).ToList();
        indexes.ForEach(index => database.Execute($"drop index \"{index.Name}\""));
        return indexes.ConvertAll(index => index.Sql);
    }

    public static void MakeIndexes(this Database database, List<string> statements)
    {
        if (statements.Count == 0)
            return;

        // SQLite sorts in runs as large as its page cache. Runs that fit the processor's own cache sort faster.
        using var smallRuns = database.WithPragma("cache_size", -1000);
        statements.ForEach(sql => database.Execute(sql));
    }
}
