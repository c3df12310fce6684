using System.Buffers;
using System.Globalization;
using System.IO.Compression;
using System.Text.Json;

namespace Notf.Reports.Pages.Data;

/// <summary>How the rows of a set are spread over its files: <c>Block</c> consecutive keys share one.</summary>
internal sealed record Sharding(int Count = 1, int Block = 1)
{
    public int ShardOf(int key) => key / Block % Count;
}

/// <summary>One table's JSON for each shard of a set, kept in deflated pieces. A shard without rows has none.</summary>
internal sealed class ShardedTable(string name, Column[] columns, string? key, Sharding sharding)
{
    private const int PieceBytes = 1 << 16;

    private static readonly ZLibCompressionOptions Compression = new() { CompressionLevel = 2 };

    private readonly OpenShard?[] open = new OpenShard[sharding.Count];
    private readonly List<byte[]>?[] pieces = new List<byte[]>[sharding.Count];

    /// <summary>Where the key stands among the columns; -1 when all rows go to one shard.</summary>
    public int KeyColumn { get; } = sharding.Count == 1 ? -1 : Array.FindIndex(columns, column => column.Name == key);

    public IReadOnlyList<byte[]> PiecesOf(int shard) => pieces[shard] ?? [];

    public void Add(params ReadOnlySpan<object?> row) =>
        RowsOf(KeyColumn < 0 ? 0 : Convert.ToInt32(row[KeyColumn], CultureInfo.InvariantCulture)).WriteRow(row);

    /// <summary>Where the next row with this key is to be written.</summary>
    public Utf8JsonWriter RowsOf(int code)
    {
        var number = sharding.ShardOf(code);
        var shard = open[number] ??= Open();
        if (shard.Buffer.WrittenCount + shard.Json.BytesPending >= PieceBytes)
            Deflate(number, shard);
        return shard.Json;
    }

    public void Finish()
    {
        for (var number = 0; number < open.Length; number++)
        {
            if (open[number] is not { } shard)
                continue;
            shard.Json.EndTable();
            shard.Json.WriteEndObject();
            Deflate(number, shard);
            open[number] = null;
        }
    }

    private OpenShard Open()
    {
        var buffer = new ArrayBufferWriter<byte>();
        var json = new Utf8JsonWriter(buffer, TableJson.Options);
        json.WriteStartObject();
        json.BeginTable(name, columns);
        return new OpenShard(buffer, json);
    }

    private void Deflate(int number, OpenShard shard)
    {
        shard.Json.Flush();
        using var deflated = new MemoryStream(shard.Buffer.WrittenCount / 3);
        using (var stream = new DeflateStream(deflated, Compression, leaveOpen: true))
            stream.Write(shard.Buffer.WrittenSpan);
        (pieces[number] ??= []).Add(deflated.ToArray());
        shard.Buffer.ResetWrittenCount();
    }

    private sealed record OpenShard(ArrayBufferWriter<byte> Buffer, Utf8JsonWriter Json);
}
