namespace Notf.Db;

/// <summary>Writes the entities of the model through prepared statements.</summary>
internal static class EntityTable
{
    // Many rows to a statement share its fixed costs, and take longer to prepare.
    private const int BatchRows = 100;
    private const int RowsWorthBatching = 1000;
    private const int RowsWorthSorting = 20_000;

    /// <summary>Replaces a table's rows. A large one gets its indexes afterwards, since sorting once beats inserting in no order.</summary>
    public static void Refill<T>(this Database database, IEnumerable<T> rows)
        where T : class
    {
        database.Execute($"delete from {EntityShape<T>.Table}");
        List<string> indexes = [];
        Insert(database, rows, () => indexes = database.DropIndexes(EntityShape<T>.Table));
        database.MakeIndexes(indexes);
    }

    /// <summary>Returns the new row's id.</summary>
    public static long Insert<T>(this Database database, T row)
        where T : class => database.Use(EntityShape<T>.InsertOne, insert => EntityShape<T>.Bind(insert, row).Insert());

    public static void InsertAll<T>(this Database database, IEnumerable<T> rows)
        where T : class => Insert(database, rows, whenMany: null);

    private static void Insert<T>(Database database, IEnumerable<T> rows, Action? whenMany)
        where T : class
    {
        var (count, sql) = (0, default(string));
        foreach (var batch in rows.Chunk(BatchRows))
        {
            database.Cancellation.ThrowIfCancellationRequested();
            if (count == RowsWorthSorting)
                whenMany?.Invoke();
            if (count >= RowsWorthBatching && batch.Length == BatchRows)
                database.Use(sql ??= EntityShape<T>.Insert(BatchRows), insert => batch.Aggregate(insert, EntityShape<T>.Bind).Insert());
            else
                Array.ForEach(batch, row => database.Insert(row));
            count += batch.Length;
        }
    }
}
