using System.Globalization;
using System.Text.Json;
using Notf.Db.Model;

namespace Notf.Db.Market;

/// <summary>A community or syndicate by database ids, with its contracts in ascending order.</summary>
internal sealed record StoredGroup(int Id, int FirstRunId, string Label, int[] Contracts, (int Institution, int Role)[] Seats)
{
    /// <summary>Null for a community, and where it was not kept.</summary>
    public bool? IsProgramme { get; init; }
}

/// <summary>The published communities or syndicates, those remembered from before rows went missing, and the ids used so far.</summary>
internal sealed class StoredGroups
{
    private readonly Database database;
    private readonly string groupsSql;
    private readonly string contractsSql;
    private readonly string seatsSql;

    private StoredGroups(Database database, string subject, string groupsSql, string contractsSql, string seatsSql) =>
        (this.database, Subject, this.groupsSql, this.contractsSql, this.seatsSql) = (database, subject, groupsSql, contractsSql, seatsSql);

    /// <summary>`community` or `syndicate`.</summary>
    public string Subject { get; }

    public int LastId
    {
        get => int.Parse(database.GetState($"last_{Subject}_id") ?? "0", CultureInfo.InvariantCulture);
        set => database.SetState($"last_{Subject}_id", value.ToString(CultureInfo.InvariantCulture));
    }

    /// <summary>How many occurrences the remembered groups were found in; null when none are remembered.</summary>
    public int? RememberedOccurrences =>
        database.GetState(MemoryState) is { } count ? int.Parse(count, CultureInfo.InvariantCulture) : null;

    private string MemoryState => $"remembered_{Subject}_occurrences";

    public static StoredGroups Communities(Database database) => new(database, "community",
        "select id, first_run_id, label, null as is_programme from notf_community order by id",
        "select member_id as contract_id from notf_community_contract where community_id = ? order by 1",
        """
        select i.member_id as institution_id, r.member_id as role_id
        from notf_community_institution i join notf_community_role r using (community_id) where community_id = ?
        """);

    public static StoredGroups Syndicates(Database database) => new(database, "syndicate",
        "select id, first_run_id, label, client_id is not null as is_programme from notf_syndicate order by id",
        "select contract_id from notf_syndicate_contract where syndicate_id = ? order by 1",
        "select institution_id, role_id from notf_syndicate_party where syndicate_id = ?");

    public List<StoredGroup> Published()
    {
        using Statement contracts = database.Prepare(contractsSql), seats = database.Prepare(seatsSql);
        return [.. database.Query(groupsSql, row => new StoredGroup(
            row.Int("id"), row.Int("first_run_id"), row.Text("label"),
            Read(contracts.Bind(row.Int("id")), contract => contract.Int("contract_id")),
            Read(seats.Bind(row.Int("id")), seat => (seat.Int("institution_id"), seat.Int("role_id"))))
        {
            IsProgramme = row.IsNull("is_programme") ? null : row.Bool("is_programme"),
        })];
    }

    public List<StoredGroup> Remembered() => database
        .Rows<RememberedGroupRow>("select * from notf_remembered_group where subject = @Subject order by group_id", new { Subject })
        .ConvertAll(row => new StoredGroup(
            row.GroupId, row.FirstRunId, "", Ids(row.Contracts), [.. Ids(row.Seats).Chunk(2).Select(seat => (seat[0], seat[1]))])
        {
            IsProgramme = row.IsProgramme,
        });

    public void Remember(IEnumerable<StoredGroup> groups, int occurrences)
    {
        database.InsertAll(groups.Select(group => new RememberedGroupRow
        {
            Subject = Subject,
            GroupId = group.Id,
            FirstRunId = group.FirstRunId,
            IsProgramme = group.IsProgramme,
            Contracts = JsonSerializer.Serialize(group.Contracts),
            Seats = JsonSerializer.Serialize(group.Seats.SelectMany(seat => new[] { seat.Institution, seat.Role })),
        }));
        database.SetState(MemoryState, occurrences.ToString(CultureInfo.InvariantCulture));
    }

    public void Forget()
    {
        database.Execute("delete from notf_remembered_group where subject = ?", Subject);
        database.Execute("delete from notf_state where name = ?", MemoryState);
    }

    private static int[] Ids(string json) => JsonSerializer.Deserialize<int[]>(json)!;

    private static T[] Read<T>(Statement rows, Func<Statement, T> read)
    {
        var values = new List<T>();
        while (rows.Next())
            values.Add(read(rows));
        return [.. values];
    }
}
