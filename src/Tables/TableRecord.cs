using Notf.Tables.Headers;
using Notf.Tables.Values;

namespace Notf.Tables;

/// <summary>The rows under one header of a <see cref="TableFile"/>, and what they share.</summary>
internal sealed class TableSection(ColumnName[] names, string place, bool isDelimited, TableSettings options)
{
    private readonly Dictionary<string, List<int>> columns = [];
    private readonly Dictionary<int, Dates> dates = [];

    public ColumnName[] Names => names;

    public string Place => place;

    public bool IsDelimited => isDelimited;

    public List<Row> Rows { get; } = [];

    public Placeholders Placeholders { get; } = new(options);

    public FirmCells Marked => field ??= new(options, Placeholders, Splitting.AtMarks);

    public FirmCells Whole => field ??= new(options with { FirmSeparator = null }, Placeholders, Splitting.ListsOnly);

    /// <summary>The ways to call a column: "Alias 2" and "aliases.name" are both aliases.</summary>
    public static IEnumerable<string> KeysOf(ColumnName name) =>
        new[] { HeaderNames.RoleIn(name.Meaning), HeaderNames.Unnumbered(name.Meaning), name.Shown, name.IsAside ? "" : name.Leaf }
            .Select(CellText.Fold).Where(key => key.Length > 0);

    public bool IsHeader(string cell) => Array.Exists(names, name => name.Shown.Equals(cell, StringComparison.OrdinalIgnoreCase));

    /// <summary>The columns with the first of these headers that the table has, in any case or spacing.</summary>
    public List<int> Columns(string[] headers) => headers.Select(Columns).FirstOrDefault(found => found.Count > 0, []);

    public Dates DatesIn(int column) =>
        dates.TryGetValue(column, out var known) ? known : dates[column] = new Dates(options.DateOrder, Rows.Select(row => row[column]));

    private List<int> Columns(string header)
    {
        if (columns.TryGetValue(header, out var known))
            return known;
        var found = Enumerable.Range(0, names.Length).Where(column => KeysOf(names[column]).Contains(CellText.Fold(header))).ToList();
        return columns[header] = found.FindAll(column => names[column].Parent.Length == found.Min(other => names[other].Parent.Length));
    }
}

/// <summary>A row of a <see cref="TableFile"/>. Each way to read a cell takes alternative headers, and accounts for the cell.</summary>
internal sealed class TableRecord(TableSection section, Row row)
{
    private readonly Dictionary<int, Fate> fates = [];

    public int Line => row.Line;

    public string Place => $"{section.Place}line {row.Line}";

    public string? Problem => row.Problem ?? (section.IsDelimited && row.Cells.Length > section.Names.Length
        ? "the row has more fields than the header; a name that holds the delimiter needs quotes"
        : null);

    /// <summary>Null if blank.</summary>
    public string? Text(params string[] headers) => Cell(headers, out _);

    /// <summary>The text, which does not count as read for that. Null if blank.</summary>
    public string? Peek(params string[] headers) => row[section.Columns(headers).FirstOrDefault(-1)] is { Length: > 0 } text ? text : null;

    /// <summary>Null if blank or a placeholder.</summary>
    public string? Value(params string[] headers)
    {
        if (Cell(headers, out var column) is not { } text)
            return null;
        fates[column] = Placeholders.IsError(text) ? Fate.Error : section.Placeholders.IsNothing(text) ? Fate.NoValue : Fate.Stored;
        return fates[column].IsNoted ? null : CellText.Unwrap(text);
    }

    /// <summary>The firms in a cell, split as in a wide table, though never at a comma or "and".</summary>
    public List<string> Values(params string[] headers) => Firms(headers, section.Marked);

    /// <summary>The firm in a cell, or the firms if it is written as a list.</summary>
    public List<string> Names(params string[] headers) => Firms(headers, section.Whole);

    /// <summary>False if the cell is filled, and is no time or an unclear one.</summary>
    public bool TryTime(string header, out DateTimeOffset? time)
    {
        var text = Value(header);
        time = text is null ? null : section.DatesIn(section.Columns([header])[0]).ParseTime(text);
        return text is null || time is not null;
    }

    /// <summary>The day, month or year in a cell. Null if it is blank, or with a problem if it is no date or an unclear one.</summary>
    public (DateOnly First, DateOnly Last)? Days(string[] headers, out string? problem)
    {
        problem = null;
        if (Value(headers) is not { } text)
            return null;
        var dates = section.DatesIn(section.Columns(headers)[0]);
        problem = !dates.TryParse(text, out var day) ? dates.Unclear(text) : day is null ? $"{CellText.Quote(text)} is not a date" : null;
        return problem is null ? (day!.Value, Dates.LastDay(text, day.Value)) : null;
    }

    public void Close(Ledger ledger)
    {
        foreach (var (column, fate) in fates)
            ledger.Mark(column, fate);
        ledger.Close(row, section.Names, section.Place);
    }

    private string? Cell(string[] headers, out int column)
    {
        column = section.Columns(headers).FirstOrDefault(-1);
        fates.TryAdd(column, Fate.Stored);
        return row[column] is { Length: > 0 } text ? text : null;
    }

    private List<string> Firms(string[] headers, FirmCells cells)
    {
        var firms = new List<string>();
        foreach (var column in section.Columns(headers).Where(column => row[column].Length > 0))
        {
            var cell = cells[row[column]];
            fates[column] = cell.Problem is not null ? new Fate($"passed over, as {cell.Problem}", IsLoss: true)
                : FirmCells.IsNaught(row[column]) ? Fate.Nobody
                : cell.Firms.Count == 0 ? cell.Remarks[0]
                : Fate.Stored;
            firms.AddRange(fates[column].IsNoted ? [] : cell.Firms);
        }

        return firms;
    }
}
