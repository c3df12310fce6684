using Notf.Common.Inputs;
using Notf.Tables.Formats;
using Notf.Tables.Headers;

namespace Notf.Tables;

/// <summary>The tables of occurrences in one file, each with its header, and the account of the file's cells.</summary>
internal sealed class TableInput(HeaderSearch search, TableSettings options, bool strict)
{
    private readonly List<(Table Table, Heading Heading)> tables = [];

    public Ledger Ledger { get; } = new(strict);

    /// <exception cref="InputException">No sheet has a header that is understood.</exception>
    public void TakeSheets(List<Table> all)
    {
        var sheets = Workbook.Choose(all, options.Sheet, Ledger).ConvertAll(table => (Table: table, Heading: search.Find(table)));
        var areDeals = all.Count > 1 && sheets.TrueForAll(sheet => sheet.Heading is null);
        foreach (var (table, heading) in sheets)
        {
            if ((heading is null ? search.FindImplied(table, areDeals) : (table, heading)) is { } found)
                tables.Add(found);
            else
                Ledger.PassOver(table, "having no known header");
        }

        if (tables.Count == 0 && sheets.MaxBy(sheet => sheet.Table.Sample.Count * sheet.Table.Shape.Width).Table is var largest)
            throw new InputException(largest.Place + Advice(largest));
    }

    /// <summary>Takes the first way of reading the text that finds a header. False if none does.</summary>
    /// <param name="isSurelyTable">Its name or its syntax says so. Otherwise it may be a document, and takes more proof.</param>
    public bool TakeText(TextTables text, bool isSurelyTable)
    {
        foreach (var table in text.Candidates)
        {
            if (search.Find(table) is { } heading && (isSurelyTable || HeadsItsRows(table, heading)))
                return Take(table, heading);
        }

        return isSurelyTable && search.FindImplied(text.Candidates.First(), sheetsAreDeals: false) is var (turned, implied)
            && Take(turned, implied);

        bool Take(Table table, Heading heading)
        {
            if (text.Note is not null)
                Ledger.State(text.Note);
            tables.Add(text.Doubt is null ? (table, heading) : throw new InputException(text.Doubt));
            return true;
        }
    }

    public string Advice(Table table) => MappingAdvice.For(table, search.Guess(table));

    public Reading Read()
    {
        var (notes, warnings) = (new List<string>(), new List<string>());
        return new Reading(tables[0].Table.Format, Findings(), notes)
        {
            Warnings = warnings,
            Layout = [.. tables.SelectMany(entry => entry.Heading.Describe().Select(line => entry.Table.Place + line))],
        };

        IEnumerable<Finding> Findings()
        {
            foreach (var (table, heading) in tables)
            {
                foreach (var finding in new TableReader(table, search, options, Ledger) { OnRow = OnRow }.Read(heading))
                    yield return finding;
            }

            notes.AddRange(Ledger.Notes);
            warnings.AddRange(Ledger.Warnings);
        }
    }

    /// <summary>Is shown each row of data, with the names of its columns, before its findings come.</summary>
    public Action<Row, ColumnName[]>? OnRow { get; init; }

    /// <summary>A line of prose can read like a header, but the lines after it will not have its width.</summary>
    private static bool HeadsItsRows(Table table, Heading heading)
    {
        var rows = table.Sample[heading.Position..];
        return table.Format == "fixed"
            || rows.Count(row => row.Cells.Length == heading.Rows[0].Cells.Length) * 2 > Math.Min(table.Sample.Count, rows.Count + 8)
            || (heading.Position == 0 && !heading.Layouts[0].IsWide);
    }
}
