using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using Microsoft.Data.Sqlite;
using Notf.Common;
using Notf.Db;
using SQLitePCL;

namespace Notf.Reports.Export;

internal enum ExportFormat
{
    Csv,
    Jsonl,
    GraphMl,
}

/// <summary>Streams the rows of a view as CSV for spreadsheets, or as JSON Lines for programs.</summary>
internal sealed class ViewExport
{
    private const int BufferSize = 1 << 16;

    private readonly Database database;
    private readonly string view;

    private ViewExport(Database database, string view) => (this.database, this.view) = (database, view);

    public static bool Exists(Database database, string name) => Views(database).Contains(name, StringComparer.OrdinalIgnoreCase);

    /// <summary>Finds one of Notf's public views, or one that an analyst added.</summary>
    public static ViewExport Of(Database database, string name)
    {
        var views = Views(database);
        return views.Find(view => view.Equals(name, StringComparison.OrdinalIgnoreCase)) is { } found
            ? new ViewExport(database, found)
            : throw new NotfException($"There is no view named '{name}'. The views are: {string.Join(", ", views)}.", ExitCode.Usage);
    }

    /// <summary>Returns the number of rows written.</summary>
    public long WriteTo(Stream output, ExportFormat format)
    {
        try
        {
            using var rows = database.Prepare($"select * from {SqlName(view)}");
            var columns = Enumerable.Range(0, rows.ColumnCount).Select(rows.ColumnName).ToArray();
            return format == ExportFormat.Csv ? WriteCsv(rows, columns, output) : WriteJsonLines(rows, columns, output);
        }
        catch (SqliteException failure) when (failure.SqliteErrorCode == raw.SQLITE_ERROR)
        {
            throw new NotfException($"The view {view} cannot be read. {failure.Message}");
        }
    }

    private static List<string> Views(Database database) =>
        [.. database.Query("select name from sqlite_schema where type = 'view' and name not glob 'notf_*' order by name", row => row.Text(0))];

    private static string SqlName(string name) => $"\"{name.Replace("\"", "\"\"", StringComparison.Ordinal)}\"";

    private static long WriteCsv(Statement rows, string[] columns, Stream output)
    {
        // Without a byte-order mark Excel reads UTF-8 as the local code page.
        using var writer = new StreamWriter(output, new UTF8Encoding(false), BufferSize, leaveOpen: true) { NewLine = "\r\n" };
        writer.WriteLine('\uFEFF' + string.Join(',', columns.Select(CsvCell.Of)));
        var count = 0L;
        for (; rows.Next(); count++)
            writer.WriteLine(string.Join(',', columns.Select((_, column) => CsvCell.Of(rows.Value(column)))));
        return count;
    }

    private static long WriteJsonLines(Statement rows, string[] columns, Stream output)
    {
        using var buffer = new MemoryStream();
        using var json = new Utf8JsonWriter(buffer, new JsonWriterOptions { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping });
        var count = 0L;
        for (; rows.Next(); count++)
        {
            json.WriteStartObject();
            for (var column = 0; column < columns.Length; column++)
            {
                json.WritePropertyName(columns[column]);
                json.WriteSqlValue(rows.Value(column));
            }

            json.WriteEndObject();
            json.Flush();
            json.Reset();
            buffer.WriteByte((byte)'\n');
            if (buffer.Length >= BufferSize)
            {
                buffer.WriteTo(output);
                buffer.SetLength(0);
            }
        }

        buffer.WriteTo(output);
        return count;
    }
}
