using System.Buffers;
using System.Text.Json;
using Notf.Db;
using Notf.Db.Pages;

namespace Notf.Reports.Pages.Data;

/// <summary>Writes every <see cref="DataSet"/> into the files that the pages on disk load on demand.</summary>
internal sealed class ReportData
{
    private const int MentionsPerShard = 8000;
    private const int MostContractShards = 256;
    private const int MostOtherShards = 32;
    private const int ContractsKeptTogether = 64;
    private const int TextsKeptTogether = 1024;

    private readonly ShardFiles files;
    private readonly Dictionary<DataSet, ShardSet> shards;

    private ReportData(Database database, ShardFiles files, CancellationToken cancellation)
    {
        (Database, this.files, Cancellation) = (database, files, cancellation);
        var wanted = 1 + (database.Number("select sum(mentions) from sources where status <> 'withdrawn'") / MentionsPerShard);
        shards = DataSet.All.ToDictionary(set => set, set => set.Key switch
        {
            null => new ShardSet(files, set.Name),
            "contract" => new ShardSet(files, set.Name, set.Key, (int)Math.Min(wanted, MostContractShards), ContractsKeptTogether),
            "text_id" => new ShardSet(files, set.Name, set.Key, (int)Math.Min(wanted, MostOtherShards), TextsKeptTogether),
            _ => new ShardSet(files, set.Name, set.Key, (int)Math.Min(wanted, MostOtherShards)),
        });
    }

    public Database Database { get; }

    public CancellationToken Cancellation { get; }

    public NameLists Names { get; } = new();

    /// <summary>Filled while the mentions are copied.</summary>
    public PartyTally Parties { get; } = new();

    public static void Write(Database database, ReportDraft draft, CancellationToken cancellation)
    {
        using var files = new ShardFiles(draft);
        var data = new ReportData(database, files, cancellation);
        foreach (var table in DataSet.All.SelectMany(set => set.Tables).Distinct())
        {
            if (table.OnlyWith is null || database.Any(table.OnlyWith))
                (table.OnDisk ?? Copy)(data, table);
        }

        foreach (var set in data.shards.Values)
            set.Finish();
        data.WriteNames();
        files.Finish();
    }

    /// <summary>Starts the table in every set that has it.</summary>
    public ShardSet[] Begin(DataTable table, params Column[] columns)
    {
        ShardSet[] targets = [.. shards.Where(set => set.Key.Tables.Contains(table)).Select(set => set.Value)];
        foreach (var target in targets)
            target.BeginTable(table.Name, columns);
        return targets;
    }

    private static void Copy(ReportData report, DataTable table)
    {
        if (table.ByContractId is not null)
            report.Names.Contracts.LearnIds(() => PageQueries.Contracts(report.Database));
        using var rows = report.Database.Prepare(table.ByContractId ?? table.Sql!);
        var columns = report.Names.Columns(Enumerable.Range(0, rows.ColumnCount).Select(rows.ColumnName));
        var targets = report.Begin(table, columns);
        var row = new ArrayBufferWriter<byte>();
        using var json = new Utf8JsonWriter(row, TableJson.Options);
        while (rows.Next())
        {
            report.Cancellation.ThrowIfCancellationRequested();
            row.ResetWrittenCount();
            json.Reset();
            json.WriteRow(rows, columns);
            json.Flush();
            foreach (var target in targets)
                target.RowsOf(target.Count == 1 ? 0 : KeyOf(target.KeyColumn)).WriteRawValue(row.WrittenSpan, skipInputValidation: true);
        }

        int KeyOf(int column) => columns[column].Codes is not { } codes ? rows.Int(column)
            : table.ByContractId is null ? codes.CodeOf(rows.Utf8(column))
            : codes.CodeOfId(rows.Int(column));
    }

    private void WriteNames()
    {
        var file = new ShardSet(files, "names");
        foreach (var codes in Names.All)
        {
            file.BeginTable(codes.Kind, new Column("name"));
            foreach (var name in codes.Names)
                file.Add(name);
        }

        file.BeginTable("shards", Names.Columns("name", "count", "block", "list"));
        foreach (var (set, written) in shards.Where(set => set.Key.Key is not null))
            file.Add(set.Name, written.Count, written.Block, Names.Columns(set.Key!)[0].Codes?.Kind);
        file.Finish();
    }
}
