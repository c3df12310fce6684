using Notf.Common.Inputs;
using Notf.Tables.Headers;

namespace Notf.Tables.Formats;

/// <summary>
/// Nested records as a table. Each path of keys is a column of its own, so that no value can take another's place.
/// Each item of an inner list has a row, which repeats the values around the list.
/// </summary>
internal sealed class JsonRows(HeaderWords words)
{
    /// <summary>The key under which a party that says it was turned down is put, so that it is counted and not read.</summary>
    private const string TurnedDown = "rejected";

    private readonly JsonShapes shapes = new(words);
    private readonly List<string> header = [];
    private readonly KeyPath root = new("", "");
    private bool areKeysKnown;

    /// <param name="records">Each a value, or the text and the problem of a line that is none.</param>
    /// <param name="isWholeFile">The file is one object.</param>
    public IEnumerable<Row> Read(IEnumerable<(JsonValue Value, string? Problem)> records, bool isWholeFile = false)
    {
        // Records may leave keys out, so the header is known only after a pass over them all.
        if (!areKeysKnown)
        {
            foreach (var (record, _) in records.Where(record => record.Value.IsObject))
                _ = Leaves(record, root, new Values(null), isWholeFile).Count();
            areKeysKnown = true;
        }

        if (header.Count > 0)
            yield return new Row(0, [.. header]);
        foreach (var (record, problem) in records)
        {
            if (!record.IsObject)
            {
                yield return new Row(record.Line, [], record, problem ?? "the value is not a JSON object");
                continue;
            }

            foreach (var (leaf, values) in Leaves(record, root, new Values(null), isWholeFile))
                yield return RowOf(leaf, values);
        }
    }

    private Row RowOf(JsonValue leaf, Values innermost)
    {
        var cells = new string[header.Count];
        Array.Fill(cells, "");
        CellOrigin[]? origins = null;
        for (var values = innermost; values is not null; (values.IsWritten, values) = (true, values.Outer))
        {
            foreach (var (column, text) in values.Cells)
            {
                cells[column] = text;
                if (values.IsWritten)
                    (origins ??= new CellOrigin[cells.Length])[column] = CellOrigin.Above;
            }
        }

        return new Row(leaf.Line, cells, leaf) { Origins = origins };
    }

    /// <summary>The innermost records, each with the values on the way to it.</summary>
    private IEnumerable<(JsonValue, Values)> Leaves(JsonValue record, KeyPath path, Values values, bool isWholeFile = false)
    {
        Gather(record, path, values, isWholeFile);
        if (values.Lists is null)
            return [(record, values)];

        // The values around the lists are counted with the first row, which should therefore be one that is stored.
        var lists = values.Lists.Count == 1 ? values.Lists : [.. values.Lists.OrderByDescending(list =>
            !ColumnName.IsAsideKey(list.Path.Key)
            && (words.RoleOf(list.Path.Key) is not null || list.Records.Take(1).Any(first => shapes.HoldsRoles(first.Value))))];
        return lists.SelectMany(list => list.Records.SelectMany(item =>
        {
            var inner = new Values(values);
            if (list.AreKeyed)
                Add(list.Path, item.Key, inner, isKey: true);
            return Leaves(item.Value, list.Path, inner);
        })).DefaultIfEmpty((record, values));
    }

    private void Gather(JsonValue value, KeyPath path, Values values, bool isWholeFile = false)
    {
        if (value.IsScalar && ModelAnswers.MayHoldJson(value.Text) && ModelAnswers.In(value.Text, value.Line) is [var written])
            value = written;
        if (value.IsObject && shapes.IsAnnotated(value, path.Key))
        {
            foreach (var member in value.Members)
                Gather(member.Value, member.Key == "value" ? path : path.Into(member.Key), values);
        }
        else if (value.IsObject && path.IsItem && shapes.IsTurnedDown(value))
        {
            foreach (var member in value.Members)
                Gather(member.Value, path.Into(TurnedDown).Into(member.Key), values);
        }
        else if (value.IsObject)
        {
            var collection = shapes.Find(value, path.Key, isWholeFile);
            if (collection is not null)
            {
                (values.Lists ??= [])
                    .Add((path.Into(collection.AreKeyed ? ColumnName.Keys : ColumnName.Items), collection.Records, collection.AreKeyed));
            }

            foreach (var member in value.Members)
            {
                if (collection?.Takes(member) != true)
                    Gather(member.Value, path.Into(member.Key), values);
            }
        }
        else if (value.IsList && value.Members.Any(item => !item.Value.IsScalar))
        {
            // A list of lists is a table if it starts with a header.
            var names = value.First[0].Value is { IsList: true } first ? first.Members.Select(name => name.Value.AsCell()).ToList() : [];
            var records = names.Exists(words.IsField) ? JsonShapes.Named(names, value.Members.Skip(1)) : value.Members;
            (values.Lists ??= []).Add((path.Into(ColumnName.Items), records, false));
        }
        else if (value.AsCell() is var text && (text.Length > 0 || (value.IsScalar && !path.IsItem)))
        {
            Add(path.IsKeyed ? path.Into("value") : path, text, values, isKey: false);
        }
    }

    /// <summary>A key that comes twice in one object has two columns.</summary>
    private void Add(KeyPath path, string text, Values values, bool isKey)
    {
        (path.Uses, path.UsedIn) = (path.UsedIn == values ? path.Uses + 1 : 0, values);
        if (path.Uses == path.Columns.Count)
        {
            if (header.Count == Row.MaxColumns)
            {
                throw new InputException(
                    $"its objects have more than {Row.MaxColumns} different keys; expected a list of objects, one for each row");
            }

            path.Columns.Add(header.Count);
            header.Add(isKey || path.Text.Count(ColumnName.Step) > 1 ? path.Text : path.Key);
        }

        values.Cells.Add((path.Columns[path.Uses], text));
    }

    private sealed class KeyPath(string text, string key)
    {
        private readonly Dictionary<string, KeyPath> inner = new(StringComparer.OrdinalIgnoreCase);

        public string Text => text;

        /// <summary>The last step that is a key.</summary>
        public string Key => key;

        public bool IsKeyed { get; private init; }

        public bool IsItem { get; private init; }

        public List<int> Columns { get; } = [];

        public Values? UsedIn { get; set; }

        public int Uses { get; set; }

        public KeyPath Into(string written)
        {
            var step = written.Trim();
            if (inner.TryGetValue(step, out var path))
                return path;
            return inner[step] = step is ColumnName.Items or ColumnName.Keys
                ? new(text + ColumnName.Step + step, key) { IsKeyed = step == ColumnName.Keys, IsItem = true }
                : new(text + ColumnName.Step + CellText.Shorten(step, ColumnName.MaxLength), step);
        }
    }

    /// <summary>The cells and lists of one record, inside those of the records around it.</summary>
    private sealed class Values(Values? outer)
    {
        public Values? Outer => outer;

        public List<(int Column, string Text)> Cells { get; } = [];

        public List<(KeyPath Path, IEnumerable<JsonMember> Records, bool AreKeyed)>? Lists { get; set; }

        /// <summary>Whether its cells have stood in a row already.</summary>
        public bool IsWritten { get; set; }
    }
}
