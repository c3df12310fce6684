using Notf.Tables.Headers;
using Notf.Tables.Values;

namespace Notf.Tables.Formats;

/// <summary>The records that an object holds in some other form than a list of objects, and which of its members they take up.</summary>
/// <param name="Records">Each with its key, if AreKeyed.</param>
internal sealed record JsonCollection(IEnumerable<JsonMember> Records, bool AreKeyed, Func<JsonMember, bool> Takes);

/// <summary>Tells a record from an object that is a table: in columns, as names and rows, or keyed by id, deal or firm.</summary>
internal sealed class JsonShapes(HeaderWords words)
{
    private static readonly string[] NameLists = ["columns", "fields", "header", "headers", "cols"];
    private static readonly string[] Wrappers = ["data", "rows", "records", "results", "result", "items", "response", "value",
        "values", "payload"];

    /// <summary>Null for a plain record.</summary>
    /// <param name="key">The key under which the object stands.</param>
    public JsonCollection? Find(JsonValue value, string key, bool isWholeFile) => value.First.TrueForAll(member => member.Value.IsScalar)
        ? KeyedValues(value, key)
        : NamedRows(value) ?? ColumnLists(value, isWholeFile) ?? ColumnObjects(value) ?? TwinLists(value) ?? KeyedRecords(value);

    /// <summary>A field written as {"value": …, "quote": …, "page": …}, whose value stands for the field itself.</summary>
    /// <param name="key">The key under which the object stands.</param>
    public bool IsAnnotated(JsonValue value, string key) => key.Length > 0 && value["value"] is { IsObject: false, IsNestedList: false }
        && !value.First.Exists(member => words.IsField(member.Key)
            && new[] { Field.Contract, Field.Institution, Field.Role }.Any(field => HeaderNames.Rank(field, member.Key) is not null)
            && HeaderNames.Rank(Field.Document, member.Key) is null);

    /// <summary>A party with "status": "rejected" or "is_party": false. A deal's own status says nothing of its parties.</summary>
    public bool IsTurnedDown(JsonValue value) => value.First.Exists(member => member is
    { Key: "status" or "decision" or "verdict", Value.Text: "rejected" or "discarded" or "excluded" or "alternative" }
            or { Key: "is_party" or "accepted" or "selected", Value.Text: "false" } or { Key: "rejected", Value.Text: "true" })
        && !value.First.Exists(member => IsContract(member.Key) || words.RoleOf(member.Key) is not null);

    /// <summary>The rows of a list of lists, under the given names.</summary>
    public static IEnumerable<JsonMember> Named(List<string> names, IEnumerable<JsonMember> rows) => rows.Select(row => row with
    {
        Value = !row.Value.IsList ? row.Value : JsonValue.Object(
            [.. row.Value.Members.Select(
                (cell, column) => cell with { Key = names.ElementAtOrDefault(column) ?? ColumnName.Lettered(column) })],
            row.Value.Line),
    });

    /// <summary>Whether a role is named at some depth, by a key or as a value.</summary>
    public bool HoldsRoles(JsonValue value, int depth = 4) => depth > 0 && value.First.Take(value.IsList ? 3 : int.MaxValue).Any(member =>
        words.RoleOf(member.Key) is not null || (words.IsField(member.Key) && HeaderNames.Rank(Field.Role, member.Key) is not null)
        || (member.Value.IsScalar ? depth == 4 && words.RoleOf(member.Value.Text) is not null : HoldsRoles(member.Value, depth - 1)));

    private static bool IsContainer(JsonValue value) => value.IsObject || value.IsNestedList;

    private static IEnumerable<string> KeysIn(JsonValue value) =>
        (value.IsList ? value.First[0].Value : value).First.Select(member => member.Key).Distinct();

