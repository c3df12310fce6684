using Notf.Db;
using Notf.Ingest.Names;

namespace Notf.Ingest.Tables;

/// <summary>Says why a table's header is not understood, and proposes the options from what its columns hold.</summary>
internal static class MappingAdvice
{
    private const int HeadersShown = 30;

    public static string For(Table table, Layout? layout)
    {
        if (layout is null)
        {
            return table.Sample is [var first, ..]
                ? $"line {first.Line}: {first.Problem ?? $"the row has more than the limit of {Layout.MaxColumns} columns"}"
                : "it is empty";
        }

        var header = layout.Header;
        var place = header.Line > 0 ? $"line {header.Line}: " : "";
        var found = $"its columns are {List(header, Enumerable.Range(0, layout.Width))}";
        if (layout.Absent.Count > 0)
            return $"{place}no column is named {string.Join(" or ", layout.Absent.Select(CellText.Quote))}; {found}";

        var missing = layout.Missing.Select(field => field.ToString().ToLowerInvariant()).ToList();
        var advice = WideOptions(table, layout) is { } options
            ? $"If it has a column for each role, try: {options}"
            : $"Name them with {string.Join(" ", missing.Select(field => $"--column {field}=HEADER"))}, "
                + "or give --role-column HEADER for each role of a wide table";
        return $"{place}found no column for {string.Join(", ", missing)}; {found}. {advice} (setting: ingest.files)";
    }

    /// <summary>The rows above the header and the columns that are not read.</summary>
    public static IEnumerable<string> LeftOut(Table table, Layout layout)
    {
        if (table.Sample.IndexOf(layout.Header) is > 0 and var above)
            yield return $"{table.Place}passed over {Plural.Of(above, "row")} above the header on line {layout.Header.Line}";
        if (!layout.Unused.Any())
            yield break;
        var firms = layout.RoleColumns.Count > 0 && layout.Unused.Any(column => HoldsFirms(table, layout, column));
        yield return $"{table.Place}columns not used: {List(layout.Header, layout.Unused)}"
            + (firms ? "; some hold firms, which --role-column would read" : "");
    }

    private static string List(Row header, IEnumerable<int> columns)
    {
        var names = columns.Select(column => header[column]).Where(name => name.Length > 0).ToList();
        return string.Join(", ", names.Take(HeadersShown).Select(CellText.Quote)) + (names.Count > HeadersShown ? ", …" : "");
    }

    /// <summary>Whether many of the column's first values carry a legal form, as the names of firms do.</summary>
    private static bool HoldsFirms(Table table, Layout layout, int column) =>
        table.ValuesUnder(layout.Header, column) is { Count: > 0 } values && values.Count(value => Folding.Words(value) is var words
            && LegalForms.Without(LegalForms.Shorten(words)).Count < words.Count) * 3 >= values.Count;

    private static string? WideOptions(Table table, Layout layout)
    {
        var firms = layout.Unused.Where(column => HoldsFirms(table, layout, column))
            .Union(layout.RoleColumns.Select(role => role.Column)).Order().ToList();
        if (layout[Field.Role] >= 0 || firms.Count < 2)
            return null;

        var contract = layout[Field.Contract] >= 0 ? layout[Field.Contract]
            : layout.Unused.Except(firms).OrderByDescending(column => table.ValuesUnder(layout.Header, column).Distinct().Count())
                .FirstOrDefault(-1);
        var dates = layout.Unused.Where(
            column => table.ValuesUnder(layout.Header, column) is { Count: > 0 } values && values.TrueForAll(Dates.LooksLikeDate));
        return string.Join(' ', firms.Select(column => $"--role-column {ForShell(layout.Header[column])}")
            .Prepend($"--column contract={(contract < 0 ? "HEADER" : ForShell(layout.Header[contract]))}")
            .Concat(dates.Take(layout[Field.Date] < 0 ? 1 : 0).Select(column => $"--column date={ForShell(layout.Header[column])}")));
    }

    private static string ForShell(string header) =>
        header.All(char.IsLetterOrDigit) ? header : $"'{CellText.Shorten(header, 200).Replace("'", @"'\''", StringComparison.Ordinal)}'";
}
