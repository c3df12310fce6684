using Notf.Names;

namespace Notf.Db;

/// <summary>How a table of results differs from the rows that it should hold. Rows are compared by a hash of 64 bits.</summary>
internal sealed class ChangedRows<T>
    where T : class
{
    /// <summary>Deleting and inserting a row among its indexes costs about this many times as much as one of a whole new table.</summary>
    private const int CostOfAChange = 3;

    private readonly IEnumerable<T> rows;
    private readonly string[] key;

    // Rows that the other side has not matched. Both sides come in much the same order, so these stay few.
    private readonly Dictionary<long, (int Place, T Row)> added = [];
    private readonly Dictionary<long, long[]> outdated = [];

    // Where equal rows wait at once, a hash cannot stand for one of them.
    private bool hasRepeats;
    private int stored;

    /// <param name="rows">May be read twice. The table's key must be of integers.</param>
    public ChangedRows(Database database, IEnumerable<T> rows)
    {
        this.rows = rows;
        key = [.. database.Query("select name from pragma_table_info(?) where pk order by pk", row => $"\"{row.Text("name")}\"", Table)];
        if (database.Any($"select 1 from {Table}"))
            Compare(database);
    }

    private static string Table => EntityShape<T>.Table;

    /// <summary>Afterwards the table holds just the wanted rows. Unless many differ, those that it held keep their generated ids.</summary>
    public void Write(Database database)
    {
        if (stored == 0 || hasRepeats || CostOfAChange * outdated.Count > stored)
        {
            database.Refill(rows);
            return;
        }

        using var delete = database.Prepare($"delete from {Table} where {string.Join(" and ", key.Select(name => $"{name} = ?"))}");
        foreach (var values in outdated.Values)
        {
            foreach (var value in values)
                delete.Bind(value);
            delete.Run();
        }

        database.InsertAll(added.Values.OrderBy(entry => entry.Place).Select(entry => entry.Row));
    }

    private static QuickHash Add(QuickHash hash, SqlValue value) => value.Content is { } text
        ? hash.Add(value.Type).Add(((string)text).Length).Add((string)text)
        : hash.Add(value.Type).Add(value.Bits);

    private void Compare(Database database)
    {
        using var wanted = rows.GetEnumerator();
        if (!wanted.MoveNext())
            return;
        var columns = Array.FindAll(EntityShape<T>.Columns, column => !column.IsGenerated || column.ValueOf(wanted.Current).Bits != 0);
        using var table = database.Prepare($"select {string.Join(',', columns.Select(column => column.Name).Concat(key))} from {Table}");
        var (place, moreWanted, moreStored) = (0, true, table.Next());
        while (moreWanted || moreStored)
        {
            if (moreWanted && (!moreStored || added.Count <= outdated.Count))
            {
                MeetWanted(wanted.Current, place++, columns);
                moreWanted = wanted.MoveNext();
            }
            else
            {
                MeetStored(table, columns.Length);
                moreStored = table.Next();
            }
        }
    }

    private void MeetWanted(T row, int place, EntityShape<T>.EntityColumn[] columns)
    {
        var hash = default(QuickHash);
        foreach (var column in columns)
            hash = Add(hash, column.ValueOf(row));
        if (!outdated.Remove((long)hash.Value))
            hasRepeats |= !added.TryAdd((long)hash.Value, (place, row));
    }

    private void MeetStored(Statement row, int columns)
    {
        stored++;
        var hash = default(QuickHash);
        for (var column = 0; column < columns; column++)
            hash = Add(hash, row.SqlValue(column));
        if (added.Remove((long)hash.Value))
            return;
        var values = new long[key.Length];
        for (var part = 0; part < values.Length; part++)
            values[part] = row.Long(columns + part);
        hasRepeats |= !outdated.TryAdd((long)hash.Value, values);
    }
}
