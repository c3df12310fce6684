using System.Buffers;
using System.Globalization;
using System.Text.Json;
using Notf.Db;
using Notf.Db.Pages;

namespace Notf.Reports.Pages.Data;

/// <summary>Answers the pages' requests for a <see cref="DataSet"/> straight from the views, so that what they show is current.</summary>
internal static class LiveData
{
    /// <summary>Two pages of the queue, so that the rest can load while the reviewer is on the second.</summary>
    private const int FirstMistakes = 200;

    private const string Foremost = $"select mistake_id from mistakes where status = 'open' {ReviewData.MostFixedFirst} limit 1";
    private const string Changed = "select mistake_id from mistakes where revision > cast(?1 as integer)";
    private const string HasChanged = $"({PageQueries.ReviewRevision}) > cast(?1 as integer)";

    private static readonly DataTable Totals = new("totals", ReviewData.Totals);
    private static readonly DataTable Flags = new("flags", ReviewData.Flags);

    /// <summary>
    /// With the sets that spare a page the whole queue. The key is ?1: for `changes`, the last revision that the page has seen.
    /// </summary>
    private static readonly Dictionary<string, DataSet> Sets = DataSet.All.Concat(
    [
        new("first", null,
            Totals,
            new("mistakes", $"{ReviewData.Mistakes} where status = 'open' {ReviewData.MostFixedFirst} limit {FirstMistakes}"),
            new("flags", $"{ReviewData.Flags} where {ReviewData.IsMemberOf(Foremost)}"),
            new("gaps", ReviewData.Gaps)),
        new("gapPassages", null, new DataTable("passages", null) { OnServer = FlagPassages.AnswerGaps }),
        new("partiesOf", null, new DataTable("parties", null) { OnServer = AnswerParties }),
        new("members", null, new DataTable("flags", $"{ReviewData.Flags} where {ReviewData.IsMemberOf("?1")}")),
        new("contractFlags", "contract", Flags),
        new("institutionFlags", "institution", Flags),
        new("flagEvidence", "flag_id", new DataTable("evidence", "select flag_id, evidence, weight, text from flag_evidence")),
        new("changes", null,
            Totals,
            new("mistakes", $"{ReviewData.Mistakes} where mistake_id in ({Changed})"),
            new("flags", $"{ReviewData.Flags} where {ReviewData.IsMemberOf(Changed)}"),
            new("gaps", $"select * from ({ReviewData.Gaps}) where {HasChanged}"),
            new("suggestions", $"{ReviewData.Suggestions} where {HasChanged}")),
    ]).ToDictionary(set => set.Name);

    /// <summary>The set's tables as JSON, or only the one named; null when there is no such set.</summary>
    public static ReadOnlyMemory<byte>? Read(Database database, string name, string key)
    {
        if (!Sets.TryGetValue(name, out var set))
            return null;
        var buffer = new ArrayBufferWriter<byte>();
        using (var json = new Utf8JsonWriter(buffer, TableJson.Options))
        {
            json.WriteStartObject();
            foreach (var table in set.Tables)
                table.OnServer?.Invoke(database, key, json);
            foreach (var table in set.Tables.Where(table => table.Sql is not null))
            {
                var sql = set.Key is null ? table.Sql! : $"select * from ({table.Sql}) where {set.Key} = ?1";
                using var rows = database.Prepare(sql);
                json.WriteTable(table.Name, sql.Contains("?1", StringComparison.Ordinal) ? rows.BindAll(Typed(set, key)) : rows);
            }

            json.WriteEndObject();
        }

        return buffer.WrittenMemory;
    }

    /// <param name="contracts">
    /// A JSON array of names. Each is asked for alone, which lets SQLite take it through the view to an index.
    /// </param>
    private static void AnswerParties(Database database, string contracts, Utf8JsonWriter json)
    {
        Column[] columns = [new("contract"), new("institution"), new("role"), new("count")];
        json.BeginTable("parties", columns);
        using var rows = database.Prepare("select contract, institution, role, count from occurrences where contract = ?");
        foreach (var contract in database.Rows<string>(
            "select distinct cast(value as text) from json_each(iif(json_valid(@contracts), @contracts, '[]'))", new { contracts }))
        {
            for (rows.Bind(contract); rows.Next();)
                json.WriteRow(rows, columns);
        }

        json.EndTable();
    }

    /// <summary>A contract may be named 7, and is text all the same.</summary>
    private static object Typed(DataSet set, string key) =>
        set.Key?.EndsWith("_id", StringComparison.Ordinal) == true
            && long.TryParse(key, CultureInfo.InvariantCulture, out var id) ? id : key;
}
