using Microsoft.Data.Sqlite;
using Notf.Common;
using Notf.Db;
using Notf.Db.Runs;
using SQLitePCL;

namespace Notf.Reports.Export;

/// <summary>Streams the rows of a view in any format but GraphML.</summary>
internal sealed class ViewExport
{
    private readonly Database database;

    private ViewExport(Database database, string view) => (this.database, Name) = (database, view);

    public string Name { get; }

    public static bool Exists(Database database, string name) => Views(database).Contains(name, StringComparer.OrdinalIgnoreCase);

    /// <summary>Finds one of Notf's public views, or one that an analyst added.</summary>
    public static ViewExport Of(Database database, string name)
    {
        var views = Views(database);
        return views.Find(view => view.Equals(name, StringComparison.OrdinalIgnoreCase)) is { } found
            ? new ViewExport(database, found)
            : throw new NotfException($"There is no view named '{name}'. The views are: {string.Join(", ", views)}.", ExitCode.Usage);
    }

    /// <summary>Returns the number of rows written.</summary>
    public long WriteTo(Stream output, ExportFormat format)
    {
        using var snapshot = database.Snapshot();
        return Read(rows => format switch
        {
            ExportFormat.Csv => TextExport.WriteCsv(rows, output, marked: true),
            ExportFormat.Jsonl => TextExport.WriteJsonLines(rows, output),
            ExportFormat.Xlsx => WorkbookExport.Write(Name, Columns(), rows, About().Concat(Meanings()), output).GetAwaiter().GetResult(),
            _ => ParquetExport.Write(Columns(), rows, About(), output).GetAwaiter().GetResult(),
        });
    }

    public ViewColumn[] Columns() =>
        Read(rows => ViewColumn.Of(rows, database.Rows<string>("select type from pragma_table_info(@Name) order by cid", new { Name })));

    public T Read<T>(Func<Statement, T> read)
    {
        try
        {
            using var rows = database.Prepare($"select * from \"{Name.Replace("\"", "\"\"", StringComparison.Ordinal)}\"");
            return read(rows);
        }
        catch (SqliteException failure) when (failure.SqliteErrorCode == raw.SQLITE_ERROR)
        {
            throw new NotfException($"The view {Name} cannot be read. {failure.Message}");
        }
    }

    private static List<string> Views(Database database) =>
        database.Rows<string>("select name from sqlite_schema where type = 'view' and name not glob 'notf_*' order by name");

    private IEnumerable<KeyValuePair<string, string>> About() => [new("view", Name), .. RunCitation.Of(database)?.Fields() ?? []];

    private IEnumerable<KeyValuePair<string, string>> Meanings() =>
        ViewManual.Of(Name)?.Columns.Select(
            column => KeyValuePair.Create($"column {column.Key}", column.Value.Replace("`", "", StringComparison.Ordinal))) ?? [];
}
