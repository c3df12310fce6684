using System.Globalization;

namespace Notf.Db;

internal static class PlannerStatistics
{
    // Any plan is quick on less, and figures taken from a tiny table would mislead the planner after a large load.
    private const int LeastMentions = 10_000;

    // Plans turn on orders of magnitude, so the figures hold until the table has grown by this factor.
    private const double Growth = 1.25;
    private const string Analysed = "analysed_mentions";

    /// <summary>Without these SQLite may answer an analyst's join from the role or the institution, which have far more mentions than a contract.</summary>
    public static void Refresh(Database database)
    {
        var (mentions, analysed) = (database.Number("select max(id) from notf_mention"), long.Parse(database.GetState(Analysed) ?? "0", CultureInfo.InvariantCulture));
        if (mentions < Math.Max(LeastMentions, Growth * analysed))
            return;
        database.Execute("analyze notf_mention");
        database.SetState(Analysed, mentions.ToString(CultureInfo.InvariantCulture));
    }
}
