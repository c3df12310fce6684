namespace Notf.Tables;

/// <summary>Rows of text in any format. They can be enumerated more than once, and are streamed each time.</summary>
internal sealed record Table(string Format, IEnumerable<Row> Rows)
{
    /// <summary>How far down a header is looked for, and how many rows show a table's shape.</summary>
    public const int SampleRows = 60;

    public List<Row> Sample => field ??= [.. FilledRows.Take(SampleRows)];

    public IEnumerable<Row> FilledRows => Rows.Where(row => !row.IsBlank);

    public Sheet? Sheet { get; init; }

    /// <summary>Opens a message about this table.</summary>
    public string Place => Sheet is { Page: not null, Name: var name } ? $"sheet {CellText.Quote(name)}: " : "";

    /// <summary>Set for delimited text, where a row of another width than its header has lost or gained a field.</summary>
    public char? Delimiter { get; init; }

    /// <summary>The columns that read as blank because they cannot be decoded, each with the cause. Reading the rows adds to it.</summary>
    public IReadOnlyDictionary<string, string> Undecoded { get; init; } = new Dictionary<string, string>();

    /// <summary>The first row, on line 0, holds the names of JSON keys or of a schema, and there is no other header.</summary>
    public bool HasKeys => Sample is [{ Line: 0 }, ..];

    /// <summary>The commonest number of cells in the first rows, and the share of them that have it.</summary>
    public (int Width, double Share) Shape
    {
        get
        {
            var (width, most) = (0, 0);
            foreach (var row in Sample)
            {
                var alike = Sample.FindAll(other => other.Cells.Length == row.Cells.Length).Count;
                if (alike > most || (alike == most && row.Cells.Length > width))
                    (width, most) = (row.Cells.Length, alike);
            }

            return (width, most == 0 ? 0 : (double)most / Sample.Count);
        }
    }

    /// <summary>The same table with its rows arranged otherwise.</summary>
    public Table With(IEnumerable<Row> rows) => new(Format, rows) { Sheet = Sheet, Delimiter = Delimiter, Undecoded = Undecoded };
}

/// <summary>A sheet of a workbook. Page is its number, where there are several.</summary>
internal sealed record Sheet(string Name, int? Page, bool IsHidden);
