using Microsoft.Data.Sqlite;
using SQLitePCL;

namespace Notf.Db;

/// <summary>
/// A prepared statement for bulk work, where EF and Dapper cost several times as much per row.
/// Read it with <c>while (Next())</c> and its columns' names. <see cref="EntityTable"/> writes through it.
/// </summary>
internal sealed class Statement : IDisposable
{
    private readonly sqlite3 connection;
    private readonly sqlite3_stmt handle;
    private int bound;
    private string[]? columns;

    public Statement(sqlite3 connection, string sql)
    {
        this.connection = connection;
        Check(raw.sqlite3_prepare_v2(connection, sql, out handle));
    }

    public int ColumnCount => raw.sqlite3_column_count(handle);

    public Statement Bind(long value) => Check(raw.sqlite3_bind_int64(handle, ++bound, value));

    public Statement Bind(long? value) => value is { } number ? Bind(number) : BindNull();

    public Statement Bind(double value) => double.IsFinite(value)
        ? Check(raw.sqlite3_bind_double(handle, ++bound, value))
        : throw new ArgumentOutOfRangeException(nameof(value), value, "Only finite numbers can be stored.");

    public Statement Bind(double? value) => value is { } number ? Bind(number) : BindNull();

    public Statement Bind(bool? value) => value is { } truth ? Bind(truth ? 1 : 0) : BindNull();

    public Statement Bind(string? value) => value is null ? BindNull() : Check(raw.sqlite3_bind_text(handle, ++bound, value));

    public Statement Bind(byte[]? value) => value is null ? BindNull() : Check(raw.sqlite3_bind_blob(handle, ++bound, value));

    public Statement BindAll(params object?[] values)
    {
        foreach (var value in values)
        {
            _ = value switch
            {
                null => BindNull(),
                string text => Bind(text),
                byte[] bytes => Bind(bytes),
                int number => Bind(number),
                long number => Bind(number),
                double number => Bind(number),
                bool truth => Bind(truth ? 1 : 0),
                _ => throw new ArgumentException($"A {value.GetType().Name} cannot be stored.", nameof(values)),
            };
        }

        return this;
    }

    /// <summary>Runs to the end and gets ready for the next values.</summary>
    public void Run()
    {
        while (Next())
        {
        }
    }

    /// <summary>Runs an insert and returns the new row's id.</summary>
    public long Insert()
    {
        Run();
        return raw.sqlite3_last_insert_rowid(connection);
    }

    /// <summary>Moves to the next row; after the last, gets ready for the next values.</summary>
    public bool Next()
    {
        if (raw.sqlite3_step(handle) == raw.SQLITE_ROW)
            return true;
        bound = 0;
        Check(raw.sqlite3_reset(handle));
        return false;
    }

    /// <summary>Abandons the rows that are left and the values that were bound.</summary>
    public void Reset()
    {
        bound = 0;
        raw.sqlite3_reset(handle);
        raw.sqlite3_clear_bindings(handle);
    }

    public string ColumnName(int column) => raw.sqlite3_column_name(handle, column).utf8_to_string();

    /// <summary>The place of a column. The names are fetched once, and a literal is then found by its reference alone.</summary>
    public int Ordinal(string column)
    {
        var names = columns ??= [.. Enumerable.Range(0, ColumnCount).Select(place => string.Intern(ColumnName(place)))];
        for (var place = 0; place < names.Length; place++)
        {
            if (ReferenceEquals(names[place], column))
                return place;
        }

        return Array.IndexOf(names, column) is >= 0 and var found
            ? found
            : throw new InvalidOperationException($"The query has no column {column}, only {string.Join(", ", names)}.");
    }

    public bool IsNull(string column) => IsNull(Ordinal(column));

    public bool Bool(string column) => Long(column) != 0;

    public int Int(string column) => Int(Ordinal(column));

    public int? IntOrNull(string column) => (int?)LongOrNull(column);

    public long Long(string column) => Long(Ordinal(column));

    public long? LongOrNull(string column) => Ordinal(column) is var place && IsNull(place) ? null : Long(place);

    public double Double(string column) => Double(Ordinal(column));

    public double? DoubleOrNull(string column) => Ordinal(column) is var place && IsNull(place) ? null : Double(place);

    public string Text(string column) => Text(Ordinal(column));

    public string? TextOrNull(string column) => TextOrNull(Ordinal(column));

    public byte[] Bytes(string column) => Bytes(Ordinal(column));

    public bool IsNull(int column) => raw.sqlite3_column_type(handle, column) == raw.SQLITE_NULL;

    public int Int(int column) => (int)raw.sqlite3_column_int64(handle, column);

    public long Long(int column) => raw.sqlite3_column_int64(handle, column);

    public double Double(int column) => raw.sqlite3_column_double(handle, column);

    public string Text(int column) => TextOrNull(column) ?? "";

    public string? TextOrNull(int column) => raw.sqlite3_column_text(handle, column).utf8_to_string();

    public byte[] Bytes(int column) => raw.sqlite3_column_blob(handle, column).ToArray();

    /// <summary>Valid until the next row.</summary>
    public ReadOnlySpan<byte> Utf8(int column) => raw.sqlite3_column_blob(handle, column);

    public int TypeOf(int column) => raw.sqlite3_column_type(handle, column);

    /// <summary>A long, a double, a string or null.</summary>
    public object? Value(int column) => raw.sqlite3_column_type(handle, column) switch
    {
        raw.SQLITE_INTEGER => Long(column),
        raw.SQLITE_FLOAT => Double(column),
        _ => (object?)TextOrNull(column),
    };

    public void Dispose() => handle.Dispose();

    private Statement BindNull() => Check(raw.sqlite3_bind_null(handle, ++bound));

    private Statement Check(int result)
    {
        if (result != raw.SQLITE_OK)
            SqliteException.ThrowExceptionForRC(result, connection);
        return this;
    }
}
