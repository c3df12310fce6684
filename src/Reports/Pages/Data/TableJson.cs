using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Unicode;
using Notf.Db;
using Notf.Reports.Export;
using SQLitePCL;

namespace Notf.Reports.Pages.Data;

/// <summary>Tables as shard.js reads them, from disk and from the server alike: the columns once, then each row as an array.</summary>
internal static class TableJson
{
    // Escapes <, >, & and quotes, so a name is inert even to something that takes the JSON for HTML.
    public static readonly JsonWriterOptions Options = new()
    { Encoder = JavaScriptEncoder.Create(UnicodeRanges.All), SkipValidation = true };

    public static void BeginTable(this Utf8JsonWriter json, string table, IEnumerable<Column> columns)
    {
        json.WriteStartObject(table);
        json.WriteStartObject("columns");
        foreach (var column in columns)
            json.WriteString(column.Name, column.Codes?.Kind);
        json.WriteEndObject();
        json.WriteStartArray("rows");
    }

    public static void WriteRow(this Utf8JsonWriter json, ReadOnlySpan<object?> row)
    {
        json.WriteStartArray();
        foreach (var value in row)
            json.WriteSqlValue(value);
        json.WriteEndArray();
    }

    public static void WriteRow(this Utf8JsonWriter json, Statement row, Column[] columns)
    {
        json.WriteStartArray();
        for (var column = 0; column < columns.Length; column++)
            json.WriteCell(row, column, columns[column].Codes);
        json.WriteEndArray();
    }

    public static void WriteCell(this Utf8JsonWriter json, Statement row, int column, NameCodes? codes = null)
    {
        switch (row.TypeOf(column))
        {
            case raw.SQLITE_TEXT or raw.SQLITE_INTEGER when codes is not null:
                json.WriteNumberValue(codes.CodeOf(row, column));
                break;
            case raw.SQLITE_TEXT:
                json.WriteStringValue(row.Utf8(column));
                break;
            case raw.SQLITE_INTEGER:
                json.WriteNumberValue(row.Long(column));
                break;
            case raw.SQLITE_FLOAT when row.Double(column) is var number && double.IsFinite(number):
                // The same digits, several times as fast.
                if (number == (int)number)
                    json.WriteNumberValue((int)number);
                else
                    json.WriteNumberValue(number);
                break;
            default:
                json.WriteNullValue();
                break;
        }
    }

    public static void EndTable(this Utf8JsonWriter json)
    {
        json.WriteEndArray();
        json.WriteEndObject();
    }

    public static void WriteTable(this Utf8JsonWriter json, string table, string[] columns, IEnumerable<object?[]> rows)
    {
        json.BeginTable(table, columns.Select(name => new Column(name)));
        foreach (var row in rows)
            json.WriteRow(row);
        json.EndTable();
    }

    /// <summary>Writes a query's rows as one table, with names as they are.</summary>
    public static void WriteTable(this Utf8JsonWriter json, string table, Statement rows)
    {
        Column[] columns = [.. Enumerable.Range(0, rows.ColumnCount).Select(column => new Column(rows.ColumnName(column)))];
        json.BeginTable(table, columns);
        while (rows.Next())
            json.WriteRow(rows, columns);
        json.EndTable();
    }
}
