using Notf.Db;

namespace Notf.Reports.Pages.Model;

/// <summary>A community, with the names of its heaviest institutions and roles.</summary>
internal sealed record ShownCommunity(long Id, long Contracts, Members Institutions, Members Roles);

internal sealed record Members(long Count, IReadOnlyList<string> Heaviest);

/// <summary>A team or a programme. Its seats are in words: each firm with its role.</summary>
internal sealed record ListedSyndicate(long Id, string Label, long Contracts, long? Clients, string Seats);

internal sealed record MarketChange(string Kind, string Sentence, long? SyndicateId, string? Institution);

internal sealed record ShownGroups(
    long Communities, long Teams, IReadOnlyList<ShownCommunity> Largest, IReadOnlyList<ListedSyndicate> LargestTeams,
    IReadOnlyList<ListedSyndicate> LargestProgrammes, IReadOnlyList<MarketChange> Changes)
{
    private const int CommunitiesListed = 20;
    private const int SyndicatesListed = 5;
    private const int MembersListed = 6;

    public static ShownGroups Read(Database database)
    {
        var largest = database.Query(
            "select community_id, contracts, institutions, roles from communities order by contracts desc, community_id limit ?",
            row => new ShownCommunity(
                row.Long("community_id"), row.Long("contracts"),
                new Members(row.Long("institutions"), Heaviest(database, "institution", row.Long("community_id"))),
                new Members(row.Long("roles"), Heaviest(database, "role", row.Long("community_id")))),
            CommunitiesListed);
        var changes = database.Rows<MarketChange>("""
            select kind, sentence, syndicate_id, institution from market_changes
            where run_id = (select max(run_id) from runs where status = 'succeeded') order by position
            """);
        return new ShownGroups(
            database.Number("select count(*) from communities"),
            database.Number("select count(*) from syndicates where kind = 'team'"),
            [.. largest], LargestOf(database, "team"), LargestOf(database, "programme"), changes);
    }

    private static List<ListedSyndicate> LargestOf(Database database, string kind) => database.Rows<ListedSyndicate>(
        $"""
        select syndicate_id as id, label, contracts, clients,
          (select ifnull(group_concat(institution || ' as ' || role, ' · ' order by share desc, role, institution), '')
           from syndicate_parties p where p.syndicate_id = s.syndicate_id) as seats
        from (select * from syndicates where kind = @kind order by contracts desc, syndicate_id limit {SyndicatesListed}) s
        order by contracts desc, syndicate_id
        """,
        new { kind });

    private static List<string> Heaviest(Database database, string member, long community) => database.Rows<string>(
        $"select {member} from community_{member}s where community_id = @community order by weight desc, 1 limit {MembersListed}",
        new { community });
}
