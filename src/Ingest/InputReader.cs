using Notf.Common.Inputs;
using Notf.Documents;
using Notf.Names;
using Notf.Tables;
using Notf.Tables.Formats;
using Notf.Tables.Headers;

namespace Notf.Ingest;

/// <summary>An input whose kind is known. Reading a document is slow, holds it in memory, and may be done on any thread.</summary>
internal sealed record RecognizedInput(Func<Reading> Read, bool IsDocument);

/// <summary>Tells a table from a document by its content, and reads either, or a zip of them.</summary>
internal sealed class InputReader(
    IngestSettings settings, DocumentLimits limits, Func<IReadOnlyCollection<string>> knownInstitutions, CancellationToken cancellation)
{
    private const string MisnamedDocument = "it is named as a table, but is a web page or another document; save it as CSV or .xlsx";

    private static readonly string[] TableExtensions = [".csv", ".tsv", ".tab", ".psv", ".json", ".jsonl", ".ndjson", ".xls", ".xlsx"];

    private HeaderWords? plainWords;

    public RoleVocabulary Roles { get; } = new(settings.Roles);

    public SizeLimit Limit { get; } = new(settings.MaxMegabytes);

    /// <summary>Is shown each row of a table, with the names of its columns, before its findings come.</summary>
    public Action<Row, ColumnName[]>? OnRow { get; init; }

    private DocumentReader Documents => field ??= new(settings, limits, knownInstitutions, cancellation);

    /// <summary>Whether a file's name, with or without `.gz`, is that of a table.</summary>
    public static bool IsNamedAsTable(string name) => TableExtensions.Concat([".parquet", ".xlsm", ".xlsb"]).Contains(
        Path.GetExtension(name.EndsWith(".gz", StringComparison.OrdinalIgnoreCase) ? name[..^3] : name), StringComparer.OrdinalIgnoreCase);

    /// <exception cref="InputException">It is neither a document nor a table that can be understood.</exception>
    public RecognizedInput Recognize(Content content, string path, TableSettings options) =>
        RecognizeFile(content, path, options) ?? new(
            () => ArchiveReader.Read(Archive.Members(content, Limit, cancellation), (member, name) => RecognizeFile(member, name, options)),
            IsDocument: false);

    /// <summary>
    /// Without a table's extension it takes more: lines of prose may have equally many commas, but with spaces after them.
    /// </summary>
    private static bool HasColumns(Table table, bool meantAsTable) => table.Format == MarkdownTable.Format
        ? meantAsTable || table.Sample.Count(row => row.Part == RowPart.Prose) * 10 <= table.Sample.Count
        : meantAsTable ? table.Shape is ( > 1, >= 0.5)
        : table.Shape is ( > 2, >= 0.9) && table.Sample is [var first, _, ..] && !first.Cells.Any(cell => cell.StartsWith(' '));

    /// <summary>Whether a web page starts with a table of occurrences. One further down is part of a document.</summary>
    private static bool StartsWithTable(Content content, HeaderSearch search)
    {
        const int maxTitles = 3;
        var first = HtmlTable.Read(TextTables.HeadOf(content)).Where(row => !row.IsBlank).Take(maxTitles + HeaderSearch.MaxHeaderRows);
        return search.Find(new Table("", first)) is { Position: <= maxTitles };
    }

    /// <summary>Null for a zip of files.</summary>
    private RecognizedInput? RecognizeFile(Content content, string path, TableSettings options)
    {
        content.Decompress();
        var name = Path.GetFileName(path.EndsWith(".gz", StringComparison.OrdinalIgnoreCase) ? path[..^3] : path);
        if (DocumentReader.IsWordProcessed(content))
            return Documents.Recognize(content, name);

        var words = options.Columns.Count + options.RoleColumns.Length > 0
            ? new HeaderWords(Roles, options) : plainWords ??= new(Roles, options);
        var search = new HeaderSearch(options, words, Path.GetFileNameWithoutExtension(name));
        var tables = new TableInput(search, options, settings.Strict, path) { OnRow = OnRow };
        if (Workbook.Sheets(content, name, Limit, words, cancellation) is not { } sheets)
            return Archive.HasMarks(content) ? null : RecognizeText(content, name, options, search, tables);
        tables.TakeSheets(sheets);
        return new(tables.Read, IsDocument: false);
    }

    private RecognizedInput RecognizeText(Content content, string name, TableSettings options, HeaderSearch search, TableInput tables)
    {
        var meantAsTable = TableExtensions.Contains(Path.GetExtension(name), StringComparer.OrdinalIgnoreCase);
        var marked = DocumentExtractor.HasDocumentMarks(content.Head);
        var isPage = TextTables.IsPageWithTable(content) && (meantAsTable || StartsWithTable(content, search));
        if (marked && !isPage && TextTables.OpensWithMarkup(content))
            return Documents.Recognize(content, name, meantAsTable ? MisnamedDocument : null);
        if (!marked && TextTables.IsBinary(content))
        {
            throw new InputException(OtherFormats.RefusalByName(name)
                ?? "it is neither a table (CSV, TSV, Excel, JSON, Parquet) nor a document (text, HTML, PDF, Word, EDGAR), "
                    + "nor a zip of them");
        }

        var text = new TextTables(content, options, search.Words, cancellation);
        if (tables.TakeText(text, meantAsTable || text.IsJson || isPage))
            return new(tables.Read, IsDocument: false);

        var table = text.Candidates.First();
        var foreign = meantAsTable || name.EndsWith(".xml", StringComparison.OrdinalIgnoreCase)
            ? OtherFormats.RefusalOfText(TextTables.HeadOf(content)) : null;
        var problem = foreign ?? text.Doubt ?? (isPage && !HasColumns(table, meantAsTable) ? MisnamedDocument : tables.Advice(table));
        return text.IsJson || (!isPage && (table.Sample.Count == 0 || (!marked && HasColumns(table, meantAsTable))))
            ? throw new InputException(problem)
            : Documents.Recognize(content, name, meantAsTable || foreign is not null ? problem : null);
    }
}
