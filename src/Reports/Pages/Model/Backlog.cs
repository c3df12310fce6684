using Notf.Db;

namespace Notf.Reports.Pages.Model;

internal sealed record OpenFlag(string Id, string Kind, string Contract, string Institution, string Role, double Probability, string Reason);

/// <summary>What waits for a reviewer. Only open flags and open name suggestions count.</summary>
internal sealed record Backlog(long Spurious, long Missing, long Likely, long NameSuggestions, IReadOnlyList<OpenFlag> First)
{
    public const double LikelyFrom = 0.8;
    private const int Listed = 10;

    public long Flags => Spurious + Missing;

    public static Backlog Read(Database database)
    {
        var first = database.Query(
            """
            select flag_id, kind, contract, institution, role, probability, reason
            from flags where status = 'open' order by probability desc, flag_id limit ?
            """,
            row => new OpenFlag(row.Text(0), row.Text(1), row.Text(2), row.Text(3), row.Text(4), row.Double(5), row.Text(6)),
            Listed).ToList();
        var suggestions = database.Number("select count(*) from name_suggestions where status = 'open'");
        return database.Query(
            "select sum(kind = 'spurious'), sum(kind = 'missing'), sum(probability >= ?) from flags where status = 'open'",
            row => new Backlog(row.Long(0), row.Long(1), row.Long(2), suggestions, first),
            LikelyFrom).Single();
    }
}
