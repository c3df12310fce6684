using System.Text.RegularExpressions;
using Notf.Common;
using Notf.Common.Inputs;
using Notf.Tables.Formats;
using Notf.Tables.Headers;

namespace Notf.Tables;

/// <summary>The tables of occurrences in one file, each with its header, and the account of the file's cells.</summary>
/// <param name="path">Its folders may hold some of its columns.</param>
internal sealed partial class TableInput(HeaderSearch search, TableSettings options, bool strict, string path)
{
    /// <summary>Fewer bad rows than this are slips, however small the table.</summary>
    private const int ManyRejected = 5;

    private readonly List<(Table Table, Heading Heading)> tables = [];

    public Ledger Ledger { get; } = new(strict);

    /// <exception cref="InputException">No sheet has a header that is understood.</exception>
    public void TakeSheets(List<Table> all)
    {
        var sheets = Workbook.Choose(all, options.Sheet, Ledger).ConvertAll(table => PartitionFolders.AddTo(table, path))
            .ConvertAll(table => (Table: table, Heading: search.Find(table)));
        var isAnyWhole = sheets.Exists(sheet => sheet.Heading is not null && !IsNamedAsAside(sheet.Table));
        var read = sheets.ConvertAll(sheet => sheet.Heading is { } heading ? (sheet.Table, Heading: heading)
            : search.FindImplied(sheet.Table, sheetsAreDeals: all.Count > 1 && !isAnyWhole));
        var roles = read.SelectMany(found => found is var (table, heading) && !IsNamedAsAside(table) ? heading.RoleKeys : []).ToHashSet();
        foreach (var (found, (table, _)) in read.Zip(sheets))
        {
            if (found is null)
            {
                Ledger.PassOver(table, "having no known header");
            }
            else if (roles.Count > 0 && IsNamedAsAside(table)
                && (!IsNamedAsSummary(table) || roles.IsSupersetOf(found.Value.Heading.RoleKeys)))
            {
                Ledger.PassOver(table, "being a summary, or a list of fees or contacts; --sheet would read it");
            }
            else
            {
                Take(found.Value.Table, found.Value.Heading);
            }
        }

        if (tables.Count == 0 && sheets.MaxBy(sheet => sheet.Table.Sample.Count * sheet.Table.Shape.Width).Table is var largest)
        {
            throw new InputException(largest.Place + Advice(largest));
        }
    }

    /// <summary>Takes the first way of reading the text that finds a header. False if none does.</summary>
    /// <param name="isSurelyTable">Its name or its syntax says so. Otherwise it may be a document, and takes more proof.</param>
    public bool TakeText(TextTables text, bool isSurelyTable)
    {
        var candidates = text.Candidates.Select(table => PartitionFolders.AddTo(table, path));
        foreach (var table in candidates)
        {
            if (search.Find(table) is { } heading && (isSurelyTable || HeadsItsRows(table, heading)))
                return TakeDecoded(table, heading);
        }

        var first = candidates.First();
        return (isSurelyTable || first.Format == MarkdownTable.Format)
            && search.FindImplied(first, sheetsAreDeals: false) is var (turned, implied)
            && TakeDecoded(turned, implied);

        bool TakeDecoded(Table table, Heading heading)
        {
            text.Notes.ForEach(Ledger.State);
            Take(table, text.Doubt is null ? heading : throw new InputException(text.Doubt));
            return true;
        }
    }

    public string Advice(Table table) => MappingAdvice.For(table, search.Guess(table))
        + string.Concat(table.Undecoded.Select(column => $"; {CellText.Quote(column.Key)} cannot be decoded ({column.Value})"));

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
            var (stored, rejected, firstBad) = (0, 0, default(BadRow));
            foreach (var (table, heading) in tables)
            {
                var reader = new TableReader(table, search, options, Ledger) { OnRow = OnRow };
                foreach (var finding in reader.Read(heading))
                {
                    if (finding is BadRow bad)
                        (rejected, firstBad) = (rejected + 1, firstBad ?? bad);
                    yield return finding;
                }

                stored += reader.RowsStored;
                CheckDecoded(table, heading);
            }

