using System.Globalization;
using Notf.Common.Inputs;

namespace Notf.Tables;

/// <summary>Where a cell's text comes from: a merged cell, or an outer JSON object, is written once and stands in several.</summary>
internal enum CellOrigin : byte
{
    Own,
    Left,
    Above,
}

/// <summary>What a format's own marks say that a row is.</summary>
internal enum RowPart : byte
{
    Unknown,
    Header,

    /// <summary>Text between tables.</summary>
    Prose,
}

/// <summary>A row with the line on which it starts. One that could not be split has a problem and no cells.</summary>
/// <param name="Source">What the row was made of, which as text is kept with a rejected row.</param>
internal sealed record Row(int Line, string[] Cells, object? Source = null, string? Problem = null)
{
    public const int MaxCharacters = 1_000_000;
    public const int MaxColumns = 2000;

    /// <summary>Joins the items of a list in one cell.</summary>
    public const char ListSeparator = '\u001F';

    /// <summary>Null when every cell is its own.</summary>
    public CellOrigin[]? Origins { get; init; }

    /// <summary>The line of each cell, in a table that was turned on its side.</summary>
    public int[]? Lines { get; init; }

    public RowPart Part { get; init; }

    /// <summary>The text that is struck out, which the cells leave out. Null if there is none.</summary>
    public List<(int Column, string Text)>? Struck { get; init; }

    public bool IsBlank => Problem is null && IsBlankFrom(0);

    public string Text => Source?.ToString() ?? string.Join(',', Cells).Replace(ListSeparator, ';');

    public IEnumerable<string> Filled => Enumerable.Range(0, Cells.Length).Where(IsWritten).Select(column => this[column]);

    public string this[int column] => (uint)column < (uint)Cells.Length ? CellText.Trim(Cells[column]) : "";

    public static InputException TooLong(int line) =>
        new(string.Create(CultureInfo.InvariantCulture, $"line {line}: a row is longer than the limit of {MaxCharacters:N0} characters"));

    public CellOrigin OriginOf(int column) =>
        Origins is { } origins && (uint)column < (uint)origins.Length ? origins[column] : CellOrigin.Own;

    public int LineOf(int column) => Lines is { } lines && (uint)column < (uint)lines.Length ? lines[column] : Line;

    /// <summary>Whether something stands in the cell that was written there, and not in another.</summary>
    public bool IsWritten(int column) => this[column].Length > 0 && OriginOf(column) == CellOrigin.Own;

    public bool IsBlankFrom(int column, int end = int.MaxValue)
    {
        end = Math.Min(end, Cells.Length);
        while (column < end && this[column].Length == 0)
            column++;
        return column >= end;
    }
}
