using Notf.Names;

namespace Notf.Tables.Headers;

/// <summary>A header of no, one or several rows, and the layout of each table that stands under it, side by side.</summary>
internal sealed record Heading(List<Row> Rows, ColumnName[] Names, List<Layout> Layouts)
{
    /// <summary>How many filled rows stand above it.</summary>
    public int Position { get; init; }

    /// <summary>What stood in for missing columns, and may do so under a later header.</summary>
    public Implied Implied { get; init; } = new();

    public bool IsComplete => Layouts.TrueForAll(layout => layout.IsComplete);

    public int Line => Rows.Count > 0 ? Rows[0].Line : 0;

    /// <summary>The number of columns up to the last that has a name.</summary>
    public int Width { get; } = Array.FindLastIndex(Names, name => !name.IsBlank) + 1;

    /// <summary>The roles that it names. A column of roles counts as one more, which is empty.</summary>
    public IEnumerable<string> RoleKeys =>
        Layouts.SelectMany(layout => layout.Parties).Select(party => party.RoleColumn < 0 ? RoleVocabulary.KeyOf(party.Role!) : "");

    public IEnumerable<string> Describe() => Layouts.SelectMany(layout => layout.Describe().Prepend(
        (layout.IsWide ? "wide table" : "long table") + (Line > 0 ? $", header on line {Line}" : "")));
}
