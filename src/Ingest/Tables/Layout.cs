using Notf.Ingest.Names;

namespace Notf.Ingest.Tables;

/// <summary>Which column serves as what, if the given row is the header. A wide table has role columns; a long one has none.</summary>
internal sealed class Layout
{
    public const int MaxColumns = 2000;

    private const int MaxHeaderLength = 200;

    private readonly int[] columns = [.. Enum.GetValues<Field>().Select(_ => -1)];
    private readonly string[] names;

    private Layout(Table table, Row header, TableSettings settings, RoleVocabulary roles)
    {
        Header = header;
        names = [.. header.Cells.Take(MaxColumns).Select(cell => CellText.Shorten(CellText.Trim(cell), MaxHeaderLength))];
        Width = Array.FindLastIndex(names, name => name.Length > 0) + 1;

        var mapped = settings.Columns.Select(column => (Field: Enum.Parse<Field>(column.Key, ignoreCase: true), Name: column.Value)).ToList();
        foreach (var (field, name) in mapped.Where(column => !string.IsNullOrEmpty(column.Name)))
            columns[(int)field] = Require(name).FirstOrDefault(-1);
        foreach (var entry in settings.RoleColumns)
            AddRoleColumn(entry);
        foreach (var field in Enum.GetValues<Field>().Except(mapped.Select(column => column.Field)))
            columns[(int)field] = BestFor(field);

        if (settings.RoleColumns.Length == 0
            && !mapped.Exists(column => column.Field is Field.Institution or Field.Role && column.Name is { Length: > 0 }))
        {
            FindRoleColumns(table, roles);
        }

        if (RoleColumns.Count > 0)
            columns[(int)Field.Institution] = columns[(int)Field.Role] = -1;
    }

    public Row Header { get; }

    /// <summary>The number of columns up to the last that has a name.</summary>
    public int Width { get; }

    public List<(int Column, string Role)> RoleColumns { get; } = [];

    /// <summary>Headers that the mapping names and the table lacks.</summary>
    public List<string> Absent { get; } = [];

    public IEnumerable<Field> Missing =>
        (RoleColumns.Count > 0 ? [Field.Contract] : new[] { Field.Contract, Field.Institution, Field.Role }).Where(needed => this[needed] < 0);

    public bool IsComplete => Absent.Count == 0 && !Missing.Any();

    public IEnumerable<int> Unused => Enumerable.Range(0, Width)
        .Where(column => names[column].Length > 0 && !columns.Contains(column) && !RoleColumns.Exists(role => role.Column == column));

    private int Used => columns.Count(column => column >= 0) + RoleColumns.Count;

    /// <summary>The field's column, or -1.</summary>
    public int this[Field field] => columns[(int)field];

    /// <summary>The best header among the first rows, complete or not; null for a table with no rows.</summary>
    public static Layout? Find(Table table, TableSettings settings, RoleVocabulary roles)
    {
        var width = table.Shape.Width;
        var rows = table.Sample.Where(row => row.Problem is null && row.IsBlankFrom(MaxColumns))
            .Take(table.Sample is [{ Line: 0 }, ..] ? 1 : int.MaxValue);
        var layouts = rows.Select(row => new Layout(table, row, settings, roles)).ToList();

        // A row of data that holds one role or another is no header: without a complete one, take the first row of full width.
        return layouts.Where(layout => layout.IsComplete).MaxBy(layout => layout.Used)
            ?? layouts.Find(layout => layout.Header.Cells.Length >= width && layout.names.Count(name => name.Length > 0) > 1)
            ?? layouts.FirstOrDefault();
    }

    public IEnumerable<string> Describe() =>
        Enum.GetValues<Field>().Where(field => this[field] >= 0)
            .Select(field => $"{field.ToString().ToLowerInvariant()}: column {CellText.Quote(names[this[field]])}")
            .Concat(RoleColumns.Select(role => $"firms as {role.Role}: column {CellText.Quote(names[role.Column])}"))
            .Prepend((RoleColumns.Count > 0 ? "wide table" : "long table") + (Header.Line > 0 ? $", header on line {Header.Line}" : ""));

    private int BestFor(Field field) => Unused.Select(column => (Column: column, Rank: HeaderNames.Rank(field, names[column])))
        .Where(match => match.Rank is not null).OrderBy(match => match.Rank).Select(match => match.Column).FirstOrDefault(-1);

    private void AddRoleColumn(string entry)
    {
        var split = names.Contains(entry.Trim()) ? -1 : entry.LastIndexOf('=');
        var (name, role) = split < 0 ? (entry, "") : (entry[..split], entry[(split + 1)..].Trim());
        foreach (var column in Require(name).Where(column => !RoleColumns.Exists(taken => taken.Column == column)))
            RoleColumns.Add((column, role.Length > 0 ? role : names[column]));
    }

    private void FindRoleColumns(Table table, RoleVocabulary roles)
    {
        // Beside a column named "institution", one named "issuer" is a remark, and the roles are under some unknown header.
        if (this[Field.Institution] >= 0
            && (this[Field.Role] >= 0 || CellText.Fold(names[this[Field.Institution]]) is "institution" or "fi" or "party"))
        {
            return;
        }

        foreach (var column in Unused.ToList())
        {
            if (new[] { names[column], HeaderNames.RoleIn(names[column]) }.FirstOrDefault(roles.Recognizes) is { } role
                && !HoldsTallies(table, column))
            {
                RoleColumns.Add((column, role));
            }
        }

        // With a column of roles, a lone "lender" is more likely a long table's column of firms.
        if (this[Field.Role] >= 0 && RoleColumns.Count < 2)
            RoleColumns.Clear();
    }

    /// <summary>"Number of underwriters" and "Has insurer" end like roles, but name no firms.</summary>
    private bool HoldsTallies(Table table, int column) =>
        table.ValuesUnder(Header, column) is { Count: > 0 } values && values.TrueForAll(IsTally);

    private static bool IsTally(string value) =>
        (value.Length <= 2 && value.All(char.IsAsciiDigit)) || value.ToLowerInvariant() is "yes" or "no" or "y" or "n" or "true" or "false";

    private List<int> Require(string name)
    {
        var found = Named(name);
        if (found.Count == 0)
            Absent.Add(name);
        return found;
    }

    private List<int> Named(string name)
    {
        var all = Enumerable.Range(0, Width).ToList();
        var key = CellText.Fold(name);
        return all.FindAll(column => names[column] == name.Trim()) is { Count: > 0 } exact
            ? exact
            : all.FindAll(column => key.Length > 0 && CellText.Fold(names[column]) == key);
    }
}
