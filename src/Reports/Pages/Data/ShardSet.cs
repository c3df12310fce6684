using System.Buffers;
using System.Globalization;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Unicode;
using Notf.Reports.Export;

namespace Notf.Reports.Pages.Data;

/// <summary>
/// Streams tables into a fixed number of script files, each row to the file that its key picks; <c>block</c> consecutive keys
/// share a file. They are scripts because a page opened from disk may run one but not fetch one. data.js reads them.
/// </summary>
internal sealed class ShardSet
{
    private const int FlushBytes = 1 << 15;

    // Escapes <, >, & and quotes, so a name is inert even to something that takes the file for HTML.
    private static readonly JsonWriterOptions Options = new() { Encoder = JavaScriptEncoder.Create(UnicodeRanges.All), SkipValidation = true };

    private readonly ReportDraft draft;
    private readonly Shard[] shards;
    private bool inTable;

    public ShardSet(ReportDraft draft, string name, int count = 1, int block = 1)
    {
        (this.draft, Name, Block) = (draft, name, block);
        shards = new Shard[count];
        for (var number = 0; number < count; number++)
        {
            var id = string.Create(CultureInfo.InvariantCulture, $"{name}-{number}");
            var buffer = new ArrayBufferWriter<byte>();
            buffer.Write(Encoding.UTF8.GetBytes($"receiveShard(\"{id}\", "));
            shards[number] = new Shard($"notf-{id}.js", buffer, new Utf8JsonWriter(buffer, Options));
            shards[number].Json.WriteStartObject();
        }
    }

    public string Name { get; }

    public int Count => shards.Length;

    public int Block { get; }

    /// <summary>Ends the table before, if any, and starts the next in every file.</summary>
    public void BeginTable(string table, params Column[] columns)
    {
        EndTable();
        inTable = true;
        foreach (var (_, _, json) in shards)
        {
            json.WriteStartObject(table);
            json.WriteStartObject("columns");
            foreach (var column in columns)
                json.WriteString(column.Name, column.Codes?.Kind);
            json.WriteEndObject();
            json.WriteStartArray("rows");
        }
    }

    /// <summary>Adds a row whose first value is its key, where there are several files. Nulls at its end are left out.</summary>
    public void Add(params ReadOnlySpan<object?> row) => AddAt(Count == 1 ? 0 : Convert.ToInt32(row[0], CultureInfo.InvariantCulture), row);

    public void AddAt(int key, ReadOnlySpan<object?> row)
    {
        while (row is [.., null])
            row = row[..^1];
        var shard = shards[key / Block % Count];
        shard.Json.WriteStartArray();
        foreach (var value in row)
            shard.Json.WriteSqlValue(value);
        shard.Json.WriteEndArray();
        if (shard.Buffer.WrittenCount + shard.Json.BytesPending >= FlushBytes)
            Flush(shard, []);
    }

    public void Finish()
    {
        EndTable();
        foreach (var shard in shards)
        {
            shard.Json.WriteEndObject();
            Flush(shard, ");\n"u8);
        }
    }

    private void EndTable()
    {
        foreach (var (_, _, json) in inTable ? shards : [])
        {
            json.WriteEndArray();
            json.WriteEndObject();
        }
    }

    private void Flush(Shard shard, ReadOnlySpan<byte> ending)
    {
        shard.Json.Flush();
        shard.Buffer.Write(ending);
        draft.Append(shard.File, shard.Buffer.WrittenSpan);
        shard.Buffer.ResetWrittenCount();
    }

    private sealed record Shard(string File, ArrayBufferWriter<byte> Buffer, Utf8JsonWriter Json);
}
