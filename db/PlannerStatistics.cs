namespace Notf.Db;

internal static class PlannerStatistics
{
    // Any plan is quick on less, and figures taken from a tiny table would mislead the planner after a large load.
    private const int LeastMentions = 10_000;

    // Plans turn on orders of magnitude, so the figures hold until the table has grown by this factor.
    private const double Growth = 1.25;

    /// <summary>
    /// Without these SQLite may answer an analyst's join from the role or the institution, which have far more mentions than a contract.
    /// </summary>
    public static void Refresh(Database database)
    {
        // A line of statistics starts with the number of rows that were analysed.
        var analysed = database.Any("select 1 from sqlite_schema where name = 'sqlite_stat1'")
            ? database.Number("select cast(stat as integer) from sqlite_stat1 where tbl = 'notf_mention'")
            : 0;
        if (database.Number("select max(id) from notf_mention") >= Math.Max(LeastMentions, Growth * analysed))
            database.Execute("analyze notf_mention");
    }
}
