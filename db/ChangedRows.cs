using System.Runtime.InteropServices;
using Notf.Names;

namespace Notf.Db;

/// <summary>Brings a table of results up to date by writing only the rows that differ.</summary>
internal static class ChangedRows
{
    /// <summary>Deleting and inserting a row among its indexes costs about this many times as much as one of a whole new table.</summary>
    private const int CostOfAChange = 3;

    /// <summary>
    /// Afterwards the table holds just these rows. One that it held already keeps its place and its generated id.
    /// Rows are compared by a hash of 64 bits. The table's key must be of integers.
    /// </summary>
    /// <param name="rows">Read more than once, also on another thread.</param>
    public static void Update<T>(this Database database, IEnumerable<T> rows)
        where T : class
    {
        var table = EntityShape<T>.Table;
        if (!database.Any($"select 1 from {table}") || rows.FirstOrDefault() is not { } first)
        {
            database.Refill(rows);
            return;
        }

        var columns = Array.FindAll(EntityShape<T>.Columns, column => !column.IsGenerated || column.ValueOf(first).Bits != 0);
        string[] key = [.. database.Query("select name from pragma_table_info(?) where pk order by pk", row => row.Text("name"), table)];
        var hashing = Task.Run(() => new WantedRows(rows.Select(row => HashOf(row, columns))));
        var (hashes, keys) = ReadStored(database, table, key, columns.Select(column => column.Name));
        var wanted = hashing.GetAwaiter().GetResult();

        var outdated = new List<int>();
        for (var row = 0; row < hashes.Count; row++)
        {
            if (!wanted.MarkStored(hashes[row]))
                outdated.Add(row);
        }

        if (CostOfAChange * outdated.Count > hashes.Count)
        {
            database.Refill(rows);
            return;
        }

        using var delete = database.Prepare($"delete from {table} where {string.Join(" and ", key.Select(name => $"\"{name}\" = ?"))}");
        foreach (var row in outdated)
        {
            foreach (var part in CollectionsMarshal.AsSpan(keys).Slice(row * key.Length, key.Length))
                delete.Bind(part);
            delete.Run();
        }

        database.InsertAll(rows.Where((_, row) => !wanted.IsStored(row)));
    }

    /// <returns>Each row's hash, and the values of its key, one row after another.</returns>
    private static (List<long> Hashes, List<long> Keys) ReadStored(
        Database database, string table, string[] key, IEnumerable<string> columns)
    {
        var (hashes, keys) = (new List<long>(), new List<long>());
        using var stored = database.Prepare($"select {string.Join(',', key.Select(name => $"\"{name}\"").Concat(columns))} from {table}");
        for (var width = stored.ColumnCount; stored.Next();)
        {
            var hash = default(QuickHash);
            for (var column = 0; column < key.Length; column++)
                keys.Add(stored.Long(column));
            for (var column = key.Length; column < width; column++)
                hash = Add(hash, stored.SqlValue(column));
            hashes.Add((long)hash.Value);
        }

        return (hashes, keys);
    }

    private static long HashOf<T>(T row, EntityShape<T>.EntityColumn[] columns)
        where T : class
    {
        var hash = default(QuickHash);
        foreach (var column in columns)
            hash = Add(hash, column.ValueOf(row));
        return (long)hash.Value;
    }

    private static QuickHash Add(QuickHash hash, SqlValue value) => value.Content is { } text
        ? hash.Add(value.Type).Add(((string)text).Length).Add((string)text)
        : hash.Add(value.Type).Add(value.Bits);

    private sealed class WantedRows
    {
        private readonly Dictionary<long, int> placeByHash = [];
        private readonly List<bool> stored = [];

        public WantedRows(IEnumerable<long> hashes)
        {
            foreach (var hash in hashes)
            {
                // Of equal rows one can be found; the others are written again.
                placeByHash.TryAdd(hash, stored.Count);
                stored.Add(false);
            }
        }

        /// <summary>False when no such row is wanted, or it has been found before.</summary>
        public bool MarkStored(long hash)
        {
            if (!placeByHash.TryGetValue(hash, out var place) || stored[place])
                return false;
            return stored[place] = true;
        }

        public bool IsStored(int place) => stored[place];
    }
}
