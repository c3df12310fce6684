using SQLitePCL;

namespace Notf.Db.Sources;

/// <summary>
/// Sets the indexes of the mentions aside during a large load: sorting once costs a fraction of placing each row.
/// It all happens inside the load's transaction, so neither a reader nor a crash ever finds them missing.
/// </summary>
internal sealed class BulkLoad(Database database) : IDisposable
{
    private const int SmallLoad = 20_000;

    private readonly long worthwhileFrom = Math.Max(SmallLoad, database.Number("select max(id) from notf_mention") / 8);
    private List<string>? dropped;

    public void BeginIfWorthwhile(int added)
    {
        if (dropped is not null || added < worthwhileFrom)
            return;
        dropped = database.DropIndexes("notf_mention");

        // A load deletes nothing, and refers only to ids that its own transaction gave it. So those need no checking.
        CheckForeignKeys(false);
    }

    public void Finish(IProgress<string>? progress)
    {
        if (dropped is null)
            return;
        CheckForeignKeys(true);
        progress?.Report("Indexing the mentions");
        database.MakeIndexes(dropped);
        dropped = null;
    }

    public void Dispose()
    {
        if (dropped is not null)
            CheckForeignKeys(true);
    }

    /// <summary>The pragma would do nothing inside a transaction.</summary>
    private void CheckForeignKeys(bool on) =>
        raw.sqlite3_db_config(database.Connection.Handle, raw.SQLITE_DBCONFIG_ENABLE_FKEY, on ? 1 : 0, out _);
}
