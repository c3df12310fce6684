using System.Globalization;
using Notf.Ingest.Files;

namespace Notf.Ingest.Tables;

/// <summary>Rows of text in any format. They can be enumerated more than once, and are streamed each time.</summary>
internal sealed record Table(string Format, IEnumerable<Row> Rows)
{
    /// <summary>How far down a header is looked for, and how many rows show a table's shape.</summary>
    private const int SampleRows = 60;

    private List<Row>? sample;

    public List<Row> Sample => sample ??= [.. Rows.Where(row => !row.IsBlank).Take(SampleRows)];

    /// <summary>Set in a workbook with several sheets.</summary>
    public (int Number, string Name)? Sheet { get; init; }

    /// <summary>Opens a message about this table.</summary>
    public string Place => Sheet is { Name: var name } ? $"sheet {CellText.Quote(name)}: " : "";

    /// <summary>Whether 1.234 may mean a thousand and more, as it may where fields are not separated by commas.</summary>
    public bool MayUseDecimalComma { get; init; }

    /// <summary>The commonest number of cells in the first rows, and the share of them that have it.</summary>
    public (int Width, double Share) Shape => Sample.CountBy(row => row.Cells.Length)
        .Select(width => (Width: width.Key, Share: (double)width.Value / Sample.Count))
        .OrderByDescending(shape => shape.Share).ThenByDescending(shape => shape.Width).FirstOrDefault();

    /// <summary>The first values of a column that are not blank.</summary>
    public List<string> ValuesUnder(Row header, int column) =>
        [.. Sample.Where(row => row.Line > header.Line).Select(row => row[column]).Where(value => value.Length > 0)];
}

/// <summary>A row with the line on which it starts. One that could not be split has a problem and no cells.</summary>
internal sealed record Row(int Line, string[] Cells, string? Raw = null, string? Problem = null)
{
    public const int MaxCharacters = 1_000_000;

    /// <summary>Joins the items of a JSON list in one cell.</summary>
    public const char ListSeparator = '\u001F';

    public bool IsBlank => Problem is null && IsBlankFrom(0);

    public string Text => Raw ?? string.Join(',', Cells).Replace(ListSeparator, ';');

    public string this[int column] => column >= 0 && column < Cells.Length ? CellText.Trim(Cells[column]) : "";

    public bool IsBlankFrom(int column)
    {
        while (column < Cells.Length && this[column].Length == 0)
            column++;
        return column >= Cells.Length;
    }

    public static InputException TooLong(int line) =>
        new(string.Create(CultureInfo.InvariantCulture, $"line {line}: a row is longer than the limit of {MaxCharacters:N0} characters"));
}
