using System.Collections;
using System.Reflection;
using Notf.Common.Inputs;
using Notf.Tables.Headers;
using Parquet;
using Parquet.Data;
using Parquet.Schema;
using Parquet.Serialization;

namespace Notf.Tables.Formats;

/// <summary>A Parquet file, a row group at a time. A row's line is its number. Lists and structs are read as they would be in JSON.</summary>
internal static class ParquetTable
{
    /// <summary>What a value takes in memory at the least, however well it was packed.</summary>
    private const int BytesPerValue = 8;

    public static Table Read(Content content, SizeLimit limit, HeaderWords words, Guard guard) => guard.Run(() =>
    {
        using var stream = content.Open();
        var reader = Wait(ParquetReader.CreateAsync(stream));
        var groups = reader.Metadata!.RowGroups;
        limit.Check(groups.Sum(group =>
            Math.Max(group.TotalByteSize, checked(group.Columns.Sum(column => column.MetaData!.NumValues) * BytesPerValue))));
        var isFlat = reader.Schema.Fields.All(field => field is DataField { IsArray: false });
        return new Table("parquet", guard.Each(isFlat ? FlatRows(content) : new JsonRows(words).Read(Records(content, groups.Count))));
    });

    private static T Wait<T>(Task<T> task) => task.GetAwaiter().GetResult();

    private static IEnumerable<Row> FlatRows(Content content)
    {
        using var stream = content.Open();
        var reader = Wait(ParquetReader.CreateAsync(stream));
        var fields = reader.Schema.GetDataFields();
        yield return new Row(0, Array.ConvertAll(fields, field => field.Name));
        for (var (number, line) = (0, 0); number < reader.RowGroupCount; number++)
        {
            using var group = reader.OpenRowGroupReader(number);
            var columns = Array.ConvertAll(fields, field => Column(group, field));
            for (var row = 0; row < group.RowCount; row++)
                yield return new Row(++line, Array.ConvertAll(columns, column => column[row]));
        }
    }

    private static string[] Column(ParquetRowGroupReader group, DataField field)
    {
        using var data = Wait(group.ReadRawColumnDataBaseAsync(field).AsTask());
        return (string[])typeof(ParquetTable).GetMethod(nameof(Texts), BindingFlags.NonPublic | BindingFlags.Static)!
            .MakeGenericMethod(data.GetType().GenericTypeArguments)
            .Invoke(null, BindingFlags.DoNotWrapExceptions, null, [data, field, (int)group.RowCount], null)!;
    }

    /// <summary>Only the values that are not null are stored. Equal texts are shared, since a row group may hold a million rows.</summary>
    private static string[] Texts<T>(RawColumnData<T> data, DataField field, int rows)
        where T : struct
    {
        var (texts, shared, next) = (new string[rows], new Memo<string>(text => text), 0);
        for (var row = 0; row < rows; row++)
        {
            texts[row] = field.MaxDefinitionLevel > 0 && data.DefinitionLevels[row] < field.MaxDefinitionLevel
                ? "" : shared[SheetValues.Text(data.Values[next++])];
        }

        return texts;
    }

    private static IEnumerable<(JsonValue, string?)> Records(Content content, int groups)
    {
        for (var (group, line) = (0, 0); group < groups; group++)
        {
            using var stream = content.Open();
            foreach (var record in Wait(ParquetSerializer.DeserializeUntypedAsync(stream, rowGroupIndex: group)).Data)
                yield return (ValueOf(record, ++line), null);
        }
    }

    private static JsonValue ValueOf(object? value, int line) => value switch
    {
        IDictionary map =>
            JsonValue.Object([.. map.Keys.Cast<object>().Select(key => new JsonMember(SheetValues.Text(key), ValueOf(map[key], line)))], line),
        IEnumerable list and not (string or byte[]) => JsonValue.List(list.Cast<object?>().Select(item => ValueOf(item, line)), line),
        _ => JsonValue.Scalar(SheetValues.Text(value), line),
    };
}
