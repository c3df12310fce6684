using Notf.Db;

namespace Notf.Reports.Pages.Model;

/// <summary>A community, with the names of its heaviest institutions and roles.</summary>
internal sealed record Community(long Id, string Label, long Contracts, double Density, Members Institutions, Members Roles);

internal sealed record Members(long Count, IReadOnlyList<string> Heaviest);

internal sealed record Syndicate(long Id, string Label, long Contracts);

internal sealed record Groups(long Communities, long Syndicates, IReadOnlyList<Community> Largest, IReadOnlyList<Syndicate> LargestSyndicates)
{
    private const int CommunitiesListed = 20;
    private const int SyndicatesListed = 5;
    private const int MembersListed = 6;

    public static Groups Read(Database database)
    {
        var largest = database.Query(
            "select community_id, label, contracts, density, institutions, roles from communities order by contracts desc, community_id limit ?",
            row => new Community(
                row.Long(0), row.Text(1), row.Long(2), row.Double(3),
                new Members(row.Long(4), Heaviest(database, "institution", row.Long(0))),
                new Members(row.Long(5), Heaviest(database, "role", row.Long(0)))),
            CommunitiesListed);
        var syndicates = database.Query(
            "select syndicate_id, label, contracts from syndicates order by contracts desc, syndicate_id limit ?",
            row => new Syndicate(row.Long(0), row.Text(1), row.Long(2)),
            SyndicatesListed);
        return new Groups(
            database.Number("select count(*) from communities"), database.Number("select count(*) from syndicates"), [.. largest], [.. syndicates]);
    }

    private static List<string> Heaviest(Database database, string member, long community) =>
    [
        .. database.Query(
            $"select {member} from community_{member}s where community_id = ? order by weight desc, 1 limit ?",
            row => row.Text(0), community, MembersListed),
    ];
}
