using Notf.Db;

namespace Notf.Reports.Pages.Data;

/// <summary>Copies the rows of queries into data files, with numbers in place of names.</summary>
internal sealed class ViewCopier(Database database, CancellationToken cancellation)
{
    public NameCodes Contracts { get; } = new("contracts");

    public NameCodes Institutions { get; } = new("institutions");

    public NameCodes Roles { get; } = new("roles");

    public NameCodes Sources { get; } = new("sources");

    public Column[] Columns(params string[] names) => [.. names.Select(name => new Column(name, name switch
    {
        "contract" or "comparable" => Contracts,
        "institution" or "partner" or "same_as" => Institutions,
        "role" => Roles,
        "source" => Sources,
        _ => null,
    }))];

    /// <summary>Makes a table of the query, keyed by its first column. <paramref name="alsoTo"/> sees each row, and must not keep it.</summary>
    public void Copy(ShardSet target, string table, string sql, Action<object?[]>? alsoTo = null, params object?[] values)
    {
        using var rows = database.Prepare(sql).BindAll(values);
        var columns = Columns([.. Enumerable.Range(0, rows.ColumnCount).Select(rows.ColumnName)]);
        target.BeginTable(table, columns);
        var row = new object?[columns.Length];
        while (rows.Next())
        {
            cancellation.ThrowIfCancellationRequested();
            for (var column = 0; column < row.Length; column++)
                row[column] = columns[column].Codes is { } codes ? codes.CodeOf(rows.Text(column)) : rows.Value(column);
            target.Add(row);
            alsoTo?.Invoke(row);
        }
    }
}
