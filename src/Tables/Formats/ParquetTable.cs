using Notf.Common.Inputs;
using Notf.Tables.Headers;

namespace Notf.Tables.Formats;

/// <summary>
/// A Parquet file, a row group at a time. A row's line is its number. Lists and structs are read as they would be in JSON.
/// </summary>
internal static class ParquetTable
{
    /// <summary>What a value takes in memory at the least, however well it was packed.</summary>
    private const int BytesPerValue = 8;

    public static Table Read(Content content, SizeLimit limit, HeaderWords words, Guard guard) => guard.Run(() =>
    {
        var undecoded = new Dictionary<string, string>();
        using var file = new ParquetColumns(content, undecoded);
        limit.Check(file.Groups.Sum(group =>
            Math.Max(group.TotalByteSize, checked(group.Columns.Sum(column => column.MetaData!.NumValues) * BytesPerValue))));
        var isFlat = file.Root.Children.TrueForAll(node => node.Children.Count == 0 && !node.IsRepeated);
        var rows = isFlat ? FlatRows(content, undecoded) : new JsonRows(words).Read(Records(content, undecoded));
        return new Table("parquet", guard.Each(rows)) { Undecoded = undecoded };
    });

    private static IEnumerable<Row> FlatRows(Content content, Dictionary<string, string> undecoded)
    {
        using var file = new ParquetColumns(content, undecoded);
        yield return new Row(0, [.. file.Root.Children.Select(node => node.Name)]);
        for (var (group, line) = (0, 0); group < file.Groups.Count; group++)
        {
            var columns = file.Read(group).ToArray();
            for (var row = 0; row < file.Groups[group].NumRows; row++)
                yield return new Row(++line, Array.ConvertAll(columns, column => column.Texts[row]));
        }
    }

    private static IEnumerable<(JsonValue, string?)> Records(Content content, Dictionary<string, string> undecoded)
    {
        using var file = new ParquetColumns(content, undecoded);
        for (var (group, line) = (0, 0); group < file.Groups.Count; group++)
        {
            var columns = file.Read(group).ToArray();
            var next = new int[columns.Length];
            for (var row = 0; row < file.Groups[group].NumRows; row++)
            {
                var record = new Part();
                for (var column = 0; column < columns.Length; column++)
                    next[column] = Assemble(columns[column], next[column], record);
                yield return (ValueOf(record, file.Root, ++line), null);
            }
        }
    }

    /// <summary>Puts one record's values of a column in their places, by Dremel's levels. Returns where the next record starts.</summary>
    private static int Assemble(ParquetColumn column, int entry, Part record)
    {
        var items = new int[column.Path.Count + 1];
        do
        {
            var repeats = column.Repetitions?[entry] ?? 0;
            items[repeats]++;
            Array.Clear(items, repeats + 1, items.Length - repeats - 1);
            var (part, defined, depth) = (record, column.Definitions?[entry] ?? int.MaxValue, 0);
            foreach (var node in column.Path)
            {
                if (!part.Fields.TryGetValue(node, out var parts))
                    part.Fields[node] = parts = [];
                if (!node.IsRequired && defined-- == 0)
                    break;
                var item = node.IsRepeated ? items[++depth] : 0;
                if (item == parts.Count)
                    parts.Add(new Part());
                part = parts[item];
                part.Text = column.Texts[entry];
            }
        }
        while (++entry < column.Texts.Length && column.Repetitions?[entry] > 0);
        return entry;
    }

    private static JsonValue ValueOf(Part part, ParquetNode node, int line)
    {
        if (node.Children.Count == 0)
            return JsonValue.Scalar(part.Text, line);
        if (node.Entries is not { } entries)
            return JsonValue.Object([.. node.Children.Select(child => new JsonMember(child.Name, Field(part, child)))], line);
        var items = part.Fields.GetValueOrDefault(entries) ?? [];
        return node.IsMap
            ? JsonValue.Object(
                [.. items.Select(item => new JsonMember(Field(item, entries.Children[0]).Text, Field(item, entries.Children[^1])))], line)
            : JsonValue.List(
                [.. items.Select(item => entries.Children is [var only] ? Field(item, only) : ValueOf(item, entries, line))], line);

        JsonValue Field(Part outer, ParquetNode child) => (outer.Fields.GetValueOrDefault(child) ?? []) switch
        {
            var all when child.IsRepeated => JsonValue.List([.. all.Select(item => ValueOf(item, child, line))], line),
            [var one] => ValueOf(one, child, line),
            _ => JsonValue.Scalar("", line),
        };
    }

    /// <summary>A group or value of one record.</summary>
    private sealed class Part
    {
        public Dictionary<ParquetNode, List<Part>> Fields => field ??= [];

        public string Text { get; set; } = "";
    }
}
