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
    private nint pointer;
    private int bound;
    private string[]? columns;

    public Statement(sqlite3 connection, string sql)
    {
        this.connection = connection;
        Check(raw.sqlite3_prepare_v2(connection, sql, out handle));
        pointer = handle.DangerousGetHandle();
    }

    public int ColumnCount => raw.sqlite3_column_count(handle);

    public Statement Bind(long value) => Check(Sqlite.BindLong(pointer, ++bound, value));

    public Statement Bind(long? value) => value is { } number ? Bind(number) : BindNull();

    public Statement Bind(double value) => double.IsFinite(value)
        ? Check(Sqlite.BindDouble(pointer, ++bound, value))
        : throw new ArgumentOutOfRangeException(nameof(value), value, "Only finite numbers can be stored.");

    public Statement Bind(double? value) => value is { } number ? Bind(number) : BindNull();

    public Statement Bind(bool? value) => value is { } truth ? Bind(truth ? 1 : 0) : BindNull();

    public Statement Bind(string? value) => value is null ? BindNull() : Check(raw.sqlite3_bind_text(handle, ++bound, value));

    public Statement Bind(byte[]? value) => value is null ? BindNull() : Check(raw.sqlite3_bind_blob(handle, ++bound, value));

    public Statement Bind(SqlValue value) => value.Type switch
    {
        raw.SQLITE_INTEGER => Bind(value.Bits),
        raw.SQLITE_FLOAT => Bind(BitConverter.Int64BitsToDouble(value.Bits)),
        raw.SQLITE_BLOB => Bind((byte[]?)value.Content),
        _ => Bind((string?)value.Content),
    };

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
        if (Sqlite.Step(pointer) == raw.SQLITE_ROW)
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

    public bool IsNull(int column) => Sqlite.ColumnType(pointer, column) == raw.SQLITE_NULL;

    public int Int(int column) => (int)Sqlite.ColumnLong(pointer, column);

    public long Long(int column) => Sqlite.ColumnLong(pointer, column);

    public double Double(int column) => Sqlite.ColumnDouble(pointer, column);

    public string Text(int column) => TextOrNull(column) ?? "";

    public string? TextOrNull(int column) => IsNull(column) ? null : raw.sqlite3_column_text(handle, column).utf8_to_string();

    public byte[] Bytes(int column) => raw.sqlite3_column_blob(handle, column).ToArray();

    /// <summary>Valid until the next row.</summary>
    public ReadOnlySpan<byte> Utf8(int column) => raw.sqlite3_column_blob(handle, column);

    public int TypeOf(int column) => Sqlite.ColumnType(pointer, column);

    /// <summary>A long, a double, a string or null.</summary>
    public object? Value(int column) => Sqlite.ColumnType(pointer, column) switch
    {
        raw.SQLITE_INTEGER => Long(column),
        raw.SQLITE_FLOAT => Double(column),
        _ => (object?)TextOrNull(column),
    };

    public SqlValue SqlValue(int column) => TypeOf(column) switch
    {
        raw.SQLITE_INTEGER => Db.SqlValue.Of(Long(column)),
        raw.SQLITE_FLOAT => Db.SqlValue.OfReal(Double(column)),
        raw.SQLITE_BLOB => Db.SqlValue.OfContent(Bytes(column)),
        _ => Db.SqlValue.OfContent(TextOrNull(column)),
    };

    public void Dispose()
    {
        // SQLite answers a null statement with an error or a null, and a freed one with a crash.
        pointer = 0;
        handle.Dispose();
    }

    private Statement BindNull() => Check(Sqlite.BindNull(pointer, ++bound));

    private Statement Check(int result)
    {
        if (result != raw.SQLITE_OK)
            SqliteException.ThrowExceptionForRC(result, connection);
        return this;
    }
}
