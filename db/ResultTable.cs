namespace Notf.Db;

internal static class ResultTable
{
    public static Statement Inserter(this Database database, string table, string columns, int rows = 1) => database.Prepare(
        $"insert into {table} ({columns}) values {string.Join(',', Enumerable.Repeat($"({string.Join(',', columns.Split(',').Select(_ => '?'))})", rows))}");
}
