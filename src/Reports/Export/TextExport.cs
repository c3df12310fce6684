using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using Notf.Db;

namespace Notf.Reports.Export;

/// <summary>Streams rows as CSV for spreadsheets, or as JSON Lines for programs. Each returns the number of rows.</summary>
internal static class TextExport
{
    private const int BufferSize = 1 << 16;

    /// <param name="marked">
    /// Without a byte-order mark Excel reads UTF-8 as the local code page; other programs may take one for text.
    /// </param>
    public static long WriteCsv(Statement rows, Stream output, bool marked)
    {
        var columns = Enumerable.Range(0, rows.ColumnCount).ToArray();
        using var writer = new StreamWriter(output, new UTF8Encoding(false), BufferSize, leaveOpen: true) { NewLine = "\r\n" };
        writer.WriteLine((marked ? "\uFEFF" : "") + string.Join(',', columns.Select(column => CsvCell.Of(rows.ColumnName(column)))));
        var count = 0L;
        for (; rows.Next(); count++)
            writer.WriteLine(string.Join(',', columns.Select(column => CsvCell.Of(rows.Value(column)))));
        return count;
    }

    public static long WriteJsonLines(Statement rows, Stream output)
    {
        var columns = Enumerable.Range(0, rows.ColumnCount).Select(rows.ColumnName).ToArray();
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
