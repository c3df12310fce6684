using Notf.Db;
using Notf.Db.Runs;
using Notf.Publishing.Market;
using Notf.Review.Mistakes;

namespace Notf.Publishing;

internal static class Publisher
{
    /// <summary>
    /// Brings the result tables up to date and marks the run succeeded, all in one transaction: readers see the old run or the new.
    /// </summary>
    public static void Publish(Database database, RunRecord run, RunResult result)
    {
        var flags = Task.Run(() => new FlagTables(result.Data, result.Flags));
        using var transaction = database.Write();
        var (tables, changes) = (new TableUpdates(database), new ChangeLog(database, run.Id));
        MarketPublisher.Update(database, tables, run.Id, result.Data, result.Market, changes);
        CheckTables.Update(database, tables, result.Data, result.Checks);
        tables.WriteAfter(
            () => MistakeQueue.Publish(database, run.Id, () => flags.GetAwaiter().GetResult().Replace(database, run.Id, changes)));
        PlannerStatistics.Refresh(database);
        run.Succeed(result);
        database.Cancellation.ThrowIfCancellationRequested();
        transaction.Commit();
    }
}
