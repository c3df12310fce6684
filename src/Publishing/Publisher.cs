using Notf.Db;
using Notf.Db.Runs;
using Notf.Publishing.Market;
using Notf.Review.Mistakes;

namespace Notf.Publishing;

internal static class Publisher
{
    /// <summary>
    /// Replaces the result tables and marks the run succeeded, all in one transaction: readers see the old run or the new.
    /// </summary>
    public static void Publish(Database database, RunRecord run, RunResult result)
    {
        using var transaction = database.Write();
        var changes = new ChangeLog(database, run.Id);
        MarketPublisher.Replace(database, run.Id, result.Data, result.Market, changes);
        MistakeQueue.Publish(database, run.Id, () => FlagTables.Replace(database, run.Id, result, changes));
        PlannerStatistics.Refresh(database);
        run.Succeed(result);
        database.Cancellation.ThrowIfCancellationRequested();
        transaction.Commit();
    }
}
