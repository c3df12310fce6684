using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;
using Notf.Ingest.Files;

namespace Notf.Ingest.Tables;

/// <summary>JSON and JSON Lines as a table, whose header is every key in the file.</summary>
internal sealed partial class JsonRows(IEnumerable<JsonRecord> records)
{
    private static readonly JsonDocumentOptions Lenient = new() { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip };

    private readonly List<string> header = [];
    private readonly Dictionary<string, int> columnOfKey = [];
    private bool keysKnown;

    /// <summary>The ways to read the file as a table; none when it does not open as JSON does.</summary>
    public static IReadOnlyList<Table> Candidates(Content content, Encoding encoding, CancellationToken cancellation)
    {
        var head = encoding.GetString(content.Head).TrimStart('\uFEFF');
        if (Opening().Match(head) is not { Success: true } opening)
            return [];

        if (OneObjectPerLine().IsMatch(head, opening.Groups["value"].Index))
        {
            var lines = TextLines.Read(content, encoding, cancellation).Select((text, index) => new JsonRecord(index + 1, CellText.Trim(text)))
                .Where(line => line.Text.Length > 0 && !line.Text.StartsWith("//", StringComparison.Ordinal) && !TextLines.IsFence(line.Text));
            return [new Table("jsonl", new JsonRows(lines).Read())];
        }

        int[] depths = opening.Groups["value"].Value[0] == '[' ? [1] : [2, 0];
        return [.. depths.Select(depth => new Table("json", new JsonRows(JsonRecords.Read(content, encoding, depth, cancellation)).Read()))];
    }

    [GeneratedRegex("""\A(?>\s+|//[^\r\n]*|```\w*)*(?<value>\{\s*["'}/]|\[\s*(\{|\[\s*["\d]|/[/*]|\]\s*\z))""")]
    private static partial Regex Opening();

    [GeneratedRegex("""\G\{[^\r\n]*[^\s\[,][ \t]*[\r\n]\s*\{""")]
    private static partial Regex OneObjectPerLine();

    private static string Text(JsonElement value) => value.ValueKind switch
    {
        JsonValueKind.String => value.GetString()!,
        JsonValueKind.Null => "",
        JsonValueKind.Array => string.Join(Row.ListSeparator, value.EnumerateArray().Select(Text)),
        JsonValueKind.Object => value.TryGetProperty("name", out var name) ? Text(name) : "",
        _ => value.GetRawText(),
    };

    /// <summary>A list of parties, each with its role, gives a row for each; a list of names is one cell.</summary>
    private static bool IsListOfRows(JsonElement value) => value.ValueKind == JsonValueKind.Array && value.EnumerateArray().Any(item =>
        item.ValueKind == JsonValueKind.Object
            && item.EnumerateObject().Any(property => HeaderNames.Rank(Field.Role, property.Name) is not null));

    private IEnumerable<Row> Read()
    {
        // Records may leave keys out, so the header is known only after a pass over them all.
        if (!keysKnown)
        {
            foreach (var record in records)
                RowsOf(record);
            keysKnown = true;
        }

        if (header.Count > 0)
            yield return new Row(0, [.. header]);
        foreach (var row in records.SelectMany(RowsOf))
            yield return row;
    }

    private List<Row> RowsOf(JsonRecord record)
    {
        try
        {
            using var document = JsonDocument.Parse(record.Text, Lenient);
            var value = document.RootElement;
            if (value.ValueKind == JsonValueKind.Array)
                return [new Row(record.Line, [.. value.EnumerateArray().Select(Text)], record.Text)];
            if (value.ValueKind != JsonValueKind.Object)
                return [new Row(record.Line, [], record.Text, "the value is not a JSON object")];

            var rows = new List<Row>();
            Expand(value, null, [], cells => rows.Add(new Row(record.Line, cells, record.Text)));
            return rows;
        }
        catch (JsonException failure)
        {
            return [new Row(record.Line, [], record.Text, JsonRecords.Cause(failure))];
        }
        catch (InvalidOperationException)
        {
            return [new Row(record.Line, [], record.Text, "a JSON string holds half a character")];
        }
    }

    private void Expand(JsonElement item, string? parent, List<(int Column, string Text)> values, Action<string[]> add)
    {
        var lists = new List<JsonProperty>();
        Flatten(item, parent, values, lists);
        foreach (var list in lists)
        {
            foreach (var inner in list.Value.EnumerateArray())
                Expand(inner, list.Name, [.. values], add);
        }

        if (lists.Count > 0)
            return;
        var cells = new string[header.Count];
        Array.Fill(cells, "");
        foreach (var (column, text) in values)
            cells[column] = text;
        add(cells);
    }

    private void Flatten(JsonElement item, string? parent, List<(int Column, string Text)> values, List<JsonProperty> lists)
    {
        if (item.ValueKind != JsonValueKind.Object)
            return;
        foreach (var property in item.EnumerateObject())
        {
            var key = property.Name;
            if (property.Value.ValueKind == JsonValueKind.Object)
                Flatten(property.Value, key, values, lists);
            else if (IsListOfRows(property.Value))
                lists.Add(property);
            else
                values.Add((Column(parent is not null && key is "name" or "id" ? $"{parent}.{key}" : key), Text(property.Value)));
        }
    }

    private int Column(string key)
    {
        if (columnOfKey.TryGetValue(key, out var column))
            return column;
        if (columnOfKey.Count == Layout.MaxColumns)
        {
            throw new InputException(
                $"its objects have more than {Layout.MaxColumns} different keys; expected a list of objects, one for each row");
        }

        column = header.FindIndex(known => known.Trim().Equals(key.Trim(), StringComparison.OrdinalIgnoreCase));
        if (column < 0)
            header.Add(key);
        return columnOfKey[key] = column < 0 ? header.Count - 1 : column;
    }
}