    /// <summary>pandas' "split": {"columns": […], "index": […], "data": [[…], …]}.</summary>
    private static JsonCollection? NamedRows(JsonValue value)
    {
        var names = value.First.Find(member => member.Value.IsList && NameLists.Contains(member.Key, StringComparer.OrdinalIgnoreCase));
        var rows = value.First.Find(member =>
            member.Value is { IsList: true, First: [{ Value.IsList: true }, ..] } && member.Key != "index" && member != names);
        if (names.Value is null || rows.Value is null)
            return null;

        var header = names.Value.Members.Select(name => name.Value.First.Find(part => part.Key == "name").Value ?? name.Value);
        var records = Named([.. header.Select(name => name.AsCell())], rows.Value.Members);
        var index = value.First.Find(member =>
            member is { Key: "index", Value.IsList: true } && member.Value.Members.Count() == rows.Value.Members.Count());
        return new(
            index.Value is null ? records : records.Zip(index.Value.Members, (record, key) => record with { Key = key.Value.AsCell() }),
            AreKeyed: index.Value is not null,
            member => member.Key == names.Key || member.Key == rows.Key || member.Key == index.Key);
    }

    /// <summary>Goes down columns of one length together, taking each row's key from the first.</summary>
    private static IEnumerable<JsonMember> Zip(List<JsonMember> columns)
    {
        var cells = columns.ConvertAll(column => column.Value.Members.GetEnumerator());
        try
        {
            while (cells.TrueForAll(column => column.MoveNext()))
            {
                var (key, first) = cells[0].Current;
                yield return new(
                    key, JsonValue.Object([.. columns.Zip(cells, (column, cell) => cell.Current with { Key = column.Key })], first.Line));
            }
        }
        finally
        {
            cells.ForEach(column => column.Dispose());
        }
    }

    private static IEnumerable<JsonMember> JoinByKey(List<JsonMember> columns) => columns
        .SelectMany(column => column.Value.Members, (column, cell) => (cell.Key, Cell: cell with { Key = column.Key }))
        .GroupBy(cell => cell.Key, cell => cell.Cell)
        .Select(row => new JsonMember(row.Key, JsonValue.Object([.. row], row.First().Value.Line)));

    /// <summary>{"deal": […], "trustee": […]}.</summary>
    private JsonCollection? ColumnLists(JsonValue value, bool isWholeFile)
    {
        if (!(isWholeFile && value.First.TrueForAll(member => member.Value.IsList))
            && !value.First.Exists(member => member.Value.IsList && IsContract(member.Key)))
        {
            return null;
        }

        var columns = value.Members.Where(member => member.Value.IsList).Take(Row.MaxColumns + 1).ToList();
        var isTable = columns.Count is > 1 and <= Row.MaxColumns
            && !columns.Exists(column => column.Value.First.Exists(cell => cell.Value.IsObject))
            && !value.First.Exists(member => member.Value.IsScalar && IsContract(member.Key))
            && columns.Select(column => column.Value.Members.Count()).Distinct().Count() == 1;
        return isTable ? new(Zip(columns), AreKeyed: false, member => member.Value.IsList) : null;
    }

    /// <summary>pandas' "columns": {"deal": {"0": …, "1": …}, "trustee": {"0": …}}. The inner keys may be the deals.</summary>
    private JsonCollection? ColumnObjects(JsonValue value)
    {
        if (!value.First.TrueForAll(member => member.Value.IsObject && !member.Value.First.Exists(cell => IsContainer(cell.Value))))
            return null;
        var inner = value.First.SelectMany(column => column.Value.First, (column, cell) => (Column: column.Key, cell.Key)).ToList();
        var isTable = inner.TrueForAll(cell => cell.Key.All(char.IsAsciiDigit))
            || (value.First.Exists(column => words.IsSure(column.Key)) && !inner.Exists(cell => IsAttribute(cell.Column, cell.Key)));
        if (inner.Count == 0 || !isTable)
            return null;
        var columns = value.Members.Take(Row.MaxColumns + 1).ToList();
        if (columns.Count > Row.MaxColumns || !columns.TrueForAll(column => column.Value.IsObject))
            return null;

        var keys = columns[0].Value.Members.Select(cell => cell.Key);
        var areInStep = columns.Skip(1).All(column => column.Value.Members.Select(cell => cell.Key).SequenceEqual(keys));
        return new(areInStep ? Zip(columns) : JoinByKey(columns), AreKeyed: true, _ => true);
    }

