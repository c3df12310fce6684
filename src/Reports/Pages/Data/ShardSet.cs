using System.Buffers;
using System.Globalization;
using System.Text.Json;

namespace Notf.Reports.Pages.Data;

/// <summary>
/// Streams tables into a fixed number of files, each row to the file that its key picks; <c>block</c> consecutive keys share a file.
/// </summary>
internal sealed class ShardSet
{
    private const int PieceBytes = 1 << 16;

    private readonly ShardFiles files;
    private readonly string? key;
    private readonly Shard[] shards;
    private bool inTable;

    public ShardSet(ShardFiles files, string name, string? key = null, int count = 1, int block = 1)
    {
        (this.files, this.key, Block) = (files, key, block);
        shards = new Shard[count];
        for (var number = 0; number < count; number++)
        {
            var buffer = new ArrayBufferWriter<byte>();
            shards[number] = new Shard(
                string.Create(CultureInfo.InvariantCulture, $"{name}-{number}"), buffer, new Utf8JsonWriter(buffer, TableJson.Options));
            shards[number].Json.WriteStartObject();
        }
    }

    public int Count => shards.Length;

    public int Block { get; }

    /// <summary>Where the key stands in the table that is being written.</summary>
    public int KeyColumn { get; private set; }

    /// <summary>Ends the table before, if any, and starts the next in every file.</summary>
    public void BeginTable(string table, params Column[] columns)
    {
        EndTable();
        inTable = true;
        KeyColumn = Array.FindIndex(columns, column => column.Name == key);
        foreach (var shard in shards)
            shard.Json.BeginTable(table, columns);
    }

    public void Add(params ReadOnlySpan<object?> row) =>
        RowsOf(Count == 1 ? 0 : Convert.ToInt32(row[KeyColumn], CultureInfo.InvariantCulture)).WriteRow(row);

    /// <summary>Where the next row with this key is to be written.</summary>
    public Utf8JsonWriter RowsOf(int code)
    {
        var shard = shards[code / Block % Count];
        if (shard.Buffer.WrittenCount + shard.Json.BytesPending >= PieceBytes)
            Flush(shard, isLast: false);
        return shard.Json;
    }

    public void Finish()
    {
        EndTable();
        foreach (var shard in shards)
        {
            shard.Json.WriteEndObject();
            Flush(shard, isLast: true);
        }
    }

    private void EndTable()
    {
        foreach (var shard in inTable ? shards : [])
            shard.Json.EndTable();
    }

    private void Flush(Shard shard, bool isLast)
    {
        shard.Json.Flush();
        files.Append(shard.Id, shard.Buffer.WrittenSpan.ToArray(), isLast);
        shard.Buffer.ResetWrittenCount();
    }

    private sealed record Shard(string Id, ArrayBufferWriter<byte> Buffer, Utf8JsonWriter Json);
}
