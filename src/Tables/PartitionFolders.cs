namespace Notf.Tables;

/// <summary>The columns that Hive, Spark and Arrow keep in the names of folders, as in `role=trustee/part-0.parquet`.</summary>
internal static class PartitionFolders
{
    private const string Null = "__HIVE_DEFAULT_PARTITION__";

    /// <summary>Those of the folders directly above the file, from the outermost.</summary>
    public static List<(string Column, string Value)> Of(string path) =>
    [
        .. path.Split('/', '\\').SkipLast(1).Reverse().Select(folder => folder.Split('=', 2))
            .TakeWhile(parts => parts is [[_, ..], _]).Reverse()
            .Select(parts => (Uri.UnescapeDataString(parts[0]), parts[1] == Null ? "" : Uri.UnescapeDataString(parts[1]))),
    ];

    /// <summary>
    /// The table with those columns that it lacks, before its own. Only a table that opens with its header can have them.
    /// </summary>
    public static Table AddTo(Table table, string path)
    {
        if (Of(path) is not { Count: > 0 } partitions || table.Sheet is not null || table.Sample is not [var header, ..]
            || !(table.HasKeys
                || (table.Format is "csv" or "tsv" && Path.GetFileName(path) is ['p', 'a', 'r', 't', ..] or ['d', 'a', 't', 'a', '_', ..])))
        {
            return table;
        }

        partitions.RemoveAll(partition => header.Cells.Contains(partition.Column, StringComparer.OrdinalIgnoreCase));
        return table.With(table.Rows.Select(row => row.IsBlank || row.Problem is not null ? row : row with
        {
            Cells = [.. partitions.Select(partition => row.Line == header.Line ? partition.Column : partition.Value), .. row.Cells],
            Origins = row.Origins is null ? null : [.. partitions.Select(_ => CellOrigin.Above), .. row.Origins],
        }));
    }
}