    /// <summary>Whether an inner key says more of the outer one, as "name" or "Master" does, rather than naming a row.</summary>
    private bool IsAttribute(string outer, string inner) => inner.All(letter => letter is '_' or (>= 'a' and <= 'z'))
        || words.IsField(inner) || HeaderNames.IdentifierIn(inner) is not null
        || (!words.IsKnown(inner) && !inner.Any(char.IsDigit) && words.RoleOf(words.Combine(outer, inner, spans: true)) is not null);

    /// <summary>{"deals": […], "archived": […]}: lists of records with contracts and the same keys are one table.</summary>
    private JsonCollection? TwinLists(JsonValue value)
    {
        var lists = value.First.FindAll(member =>
            member.Value.IsNestedList && !ColumnName.IsAsideKey(member.Key) && KeysIn(member.Value).Any(IsContract));
        if (lists.Count < 2 || value.First.Count == Table.SampleRows
            || !lists.TrueForAll(list => KeysIn(list.Value).ToHashSet().SetEquals(KeysIn(lists[0].Value))))
        {
            return null;
        }

        return new(lists, AreKeyed: true, member => lists.Exists(list => list.Key == member.Key));
    }

    /// <summary>{"D1": {…}, "D2": […]}: the entries are alike, or their keys read as data, or each has parties and no contract.</summary>
    private JsonCollection? KeyedRecords(JsonValue value)
    {
        var entries = value.First.FindAll(member => IsContainer(member.Value) && !words.IsKnown(member.Key) && !IsStructure(member.Key)
            && !(member.Value.IsObject && IsAnnotated(member.Value, member.Key)));
        if (entries.Count == 0)
            return null;
        var areAlike = entries.SelectMany(entry => KeysIn(entry.Value)).CountBy(key => key)
            .Any(key => key.Value > 1 && key.Value * 2 >= entries.Count);
        var isRecord = value.First.Exists(member => member.Value.IsScalar && IsContract(member.Key));
        if (!areAlike && (isRecord || !entries.TrueForAll(entry => entry.Key.Any(letter => char.IsDigit(letter) || letter == ' ')
            || (HoldsRoles(entry.Value) && !KeysIn(entry.Value).Any(IsContract)))))
        {
            return null;
        }

        // Among many firms as keys, one may end like a role.
        var areMost = entries.Count * 2 > value.First.Count;
        return new(value.Members.Where(IsEntry), AreKeyed: true, IsEntry);

        bool IsEntry(JsonMember member) =>
            (IsContainer(member.Value) || (areMost && member.Value.Text.Length == 0 && member.Value.First.Count == 0))
            && !IsStructure(member.Key) && (!words.IsKnown(member.Key) || (areMost && !words.IsSure(member.Key)));
    }

    /// <summary>{"Alder Bank": "trustee"}, or under a role {"Alder Securities": 0.6}.</summary>
    private JsonCollection? KeyedValues(JsonValue value, string key)
    {
        if (value.First.Count == 0 || words.IsKnown(value.First[0].Key) || value.First.Exists(member => words.IsField(member.Key)))
            return null;
        var name = value.First.Count(member => words.RoleOf(member.Value.Text) is not null) * 2 > value.First.Count
                && value.First.Exists(member => !char.IsLower(member.Key.FirstOrDefault())) ? "role"
            : words.RoleOf(key) is not null && value.First.TrueForAll(member => FirmWords.IsWholeName(member.Key)) ? "value"
            : null;
        return name is null ? null : new(
            value.Members.Select(member => member with { Value = JsonValue.Object([member with { Key = name }], member.Value.Line) }),
                AreKeyed: true, _ => true);
    }

    private static bool IsStructure(string key) => Wrappers.Contains(key, StringComparer.OrdinalIgnoreCase) || ColumnName.IsAsideKey(key);

    private bool IsContract(string key) => words.IsField(key) && HeaderNames.Rank(Field.Contract, key) is not null;
}
