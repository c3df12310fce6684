namespace Notf.Tables.Headers;

/// <summary>Picks among the columns that a layout has not used yet: as the user mapped them, or else by their names.</summary>
internal sealed class ColumnChooser
{
    /// <summary>In a mapping, these stand for the name of the sheet and of the file.</summary>
    public const string SheetName = "@sheet", FileName = "@file";

    private readonly Layout layout;
    private readonly ColumnName[] names;
    private readonly Dictionary<Field, int> mapped = [];

    public ColumnChooser(Layout layout, TableSettings settings)
    {
        (this.layout, names) = (layout, layout.Names);
        foreach (var (field, name) in settings.Columns)
        {
            mapped[Enum.Parse<Field>(field, ignoreCase: true)] = name is null or "" or SheetName or FileName
                ? -1 : Require(name).FirstOrDefault(-1);
        }
    }

    public IEnumerable<int> Free => layout.Unused.Where(column => !mapped.ContainsValue(column) && !names[column].IsAside);

    public IEnumerable<int> FreeNamed => Free.Where(column => !names[column].IsKey && !names[column].IsBlank);

    /// <summary>The user's column for a field: -1 if they turned it off, and null if they left it to us.</summary>
    public int? Mapped(Field field) => mapped.TryGetValue(field, out var column) ? column : null;

    /// <summary>The one column for a field, or -1. In JSON, one around the parties and outside inner objects comes first.</summary>
    public int Best(Field field, Func<int, bool> fits) => Mapped(field) ?? Ranked(field, FreeNamed, HeaderNames.Unnumbered).Where(fits)
        .OrderBy(column => !layout.Parties.Exists(party => layout.Encloses(column, party.Firm)))
        .ThenBy(column => names[column].Parent != names[column].Scope && names[column].Meaning == names[column].Leaf)
        .ThenBy(column => !HeaderNames.IsField(names[column].Meaning)).FirstOrDefault(-1);

    /// <summary>The best column for a field, with those that repeat its header, as in Party 1, Party 2.</summary>
    public List<int> Group(Field field)
    {
        var best = Mapped(field) ?? Ranked(field, FreeNamed, Bare).OrderBy(column => names[column].Depth).FirstOrDefault(-1);
        return best < 0 ? [] : [.. FreeNamed.Where(Repeats).Append(best).Distinct().Order()];

        bool Repeats(int column) => names[column].Depth == names[best].Depth
            && (mapped.ContainsKey(field) ? names[column].Shown == names[best].Shown : Singular(column) == Singular(best));

        string Singular(int column) => CellText.Fold(Bare(names[column].Meaning)).TrimEnd('s');
    }

    /// <summary>The columns that the user calls by this name. The layout notes a name that none has.</summary>
    public List<int> Require(string name)
    {
        var all = Enumerable.Range(layout.Start, layout.End - layout.Start).ToList();
        var key = CellText.Fold(name);
        var found = all.FindAll(column => names[column].Shown == name.Trim()) is { Count: > 0 } exact ? exact
            : all.FindAll(column => Folds(names[column].Shown)) is { Count: > 0 } folded ? folded
            : all.FindAll(column => !names[column].IsAside && (Folds(names[column].Leaf) || Folds(names[column].Meaning)));
        if (found.Count == 0)
            layout.Absent.Add(name);
        return found.FindAll(column => names[column].Depth == found.Min(other => names[other].Depth));

        bool Folds(string header) => key.Length > 0 && CellText.Fold(header) == key;
    }

    /// <summary>Those of the columns that stand for a field, the best first.</summary>
    public IEnumerable<int> Ranked(Field field, IEnumerable<int> columns, Func<string, string> simplify) => columns
        .Select(column => (Column: column, Rank: HeaderNames.Rank(field, simplify(names[column].Meaning))))
        .Where(match => match.Rank is not null).OrderBy(match => match.Rank).Select(match => match.Column);

    /// <summary>"firm" in "firm_1_name".</summary>
    public static string Bare(string header) =>
        !HeaderNames.IsField(header) && HeaderNames.RoleIn(header) is var bare && HeaderNames.IsField(bare) ? bare : header;
}
