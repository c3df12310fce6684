using System.Reflection;
using Notf.Common.Inputs;
using Parquet;
using Parquet.Data;
using Parquet.Meta;
using Parquet.Schema;

namespace Notf.Tables.Formats;

/// <summary>A group or a column of a Parquet file's schema.</summary>
internal sealed class ParquetNode
{
    private const int MaxDepth = 64;

    /// <param name="elements">The schema, depth first, before this node's own element.</param>
    public ParquetNode(IEnumerator<SchemaElement> elements, int depth = 0)
    {
        Element = depth < MaxDepth && elements.MoveNext() ? elements.Current : throw new InvalidDataException("its schema is broken");
        while (Children.Count < Element.NumChildren)
            Children.Add(new ParquetNode(elements, depth + 1));
    }

    public SchemaElement Element { get; }

    public List<ParquetNode> Children { get; } = [];

    public string Name => Element.Name;

    public bool IsRepeated => Element.RepetitionType == FieldRepetitionType.REPEATED;

    public bool IsRequired => Element.RepetitionType == FieldRepetitionType.REQUIRED;

    public bool IsMap => Element.ConvertedType is ConvertedType.MAP or ConvertedType.MAP_KEY_VALUE || Element.LogicalType?.MAP is not null;

    /// <summary>The repeated node inside a list or a map.</summary>
    public ParquetNode? Entries => Children is [{ IsRepeated: true } entries]
        && (IsMap || Element.ConvertedType == ConvertedType.LIST || Element.LogicalType?.LIST is not null) ? entries : null;

    /// <summary>The way to each column below.</summary>
    public IEnumerable<List<ParquetNode>> Paths =>
        Children.SelectMany(child => child.Children.Count == 0 ? [[child]] : child.Paths.Select(path => path.Prepend(child).ToList()));
}

/// <summary>A column's entries in one row group, with an empty text for a null. Levels are null where they are all alike.</summary>
internal sealed record ParquetColumn(List<ParquetNode> Path, string[] Texts, int[]? Definitions, int[]? Repetitions);

/// <summary>Decodes each column by itself, so that one of a type or encoding that the library lacks costs only that column.</summary>
internal sealed class ParquetColumns : IDisposable
{
    private readonly Stream stream;
    private readonly ParquetReader reader;
    private readonly Dictionary<string, string> undecoded;
    private readonly List<(List<ParquetNode> Path, Func<long, string>? Moment)> columns;
    private readonly DataField[] fields;

    /// <summary>The library refuses a whole schema for a column of 16-bit numbers, so it is told of bytes.</summary>
    private readonly HashSet<SchemaElement> halves = [];

    /// <param name="undecoded">Is given the name of each column that fails, with the cause.</param>
    public ParquetColumns(Content content, Dictionary<string, string> undecoded)
    {
        (stream, this.undecoded) = (content.Open(), undecoded);
        reader = Wait(ParquetReader.CreateAsync(stream));
        using var elements = reader.Metadata!.Schema.GetEnumerator();
        Root = new ParquetNode(elements);
        columns = [.. Root.Paths.Select(path => (path, TakeMoment(path[^1].Element)))];
        foreach (var half in columns.Select(column => column.Path[^1].Element).Where(element => element.LogicalType?.FLOAT16 is not null))
        {
            half.LogicalType = null;
            halves.Add(half);
        }

        fields = reader.Schema.GetDataFields();
    }

    public ParquetNode Root { get; }

    public List<RowGroup> Groups => reader.Metadata!.RowGroups;

    public IEnumerable<ParquetColumn> Read(int group)
    {
        using var chunks = reader.OpenRowGroupReader(group);
        foreach (var ((path, moment), field) in columns.Zip(fields))
            yield return Decode(chunks, field, path, moment);
    }

    public void Dispose() => stream.Dispose();

    private static T Wait<T>(Task<T> task) => task.GetAwaiter().GetResult();

    /// <summary>
    /// The library decodes dates and times in fewer encodings than the integers that they are, so it is told of integers.
    /// </summary>
    private static Func<long, string>? TakeMoment(SchemaElement element)
    {
        var unit = element.LogicalType?.TIMESTAMP?.Unit;
        double? ticks = element.ConvertedType == ConvertedType.DATE || element.LogicalType?.DATE is not null ? TimeSpan.TicksPerDay
            : element.ConvertedType == ConvertedType.TIMESTAMP_MILLIS || unit?.MILLIS is not null ? TimeSpan.TicksPerMillisecond
            : element.ConvertedType == ConvertedType.TIMESTAMP_MICROS || unit?.MICROS is not null ? TimeSpan.TicksPerMicrosecond
            : unit?.NANOS is not null ? 1.0 / TimeSpan.NanosecondsPerTick
            : null;
        if (ticks is not { } each)
            return null;
        (element.ConvertedType, element.LogicalType) = (null, null);
        return count => (count * (decimal)each) + DateTime.UnixEpoch.Ticks is var moment && moment >= 0 && moment <= DateTime.MaxValue.Ticks
            ? SheetValues.Text(new DateTime((long)moment))
            : "out of range";
    }

    /// <summary>Only the values that are not null are stored. Equal texts are shared, since a row group may hold a million rows.</summary>
    private ParquetColumn Texts<T>(RawColumnData<T> data, DataField field, List<ParquetNode> path, Func<long, string>? moment, int entries)
        where T : struct
    {
        var definitions = field.MaxDefinitionLevel > 0 ? data.DefinitionLevels[..entries].ToArray() : null;
        var isHalf = halves.Contains(path[^1].Element);
        var (texts, shared, next) = (new string[entries], new Memo<string>(text => text), 0);
        for (var entry = 0; entry < entries; entry++)
        {
            texts[entry] = definitions?[entry] < field.MaxDefinitionLevel ? "" : shared[data.Values[next++] switch
            {
                var count when moment is not null => moment(Convert.ToInt64(count, null)),
                ReadOnlyMemory<byte> bytes when isHalf => SheetValues.Text(BitConverter.ToHalf(bytes.Span)),
                var value => SheetValues.Text(value),
            }];
        }

        return new(path, texts, definitions, field.MaxRepetitionLevel > 0 ? data.RepetitionLevels[..entries].ToArray() : null);
    }

    private ParquetColumn Decode(ParquetRowGroupReader chunks, DataField field, List<ParquetNode> path, Func<long, string>? moment)
    {
        try
        {
            using var data = Wait(chunks.ReadRawColumnDataBaseAsync(field).AsTask());
            var entries = (int)(field.MaxRepetitionLevel > 0 ? chunks.GetMetadata(field)!.MetaData!.NumValues : chunks.RowCount);
            return (ParquetColumn)typeof(ParquetColumns).GetMethod(nameof(Texts), BindingFlags.NonPublic | BindingFlags.Instance)!
                .MakeGenericMethod(data.GetType().GenericTypeArguments)
                .Invoke(this, BindingFlags.DoNotWrapExceptions, null, [data, field, path, moment, entries], null)!;
        }
        catch (Exception failure) when (failure is not (OperationCanceledException or OutOfMemoryException))
        {
            // A list's own two levels are no part of a column's name.
            var steps = path.Where((node, depth) => !(depth > 0 && path[depth - 1].Entries == node)
                && !(depth > 1 && path[depth - 2].Entries is { Children.Count: 1 }));
            undecoded.TryAdd(string.Join('.', steps.Select(node => node.Name)), failure.Message.TrimEnd('.'));
            return new([], [.. Enumerable.Repeat("", (int)chunks.RowCount)], null, null);
        }
    }
}