            if (rejected >= ManyRejected && rejected > stored && !options.Maps(Field.Contract))
                throw MostRejected(rejected, stored, firstBad!);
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
        return table.Format is "fixed" or MarkdownTable.Format
            || rows.Count(row => row.Cells.Length == heading.Rows[0].Cells.Length) * 2 > Math.Min(table.Sample.Count, rows.Count + 8)
            || (heading.Position == 0 && !heading.Layouts[0].IsWide);
    }

    private static bool IsNamedAsAside(Table table) => table.Sheet is { Page: not null, Name: var name } && AsideSheet().IsMatch(name);

    private static bool IsNamedAsSummary(Table table) => AsideSheet().Match(table.Sheet!.Name).Groups["summary"].Success;

    [GeneratedRegex(
        @"\b(fees?|costs?|expenses|invoices|contacts?|directory|address(es)?|working group|"
        + @"(?<summary>summary|pivot|league|totals|stat(istic)?s))\b",
        RegexOptions.IgnoreCase)]
    private static partial Regex AsideSheet();

    /// <exception cref="InputException">Another reading is as plausible.</exception>
    private void Take(Table table, Heading heading)
    {
        CheckDecoded(table, heading);
        if (heading.Layouts.Select(layout => LayoutDoubts.About(layout, options)).OfType<Doubt>().FirstOrDefault() is { } doubt)
        {
            throw new InputException($"{table.Place}{(heading.Line > 0 ? $"line {heading.Line}: " : "")}{doubt.Cause}. "
                + $"{FirstRows(table, heading)}{doubt.Options} (setting: ingest.files)");
        }

        tables.Add((table, heading));
    }

    /// <summary>A column that cannot be decoded costs a note, unless the rows are made of it.</summary>
    private void CheckDecoded(Table table, Heading heading)
    {
        foreach (var (name, cause) in table.Undecoded)
        {
            var needed = heading.Layouts.SelectMany(layout => layout.Parties.SelectMany(party => new[] { party.Firm, party.RoleColumn })
                .Append(layout.Contract));
            if (search.Words.RoleOf(name) is not null || needed.Any(column => column >= 0 && heading.Names[column].Shown == name))
                throw new InputException($"the column {CellText.Quote(name)} is damaged, or of a kind that cannot be decoded ({cause})");
            Ledger.State($"the column {CellText.Quote(name)} is passed over, as it cannot be decoded ({cause})");
        }
    }

    private InputException MostRejected(int rejected, int stored, BadRow first)
    {
        var (table, heading) = tables[0];
        var contract = heading.Layouts[0].Contract is >= 0 and var column ? MappingAdvice.ForShell(heading.Names[column].Shown) : "HEADER";
        return new($"{rejected:N0} of its {Plural.Of(rejected + stored, "row")} would be rejected, so it may be misread; "
            + $"line {first.Line}: {first.Reason}. {FirstRows(table, heading)}Check it with --dry-run and name the right columns, "
            + $"or store the good rows as they are with --column contract={contract} (setting: ingest.files)");
    }

    private string FirstRows(Table table, Heading heading)
    {
        const int shown = 3;
        List<string> rows = [];
        try
        {
            var findings = new TableReader(table, search, options, new Ledger(strict: false)).Read(heading);
            foreach (var found in findings.OfType<FoundMention>().Take(shown))
                rows.Add(CellText.Shorten($"{found.Contract} | {found.Institution} | {found.Role}".ReplaceLineEndings(" "), 200));
        }
        catch (InputException)
        {
            // The doubt at hand comes first, and the rows so far show it.
        }

        return rows.Count == 0 ? "" : $"The first rows would be read as: {string.Join("; ", rows)}. ";
    }
}
