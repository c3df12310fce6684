using System.Globalization;
using Notf.Db;
using SQLitePCL;

namespace Notf.Reports.Export;

internal enum ColumnType
{
    Integer,
    Number,
    Date,
    DateTime,
    String,
}

/// <summary>A column of a view. SQLite types each value by itself, so a column's type is the narrowest that holds them all.</summary>
internal sealed record ViewColumn(string Name, ColumnType Type)
{
    private static readonly string[] TimeForms = ["yyyy-MM-dd'T'HH:mm:ss'Z'", "yyyy-MM-dd'T'HH:mm:ss.FFFFFFF'Z'"];

    /// <summary>Reads every row.</summary>
    /// <param name="declared">The columns' types in the schema, which decide where there are no values.</param>
    public static ViewColumn[] Of(Statement rows, IReadOnlyList<string> declared)
    {
        var names = Enumerable.Range(0, rows.ColumnCount).Select(rows.ColumnName).ToArray();
        var types = new ColumnType?[names.Length];
        while (rows.Next())
        {
            for (var column = 0; column < types.Length; column++)
            {
                if (types[column] != ColumnType.String && TypeOf(rows, column, names[column]) is { } type)
                    types[column] = Widest(types[column] ?? type, type);
            }
        }

        return [.. names.Select((name, column) => new ViewColumn(name, types[column] ?? Declared(declared[column], name)))];
    }

    public static DateTime? DateOf(string? text) =>
        DateTime.TryParseExact(text, "yyyy-MM-dd", CultureInfo.InvariantCulture, DateTimeStyles.None, out var date) ? date : null;

    public static DateTime? TimeOf(string? text) => DateTime.TryParseExact(
        text, TimeForms, CultureInfo.InvariantCulture, DateTimeStyles.AssumeUniversal | DateTimeStyles.AdjustToUniversal, out var time)
            ? time : null;

    /// <summary>By the column's name, since a contract may well be called 2020-01-31.</summary>
    private static ColumnType OfText(string name) => name.Split('_')[^1] switch
    {
        "date" or "on" => ColumnType.Date,
        "at" or "since" => ColumnType.DateTime,
        _ => ColumnType.String,
    };

    private static ColumnType? TypeOf(Statement row, int column, string name) => row.TypeOf(column) switch
    {
        raw.SQLITE_NULL => null,
        raw.SQLITE_INTEGER => ColumnType.Integer,
        raw.SQLITE_FLOAT => ColumnType.Number,
        _ => OfText(name) switch
        {
            ColumnType.Date when DateOf(row.Value(column) as string) is not null => ColumnType.Date,
            ColumnType.DateTime when TimeOf(row.Value(column) as string) is not null => ColumnType.DateTime,
            _ => ColumnType.String,
        },
    };

    private static ColumnType Widest(ColumnType a, ColumnType b) =>
        a == b ? a : a <= ColumnType.Number && b <= ColumnType.Number ? ColumnType.Number : ColumnType.String;

    private static ColumnType Declared(string type, string name) => type.ToUpperInvariant() switch
    {
        "INT" or "INTEGER" => ColumnType.Integer,
        "REAL" => ColumnType.Number,
        _ => OfText(name),
    };
}
