using System.Numerics;
using System.Text;
using Notf.Db;

namespace Notf.Reports.Pages.Data;

/// <summary>
/// Gathers every <see cref="DataSet"/> into the files that the pages on disk load on demand. Tables may be read side by side.
/// What decides a row's bytes and its file changes seldom, so that a file whose rows are as before is as before.
/// </summary>
internal sealed class ReportData
{
    private const int MentionsPerShard = 8000;
    private const int MostContractShards = 256;
    private const int MostOtherShards = 32;
    private const int TextsKeptTogether = 1024;

    private readonly Dictionary<DataSet, Sharding> shardings;
    private readonly Dictionary<DataSet, ShardedTable?[]> tables;

    public ReportData(Database database)
    {
        Names = new NameLists(database);
        var mentions = database.Number("select total(mentions) from notf_source where withdrawn_at is null");
        var wanted = PowerOfTwo(1 + (mentions / MentionsPerShard));
        shardings = DataSet.All.ToDictionary(set => set, set => set.Key switch
        {
            null => new Sharding(),
            "contract" => InRanges(Names.Contracts.Count, Math.Min(wanted, MostContractShards)),
            "text_id" => new Sharding(Math.Min(wanted, MostOtherShards), TextsKeptTogether),
            _ => new Sharding(Math.Min(wanted, MostOtherShards)),
        });
        tables = DataSet.All.ToDictionary(set => set, set => new ShardedTable?[set.Tables.Length]);
    }

    /// <summary>The tables to copy, with the longest work first.</summary>
    public static IEnumerable<DataTable> Tables => DataSet.All.SelectMany(set => set.Tables).Distinct()
        .Where(table => table.CopiedWith is null).OrderBy(table => table.IsInput ? 0 : 1);

    public NameLists Names { get; }

    /// <summary>Starts the table in every set that has it.</summary>
    public List<ShardedTable> Begin(DataTable table, Column[] columns)
    {
        var begun = new List<ShardedTable>();
        foreach (var set in DataSet.All)
        {
            if (Array.IndexOf(set.Tables, table) is >= 0 and var place)
                begun.Add(tables[set][place] = new ShardedTable(table.Name, columns, set.Key, shardings[set]));
        }

        return begun;
    }

    /// <summary>Once all tables are copied: each file's shard and content. A shard's inputs have a file apart from its results.</summary>
    public IEnumerable<DataFile> Files()
    {
        foreach (var set in DataSet.All)
        {
            var parts = set.Tables.Zip(tables[set], (table, copy) => new { table.IsInput, Copy = copy })
                .Where(table => table.Copy is not null).GroupBy(table => table.IsInput, table => table.Copy!).ToList();
            for (var shard = 0; shard < shardings[set].Count; shard++)
            {
                foreach (var part in parts)
                {
                    var number = shard;
                    if (part.Any(table => table.PiecesOf(number).Count > 0))
                        yield return new DataFile($"{set.Name}-{number}", () => ScriptOf(part, number));
                }
            }
        }

        yield return new DataFile("names-0", () => ScriptOf(NameTables(), 0));
    }

    private static int PowerOfTwo(long least) => (int)BitOperations.RoundUpToPowerOf2((ulong)Math.Clamp(least, 1, 1 << 30));

    /// <summary>New contracts have the highest ids, and so leave the earlier files alone.</summary>
    private static Sharding InRanges(int keys, int mostShards)
    {
        var block = PowerOfTwo((keys + mostShards - 1) / mostShards);
        return new Sharding(Math.Max(1, (keys + block - 1) / block), block);
    }

    /// <summary>One call of receiveData in disk.js, since a page opened from disk may run a script but not fetch a file.</summary>
    private static byte[] ScriptOf(IEnumerable<ShardedTable> part, int shard)
    {
        var script = new StringBuilder("receiveData([\n");
        foreach (var pieces in part.Select(table => table.PiecesOf(shard)).Where(pieces => pieces.Count > 0))
            script.Append("[\"").AppendJoin("\",\n\"", pieces.Select(Convert.ToBase64String)).Append("\"],\n");
        return Encoding.ASCII.GetBytes(script.Append("]);\n").ToString());
    }

    private List<ShardedTable> NameTables()
    {
        var lists = new List<ShardedTable>();
        foreach (var codes in Names.All)
        {
            lists.Add(new ShardedTable(codes.Kind, [new Column("name")], null, new Sharding()));
            foreach (var name in codes.Names)
                lists[^1].Add(name);
        }

        lists.Add(new ShardedTable("shards", Names.Columns("name", "count", "block", "list"), null, new Sharding()));
        foreach (var set in DataSet.All.Where(set => set.Key is not null))
            lists[^1].Add(set.Name, shardings[set].Count, shardings[set].Block, Names.Columns(set.Key!)[0].Codes?.Kind);
        lists.ForEach(list => list.Finish());
        return lists;
    }
}

internal sealed record DataFile(string Shard, Func<byte[]> Content);
