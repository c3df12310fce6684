using Notf.Common;

namespace Notf.Db;

internal static class ResultTable
{
    // Many rows to a statement share its fixed costs.
    private const int BatchRows = 100;
    private const int RowsWorthSorting = 20_000;

    /// <summary>Replaces a table's rows. The indexes of a large one are made afterwards, since sorting once is much quicker than inserting in no order.</summary>
    /// <param name="rows">Enumerated on another thread, so it must not use the database.</param>
    public static void Refill<T>(this Database database, string table, string columns, IEnumerable<T> rows, Func<Statement, T, Statement> bind)
    {
        database.Execute($"delete from {table}");
        List<string> indexes = [];
        using (Statement many = database.Inserter(table, columns, BatchRows), one = database.Inserter(table, columns))
        {
            foreach (var (number, batch) in ReadAhead.Of(rows).Chunk(BatchRows).Index())
            {
                database.Cancellation.ThrowIfCancellationRequested();
                if (number == RowsWorthSorting / BatchRows)
                    indexes = database.DropIndexes(table);
                if (batch.Length == BatchRows)
                    batch.Aggregate(many, bind).Run();
                else
                    Array.ForEach(batch, row => bind(one, row).Run());
            }
        }

        database.MakeIndexes(indexes);
    }

    public static Statement Inserter(this Database database, string table, string columns, int rows = 1) => database.Prepare(
        $"insert into {table} ({columns}) values {string.Join(',', Enumerable.Repeat($"({string.Join(',', columns.Split(',').Select(_ => '?'))})", rows))}");
}
