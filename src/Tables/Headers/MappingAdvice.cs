using Notf.Tables.Values;

namespace Notf.Tables.Headers;

/// <summary>Says why a table's header is not understood, and proposes the options from what its columns hold.</summary>
internal static class MappingAdvice
{
    private const int HeadersShown = 30;

    public static string For(Table table, Heading? heading)
    {
        if (heading is not { Layouts: [var layout, ..] })
        {
            return table.Sample is [var first, ..]
                ? $"line {first.Line}: {first.Problem ?? $"the row has more than the limit of {Row.MaxColumns} columns"}"
                : "it is empty";
        }

        var place = heading.Line > 0 ? $"line {heading.Line}: " : "";
        var labels = heading.Names.Take(heading.Width).Select(name => name.Label).ToList();
        var found = $"its columns are {string.Join(", ", labels.Take(HeadersShown))}{(labels.Count > HeadersShown ? ", …" : "")}";
        if (layout.Absent.Count > 0)
            return $"{place}no column is named {string.Join(" or ", layout.Absent.Select(CellText.Quote))}; {found}";

        var missing = layout.Missing.Select(field => field.ToString().ToLowerInvariant()).ToList();
        var advice = layout.Missing is [Field.Contract] && LikelyContract(layout, []) is >= 0 and var likely
            && !layout.Unused.Any(column => column != likely && LayoutDoubts.MayHoldParties(layout, column) && layout.IsWide)
            ? $"Name it with --column contract=HEADER, perhaps --column contract={ForShell(layout.Names[likely].Shown)}"
            : WideOptions(layout) is { } options
            ? $"If it has a column for each role, try: {options}"
            : $"Name them with {string.Join(" ", missing.Select(field => $"--column {field}=HEADER"))}, "
                + "or give --role-column HEADER for each role of a wide table";
        var unit = table.Sheet is null ? "file" : "sheet";
        if (layout.Missing is [Field.Contract])
            advice += $". If each {unit} is one deal: --column contract=@{unit}";
        return $"{place}found no column for {string.Join(", ", missing)}; {found}. {advice} (setting: ingest.files)";
    }

    /// <summary>
    /// The first column of codes or names that differs in each row of a wide table, or repeats in a long one; -1 if none.
    /// </summary>
    private static int LikelyContract(Layout layout, List<int> firms) => layout.Unused.Except(firms)
        .Where(column => layout.Profile(column) is { Values: [_, ..] values } profile
            && !profile.IsMostly(ValueKind.Date, ValueKind.Contact, ValueKind.Prose, ValueKind.Place, ValueKind.YesOrNo, ValueKind.Role)
            && !(profile.IsMostly(ValueKind.Number) && values.Exists(value => !value.All(char.IsAsciiDigit)))
            && (layout.IsWide ? profile.Distinct * 5 >= values.Count * 4 : profile.Distinct < values.Count || values.Count < 3))
        .OrderBy(column => layout.Names[column].IsKey).FirstOrDefault(-1);

    private static string? WideOptions(Layout layout)
    {
        var firms = layout.Unused.Where(column => layout.HoldsFirms(column) && !LayoutDoubts.IsRemark(layout.Names[column]))
            .Union(layout.Parties.Select(party => party.Firm)).Order().ToList();
        if (!layout.IsWide || layout.Missing is [Field.Institution] or [Field.Contract, Field.Institution] || firms.Count < 2)
            return null;

        var contract = layout.Contract >= 0 ? layout.Contract : LikelyContract(layout, firms);
        return string.Join(' ', firms.Select(column => $"--role-column {Shown(column)}")
            .Prepend($"--column contract={(contract < 0 ? "HEADER" : Shown(contract))}")
            .Concat(
                layout.Unused.Where(layout.HoldsDates).Take(layout.Date < 0 ? 1 : 0).Select(column => $"--column date={Shown(column)}")));

        string Shown(int column) => ForShell(layout.Names[column].Shown);
    }

    public static string ForShell(string header) =>
        header.All(char.IsLetterOrDigit) ? header : $"'{CellText.Shorten(header, 200).Replace("'", @"'\''", StringComparison.Ordinal)}'";
}
