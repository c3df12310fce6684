using System.Text;
using System.Text.Json;

namespace Notf.Tables.Formats;

internal readonly record struct JsonMember(string Key, JsonValue Value);

/// <summary>A JSON value with its line. The members of a large one are read from the file each time they are asked for.</summary>
internal sealed class JsonValue(JsonValueKind kind, int line, string text, IEnumerable<JsonMember> members)
{
    public int Line => line;

    /// <summary>Empty for null, and for an object or list.</summary>
    public string Text => text;

    public bool IsObject => kind == JsonValueKind.Object;

    public bool IsList => kind == JsonValueKind.Array;

    public bool IsScalar => !IsObject && !IsList;

    /// <summary>A list with objects or lists in it.</summary>
    public bool IsNestedList => IsList && First.Exists(item => !item.Value.IsScalar);

    /// <summary>The items of a list have empty keys.</summary>
    public IEnumerable<JsonMember> Members => First.Count < Table.SampleRows ? First : members;

    /// <summary>Enough of the members to tell the value's shape.</summary>
    public List<JsonMember> First => field ??= members is List<JsonMember> { Count: <= Table.SampleRows } few
        ? few : [.. members.Take(Table.SampleRows)];

    public IEnumerable<JsonValue> Items => IsList ? Members.Select(item => item.Value) : [];

    /// <summary>One of an object's first members; null if it has none under this key.</summary>
    public JsonValue? this[string key] => First.Find(member => member.Key == key).Value;

    public static JsonValue Scalar(string text, int line) => new(JsonValueKind.String, line, text, []);

    public static JsonValue Object(List<JsonMember> members, int line) => new(JsonValueKind.Object, line, "", members);

    public static JsonValue List(IEnumerable<JsonValue> items, int line) =>
        new(JsonValueKind.Array, line, "", items.Select(item => new JsonMember("", item)));

    /// <summary>The value as one cell.</summary>
    public string AsCell()
    {
        if (!IsList)
            return IsObject ? ToString() : text;
        var cell = new StringBuilder();
        foreach (var (_, item) in Members.Where(item => item.Value.Text.Length > 0 || !item.Value.IsScalar))
        {
            if (cell.Append(cell.Length > 0 ? Row.ListSeparator.ToString() : "").Append(item.AsCell()).Length > Row.MaxCharacters)
                throw Row.TooLong(line);
        }

        return cell.ToString();
    }

    /// <summary>The first members as JSON, to show with a rejected row.</summary>
    public override string ToString() => kind switch
    {
        JsonValueKind.Object => $"{{{string.Join(',', First.Select(member => $"\"{member.Key}\":{member.Value}"))}}}",
        JsonValueKind.Array => $"[{string.Join(',', First.Select(member => member.Value))}]",
        JsonValueKind.String => $"\"{text}\"",
        _ => text.Length > 0 ? text : "null",
    };
}
