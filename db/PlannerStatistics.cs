namespace Notf.Db;

internal static class PlannerStatistics
{
    // Any plan is quick on less, and figures taken from a tiny table would mislead the planner after a large load.
    private const int LeastMentions = 10_000;

    /// <summary>Without these SQLite may answer an analyst's join from the role or the institution, which have far more mentions than a contract.</summary>
    public static void Refresh(Database database)
    {
        if (database.Number("select max(id) from notf_mention") >= LeastMentions)
            database.Execute("analyze notf_mention");
    }
}
