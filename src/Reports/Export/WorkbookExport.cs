using System.Text.RegularExpressions;
using Notf.Common;
using Notf.Db;
using SpreadCheetah;
using SpreadCheetah.Styling;
using SpreadCheetah.Worksheets;

namespace Notf.Reports.Export;

/// <summary>Writes a view as .xlsx. Text is stored as text, so that no name becomes a number or a formula.</summary>
internal static partial class WorkbookExport
{
    private const string AboutSheet = "About this export";

    // Excel's limits.
    private const int MostRows = 1_048_576;
    private const int MostCharacters = 32_767;
    private const int LongestSheetName = 31;
    private const long LargestExactInteger = 999_999_999_999_999;
    private static readonly DateTime FirstDate = new(1900, 3, 1);

    /// <param name="about">Lines for a second sheet.</param>
    public static async Task<long> Write(
        string view, ViewColumn[] columns, Statement rows, IEnumerable<KeyValuePair<string, string>> about, Stream output)
    {
        var options = new SpreadCheetahOptions
        { DefaultDateTimeFormat = NumberFormat.Custom("yyyy-mm-dd"), PreserveStringWhitespace = true };
        await using var workbook = await Spreadsheet.CreateNewAsync(output, options);
        await workbook.StartWorksheetAsync(SheetName(view), new WorksheetOptions { FrozenRows = 1, DefaultColumnWidth = 20 });
        await workbook.AddHeaderRowAsync(
            Array.ConvertAll(columns, column => Escape(column.Name)), workbook.AddStyle(new Style { Font = { Bold = true } }));

        var cells = new DataCell[columns.Length];
        var count = 0L;
        for (; rows.Next(); count++)
        {
            if (count + 1 == MostRows)
                throw new NotfException($"{view} has more rows than the {MostRows - 1:N0} that fit a sheet. Export it as Parquet or CSV.");
            for (var column = 0; column < cells.Length; column++)
                cells[column] = CellOf(rows.Value(column), columns[column], count + 1);
            await workbook.AddRowAsync(cells);
        }

        await workbook.StartWorksheetAsync(AboutSheet, new WorksheetOptions { DefaultColumnWidth = 28 });
        foreach (var (name, value) in about)
            await workbook.AddRowAsync(new[] { new DataCell(name), new DataCell(Escape(value)) });
        await workbook.FinishAsync();
        return count;
    }

    private static DataCell CellOf(object? value, ViewColumn column, long row) => value switch
    {
        long number => number is >= -LargestExactInteger and <= LargestExactInteger ? new(number) : new($"{number}"),
        double number when double.IsFinite(number) => new(number),
        string text when column.Type == ColumnType.Date && ViewColumn.DateOf(text) is { } date && date >= FirstDate => new(date),
        string { Length: > MostCharacters } => throw new NotfException(
            $"In row {row:N0}, {column.Name} is longer than the {MostCharacters:N0} characters that fit a cell. "
                + $"Export it as Parquet or CSV."),
        string text => new(Escape(text)),
        _ => new((string?)null),
    };

    private static string SheetName(string view) =>
        NotInSheetName().Replace(view[..Math.Min(view.Length, LongestSheetName)], "_") is var name
        && !string.IsNullOrWhiteSpace(name) && !name.Equals(AboutSheet, StringComparison.OrdinalIgnoreCase) ? name : "rows";

    /// <summary>Office Open XML writes _xHHHH_ for what XML cannot hold, and for the underscore of a text that looks like that.</summary>
    private static string Escape(string text) => NeedsEscape().Replace(text, match => $"_x{(int)match.Value[0]:X4}_");

    [GeneratedRegex(@"[\x00-\x08\x0B-\x1F\uFFFE\uFFFF]|_(?=x[0-9A-Fa-f]{4}_)")]
    private static partial Regex NeedsEscape();

    [GeneratedRegex(@"[\[\]:*?/\\'\p{C}]")]
    private static partial Regex NotInSheetName();
}
