using Notf.Tables.Values;

namespace Notf.Tables.Headers;

/// <summary>Turns a table that has its roles down the first column, and a column for each deal or just one for the firms.</summary>
internal static class Transposition
{
    private const int MaxRows = 500;
    private const double MinShareOfRoles = 0.2;

    /// <summary>Null if the table is not of that kind.</summary>
    public static Table? Of(Table table, HeaderWords words)
    {
        if (table.HasKeys || table.Sample.Count == 0 || table.Sample.Exists(row => row.Problem is not null))
            return null;
        var labels = table.Sample.Min(row => Enumerable.Range(0, row.Cells.Length).First(column => row[column].Length > 0));
        var roles = table.Sample.Count(row => words.RoleOf(row[labels]) is not null && !row.IsBlankFrom(labels + 1));
        if (roles == 0 || roles < MinShareOfRoles * table.Sample.Count || table.Sample.Exists(row => row.Filled.Count(words.IsSure) > 1))
            return null;
        var rows = table.FilledRows.Take(MaxRows + 1).ToList();
        if (rows.Count > MaxRows || rows.Exists(row => row.Problem is not null))
            return null;

        var titles = rows.TakeWhile(row => row.Filled.Count() == 1 && row.IsWritten(labels) && !words.IsKnown(row[labels])).ToList();
        rows = rows[titles.Count..];
        string[] header = [.. rows.Select((row, index) => row[labels].Length == 0 && index > 0 ? "" : row[labels].TrimEnd(':'))];
        for (var index = 1; index < header.Length; index++)
            header[index] = header[index].Length == 0 && words.RoleOf(header[index - 1]) is not null ? header[index - 1] : header[index];

        var contracts = Array.FindIndex(header, label => HeaderNames.Rank(Field.Contract, label) is not null);
        if (contracts < 0 && (header[0].Length == 0 || HeaderNames.Rank(Field.Role, header[0]) is not null))
            header[contracts = 0] = "contract";
        return contracts < 0 && roles < 2
            ? null : new Table(table.Format, [.. titles, .. Turn(rows, header, labels, contracts)]) { Sheet = table.Sheet };
    }

    /// <summary>
    /// A column under no contract goes on from the one before. What it holds besides firms is put under headers of its own.
    /// </summary>
    private static IEnumerable<Row> Turn(List<Row> rows, string[] header, int labels, int contracts)
    {
        int[] lines = [.. rows.Concat(rows).Select(row => row.Line)];
        yield return new Row(lines[0], [.. header, .. header.Select(label => $"{label}, further cells")])
        {
            Origins = [.. rows.Select(row => row.IsWritten(labels) ? CellOrigin.Own : CellOrigin.Above),
                .. rows.Select(_ => CellOrigin.Left)],
        };

        var contract = "";
        for (var column = labels + 1; column < Math.Min(Row.MaxColumns * 10, rows.Max(row => row.Cells.Length)); column++)
        {
            var isFurther = column > labels + 1 && (contracts < 0 || rows[contracts][column].Length == 0);
            var (cells, origins) = (new string[lines.Length], new CellOrigin[lines.Length]);
            Array.Fill(cells, "");
            foreach (var (index, row) in rows.Index())
            {
                var place = isFurther && !FirmWords.LooksLikeFirm(row[column]) ? rows.Count + index : index;
                (cells[place], origins[place]) = (row[column], row.OriginOf(column) == CellOrigin.Own ? CellOrigin.Own : CellOrigin.Above);
            }

            if (contracts >= 0 && isFurther && Array.Exists(cells, cell => cell.Length > 0))
                (cells[contracts], origins[contracts]) = (contract, CellOrigin.Above);
            contract = contracts >= 0 && cells[contracts].Length > 0 ? cells[contracts] : contract;
            yield return new Row(lines[0], cells) { Origins = origins, Lines = lines };
        }
    }
}
