using System.Globalization;
using Notf.Db;
using Parquet;
using Parquet.Schema;

namespace Notf.Reports.Export;

/// <summary>Writes a view as Parquet, a row group at a time.</summary>
internal static class ParquetExport
{
    private const int GroupRows = 50_000;

    public static async Task<long> Write(
        ViewColumn[] columns, Statement rows, IEnumerable<KeyValuePair<string, string>> about, Stream output)
    {
        var fields = Array.ConvertAll(columns, FieldOf);
        await using var writer = await ParquetWriter.CreateAsync(new ParquetSchema(fields), output);
        writer.CustomMetadata = about.ToDictionary(field => $"notf.{field.Key}", field => field.Value);
        var count = 0L;
        foreach (var batch in Values(rows).Chunk(GroupRows))
        {
            using var group = writer.CreateRowGroup();
            foreach (var (place, column) in columns.Index())
                await Write(group, fields[place], column.Type, Array.ConvertAll(batch, row => row[place]));
            count += batch.Length;
        }

        return count;
    }

    private static IEnumerable<object?[]> Values(Statement rows)
    {
        while (rows.Next())
            yield return [.. Enumerable.Range(0, rows.ColumnCount).Select(rows.Value)];
    }

    private static DataField FieldOf(ViewColumn column) => column.Type switch
    {
        ColumnType.Integer => new DataField<long?>(column.Name),
        ColumnType.Number => new DataField<double?>(column.Name),
        ColumnType.Date => new DateTimeDataField(column.Name, DateTimeFormat.Date, isNullable: true),
        ColumnType.DateTime =>
            new DateTimeDataField(column.Name, DateTimeFormat.Timestamp, unit: DateTimeTimeUnit.Millis, isNullable: true),
        _ => new DataField<string?>(column.Name),
    };

    private static Task Write(ParquetRowGroupWriter group, DataField field, ColumnType type, object?[] values)
    {
        return type switch
        {
            ColumnType.Integer => WriteAs(value => (long?)value),
            ColumnType.Number => WriteAs(value => value as long? ?? (double?)value),
            ColumnType.Date => WriteAs(value => ViewColumn.DateOf((string?)value)),
            ColumnType.DateTime => WriteAs(value => ViewColumn.TimeOf((string?)value)),
            _ => group.WriteAsync(
                field, Array.ConvertAll(values, value => value is null ? null : Convert.ToString(value, CultureInfo.InvariantCulture))),
        };

        Task WriteAs<T>(Converter<object?, T?> convert)
            where T : struct => group.WriteAsync(field, new ReadOnlyMemory<T?>(Array.ConvertAll(values, convert)));
    }
}
