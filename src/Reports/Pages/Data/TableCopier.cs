using System.Buffers;
using System.Text.Json;
using Notf.Db;

namespace Notf.Reports.Pages.Data;

/// <summary>Copies tables from one connection into a report's data.</summary>
internal sealed class TableCopier(Database database, ReportData data, CancellationToken cancellation)
{
    private readonly List<ShardedTable> begun = [];

    public Database Database => database;

    public NameLists Names => data.Names;

    public CancellationToken Cancellation => cancellation;

    public void Copy(DataTable table)
    {
        if (table.OnlyWith is not null && !database.Any(table.OnlyWith))
            return;
        (table.OnDisk ?? CopyQuery)(this, table);
        begun.ForEach(target => target.Finish());
        begun.Clear();
    }

    /// <summary>Starts the table in every set that has it.</summary>
    public List<ShardedTable> Begin(DataTable table, params Column[] columns)
    {
        var targets = data.Begin(table, columns);
        begun.AddRange(targets);
        return targets;
    }

    private static void CopyQuery(TableCopier report, DataTable table)
    {
        using var rows = report.Database.Prepare(table.ById ?? table.Sql!);
        var columns = report.Names.Columns(Enumerable.Range(0, rows.ColumnCount).Select(rows.ColumnName));
        var targets = report.Begin(table, columns);
        var row = new ArrayBufferWriter<byte>();
        using var json = new Utf8JsonWriter(row, TableJson.Options);
        while (rows.Next())
        {
            report.Cancellation.ThrowIfCancellationRequested();
            if (targets is [var only])
            {
                RowsOf(only).WriteRow(rows, columns);
                continue;
            }

            row.ResetWrittenCount();
            json.Reset();
            json.WriteRow(rows, columns);
            json.Flush();
            foreach (var target in targets)
                RowsOf(target).WriteRawValue(row.WrittenSpan, skipInputValidation: true);
        }

        Utf8JsonWriter RowsOf(ShardedTable target) => target.RowsOf(target.KeyColumn is not (>= 0 and var key) ? 0
            : columns[key].Codes?.CodeOf(rows, key) ?? rows.Int(key));
    }
}
