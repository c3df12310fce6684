using Notf.Common;
using Notf.Common.Inputs;
using Notf.Names;
using Notf.Tables.Formats;
using Notf.Tables.Headers;

namespace Notf.Tables;

/// <summary>A small table of another kind than occurrences, such as aliases or decisions, in any format that ingestion reads.</summary>
internal sealed class TableFile
{
    private static readonly SizeLimit Limit = new(MaxMegabytes: 256);

    private readonly List<TableRecord> records = [];
    private readonly List<TableSection> sections = [];
    private readonly Ledger ledger = new(strict: false);
    private readonly TableSettings options;
    private readonly HeaderWords words;
    private readonly HashSet<string> wanted;
    private readonly CancellationToken cancellation;

    private TableFile(string[] headers, TableSettings options, CancellationToken cancellation) =>
        (this.options, this.cancellation, wanted, words) =
            (options, cancellation, [.. headers.Select(CellText.Fold)], new HeaderWords(new RoleVocabulary(), options, headers));

    public IReadOnlyList<TableRecord> Rows => records;

    /// <summary>What was assumed, and the cells that nobody has asked for. Read it once the rows have been.</summary>
    public IReadOnlyList<string> Notes => field ??= CloseRows();

    /// <summary>Reads the rows under each header that has one of the given names.</summary>
    /// <exception cref="NotfException">The file cannot be read, or has no such header.</exception>
    public static TableFile Read(string path, string[] headers, TableSettings options, CancellationToken cancellation)
    {
        try
        {
            using var content = Content.Of(new InputFile(path == "-" ? InputFile.StandardInput : path, Named: true), Limit, cancellation);
            var file = new TableFile(headers, options, cancellation);
            file.Add(content, path, member: "");
            return file.sections.Count > 0 ? file : throw new InputException($"no column is named {string.Join(" or ", headers)}");
        }
        catch (Exception failure) when (InputException.Covers(failure))
        {
            throw new NotfException($"{path}: {failure.Message}");
        }
    }

    public bool Has(params string[] headers) => sections.Exists(section => section.Columns(headers).Count > 0);

    private void Add(Content content, string name, string member)
    {
        content.Decompress();
        if (Workbook.Sheets(content, name, Limit, words, cancellation) is { } sheets)
        {
            foreach (var sheet in Workbook.Choose(sheets, options.Sheet, ledger).Where(sheet => !Add(sheet, member)))
                ledger.PassOver(sheet, "having no known header");
        }
        else if (Archive.HasMarks(content) && member.Length == 0)
        {
            foreach (var (inner, unpacked) in Archive.Members(content, Limit, cancellation))
                Add(unpacked, inner, $"{inner}: ");
        }
        else if (new TextTables(content, options, words, cancellation) is var text && !TextTables.IsBinary(content)
            && text.Candidates.Any(table => Add(table, member)))
        {
            if (text.Doubt is not null)
                throw new InputException(member + text.Doubt);
            text.Notes.ForEach(note => ledger.State(member + note));
        }
        else
        {
            ledger.State($"{member}passed over, having no known header");
        }
    }

    private bool Add(Table table, string member)
    {
        if (!table.Sample.Take(table.HasKeys ? 1 : int.MaxValue).Any(row => NamesOf(row).Any(IsWanted)))
            return false;

        TableSection? section = null;
        var place = member + table.Place;
        foreach (var row in table.Rows)
        {
            ledger.CountStruck(row, section?.Names ?? [], place);
            if (row.IsBlank)
                continue;

            // Further down, a header is told from a row by having two of the first one's names.
            if (section is null
                ? NamesOf(row).Any(IsWanted) : !table.HasKeys && row.Filled.Count(section.IsHeader) > 1 && NamesOf(row).Any(IsWanted))
            {
                sections.Add(section = new TableSection(NamesOf(row), place, table.Delimiter is not null, options));
                ledger.Close(row, Fate.Header, section.Names, place);
            }
            else if (section is null || row.Part == RowPart.Prose || (row.Problem is null && OtherRows.IsRemark(row)))
            {
                ledger.Close(row, section is null ? Fate.Title : Fate.Remark, section?.Names ?? [], place);
            }
            else
            {
                section.Rows.Add(row);
                records.Add(new TableRecord(section, row));
            }
        }

        return table.Undecoded.FirstOrDefault() is not { Key: not null } column ? true
            : throw new InputException($"the column {CellText.Quote(column.Key)} cannot be decoded ({column.Value})");
    }

    private ColumnName[] NamesOf(Row row) =>
        [.. row.Cells.Take(Row.MaxColumns).Select((cell, column) => ColumnName.Of(cell, column, words))];

    private bool IsWanted(ColumnName name) => wanted.Overlaps(TableSection.KeysOf(name));

    private List<string> CloseRows()
    {
        foreach (var record in records)
            record.Close(ledger);
        return [.. ledger.Notes];
    }
}
