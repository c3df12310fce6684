namespace Notf.Db.Sources;

/// <summary>A live version beside which earlier ones still count rows that it no longer states.</summary>
internal sealed record LackingVersion(string Source, long Rows);

/// <summary>Questions about what versions state.</summary>
internal static class SourceContents
{
    private const string Seats =
        """
        select cs.contract_id, s.institution_id, rs.role_id from notf_mention m
        cross join notf_contract_spelling cs on cs.id = m.contract_spelling_id
        cross join notf_institution_spelling s on s.id = m.institution_spelling_id
        cross join notf_role_spelling rs on rs.id = m.role_spelling_id
        where m.source_id = ?
        """;

    /// <summary>The spellings by which a document's parties can be recognized, from the sources that count and are not left out.</summary>
    public static List<string> Institutions(Database database, IEnumerable<long> leftOut) =>
    [
        .. database.Query(
            """
            select distinct s.text from notf_institution_spelling s
            where exists (
              select 1 from notf_mention m cross join notf_source f on f.id = m.source_id
              where m.institution_spelling_id = s.id and f.withdrawn_at is null and f.id not in (select value from json_each(?)))
            order by s.text
            """,
            row => row.Text("text"), $"[{string.Join(',', leftOut)}]"),
    ];

    /// <summary>Contracts with their institutions, as the live versions of a feed write them.</summary>
    public static HashSet<(string Contract, string Institution)> Parties(Database database, long feedId) =>
    [
        .. database.Query(
            """
            select cs.text as contract, s.text as institution from notf_source f
            cross join notf_mention m on m.source_id = f.id
            cross join notf_contract_spelling cs on cs.id = m.contract_spelling_id
            cross join notf_institution_spelling s on s.id = m.institution_spelling_id
            where f.feed_id = ? and f.withdrawn_at is null
            """,
            row => (row.Text("contract"), row.Text("institution")), feedId),
    ];

    /// <summary>The contract of each document in a source, by the name that it has in a zip, or else by an empty one.</summary>
    public static Dictionary<string, int> DocumentContracts(Database database, long sourceId) => database.Query(
        """
        select coalesce(z.name, '') as member, min(cs.contract_id) as contract_id from notf_mention m
        cross join notf_contract_spelling cs on cs.id = m.contract_spelling_id
        left join notf_zip_member z on z.id = m.member_id
        where m.source_id = ?1 and m.rule is not null
          or m.id in (select r.id from notf_repeat p cross join notf_mention r on r.id between p.first_mention_id and p.last_mention_id
                      where p.source_id = ?1 and r.rule is not null)
        group by 1
        """,
        row => (row.Text("member"), row.Int("contract_id")), sourceId).ToDictionary();

    /// <summary>
    /// How many mentions of the old versions have a contract, institution and role that the new one does not state at all.
    /// </summary>
    public static int Lost(Database database, IEnumerable<long> oldIds, long newId)
    {
        var stated = SeatsOf(newId).ToHashSet();
        return oldIds.SelectMany(SeatsOf).Count(seat => !stated.Contains(seat));

        IEnumerable<(int, int, int)> SeatsOf(long id) =>
            database.Query(Seats, row => (row.Int("contract_id"), row.Int("institution_id"), row.Int("role_id")), id);
    }

    public static List<LackingVersion> Lacking(Database database) =>
    [
        .. database.Query(
            """
            select f.path, feed.mentions - f.mentions - (
              select coalesce(sum(p.last_mention_id - p.first_mention_id + 1), 0) from notf_repeat p where p.source_id = f.id) as lacked
            from (
              select max(id) as newest, sum(mentions) as mentions from notf_source
              where feed_id is not null and withdrawn_at is null group by feed_id having count(*) > 1) feed
            join notf_source f on f.id = feed.newest
            where lacked > 0 order by f.id desc
            """,
            row => new LackingVersion(row.Text("path"), row.Long("lacked"))),
    ];
}
