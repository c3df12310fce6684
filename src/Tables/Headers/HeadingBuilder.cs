namespace Notf.Tables.Headers;

/// <summary>
/// Makes a heading of given rows: joins them into one name for each column, and parts the tables that stand side by side.
/// </summary>
internal sealed class HeadingBuilder(TableSettings settings, HeaderWords words)
{
    /// <param name="below">The first rows under the header.</param>
    /// <param name="body">All of them.</param>
    public Heading Build(Table table, List<Row> header, List<Row> below, Implied implied, IEnumerable<Row> body)
    {
        // Delimited text has a field for each header, blank or not. In a sheet, the rows below may reach further.
        var width = Math.Min(
            Row.MaxColumns, (table.Delimiter is null || header.Count == 0 ? header.Concat(below) : header).Max(row => row.Cells.Length));
        ColumnName[] names = [.. Combined(header, width).Select((cell, column) => ColumnName.Of(cell, column, words))];
        var sample = below.TakeWhile(row => !IsNextHeader(row)).ToList();
        var layouts = table.HasKeys ? null : Cuts(names).Select(SideBySide).FirstOrDefault(split => split.Count > 1);
        return new Heading(header, names, layouts ?? [LayoutOf(0, width)]) { Implied = implied };

        Layout LayoutOf(int start, int end) =>
            new LayoutFinder(new Layout(names, start, end, sample, words), settings, words).Find(implied, body);

        // What is no table by itself belongs to the one on its left.
        List<Layout> SideBySide(List<int> cuts)
        {
            var starts = cuts.Prepend(0).Zip(cuts.Append(width))
                .Where(part => LayoutOf(part.First, part.Second) is { IsComplete: true, Contract: >= 0 })
                .Select(part => part.First).Skip(1).Prepend(0).ToList();
            return starts.Count < 2 ? [] : [.. starts.Zip(starts.Skip(1).Append(width), LayoutOf)];
        }
    }

    /// <summary>Where a second table may start: after blank headers, where the first header comes again, or after the last one.</summary>
    private static IEnumerable<List<int>> Cuts(ColumnName[] names)
    {
        const int maxTables = 50;
        var first = Array.FindIndex(names, name => !name.IsBlank);
        var later = Enumerable.Range(0, names.Length).Skip(first + 1).Where(column => !names[column].IsBlank).ToList();
        List<int>[] cuts =
        [
            later.FindAll(column => names[column - 1].IsBlank),
            later.FindAll(column => Bare(column) == Bare(first) && Bare(column - 1) != Bare(first)),
            later.FindAll(column => Bare(column - 1) == Bare(later[^1]) && Bare(column) != Bare(later[^1])),
        ];
        return cuts.Where(columns => columns.Count is > 0 and < maxTables);

        string Bare(int column) => CellText.Fold(HeaderNames.Unnumbered(names[column].Meaning));
    }

    private bool IsNextHeader(Row row) => row.Part == RowPart.Header
        || (row.Cells.Count(cell => cell is [>= '0' and <= '9', ..]) < 4 && row.Filled.Any(words.IsField)
            && row.Filled.Count(words.IsKnown) * 2 > row.Filled.Count());

    /// <summary>A blank above a filled cell continues the header on its left, as text saved from merged cells has it.</summary>
    private string[] Combined(List<Row> header, int width)
    {
        string[] cells =
            [.. Enumerable.Range(0, width).Select(column => header is [var top, ..] ? top.Cells.ElementAtOrDefault(column) ?? "" : "")];
        foreach (var lower in header.Skip(1))
        {
            var upper = Array.ConvertAll(cells, cell => ColumnName.Of(cell, 1, words).Meaning);
            for (var column = 1; column < width; column++)
            {
                if (upper[column].Length == 0 && lower[column].Length > 0 && lower[column - 1].Length > 0 && !words.IsKnown(lower[column]))
                    upper[column] = upper[column - 1];
            }

            for (var column = 0; column < width; column++)
            {
                var spans = upper[column] == upper.ElementAtOrDefault(column - 1) || upper[column] == upper.ElementAtOrDefault(column + 1);
                cells[column] = words.Combine(upper[column], ColumnName.Of(lower[column], 1, words).Meaning, spans);
            }
        }

        return cells;
    }
}
