namespace Notf.Tables.Formats;

/// <summary>A merged cell by its top left corner, and how many more columns and rows it covers.</summary>
internal readonly record struct Merge(int Line, int Column, int Across, int Down);

/// <summary>Gives a merged cell's text to every cell that it covers, row by row.</summary>
internal sealed class MergedCells
{
    /// <summary>A title may be merged across a whole sheet, and no header is.</summary>
    private const int MaxAcross = 100;

    private readonly List<(Merge Merge, string Text)> open = [];

    public bool Covers(int line, int column) => open.Exists(cell =>
        line <= cell.Merge.Line + cell.Merge.Down && column >= cell.Merge.Column && column <= cell.Merge.Column + cell.Merge.Across);

    /// <summary>Puts a cell into a row that may skip some.</summary>
    public static void Place(List<string> cells, int column, string text, int line)
    {
        const int lastColumnOfExcel = 16_383;
        if (text.Length == 0)
            return;
        if (column is < 0 or > lastColumnOfExcel)
            throw Row.TooLong(line);
        while (cells.Count <= column)
            cells.Add("");
        cells[column] = text;
    }

    /// <param name="starting">The merges that start on this line.</param>
    public Row Fill(int line, List<string> cells, IEnumerable<Merge> starting, List<(int Column, string Text)>? struck = null)
    {
        if (cells.Sum(cell => (long)cell.Length) > Row.MaxCharacters)
            throw Row.TooLong(line);
        open.RemoveAll(cell => line > (long)cell.Merge.Line + cell.Merge.Down);
        foreach (var merge in starting.Where(merge => merge.Column is >= 0 and < Row.MaxColumns).Take(Row.MaxColumns - open.Count))
            open.Add((merge, cells.ElementAtOrDefault(merge.Column) ?? ""));
        if (open.Count == 0 || cells.TrueForAll(string.IsNullOrWhiteSpace))
            return new Row(line, [.. cells]) { Struck = struck };

        var origins = new CellOrigin[Row.MaxColumns];
        foreach (var (merge, text) in open)
        {
            for (var column = merge.Column;
                column <= Math.Min(merge.Column + Math.Min(merge.Across, MaxAcross), Row.MaxColumns - 1); column++)
            {
                // A value that a merge hides is read all the same.
                if (column < cells.Count && cells[column].Length > 0)
                    continue;
                Place(cells, column, text, line);
                origins[column] = column > merge.Column ? CellOrigin.Left : CellOrigin.Above;
            }
        }

        return new Row(line, [.. cells]) { Origins = origins[..Math.Min(cells.Count, origins.Length)], Struck = struck };
    }
}
