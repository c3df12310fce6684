using Notf.Db;
using Notf.Ingest.Names;

namespace Notf.Ingest.Tables;

/// <summary>Turns the rows under a header into mentions. A row is taken whole or rejected whole.</summary>
internal sealed class RowReader
{
    private const int MaxNameLength = 1000;
    private const int MaxTextKept = 4000;
    private const double MaxCount = 1e9;

    private readonly Table table;
    private readonly Layout layout;
    private readonly FirmCells cells;
    private readonly Dates dates;
    private readonly Numbers numbers;
    private readonly List<(string Institution, string Role)> parties = [];
    private int placeholders;

    public RowReader(Table table, Layout layout, TableSettings settings)
    {
        (this.table, this.layout) = (table, layout);
        cells = new FirmCells(settings, wide: layout.RoleColumns.Count > 0);
        dates = new Dates(settings.DateOrder, Body.Select(row => row[layout[Field.Date]]));
        numbers = new Numbers(
            settings.DecimalMark, table.MayUseDecimalComma,
            Body.SelectMany(row => new[] { row[layout[Field.Count]], row[layout[Field.Confidence]] }));
    }

    /// <summary>Files joined end to end repeat their header.</summary>
    private IEnumerable<Row> Body => table.Rows.SkipWhile(row => row.Line < layout.Header.Line).Where(row => !row.IsBlank && !IsHeader(row));

    public IEnumerable<Finding> Read(List<string> notes)
    {
        foreach (var row in Body)
        {
            var (count, confidence, date) = (1.0, default(double?), default(DateOnly?));
            var contract = row[layout[Field.Contract]];
            var problem = row.Problem ?? CheckWidth(row) ?? CheckName(contract, "contract") ?? ReadParties(row)
                ?? ReadCount(row, ref count) ?? ReadConfidence(row, ref confidence) ?? ReadDate(row, ref date);
            if (problem is not null)
            {
                yield return new BadRow(row.Line, table.Place + problem, CellText.Shorten(row.Text, MaxTextKept));
                continue;
            }

            var snippet = row[layout[Field.Snippet]] is { Length: > 0 } text ? CellText.Shorten(text, MaxTextKept) : null;
            foreach (var (institution, role) in parties)
            {
                yield return new FoundMention(row.Line, contract, institution, role)
                {
                    Count = count,
                    Confidence = confidence,
                    Date = date,
                    Snippet = snippet,
                    Page = table.Sheet?.Number,
                };
            }
        }

        if (placeholders > 0)
            notes.Add($"{table.Place}passed over {Plural.Of(placeholders, "placeholder")} for nobody");
    }

    private static string? CheckText(string text, string field) => text switch
    {
        "" => $"the {field} is blank",
        { Length: > MaxNameLength } => $"the {field} is longer than the limit of {MaxNameLength} characters",
        "#REF!" or "#VALUE!" or "#NAME?" or "#DIV/0!" or "#NUM!" or "#NULL!" => $"the {field} is a spreadsheet error",
        _ when text.Contains('\uFFFD') => $"the {field} has bytes that are not text in the file's encoding; see --encoding",
        _ when text.Contains('\0') => $"the {field} has a NUL character inside it",
        _ => null,
    };

    private bool IsHeader(Row row)
    {
        for (var column = 0; column < layout.Width; column++)
        {
            if (!row[column].Equals(layout.Header[column], StringComparison.OrdinalIgnoreCase))
                return false;
        }

        return true;
    }

    private string? CheckWidth(Row row)
    {
        if (row.Cells.Length < layout.Width)
            return $"the row is short: {Plural.Of(row.Cells.Length, "field")} where the header has {layout.Width}";

        // Empty fields past the end are harmless, unless a name has spilled its legal form into the role.
        var width = layout.Header.Cells.Length;
        return row.Cells.Length > width && (!row.IsBlankFrom(width) || LegalForms.IsOnlyForm(row[layout[Field.Role]]))
            ? $"the row is long: {row.Cells.Length} fields where the header has {layout.Width}; a name that holds the delimiter needs quotes"
            : null;
    }

    private string? CheckName(string text, string field) => CheckText(text, field)
        ?? (cells.IsPlaceholder(text) ? $"the {field} is the placeholder {CellText.Quote(text)}" : null)
        ?? (field == "contract" && text.Contains(Row.ListSeparator) ? "the contract is a list" : null);

    private string? ReadParties(Row row)
    {
        parties.Clear();
        if (layout.RoleColumns.Count == 0)
        {
            var role = row[layout[Field.Role]].Replace(Row.ListSeparator, ';');
            return CheckName(role, "role") ?? AddFirms(row[layout[Field.Institution]], role);
        }

        return layout.RoleColumns.Where(role => row[role.Column].Length > 0)
            .Select(role => AddFirms(row[role.Column], role.Role)).FirstOrDefault(problem => problem is not null);
    }

    private string? AddFirms(string cell, string role)
    {
        foreach (var firm in cells.Split(cell))
        {
            if (CheckText(firm, "institution") is { } problem)
                return problem;
            if (cells.IsPlaceholder(firm))
                placeholders++;
            else
                parties.Add((firm, role));
        }

        return null;
    }

    /// <summary>The text of an optional field, or null when it is absent. NaN is a number gone wrong, not a gap.</summary>
    private string? Optional(Row row, Field field) => row[layout[field]] is { Length: > 0 } text
        && (char.IsDigit(text[0]) || !cells.IsPlaceholder(text) || (field != Field.Date && CellText.Fold(text) == "nan")) ? text : null;

    private string? ReadCount(Row row, ref double count)
    {
        if (Optional(row, Field.Count) is not { } text)
            return null;
        count = numbers.Parse(text, row.Line, isFraction: false) ?? double.NaN;
        return count is > 0 and <= MaxCount ? null : $"the count {CellText.Quote(text)} " + count switch
        {
            < 0 => "is negative",
            0 => "is zero, which states no occurrence",
            > MaxCount => "is above the limit of a billion",
            _ => "is not a finite number",
        };
    }

    private string? ReadConfidence(Row row, ref double? confidence)
    {
        if (Optional(row, Field.Confidence) is not { } text)
            return null;
        confidence = numbers.Parse(text, row.Line, isFraction: true);
        return confidence is >= 0 and <= 1 ? null : $"the confidence {CellText.Quote(text)} " + confidence switch
        {
            < 0 => "is negative",
            > 1 => "is above 1; write a percentage with its % sign",
            _ => "is not a finite number",
        };
    }

    private string? ReadDate(Row row, ref DateOnly? date)
    {
        if (Optional(row, Field.Date) is not { } text)
            return null;
        date = dates.Parse(text, row.Line);
        return date is null ? $"the date {CellText.Quote(text)} is not a valid date" : null;
    }
}
