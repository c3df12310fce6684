using System.Text;
using System.Text.Json;
using Notf.Common.Inputs;

namespace Notf.Tables.Formats;

/// <summary>
/// Streams the members of one JSON container in UTF-8. A member that fits the buffer is parsed whole; a larger one when it is asked for.
/// </summary>
internal sealed class JsonParser
{
    /// <summary>Values that are parsed long before they are used outlive a collection, which costs more than parsing them.</summary>
    private const int MaxBatch = 256;

    private static readonly JsonReaderOptions Lenient =
        new() { AllowMultipleValues = true, AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip };

    private readonly byte[] buffer;
    private readonly int depth;
    private readonly int firstLine;
    private readonly Func<long, int, IEnumerable<JsonMember>>? membersAt;
    private JsonReaderState state = new(Lenient);
    private long offset;
    private int start;
    private int held;
    private int counted;
    private int line;
    private string key = "";
    private bool isSkipping;
    private bool isBatchFull;
    private bool isFinished;

    private JsonParser(byte[] buffer, int depth, long offset, int line, Func<long, int, IEnumerable<JsonMember>>? membersAt) =>
        (this.buffer, this.depth, this.offset, this.line, firstLine, this.membersAt) = (buffer, depth, offset, line, line, membersAt);

    /// <summary>The values of a file, which has several if they were written one after another.</summary>
    /// <exception cref="InputException">It is not valid JSON.</exception>
    public static IEnumerable<JsonValue> Read(Content content, CancellationToken cancellation) =>
        Members(content, content.Head.AsSpan().StartsWith(Encoding.UTF8.Preamble) ? 3 : 0, line: 1, depth: 0, cancellation)
            .Select(member => member.Value);

    /// <exception cref="JsonException">It is not valid JSON.</exception>
    public static IEnumerable<JsonValue> ReadLine(string text, int line)
    {
        var bytes = Encoding.UTF8.GetBytes(text);
        return new JsonParser(bytes, depth: 0, offset: 0, line, null) { held = bytes.Length }.Cut(isLast: true)
            .Select(member => member.Value);
    }

    /// <summary>The parser's message without its zero-based position.</summary>
    public static string Cause(JsonException failure) => $"not valid JSON: {failure.Message.Split(" LineNumber:")[0].TrimEnd('.')}";

    private static IEnumerable<JsonMember> Members(Content content, long offset, int line, int depth, CancellationToken cancellation)
    {
        using var stream = content.Open();
        stream.Position = offset;
        var parser = new JsonParser(
            new byte[Math.Min(content.Length - offset + 1, Row.MaxCharacters)], depth, offset, line,
            (inner, innerLine) => Members(content, inner, innerLine, depth: 1, cancellation));
        for (var isLast = false; !isLast && !parser.isFinished;)
        {
            cancellation.ThrowIfCancellationRequested();
            var room = parser.buffer.Length - parser.held;
            if (room == 0)
                throw Row.TooLong(parser.line);
            var read = stream.ReadAtLeast(parser.buffer.AsSpan(parser.held), room, throwOnEndOfStream: false);
            parser.held += read;
            isLast = read < room;
            do
            {
                foreach (var member in parser.CutOrRefuse(isLast))
                    yield return member;
            }
            while (parser.isBatchFull);
            parser.DropConsumed();
        }
    }

    /// <summary>Bytes that are no text become U+FFFD, for which a name's row is rejected.</summary>
    private static string Text(ref Utf8JsonReader reader)
    {
        try
        {
            return reader.ValueIsEscaped ? reader.GetString()! : Encoding.UTF8.GetString(reader.ValueSpan);
        }
        catch (InvalidOperationException)
        {
            return Encoding.UTF8.GetString(reader.ValueSpan) + '\uFFFD';
        }
    }

    private static JsonValueKind KindOf(JsonTokenType token) => token switch
    {
        JsonTokenType.StartObject => JsonValueKind.Object,
        JsonTokenType.StartArray => JsonValueKind.Array,
        JsonTokenType.String => JsonValueKind.String,
        _ => JsonValueKind.Undefined,
    };

    private List<JsonMember> CutOrRefuse(bool isLast)
    {
        try
        {
            return Cut(isLast);
        }
        catch (JsonException failure)
        {
            throw new InputException($"line {firstLine + failure.LineNumber}: {Cause(failure)}");
        }
    }

    private List<JsonMember> Cut(bool isLast)
    {
        var members = new List<JsonMember>();
        var reader = new Utf8JsonReader(buffer.AsSpan(start..held), isLast, state);
        var done = reader;
        for (; !(isBatchFull = members.Count == MaxBatch && membersAt is not null) && !isFinished && reader.Read(); done = reader)
        {
            var ahead = reader;
            if (isSkipping)
                isSkipping = reader.CurrentDepth > depth;
            else if (reader.CurrentDepth < depth)
                isFinished = reader.TokenType is JsonTokenType.EndObject or JsonTokenType.EndArray;
            else if (reader.TokenType == JsonTokenType.PropertyName)
                key = Text(ref reader);
            else if (isLast || ahead.TrySkip())
                members.Add(new(key, Parse(ref reader)));
            else if (start + done.BytesConsumed > 0)
                break;
            else
                members.Add(new(key, Defer(ref reader)));
        }

        LineAt(done.BytesConsumed);
        (state, start) = (done.CurrentState, counted);
        return members;
    }

    private void DropConsumed()
    {
        buffer.AsSpan(start..held).CopyTo(buffer);
        (offset, held, start, counted) = (offset + start, held - start, 0, 0);
    }

    private JsonValue Defer(ref Utf8JsonReader reader)
    {
        isSkipping = true;
        var opening = LineAt(reader.TokenStartIndex);
        return new JsonValue(KindOf(reader.TokenType), opening, "", membersAt!(offset + counted, opening));
    }

    private JsonValue Parse(ref Utf8JsonReader reader)
    {
        var (kind, opening) = (KindOf(reader.TokenType), LineAt(reader.TokenStartIndex));
        if (kind is not (JsonValueKind.Object or JsonValueKind.Array))
            return new JsonValue(kind, opening, reader.TokenType == JsonTokenType.Null ? "" : Text(ref reader), []);

        var members = new List<JsonMember>();
        while (reader.Read() && reader.TokenType is not (JsonTokenType.EndObject or JsonTokenType.EndArray))
        {
            var name = kind == JsonValueKind.Object ? Text(ref reader) : "";
            if (kind == JsonValueKind.Object)
                reader.Read();
            members.Add(new(name, Parse(ref reader)));
        }

        return new JsonValue(kind, opening, "", members);
    }

    private int LineAt(long position)
    {
        line += buffer.AsSpan(counted..(start + (int)position)).Count((byte)'\n');
        counted = start + (int)position;
        return line;
    }
}
