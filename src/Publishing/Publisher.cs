using Notf.Db;
using Notf.Db.Runs;
using Notf.Publishing.Market;
using Notf.Review.Mistakes;

namespace Notf.Publishing;

internal static class Publisher
{
    /// <summary>
    /// Brings the result tables up to date and marks the run succeeded. Call it inside a write, so that readers see the old run or the new.
    /// It opens none of its own, since inside a savepoint SQLite copies each page to a journal once for every statement that changes it.
    /// </summary>
    public static void Publish(Database database, RunRecord run, RunResult result)
    {
        var flags = Task.Run(() => new FlagTables(result.Data, result.Flags));
        var (tables, changes) = (new TableUpdates(database), new ChangeLog(database, run.Id));
        MarketPublisher.Update(database, tables, run.Id, result.Data, result.Market, changes);
        CheckTables.Update(database, tables, result.Data, result.Checks);
        tables.WriteWith(flags, rows => MistakeQueue.Publish(database, run.Id, () => rows.Replace(database, run.Id, changes)));
        PlannerStatistics.Refresh(database);
        run.Succeed(result);
        database.Cancellation.ThrowIfCancellationRequested();
    }
}
