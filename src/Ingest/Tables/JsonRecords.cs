using System.Text;
using System.Text.Json;
using Notf.Ingest.Files;

namespace Notf.Ingest.Tables;

/// <summary>The text of one JSON value, and the line on which it starts.</summary>
internal readonly record struct JsonRecord(int Line, string Text);

/// <summary>Cuts a JSON file of any size into the values at one depth: 0 for a sequence, 1 for a list, 2 for a list inside an object.</summary>
internal sealed class JsonRecords
{
    private readonly byte[] buffer = new byte[4 * Row.MaxCharacters];
    private readonly int depth;
    private JsonReaderState state =
        new(new() { AllowMultipleValues = true, AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip });
    private int held;
    private int line = 1;
    private bool inList;

    private JsonRecords(int depth) => this.depth = depth;

    public static IEnumerable<JsonRecord> Read(Content content, Encoding encoding, int depth, CancellationToken cancellation)
    {
        var source = content.Open();
        source.Position = content.Head.AsSpan().StartsWith(encoding.Preamble) ? encoding.Preamble.Length : 0;
        using var stream = Encoding.CreateTranscodingStream(source, encoding, Encoding.UTF8);
        var records = new JsonRecords(depth);
        for (var last = false; !last;)
        {
            cancellation.ThrowIfCancellationRequested();
            var room = records.buffer.Length - records.held;
            if (room == 0)
                throw Row.TooLong(records.line);
            var read = stream.ReadAtLeast(records.buffer.AsSpan(records.held), room, throwOnEndOfStream: false);
            records.held += read;
            last = read < room;
            records.BlankFences(last);
            foreach (var record in records.Cut(last))
                yield return record;
        }
    }

    /// <summary>The parser's message without its zero-based position.</summary>
    public static string Cause(JsonException failure) => $"not valid JSON: {failure.Message.Split(" LineNumber:")[0].TrimEnd('.')}";

    /// <summary>A code fence may open and close JSON that was copied from a chat or a README.</summary>
    private void BlankFences(bool last)
    {
        var text = buffer.AsSpan(0, held);
        if (line == 1 && text.StartsWith("```"u8) && text.IndexOf((byte)'\n') is > 0 and var end)
            text[..end].Fill((byte)' ');
        if (last && text.TrimEnd("\r\n "u8) is var trimmed && trimmed.EndsWith("\n```"u8))
            trimmed[^3..].Fill((byte)' ');
    }

    private List<JsonRecord> Cut(bool last)
    {
        var records = new List<JsonRecord>();
        var reader = new Utf8JsonReader(buffer.AsSpan(0, held), last, state);
        var counted = 0;
        var done = reader;
        try
        {
            for (; reader.Read(); done = reader)
            {
                if (reader.CurrentDepth == depth - 1)
                    inList = reader.TokenType == JsonTokenType.StartArray;
                if (reader.CurrentDepth != depth || (depth > 0 && !inList))
                    continue;

                var start = (int)reader.TokenStartIndex;
                if (!reader.TrySkip())
                    break;
                line += buffer.AsSpan(counted..start).Count((byte)'\n');
                counted = start;
                var text = Encoding.UTF8.GetString(buffer.AsSpan(start..(int)reader.BytesConsumed));
                records.Add(text.Length <= Row.MaxCharacters ? new JsonRecord(line, text) : throw Row.TooLong(line));
            }
        }
        catch (JsonException failure)
        {
            throw new InputException($"line {failure.LineNumber + 1}: {Cause(failure)}");
        }

        var consumed = (int)done.BytesConsumed;
        state = done.CurrentState;
        line += buffer.AsSpan(counted..consumed).Count((byte)'\n');
        buffer.AsSpan(consumed..held).CopyTo(buffer);
        held -= consumed;
        return records;
    }
}
